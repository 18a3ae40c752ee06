"""The checks of the system's own GL: libglvnd, Wayland and XCB."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from desktop import GTK_ALONE, NO_BUS
from harness import PROGRAMS, Command, Trial, Variables, require

MESA_VENDOR = Path("/usr/share/glvnd/egl_vendor.d/50_mesa.json")
SOFTWARE = {"LIBGL_ALWAYS_SOFTWARE": "true"}
GLVND = "glvnd.c", "-Wl,--no-as-needed -lEGL -lX11"
START_SECONDS = 60


def _draw_through_glvnd(trial: Trial, way: str, run: Callable[[Command], str]) -> list[str]:
    """Returns the drivers that made a context, in turn. The last one draws tilegl.png."""
    trial.build(*GLVND)
    folder = trial.run(["pkgconf", "--variable=libdir", "egl"]).strip()
    trial.on_mesa(["./program", "mesa.png", "egl", folder], {})
    return re.findall(r"^drawn by (\w+)", run(["./program", "tilegl.png", way, folder]), re.M)


def _moved_prefix(trial: Trial) -> Path:
    """A copy in which every link has become a file."""
    return shutil.copytree(trial.dist, trial.folder / "a prefix", ignore=shutil.ignore_patterns("bin", "doc"))


def chosen(way: str, trial: Trial) -> str:
    """With libglvnd's variables alone, and none of the driver's own names in the library path."""
    prefix = _moved_prefix(trial)
    egl = {"__EGL_VENDOR_LIBRARY_FILENAMES": f"{prefix}/share/glvnd/egl_vendor.d/90_tilegl.json"}
    glx = trial.x11 | {"__GLX_VENDOR_LIBRARY_NAME": "tilegl", "LD_LIBRARY_PATH": f"{prefix}/lib"}
    drivers = _draw_through_glvnd(trial, way, lambda command: trial.run(command, egl if way == "egl" else glx))
    require(drivers == ["tilegl"], f"it ran on {drivers}")
    return trial.require_alike("tilegl.png", "mesa.png")


def beside_mesa(trial: Trial) -> str:
    """With both vendor files in one folder, as after `make install PREFIX=/usr`, Mesa stays the default."""
    vendors = _moved_prefix(trial) / "share/glvnd/egl_vendor.d"
    shutil.copy(MESA_VENDOR, vendors)
    installed = SOFTWARE | {"__EGL_VENDOR_LIBRARY_DIRS": str(vendors)}
    tilegl_first = SOFTWARE | {"__EGL_VENDOR_LIBRARY_FILENAMES": f"{vendors}/90_tilegl.json:{MESA_VENDOR}"}
    for way, variables, expected in (
        ("egl", installed, ["llvmpipe"]),
        ("devices", tilegl_first, ["tilegl", "llvmpipe"]),
        ("devices", installed, ["llvmpipe", "tilegl"]),
    ):
        drivers = _draw_through_glvnd(trial, way, partial(trial.run, variables=variables))
        require(drivers == expected, f"{way} ran on {drivers}, not on {expected}")
    return trial.require_alike("tilegl.png", "mesa.png")


def launched(way: str, trial: Trial) -> str:
    launcher: Command = [trial.dist / "bin/tilegl", "run", "--out", "captured.png", "--"]
    drivers = _draw_through_glvnd(trial, way, lambda command: trial.run([*launcher, *command], trial.x11))
    require(drivers == ["tilegl"], f"it ran on {drivers}")
    return trial.require_alike("tilegl.png", "mesa.png")


def self_checking(source: str, flags: str, *arguments: str) -> Callable[[Trial], str]:
    def check(trial: Trial) -> str:
        trial.build(source, f"-lEGL -lGLESv2 {flags}")
        trial.on_tilegl(["./program", *arguments], trial.x11)
        return "each swap shows what it should"

    return check


@contextmanager
def weston(trial: Trial, *, has_seat: bool = False) -> Iterator[Variables]:
    """A private compositor with no GL of its own. Only on an X server does Weston have a seat."""
    backend = "x11" if has_seat else "headless"
    options = f"--backend={backend}-backend.so --use-pixman --width=800 --height=700"
    # A socket's path is short, and the check's folder may not be. `--debug` allows screenshots.
    with tempfile.TemporaryDirectory() as folder, (trial.folder / "weston.log").open("w") as log:
        variables = {"XDG_RUNTIME_DIR": folder, "WAYLAND_DISPLAY": "weston"}
        command = ["weston", *options.split(), f"--config={PROGRAMS}/weston.ini", "--debug", "--socket=weston"]
        with subprocess.Popen(command, env=trial.x11 | {"XDG_RUNTIME_DIR": folder}, stdout=log, stderr=log) as server:
            try:
                deadline = time.monotonic() + START_SECONDS
                while not Path(folder, "weston").exists():
                    require(server.poll() is None and time.monotonic() < deadline, "Weston did not start")
                    time.sleep(0.05)
                yield variables
            finally:
                server.terminate()


def _screenshot(picture: str, motion: str, command: Command) -> Command:
    return [sys.executable, PROGRAMS / "wayland_screenshot.py", picture, motion, *command]


def _on_screen(trial: Trial, driver: str, command: Command, variables: Variables, *, has_seat: bool = False) -> None:
    """Saves the program's window as DRIVER.png."""
    run = trial.on_mesa if driver == "mesa" else trial.on_tilegl
    with weston(trial, has_seat=has_seat) as wayland:
        output = run(_screenshot(f"{driver}.png", "still", command), variables | wayland)
    # The launcher speaks only if the driver was given no frame, as when GTK falls back to cairo.
    require("tilegl: " not in output, output)


