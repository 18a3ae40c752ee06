"""The checks of the Python package. It is installed outside the project, and selected only by `tilegl.activate()`."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import hidden_mesa
from harness import PROGRAMS, PROJECT, Command, Trial, Variables, require

RAY_IMAGES = 64

#: Each client's script, and the variables that it needs on Mesa. On tilegl, `activate` has to set them.
CLIENTS: dict[str, tuple[str, Variables]] = {
    "pyopengl": ("with_pyopengl.py", {"PYOPENGL_PLATFORM": "egl"}),
    "glut": ("with_pyopengl_glut.py", {}),
    "moderngl": ("with_moderngl.py", {}),
    "mujoco": ("with_mujoco.py", {"MUJOCO_GL": "egl"}),
    "vtk": ("with_vtk.py", {"VTK_DEFAULT_OPENGL_WINDOW": "vtkEGLRenderWindow"}),
    "pyrender": ("with_pyrender.py", {"PYOPENGL_PLATFORM": "egl"}),
    "open3d": ("with_open3d.py", {}),
    "vispy": ("with_vispy.py", {"VISPY_BACKEND": "egl"}),
    "pyglet": ("with_pyglet.py", {"PYGLET_HEADLESS": "true"}),
}

#: Installs the package from somewhere, given the staged prefix, and returns the Python that has it.
Installer = Callable[[Path], Path]

_scratch = tempfile.TemporaryDirectory(prefix="tilegl-")
SCRATCH = Path(_scratch.name)


def _run_with_own_settings(command: Command, **variables: str) -> str:
    """For builds, which need the caller's Rust, and may take long."""
    done = subprocess.run(command, env=os.environ | variables, capture_output=True, text=True, check=False)
    require(done.returncode == 0, f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout.strip()


def _new_environment(name: str) -> Path:
    """It borrows the clients, and pip, from the environment that this runs in."""
    folder = SCRATCH / name
    _run_with_own_settings([sys.executable, "-m", "venv", "--without-pip", folder])
    packages = Path(sysconfig.get_path("purelib", vars={"base": str(folder)}))
    (packages / "clients.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "bin/python"


def _install(python: Path, *arguments: str | Path) -> Path:
    pip = "-m pip install --quiet --disable-pip-version-check --no-index --no-build-isolation".split()
    _run_with_own_settings([python, *pip, *arguments], CARGO_NET_OFFLINE="true")
    return python


@cache
def _wheel(dist: Path) -> Path:
    return Path(_run_with_own_settings([PROJECT / "packaging/package", "wheel", dist, SCRATCH]))


@cache
def from_wheel(dist: Path) -> Path:
    return _install(_new_environment("from a wheel"), _wheel(dist))


@cache
def from_git(_dist: Path) -> Path:
    """It compiles the project's last commit."""
    return _install(_new_environment("from git"), f"git+{PROJECT.as_uri()}")


def client(installer: Installer, name: str, trial: Trial, *, hides_mesa: bool = False, **settings: str) -> str:
    script, variables = CLIENTS[name]
    reference = SCRATCH / f"{name}.png"
    if not reference.exists():
        display = trial.x11 if name == "glut" else {}
        trial.on_mesa([sys.executable, PROGRAMS / script, reference], variables | display)
    shutil.copy(reference, trial.folder / "mesa.png")

    prefix = hidden_mesa.prefix(SCRATCH / "hidden") if hides_mesa else []
    if hides_mesa:
        is_absent = "import ctypes.util; assert not any(map(ctypes.util.find_library, ['GL', 'EGL', 'OSMesa', 'glut']))"
        trial.run([*prefix, sys.executable, "-c", is_absent])
    command: Command = [*prefix, installer(trial.dist), PROGRAMS / "activated.py", PROGRAMS / script, "tilegl.png"]
    trial.without_mesa(command, settings)
    return trial.require_alike("tilegl.png", "mesa.png")


def package(trial: Trial) -> str:
    """The package's own tests."""
    pytest: Command = ["-m", "pytest", "-q", "-p", "no:cacheprovider", PROJECT / "python/tests"]
    return trial.run([from_wheel(trial.dist), *pytest]).splitlines()[-1]


def ray(trial: Trial) -> str:
    """The cluster's Python lacks tilegl, so that its workers can get it only from the runtime environment."""
    example = PROJECT / "python/examples/ray_dataset.py"
    trial.without_mesa([from_wheel(trial.dist), example, "alone", "--count", str(RAY_IMAGES)])

    namespaces = "unshare --map-root-user --net --pid --mount-proc --fork --kill-child sh -c".split()
    isolated = [*namespaces, 'ip link set lo up && exec "$@"', "sh"]
    # Ray finds pip by name. It keeps sockets in its folder, whose path must therefore be short.
    variables = {"RAY_TMPDIR": str(SCRATCH), "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    cluster: Command = [sys.executable, PROGRAMS / "on_ray.py", example, _wheel(trial.dist), str(RAY_IMAGES), SCRATCH]
    (trial.folder / "cluster.log").write_text(trial.run([*isolated, *cluster], variables))

    alone, clustered = (
        {file.name: file.read_bytes() for file in (trial.folder / run).glob("*.png")} for run in ("alone", "cluster")
    )
    require(len(set(alone.values())) == RAY_IMAGES, "the images are not all different")
    require(alone == clustered, "the cluster's images are not those of one process")
    return f"{RAY_IMAGES} images have the bytes of one process's, after a stop and the loss of a worker"


QUICK: dict[str, Callable[[Trial], str]] = {
    "wheel-package": package,
    **{f"wheel-{name}": partial(client, from_wheel, name) for name in ("pyopengl", "glut", "moderngl", "mujoco")},
    **{
        f"wheel-{name}-3": partial(client, from_wheel, name, PYTHONPATH=f"{sys.prefix}/pyopengl-3")
        for name in ("pyopengl", "glut")
    },
}

HEAVY: dict[str, Callable[[Trial], str]] = {
    **{f"wheel-{name}": partial(client, from_wheel, name) for name in CLIENTS},
    **{f"wheel-without-mesa-{name}": partial(client, from_wheel, name, hides_mesa=True) for name in CLIENTS},
    **{f"git-url-without-mesa-{name}": partial(client, from_git, name, hides_mesa=True) for name in CLIENTS},
    "ray": ray,
}
