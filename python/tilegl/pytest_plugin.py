"""The pytest plugin: `--tilegl`, `--tilegl-check`, `--tilegl-update` and the `tilegl_golden` fixture.

pytest loads it wherever the package is installed, so it does nothing unless one of those is used.
"""

from __future__ import annotations

import hashlib
import os
import re
from argparse import Namespace
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

from . import Error, MismatchError, _environment, activate, expect
from ._findings import Findings

_UPDATED = "tilegl-updated"
_MAX_NAME_LENGTH = 100


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("tilegl", "OpenGL on the CPU")
    for option, purpose in {
        "--tilegl": "Draw on tilegl.",
        "--tilegl-check": "Draw on tilegl, and fail each test that relies on undefined behaviour.",
        "--tilegl-update": "Draw on tilegl, and write each golden image that is missing or does not match.",
    }.items():
        group.addoption(option, action="store_true", help=purpose)


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> None:
    """This is the last chance to run before a conftest.py imports a client."""
    _start(early_config, early_config.known_args_namespace)


def pytest_configure(config: pytest.Config) -> None:
    """For a plugin that `pytest_plugins` loaded, too late for the hook above."""
    _start(config, config.option)


def _start(config: pytest.Config, options: Namespace) -> None:
    is_wanted = options.tilegl or options.tilegl_check or options.tilegl_update
    if not is_wanted or config.pluginmanager.has_plugin("tilegl-started"):
        return
    try:
        if options.tilegl_check:
            findings = Findings()
            config.add_cleanup(findings.close)
            config.pluginmanager.register(_Check(findings))
        activate(threads=_share_of_cores())
    except Error as error:
        raise pytest.UsageError(f"tilegl: {error}") from error
    config.pluginmanager.register(_Header(), "tilegl-started")
    if options.tilegl_update:
        config.pluginmanager.register(_UpdateSummary())


def _share_of_cores() -> int | None:
    """Each of xdist's workers would otherwise start a thread for every core."""
    workers = os.environ.get("PYTEST_XDIST_WORKER_COUNT", "")
    if not workers.isdecimal() or _environment.has_thread_count():
        return None
    return min(max(1, len(os.sched_getaffinity(0)) // int(workers)), _environment.MAX_THREADS)


class _Header:
    def pytest_report_header(self) -> str:
        return "OpenGL: tilegl"


class _Check:
    """Fails the setup, the call or the teardown in which a finding occurred."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings

    # The failure is put in before the report is made, so that xfail and the reporters treat it as any other.
    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> Generator[None, Any, None]:
        text = self._take()
        is_failing = call.excinfo is not None and not call.excinfo.errisinstance(pytest.skip.Exception)
        if text and not is_failing:
            call.excinfo = pytest.CallInfo.from_call(lambda: pytest.fail(text, pytrace=False), call.when).excinfo
        outcome = yield
        if text and is_failing:
            outcome.get_result().sections.append((f"tilegl findings in {call.when}", text))

    @pytest.hookimpl(hookwrapper=True)
    def pytest_make_collect_report(self) -> Generator[None, Any, None]:
        """What a module draws while it is imported belongs to no test."""
        report = (yield).get_result()
        text = self._take()
        if text and not report.failed:
            report.outcome, report.longrepr = "failed", text

    def _take(self) -> str:
        return "\n".join(self._findings.take())


class _UpdateSummary:
    """Lists the files that were written. The reports bring them from xdist's workers."""

    def __init__(self) -> None:
        self._files: set[str] = set()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._files.update(str(file) for name, file in report.user_properties if name == _UPDATED)

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for file in sorted(self._files):
            terminalreporter.write_line(f"tilegl: updated {file}")


class Golden:
    """The type of the `tilegl_golden` fixture."""

    def __init__(self, test: pytest.Item) -> None:
        self._test = test
        self._unnamed_count = 0

    def __call__(self, image: object = None, name: str | os.PathLike[str] | None = None, *, tolerance: int = 0) -> None:
        """Fails the test unless `image`, or else the current frame, is the golden image. See `tilegl.expect`.

        The file is golden/MODULE/TEST.png beside the test's module, then TEST-2.png and so on. A `name` takes the place
        of MODULE/TEST, and may be an absolute path.
        """
        __tracebackhide__ = True
        if isinstance(image, (str, os.PathLike)) and name is None:
            image, name = None, image
        file = os.fspath(name) if name is not None else self._next_name()
        path = self._test.path.parent / "golden" / (file if file.lower().endswith(".png") else f"{file}.png")
        update = self._test.config.option.tilegl_update
        if not (update or path.exists()):
            raise MismatchError(f"there is no file {path}; --tilegl-update writes it")
        if expect(path, image, tolerance=tolerance, update=update):
            self._test.user_properties.append((_UPDATED, str(path)))

    def _next_name(self) -> str:
        self._unnamed_count += 1
        # xdist adds "@GROUP" to a node's id, so the name is made from the nodes themselves.
        classes = [node.name for node in self._test.listchain() if isinstance(node, pytest.Class)]
        full = ".".join([*classes, self._test.name])
        name = re.sub(r"[^\w.,+=\[\]-]", "_", full, flags=re.ASCII)[:_MAX_NAME_LENGTH]
        if name != full:
            # Two tests whose parameters differ only in what was replaced or cut must not share a file.
            name += "-" + hashlib.sha256(full.encode(errors="replace")).hexdigest()[:8]
        suffix = f"-{self._unnamed_count}" if self._unnamed_count > 1 else ""
        return str(Path(self._test.path.stem, f"{name}{suffix}.png"))


@pytest.fixture
def tilegl_golden(request: pytest.FixtureRequest) -> Golden:
    """Compares an array, or the current frame, with a golden PNG: `tilegl_golden(image)` or `tilegl_golden()`."""
    return Golden(request.node)
