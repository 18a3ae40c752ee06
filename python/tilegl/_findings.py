"""Gathers what the sanitizer has found, in this process and in those that it started."""

from __future__ import annotations

import json
import os
import tempfile

from . import _loader
from ._errors import Error
from ._files import DRIVER


class Findings:
    """Turns the sanitizer on. It must be made before the driver is loaded."""

    def __init__(self) -> None:
        # The driver reads its variables once, and would then seem to find nothing.
        if _loader.loaded(DRIVER.name) and os.environ.get("TILEGL_CHECK", "") in ("", "0"):
            raise Error("the driver is already loaded without the sanitizer: set TILEGL_CHECK=1 before it is")
        self._file = tempfile.NamedTemporaryFile(prefix="tilegl-findings-", suffix=".jsonl")
        self._unread = b""
        os.environ.update(TILEGL_CHECK="1", TILEGL_FINDINGS=self._file.name)

    def take(self) -> list[str]:
        """The report of each finding that has occurred since the last call, even if it had occurred before."""
        own = json.loads(_loader.read_text(_loader.driver().tileglTakeFindings, as_json=True) or "[]")
        # A child may be in the middle of a line.
        *lines, self._unread = (self._unread + self._file.read()).split(b"\n")
        others = {(line["pid"], line["id"]): line for line in map(json.loads, lines) if line["pid"] != os.getpid()}
        return [finding["text"].rstrip() for finding in [*own, *others.values()]]

    def close(self) -> None:
        os.environ.pop("TILEGL_FINDINGS", None)
        self._file.close()
