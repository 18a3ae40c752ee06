"""The checks of client libraries and programs. Each returns a line about what it saw."""

import re
import sys
from collections.abc import Callable
from functools import partial

import desktop
import report
import systems
from harness import PROGRAMS, Command, Trial, Variables, require

Check = Callable[[Trial], str]


def _compare(trial: Trial, command: Callable[[str], Command], variables: Variables) -> str:
    """The program saves its own picture on each driver, and the launcher must capture that same picture."""
    trial.on_mesa(command("mesa.png"), variables)
    trial.on_tilegl(command("tilegl.png"), variables, "--out", "captured.png")
    trial.require_same("tilegl.png", "captured.png")
    return trial.require_alike("tilegl.png", "mesa.png")


def c_client(source: str, flags: str, *arguments: str, has_display: bool = True, **variables: str) -> Check:
    """A program that is built against Debian's packages alone."""

    def check(trial: Trial) -> str:
        trial.build(source, flags)
        display = trial.x11 if has_display else {}
        return _compare(trial, lambda picture: ["./program", picture, *arguments], variables | display)

    return check


def python_client(script: str, **variables: str) -> Check:
    return lambda trial: _compare(trial, lambda picture: [sys.executable, PROGRAMS / script, picture], variables)


def _compare_saved(trial: Trial, command: Callable[[str], Command], variables: Variables) -> str:
    """For a program that makes its picture from textures or buffers, so that there is no frame to capture."""
    trial.on_mesa(command("mesa.png"), variables)
    output = trial.on_tilegl(command("tilegl.png"), variables | {"TILEGL_DEBUG": "1"})
    (trial.folder / "tilegl.log").write_text(output)
    require("internal error" not in output, output[-3000:])
    return trial.require_alike("tilegl.png", "mesa.png")


def python_engine(script: str, *, has_display: bool = False, **variables: str) -> Check:
    def check(trial: Trial) -> str:
        display = trial.x11 if has_display else {}
        return _compare_saved(trial, lambda picture: [sys.executable, PROGRAMS / script, picture], variables | display)

    return check


def blender(trial: Trial) -> str:
    options = "--background --factory-startup -noaudio --python-exit-code 1 --python".split()
    script = PROGRAMS / "with_blender.py"
    return _compare_saved(trial, lambda picture: ["blender", *options, script, "--", picture], trial.x11)


def prints(command: str, *patterns: str, has_display: bool = True) -> Check:
    def check(trial: Trial) -> str:
        output = trial.on_tilegl(command.split(), trial.x11 if has_display else {})
        for pattern in patterns:
            require(re.search(pattern, output), f"{command} does not print {pattern}:\n{output[:2000]}")
        return "reports tilegl"

    return check


def _compare_headless(trial: Trial, command: Command) -> str:
    """A GLUT program runs on freeglut and Mesa, and then on the headless GLUT with no display."""
    trial.on_mesa([*command, "mesa.png"], trial.x11)
    trial.on_tilegl([*command, "own.png"], {}, "--out", "tilegl.png")
    return trial.require_alike("tilegl.png", "mesa.png")


def headless_c_client(source: str, flags: str, trial: Trial) -> str:
    trial.build(source, flags)
    return _compare_headless(trial, ["./program"])


def traced(program: str, frame: int, trial: Trial) -> str:
    """A program that moves with the clock is recorded on tilegl, so that Mesa can draw the very same frame."""
    record = ["apitrace", "trace", "--output", "calls.trace", *program.split()]
    variables = trial.x11 | {"SDL_AUDIODRIVER": "dummy", "ALSOFT_DRIVERS": "null"}
    trial.on_tilegl(record, variables, "--frames", str(frame + 1), "--out", "live%d.png")
    calls = trial.run(["apitrace", "dump", "--color=never", "calls.trace"])
    swaps = re.findall(r"^(\d+) glXSwapBuffers", calls, re.M)
    require(len(swaps) >= frame, f"the trace has {len(swaps)} frames")
    for name, run in ("mesa", trial.on_mesa), ("tilegl", trial.on_tilegl):
        run(["glretrace", "--snapshot-prefix", f"{name}-", "--snapshot", swaps[frame - 1], "calls.trace"], trial.x11)
        snapshots = list(trial.folder.glob(f"{name}-*.png"))
        require(snapshots, f"glretrace saved no picture on {name}")
        snapshots[0].rename(trial.folder / f"{name}.png")
    trial.require_same(f"live{frame}.png", "tilegl.png")
    return trial.require_alike("tilegl.png", "mesa.png")


def neverball(trial: Trial) -> str:
    """Anisotropic filtering is off, since each driver may do it in its own way."""
    (trial.folder / ".neverball").mkdir()
    (trial.folder / ".neverball/neverballrc").write_text("aniso 0\n")
    return traced("neverball", 60, trial)