def _compare_screens(trial: Trial, command: Command, variables: Variables) -> str:
    for driver in "mesa", "tilegl":
        _on_screen(trial, driver, command, variables)
    return trial.require_alike("tilegl.png", "mesa.png")


def simple_egl(trial: Trial) -> str:
    """It turns with the clock, so there is no picture of Mesa's to compare with."""
    with weston(trial) as wayland:
        trial.on_tilegl(_screenshot("tilegl.png", "moving", ["weston-simple-egl"]), wayland)
    channels = trial.picture("tilegl.png").split()
    require(all(any(channel.histogram()[200:]) for channel in channels), "the triangle lacks red, green or blue")
    return "the triangle turns on Weston's screen"


def glmark2(program: str, trial: Trial) -> str:
    with weston(trial) as wayland:
        outputs = trial.on_tilegl([program, "--validate"], wayland), trial.on_mesa([program, "--validate"], wayland)
    ours, theirs = (set(re.findall(r"^(\[.*): Validation: Success", output, re.M)) for output in outputs)
    require(theirs and ours >= theirs, f"only Mesa validates {sorted(theirs - ours)}")
    still: Command = [program, "--benchmark", "effect2d:duration=600:kernel=0,1,0;1,-3,1;0,1,0"]
    return f"{len(ours)} scenes validate; {_compare_screens(trial, still, {})}"


def glfw(trial: Trial) -> str:
    """Debian's GLFW for Wayland excludes the one for X11, so `setup` unpacks it beside the Python."""
    (library,) = Path(sys.prefix).glob("glfw-wayland/usr/lib/*/libglfw.so.3")
    trial.build("glfw.c", "-lglfw")
    return _compare_screens(trial, ["./program", "own.png", "shown"], {"LD_LIBRARY_PATH": str(library.parent)})


def sdl(trial: Trial) -> str:
    """SDL 2.26 crashes, on any driver, if the compositor has no seat."""
    trial.build("sdl2.c", "-I/usr/include/SDL2 -lSDL2")
    variables = NO_BUS | {"SDL_VIDEODRIVER": "wayland", "SDL_VIDEO_WAYLAND_ALLOW_LIBDECOR": "0"}
    _on_screen(trial, "tilegl", ["./program", "own.png", "shown"], variables, has_seat=True)
    # The seat's pointer is on the screen too, above and to the left of the window.
    screen, own = trial.picture("tilegl.png"), trial.picture("own.png")
    window = screen.crop((screen.width - own.width, screen.height - own.height, *screen.size))
    require(window.tobytes() == own.tobytes(), "the screen does not show what the program drew")
    trial.on_mesa(["./program", "mesa.png"], trial.x11)
    return trial.require_alike("own.png", "mesa.png")


def gtk4(trial: Trial) -> str:
    variables = GTK_ALONE | {"GDK_BACKEND": "wayland", "GSK_RENDERER": "gl"}
    return _compare_screens(trial, ["gtk4-demo", "--run=glarea"], variables)


QUICK: dict[str, Callable[[Trial], str]] = {
    **{f"glvnd-{way}": partial(chosen, way) for way in ("egl", "gl")},
    "glvnd-beside-mesa": beside_mesa,
    **{f"glvnd-run-{way}": partial(launched, way) for way in ("egl", "gl", "glx", "both-egls", "early-gl", "late-gl")},
    **{f"swaps-{platform}": self_checking("x11_swaps.c", "-lX11 -lxcb", platform) for platform in ("xcb", "xlib")},
    "swaps-wayland": self_checking("wayland_swaps.c", "-lwayland-client -lwayland-egl -lwayland-server -pthread"),
    "wayland-simple-egl": simple_egl,
    "wayland-glfw": glfw,
    "wayland-sdl2": sdl,
}

HEAVY: dict[str, Callable[[Trial], str]] = {
    **{f"wayland-{name}": partial(glmark2, f"{name}-wayland") for name in ("glmark2", "glmark2-es2")},
    "wayland-gtk4": gtk4,
}
