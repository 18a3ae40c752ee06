"""The checks of each way to install tilegl: a program outside the project builds on it and renders."""

import os
import shutil
import sys
from pathlib import Path

from harness import HERE, PROJECT, Command, Trial, require

MAX_DRIVER_BYTES = 8_000_000
PACKAGE = PROJECT / "packaging/package"


def _build_and_render(trial: Trial, prefix: Path) -> str:
    size = (prefix / "lib/tilegl/libtilegl.so").stat().st_size
    require(size <= MAX_DRIVER_BYTES, f"the driver has {size} bytes")
    info = trial.without_mesa([prefix / "bin/tilegl", "info"], {"TILEGL_THREADS": "3", "TILEGL_BACKEND": "portable"})
    for line in f"driver:   {prefix}/", "OpenGL:   4.6 ", "back end: portable\n", "threads:  3\n", "  GL_ARB_sync\n":
        require(line in info, f"tilegl info does not print {line!r}")

    examples = PROJECT / "c-examples"
    for source in examples / "teapot.c", *examples.glob("*.h"), HERE / "consumer/CMakeLists.txt":
        shutil.copy(source, trial.folder)
    search = {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig"}
    trial.run(["sh", "-c", "cc teapot.c -o teapot $(pkg-config --cflags --libs tilegl-glut) -lm"], search)
    trial.run(["cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_INSTALL_PREFIX=."])
    trial.run(["cmake", "--build", "build", "--target", "install"])

    trial.on_tilegl(["./teapot"], {}, "--out", "launched.png")
    for program in "./teapot", "build/teapot", "bin/teapot":
        trial.without_mesa([program], {"TILEGL_OUT": "alone.png"})
        trial.require_same("alone.png", "launched.png")
        (trial.folder / "alone.png").unlink()
    return f"pkg-config and CMake programs render; the driver has {size / 1e6:.1f} MB"


def make_install(trial: Trial) -> str:
    root = trial.folder / "root"
    # `all` is taken as done, so that the prefix under test is the one that is installed.
    places = f"DIST={trial.dist}", f"DESTDIR={root}", "PREFIX=/opt/gl"
    make: Command = ["make", "-sC", PROJECT, "--assume-old=all", *places]
    neighbour = root / "opt/gl/lib/pkgconfig/other.pc"
    neighbour.parent.mkdir(parents=True)
    neighbour.touch()
    trial.run([*make, "install"])
    seen = _build_and_render(trial, root / "opt/gl")
    trial.run([*make, "uninstall"])
    left = [Path(folder, name) for folder, _, names in os.walk(root) for name in names]
    require(left == [neighbour], f"make uninstall leaves {left}")
    return seen


def tarball(trial: Trial) -> str:
    archive = trial.run([PACKAGE, "tarball", trial.dist, trial.folder]).strip()
    (trial.folder / "moved").mkdir()
    trial.run(["tar", "-xf", archive, "-C", "moved", "--strip-components=1"])
    return _build_and_render(trial, trial.folder / "moved")


def copied(trial: Trial) -> str:
    """With every link turned into a copy, each name must still lead to the same driver."""
    trial.run([PACKAGE, "install", trial.dist, trial.folder / "linked"])
    trial.run(["cp", "-rL", "linked", "copied"])
    shutil.rmtree(trial.folder / "linked")
    names = [file for file in (trial.folder / "copied/lib").rglob("lib*.so*") if "glut" not in file.name]
    address = "ctypes.cast(ctypes.CDLL(name).glClear, ctypes.c_void_p).value"
    script = f"import ctypes, sys; print(len({{{address} for name in sys.argv[1:]}}))"
    drivers = int(trial.without_mesa([sys.executable, "-c", script, *names]))
    require(len(names) > 15 and drivers == 1, f"{len(names)} names lead to {drivers} drivers")
    return _build_and_render(trial, trial.folder / "copied")


def deb(trial: Trial) -> str:
    archive = trial.run([PACKAGE, "deb", trial.dist, trial.folder]).strip()
    trial.run(["dpkg-deb", "--extract", archive, "root"])
    return _build_and_render(trial, trial.folder / "root/usr")


CHECKS = {"make-install": make_install, "tarball": tarball, "copied": copied, "deb": deb}
