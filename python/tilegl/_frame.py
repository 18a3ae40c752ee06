"""Saves the picture that the current context has drawn."""

from __future__ import annotations

import ctypes
import os
import tempfile
from pathlib import Path

from . import _loader
from ._errors import Error

_GL_VERSION = 0x1F02


def require_context() -> None:
    get_string = _loader.driver().glGetString
    get_string.restype = ctypes.c_char_p
    if get_string(_GL_VERSION) is None:
        raise Error("no OpenGL context is current in this thread")


def save_frame(path: str | os.PathLike[str]) -> None:
    """Saves the whole of the current context's read buffer, which is what `glReadPixels` reads, as an RGB PNG.

    Raises:
        Error: No context is current, or it has no picture to read.
        OSError: The file cannot be written.
    """
    require_context()
    # Python writes the file itself, so that a failure is an OSError with its reason.
    with tempfile.TemporaryDirectory(prefix="tilegl-") as folder:
        saved = Path(folder, "frame.png")
        if not _loader.driver().tileglSaveFrame(bytes(saved)):
            raise Error("cannot read the frame: bind a complete framebuffer that has a colour buffer for reading")
        Path(path).write_bytes(saved.read_bytes())
