"""Makes the dynamic loader, and ctypes, answer every request for an OpenGL library with tilegl.

The loader reads LD_LIBRARY_PATH only when a process starts. But before it searches for a name, it looks for a loaded
library with that SONAME. So loading one stub for each name settles them all, ahead of any path or RPATH.
"""

from __future__ import annotations

import ctypes
import ctypes.util
import functools
import os
from collections.abc import Callable
from pathlib import Path

from ._errors import Error
from ._files import DRIVER, libraries_in

#: The answers of `find_library`, such as "GL": ".../libGL.so.1".
_found: dict[str, str] = {}


def load(folders: list[Path]) -> None:
    files = libraries_in(folders)
    try:
        # MuJoCo and others look for functions among the global symbols.
        ctypes.CDLL(str(DRIVER), os.RTLD_GLOBAL)
        for file in files:
            ctypes.CDLL(str(file))
    except OSError as error:
        raise Error(f"cannot load the driver: {error}") from error
    if not _found:
        _extend_find_library()
    _found.update({file.name.removeprefix("lib").partition(".so")[0]: str(file) for file in files})


def _extend_find_library() -> None:
    """`find_library` does not ask the loader, but runs ldconfig and the compiler, which know nothing of tilegl."""

    def with_tilegl(find: Callable[[str], str | None]) -> Callable[[str], str | None]:
        return functools.wraps(find)(lambda name: _found.get(name) or find(name))

    # The second is the first step of the original, which a module may already have imported by name.
    for function in "find_library", "_findSoname_ldconfig":
        if hasattr(ctypes.util, function):
            setattr(ctypes.util, function, with_tilegl(getattr(ctypes.util, function)))


def loaded(name: str) -> ctypes.CDLL | None:
    """The library that answers to this name, if it is loaded already."""
    try:
        return ctypes.CDLL(name, os.RTLD_NOLOAD)
    except OSError:
        return None


def driver() -> ctypes.CDLL:
    """The driver, whether `activate` or the launcher selected it."""
    library = loaded(DRIVER.name)
    if library is None:
        raise Error("the driver is not loaded: call tilegl.activate() first")
    return library


def read_text(function: Callable[..., int], *, as_json: bool) -> str:
    """Calls one of the driver's functions that write text in the manner of snprintf."""
    function.restype = ctypes.c_size_t  # type: ignore[attr-defined]
    capacity = 1 << 16
    while True:
        text = ctypes.create_string_buffer(capacity)
        length = function(int(as_json), text, ctypes.c_size_t(capacity))
        if length < capacity:
            return text.raw[:length].decode(errors="replace")
        capacity = length + 1
