"""Lets PyOpenGL 3 run GLUT programs although `activate` has put it on EGL, which MuJoCo and pyrender need.

It keeps GLUT's callbacks by the current context, which on EGL it asks only EGL for, and a GLUT context is not EGL's.
Release 3.1.0, which pyrender requires, also cannot find GLUT's fonts there. PyOpenGL 4 has neither trouble.
"""

from __future__ import annotations

import ctypes
import sys

from . import _loader


class _GlutImportWatcher:
    """An import hook that finds nothing, so it only learns when GLUT is about to be imported."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name == "OpenGL.GLUT":
            _extend_egl_platform()


def prepare_for_glut() -> None:
    if _GlutImportWatcher not in sys.meta_path:
        sys.meta_path.insert(0, _GlutImportWatcher)


def _extend_egl_platform() -> None:
    module = __import__("OpenGL.platform").platform
    platform = module.PLATFORM
    if type(platform).__name__ != "EGLPlatform":
        return
    of_egl, of_glut = platform.GetCurrentContext, _loader.driver().glXGetCurrentContext
    of_glut.restype = ctypes.c_void_p

    def current_context() -> int | None:
        context: int | None = of_egl() or of_glut()
        return context

    def font(name: str) -> ctypes.c_void_p:
        """GLUT_BITMAP_8_BY_13 is the address of glutBitmap8By13."""
        symbol = "glut" + "".join(word.title() for word in name.split("_")[1:])
        return ctypes.c_void_p(ctypes.addressof(ctypes.c_char.in_dll(platform.GLUT, symbol)))

    for owner in module, platform:
        owner.GetCurrentContext = owner.CurrentContextIsValid = current_context
        owner.getGLUTFontPointer = font
