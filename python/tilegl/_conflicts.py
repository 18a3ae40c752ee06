"""Finds what would keep `activate` from working, and says what to do about it."""

from __future__ import annotations

import ctypes
import os
import sys
import warnings
from collections.abc import Iterable

from . import _environment, _loader
from ._errors import DriverConflictError
from ._files import DRIVER, LIBRARIES, libraries_in

#: Packages that may load OpenGL when they are imported. They only make the message more exact.
_CLIENTS = (
    "OpenGL PyQt5 PyQt6 PySide2 PySide6 cv2 dm_control glcontext moderngl mujoco open3d pyglet pyrender pyvista "
    "vispy vtk vtkmodules"
).split()

#: The modules that read a variable when they are imported, and never again.
_READERS = {"MUJOCO_GL": "mujoco", "PYOPENGL_PLATFORM": "OpenGL.platform", "PYGLET_HEADLESS": "pyglet"}


class _LinkMap(ctypes.Structure):
    """The start of `struct link_map` in <link.h>, which is what a handle of glibc's points to."""

    _fields_ = (("l_addr", ctypes.c_size_t), ("l_name", ctypes.c_char_p))


def refuse_other_drivers() -> None:
    """A library cannot be unloaded safely, and two drivers in one process would not see each other's contexts."""
    for file in libraries_in([LIBRARIES]):
        library = _loader.loaded(file.name)
        if library is None:
            continue
        other = os.fsdecode(_LinkMap.from_address(library._handle).l_name)
        if os.path.exists(other) and os.path.samefile(other, file):
            continue
        if hasattr(library, "tileglGetBackend"):
            raise DriverConflictError(
                f"another installation of tilegl is already loaded: {other}. To use this package's {DRIVER}, start "
                "Python without the other's `tilegl run` or `tilegl env`."
            )
        raise DriverConflictError(f"another OpenGL driver is already loaded: {other}. {_advice(_imported_clients())}")


def _imported_clients() -> list[str]:
    return [name for name in list(sys.modules) if name in _CLIENTS]


def _advice(modules: list[str]) -> str:
    what = ", ".join(modules) or "whatever uses OpenGL"
    advice = f"Put `import tilegl; tilegl.activate()` first, before importing {what}."
    return advice + (" Then restart the kernel." if "ipykernel" in sys.modules else "")


def warn_of_early_imports(variables: Iterable[str]) -> None:
    """A client that has loaded no driver yet does no harm, but it has chosen its window system already."""
    for variable in variables:
        module = _READERS.get(variable, "")
        if module in sys.modules:
            package = module.partition(".")[0]
            message = f"{package} was imported too early to see {variable}, and may look for a display."
            warnings.warn(f"{message} {_advice([package])}", RuntimeWarning, stacklevel=3)


def warn_of_unusable_path() -> None:
    if not _environment.FITS_LIBRARY_PATH:
        message = f"child processes will not find tilegl: LD_LIBRARY_PATH cannot hold the : ; or $ in {LIBRARIES}"
        warnings.warn(message, RuntimeWarning, stacklevel=3)
