"""Compares a picture with a golden image, by handing both to the launcher."""

from __future__ import annotations

import contextlib
import fcntl
import operator
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from . import _png
from ._errors import Error, MismatchError
from ._files import LAUNCHER
from ._frame import save_frame


def expect(golden: str | os.PathLike[str], image: object = None, *, tolerance: int = 0, update: bool = False) -> bool:
    """Requires a picture to be the golden PNG, as `tilegl run --expect` does. Alpha is ignored.

    Args:
        golden: The file.
        image: An array of shape (height, width) or (height, width, channels), top row first, of uint8 or of floats
            from 0 to 1; or one of Pillow's images. The default is the current context's read buffer.
        tolerance: How much each channel may differ, of 255.
        update: Writes the picture to the file, if that is missing or does not match.

    Returns:
        Whether the file was written.

    Raises:
        MismatchError: The file is missing, unreadable or different. If it is different, the picture and the
            differences are left beside it, as NAME.actual.png and NAME.diff.png.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line.
    if not 0 <= operator.index(tolerance) <= 255:
        raise ValueError(f"tolerance must be from 0 to 255, not {tolerance}")
    path = Path(golden).absolute()
    with tempfile.TemporaryDirectory(prefix="tilegl-") as folder:
        frame = Path(folder, "frame.png")
        if image is None:
            save_frame(frame)
        else:
            frame.write_bytes(_png.encode(image))
        if update:
            path.parent.mkdir(parents=True, exist_ok=True)
        options = f"--expect={path}", f"--tolerance={int(tolerance)}", *(["--update"] if update else [])
        with _exclusively(path.parent):
            done = subprocess.run([LAUNCHER, "compare", frame, *options], capture_output=True, check=False)

    lines = done.stderr.decode(errors="replace").splitlines()
    message = "\n".join(line.removeprefix("tilegl: ") for line in lines)
    if done.returncode == 1:
        raise MismatchError(message)
    if done.returncode != 0:
        raise Error(f"the comparison ended with status {done.returncode}: {message}")
    return message.startswith("updated ")


@contextlib.contextmanager
def _exclusively(folder: Path) -> Iterator[None]:
    """Tests that share a golden image may run at once, and none must read it while another writes it."""
    with contextlib.ExitStack() as stack:
        # The launcher reports a missing folder, and not every file system has locks.
        with contextlib.suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
