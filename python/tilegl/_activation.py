"""Selects tilegl in a process that is already running."""

from __future__ import annotations

import operator
import os
import threading

from . import _conflicts, _environment, _loader, _pyopengl
from ._files import HEADLESS_LIBRARIES, LIBRARIES

_lock = threading.RLock()


def activate(*, threads: int | None = None, headless: bool | None = None) -> None:
    """Makes every later use of OpenGL, in this process and in those that it starts, draw on tilegl.

    Call it before importing anything that uses OpenGL. Calling it again is harmless.

    Args:
        threads: How many threads render, the caller's included. It counts only before the first context is made.
            The default is `TILEGL_THREADS`, or else the cores that this process was given.
        headless: Whether clients are set to draw without a display, and GLUT is tilegl's own. The default is to do
            so if there is no display.

    Raises:
        DriverConflictError: Another driver is already loaded. Nothing has been changed.
    """
    if threads is not None and not 1 <= operator.index(threads) <= _environment.MAX_THREADS:
        raise ValueError(f"threads must be from 1 to {_environment.MAX_THREADS}, not {threads}")
    if headless is None:
        headless = not _environment.has_display()
    folders = [HEADLESS_LIBRARIES, LIBRARIES] if headless else [LIBRARIES]

    with _lock:
        _conflicts.refuse_other_drivers()
        _loader.load(folders)
        clients = _environment.for_headless_clients() if headless else {}
        os.environ.update(_environment.for_libraries(folders) | _environment.for_threads(threads) | clients)
        if headless:
            _pyopengl.prepare_for_glut()
    _conflicts.warn_of_unusable_path()
    _conflicts.warn_of_early_imports(clients)
