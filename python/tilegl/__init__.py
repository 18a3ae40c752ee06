"""OpenGL on the CPU, with no GPU, no display and no root.

    import tilegl
    tilegl.activate()  # before MuJoCo, PyOpenGL, moderngl, VTK, pyrender, Open3D, vispy or pyglet

Importing this package changes nothing until `activate` is called.

PYTEST_DONT_REWRITE keeps pytest from warning when this was imported before it.
"""

from ._activation import activate
from ._errors import DriverConflictError, Error, MismatchError
from ._frame import save_frame
from ._golden import expect
from ._history import Buffers, Event, PixelHistory, pixel_history, stop_watching, watch_pixel
from ._version import __version__

__all__ = [
    "Buffers",
    "DriverConflictError",
    "Error",
    "Event",
    "MismatchError",
    "PixelHistory",
    "__version__",
    "activate",
    "expect",
    "pixel_history",
    "save_frame",
    "stop_watching",
    "watch_pixel",
]
