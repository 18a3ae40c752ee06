"""The checks of desktop toolkits and a browser, which choose their own configs and contexts."""

import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from browser import CHROMIUM, CHROMIUM_OFFLINE, CHROMIUM_ON_GL, NO_BUS, three_js_command
from harness import PROGRAMS, Command, Trial, require

GTK_ALONE = NO_BUS | {"NO_AT_BRIDGE": "1", "GTK_A11Y": "none", "GSETTINGS_BACKEND": "memory"}


def gtk(program: str, demo: str, trial: Trial, **variables: str) -> str:
    """One of GTK's own demos. GTK would fall back to cairo, so tilegl must also have been given a frame."""

    def command(picture: str) -> Command:
        return [sys.executable, PROGRAMS / "screenshot.py", picture, program, f"--run={demo}"]

    variables |= trial.x11 | GTK_ALONE
    trial.on_mesa(command("mesa.png"), variables)
    trial.on_tilegl(command("tilegl.png"), variables, "--frames", "9999", "--out", "frame%d.png")
    require((trial.folder / "frame1.png").exists(), "GTK did not draw with OpenGL")
    return trial.require_alike("tilegl.png", "mesa.png")


def chromium(back_end: str, trial: Trial) -> str:
    """ANGLE's `gl` back end is desktop OpenGL through GLX, so it needs a display even when headless."""
    variables = NO_BUS | (trial.x11 if back_end == "gl" else {})
    for name, renderer, run in ("mesa", "llvmpipe", trial.on_mesa), ("tilegl", "tilegl", trial.on_tilegl):
        options = f"--user-data-dir={name}", f"--screenshot={name}.png", "--window-size=400,500", "--hide-scrollbars"
        page = (PROGRAMS / "page.html").as_uri()
        command = [CHROMIUM, *CHROMIUM_OFFLINE, *CHROMIUM_ON_GL, f"--use-angle={back_end}", *options, page]
        output = run(command, variables)
        for version in 1, 2:
            is_antialiased = re.search(f"WebGL {version} has [48] samples on .*{renderer}", output)
            require(is_antialiased, f"WebGL {version} is not antialiased on {renderer}:\n{output[-3000:]}")
    return trial.require_alike("tilegl.png", "mesa.png")


def three_js(trial: Trial) -> str:
    for name, renderer, run in ("mesa", "llvmpipe", trial.on_mesa), ("tilegl", "tilegl", trial.on_tilegl):
        output = run(three_js_command(trial.folder, Path(sys.prefix), f"{name}.png", "gles-egl"), NO_BUS)
        require(re.search(f"three.js runs on .*{renderer}", output), f"it is not on {renderer}:\n{output[-3000:]}")
    return trial.require_alike("tilegl.png", "mesa.png")


CHECKS: dict[str, Callable[[Trial], str]] = {
    "gtk3": partial(gtk, "gtk3-demo", "glarea"),
    "gtk4-glx": partial(gtk, "gtk4-demo", "glarea", GSK_RENDERER="gl", GDK_DEBUG="gl-glx"),
    # The OpenGL widget of GTK 4.8 refuses ES on any driver, but GTK draws all the others with it.
    "gtk4-es": partial(gtk, "gtk4-demo", "paintable", GSK_RENDERER="gl", GDK_DEBUG="gl-gles"),
    "chromium": partial(chromium, "gles-egl"),
    "chromium-gl": partial(chromium, "gl"),
    "three.js": three_js,
}
