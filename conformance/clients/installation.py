"""The checks of each way to install tilegl: a program outside the project builds on it and renders."""

import os
import shutil
from pathlib import Path

from harness import HERE, PROJECT, Session, require

MAX_DRIVER_BYTES = 8_000_000
PACKAGE = PROJECT / "packaging/package"


def _use(session: Session, prefix: Path) -> str:
    size = (prefix / "lib/tilegl/libtilegl.so").stat().st_size
    require(size <= MAX_DRIVER_BYTES, f"the driver has {size} bytes")
    info = session.without_mesa([prefix / "bin/tilegl", "info"], {"TILEGL_THREADS": "3", "TILEGL_BACKEND": "portable"})
    for line in f"driver:   {prefix}/", "OpenGL:   3.3 ", "back end: portable\n", "threads:  3\n", "  GL_ARB_sync\n":
        require(line in info, f"tilegl info does not print {line!r}")

    examples = PROJECT / "c-examples"
    for source in examples / "teapot.c", *examples.glob("*.h"), HERE / "consumer/CMakeLists.txt":
        shutil.copy(source, session.folder)
    search = {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig"}
    session.run(["sh", "-c", "cc teapot.c -o teapot $(pkg-config --cflags --libs tilegl-glut) -lm"], search)
    session.run(["cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_INSTALL_PREFIX=."])
    session.run(["cmake", "--build", "build", "--target", "install"])

    session.on_tilegl(["./teapot"], {}, "--out", "launched.png")
    for program in "./teapot", "build/teapot", "bin/teapot":
        session.without_mesa([program], {"TILEGL_OUT": "alone.png"})
        session.require_same("alone.png", "launched.png")
        (session.folder / "alone.png").unlink()
    return f"pkg-config and CMake programs render; the driver has {size / 1e6:.1f} MB"


def make_install(session: Session) -> str:
    root = session.folder / "root"
    # `all` is taken as done, so that the prefix under test is the one that is installed.
    make = ["make", "-sC", PROJECT, "--assume-old=all", f"DIST={session.dist}", f"DESTDIR={root}", "PREFIX=/opt/gl"]
    neighbour = root / "opt/gl/lib/pkgconfig/other.pc"
    neighbour.parent.mkdir(parents=True)
    neighbour.touch()
    session.run([*make, "install"])
    seen = _use(session, root / "opt/gl")
    session.run([*make, "uninstall"])
    left = [Path(folder, name) for folder, _, names in os.walk(root) for name in names]
    require(left == [neighbour], f"make uninstall leaves {left}")
    return seen


def tarball(session: Session) -> str:
    archive = session.run([PACKAGE, "tarball", session.dist, session.folder]).strip()
    (session.folder / "moved").mkdir()
    session.run(["tar", "-xf", archive, "-C", "moved", "--strip-components=1"])
    return _use(session, session.folder / "moved")


def deb(session: Session) -> str:
    archive = session.run([PACKAGE, "deb", session.dist, session.folder]).strip()
    session.run(["dpkg-deb", "--extract", archive, "root"])
    return _use(session, session.folder / "root/usr")


CHECKS = {"make-install": make_install, "tarball": tarball, "deb": deb}
