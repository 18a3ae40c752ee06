"""The variables that `activate` sets, for clients in this process and for the processes that it starts."""

from __future__ import annotations

import os
from pathlib import Path

from ._files import LIBRARIES

#: The loader would split a path with one of these characters, or expand it.
FITS_LIBRARY_PATH = not any(character in str(LIBRARIES) for character in ":;$")

MAX_THREADS = 256
#: How schedulers tell a worker its share of a machine. Ray, Dask and joblib set the first.
_CORE_COUNTS = "OMP_NUM_THREADS", "SLURM_CPUS_PER_TASK"


def _get(name: str) -> str:
    return os.environ.get(name, "").strip()


def _unless_set(variables: dict[str, str]) -> dict[str, str]:
    return {name: value for name, value in variables.items() if not _get(name)}


def has_display() -> bool:
    return bool(_get("DISPLAY") or _get("WAYLAND_DISPLAY"))


def for_libraries(folders: list[Path]) -> dict[str, str]:
    """What `tilegl env` sets, and what vispy needs in a child, where `find_library` may find nothing."""
    variables = {
        "__EGL_VENDOR_LIBRARY_FILENAMES": str(LIBRARIES / "egl_vendor.json"),
        "__GLX_VENDOR_LIBRARY_NAME": "tilegl",
        **_unless_set({"VISPY_GL_LIB": str(LIBRARIES / "libGL.so.1"), "EGL_LIBRARY": str(LIBRARIES / "libEGL.so.1")}),
    }
    if FITS_LIBRARY_PATH:
        # An empty entry would mean the current folder.
        dropped = "", *map(str, folders)
        others = [entry for entry in os.environ.get("LD_LIBRARY_PATH", "").split(":") if entry not in dropped]
        variables["LD_LIBRARY_PATH"] = ":".join([*map(str, folders), *others])
    return variables


def for_headless_clients() -> dict[str, str]:
    # MuJoCo refuses to start unless its platform is PyOpenGL's, so a choice of one decides the other.
    is_osmesa = "osmesa" in (_get("MUJOCO_GL").lower(), _get("PYOPENGL_PLATFORM").lower())
    platform = "osmesa" if is_osmesa else "egl"
    return _unless_set(
        {
            "MUJOCO_GL": platform,
            "PYOPENGL_PLATFORM": platform,
            "VTK_DEFAULT_OPENGL_WINDOW": "vtkEGLRenderWindow",
            "EGL_PLATFORM": "surfaceless",
            "PYGLET_HEADLESS": "true",
        }
    )


def has_thread_count() -> bool:
    return bool(_get("TILEGL_THREADS") or _get("LP_NUM_THREADS"))


def granted_cores() -> int | None:
    """None if no scheduler has set a count."""
    for name in _CORE_COUNTS:
        # OpenMP allows a list, whose first count is for the outermost level.
        count = _get(name).partition(",")[0]
        if count.isdecimal() and int(count) > 0:
            return min(int(count), len(os.sched_getaffinity(0)))
    return None


def for_threads(threads: int | None) -> dict[str, str]:
    """With no count here, the driver goes by the process's affinity and its cgroup's quota."""
    if threads is None and not has_thread_count():
        threads = granted_cores()
    return {} if threads is None else {"TILEGL_THREADS": str(min(threads, MAX_THREADS))}