def glmark2(program: str, trial: Trial) -> str:
    command = [program, "--validate"]
    outputs = trial.on_tilegl(command, trial.x11), trial.on_mesa(command, trial.x11)
    ours, theirs = (set(re.findall(r"^(\[.*): Validation: Success", output, re.M)) for output in outputs)
    require(theirs and ours >= theirs, f"only Mesa validates {sorted(theirs - ours)}")
    return f"{len(ours)} scenes validate, and {len(theirs)} on Mesa"


def openscad(trial: Trial) -> str:
    options: Command = ["--preview", "--imgsize=400,300", "--view=axes,edges", PROGRAMS / "csg.scad"]
    return _compare(trial, lambda picture: ["openscad", "-o", picture, *options], trial.x11)


GLEW = "-lGLEW -lglut -lGL"
SDL = "-I/usr/include/SDL2 -lSDL2"
IS_TILEGL = "renderer( string)?: tilegl"

QUICK: dict[str, Check] = {
    **{f"glfw-{api}": c_client("glfw.c", "-lglfw", api) for api in ("glx", "egl", "osmesa")},
    "glx": c_client("glx.c", "-lGL -lX11"),
    "pixmap-texture": c_client("pixmap_texture.c", "-lGL -lX11"),
    "sdl2-glx": c_client("sdl2.c", SDL),
    "sdl2-egl": c_client("sdl2.c", SDL, SDL_VIDEO_X11_FORCE_EGL="1"),
    "sdl2-offscreen": c_client("sdl2.c", SDL, has_display=False, SDL_VIDEODRIVER="offscreen"),
    "sdl2-renderer": c_client("sdl2_renderer.c", SDL),
    "sdl2-renderer-es2": c_client("sdl2_renderer.c", SDL, SDL_RENDER_DRIVER="opengles2"),
    "glew-freeglut": c_client("glew.c", GLEW),
    "glew-headless": partial(headless_c_client, "glew.c", GLEW),
    "glew-egl": c_client("glew_egl.c", "-lGLEW -lEGL -lGL", has_display=False),
    "epoxy-headless": partial(headless_c_client, "epoxy_glut.c", "-lepoxy -lglut"),
    "pyopengl-headless": partial(_compare_headless, command=[sys.executable, PROGRAMS / "with_pyopengl_glut.py"]),
    "epoxy": c_client("epoxy.c", "-lepoxy", has_display=False),
    "glxinfo": prints("glxinfo", IS_TILEGL, "direct rendering: Yes", "core profile version string: 4\\.6"),
    # Its status counts the platforms that have no server, such as Wayland here.
    "eglinfo": prints("sh -c eglinfo||true", "Surfaceless platform:\nEGL API version: 1.5\nEGL vendor string: tilegl"),
    **{
        f"wflinfo-{platform}": prints(f"wflinfo -p {platform} -a gl -V 3.3 --profile core", IS_TILEGL)
        for platform in ("glx", "x11_egl", "surfaceless_egl")
    },
    **{
        f"wflinfo-{api}": prints(f"wflinfo -p surfaceless_egl -a {api}", f"string: OpenGL {version} tilegl")
        for api, version in (("gles1", "ES-CM 1.1"), ("gles2", r"ES 3\.\d"), ("gles3", r"ES 3\.\d"))
    },
    "apitrace-glxgears": partial(traced, "glxgears", 5),
    **{program: partial(glmark2, program) for program in ("glmark2", "glmark2-es2")},
    **{f"pyopengl-{api}": python_client("with_pyopengl.py", PYOPENGL_PLATFORM=api) for api in ("osmesa", "egl")},
    "moderngl": python_client("with_moderngl.py"),
    "moderngl-compute": python_engine("with_moderngl_compute.py"),
    **{f"mujoco-{api}": python_client("with_mujoco.py", MUJOCO_GL=api) for api in ("osmesa", "egl")},
    **systems.QUICK,
}

HEAVY: dict[str, Check] = {
    "vtk-egl": python_client("with_vtk.py", VTK_DEFAULT_OPENGL_WINDOW="vtkEGLRenderWindow"),
    "vtk-osmesa": python_client("with_vtk.py", VTK_DEFAULT_OPENGL_WINDOW="vtkOSOpenGLRenderWindow"),
    "pyrender-osmesa": python_client("with_pyrender.py", PYOPENGL_PLATFORM="osmesa"),
    "pyrender-egl": python_client("with_pyrender.py", PYOPENGL_PLATFORM="egl"),
    "open3d": python_engine("with_open3d.py", EGL_PLATFORM="surfaceless"),
    "panda3d": python_engine("with_panda3d.py", has_display=True),
    "taichi": python_engine("with_taichi.py", has_display=True),
    "pybullet": python_engine("with_pybullet.py"),
    "blender": blender,
    **desktop.CHECKS,
    **report.CHECKS,
    **systems.HEAVY,
    "openscad": openscad,
    "neverball": neverball,
    "extremetuxracer": partial(traced, "etr", 30),
}
