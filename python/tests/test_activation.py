from __future__ import annotations

import ast
import os
import shlex
import shutil
import sys
from pathlib import Path

import pytest
from conftest import Shell

import tilegl

PACKAGE = Path(tilegl.__file__).parent
COMMAND = Path(sys.executable).with_name("tilegl")
CHANGES = """
    import os, tilegl
    before = dict(os.environ)
    tilegl.activate({})
    print({{name: value for name, value in os.environ.items() if before.get(name) != value}})
"""


def changes(shell: Shell, arguments: str = "", **variables: str) -> dict[str, str]:
    return dict(ast.literal_eval(shell.python(CHANGES.format(arguments), 0, **variables)))


def test_installing_and_importing_change_nothing(shell: Shell) -> None:
    shell.python("""
        import ctypes.util, os
        before = dict(os.environ), ctypes.util.find_library
        import tilegl, tilegl.pytest_plugin
        assert before == (dict(os.environ), ctypes.util.find_library)
        assert "libtilegl" not in open("/proc/self/maps").read()
    """)


def test_every_way_of_loading_finds_the_one_driver(shell: Shell) -> None:
    """With no PATH there is no compiler for `find_library` to ask."""
    script = """
        import ctypes, ctypes.util, tilegl
        from ctypes.util import find_library as imported_before
        tilegl.activate()
        tilegl.activate()
        names = ["libGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libEGL.so.1", "libOSMesa.so.8", "libOSMesa.so.6",
                 "libGLESv2.so.2", "libGLESv1_CM.so.1", None]
        for short in "GL", "OpenGL", "GLX", "EGL", "OSMesa", "GLESv2", "GLESv1_CM":
            found = ctypes.util.find_library(short)
            assert found and found == imported_before(short)
            names += [found, f"lib{short}.so"]
        assert len({ctypes.cast(ctypes.CDLL(name).tileglSaveFrame, ctypes.c_void_p).value for name in names}) == 1
        names = "libglut.so", "libglut.so.3", "libglut.so.3.12", imported_before("glut")
        assert len({ctypes.cast(ctypes.CDLL(name).glutInit, ctypes.c_void_p).value for name in names}) == 1
        assert ctypes.util.find_library("c") == "libc.so.6" and ctypes.util.find_library("absent") is None
    """
    shell.python(script, PATH="")


def test_a_library_that_is_linked_to_another_driver_gets_tilegl(shell: Shell) -> None:
    """Its RPATH would come before even LD_LIBRARY_PATH."""
    shell.write("other.c", "int glGetError(void) { return 7; }")
    shell.write("client.c", "int glGetError(void); int ask(void) { return glGetError(); }")
    shell.run(*"cc -shared -fPIC other.c -o libGL.so.1 -Wl,-soname,libGL.so.1".split())
    shell.run(*"cc -shared -fPIC client.c -o client.so ./libGL.so.1 -Wl,--disable-new-dtags,-rpath,$ORIGIN".split())
    ask = "print(ctypes.CDLL('./client.so').ask())"
    assert shell.python(f"import ctypes; {ask}") == "7"
    assert shell.python(f"import ctypes, tilegl; tilegl.activate(); {ask}") == "0"


@pytest.mark.parametrize("method", ["spawn", "fork", "forkserver"])
def test_children_inherit_the_driver(shell: Shell, method: str) -> None:
    script = f"""
        import multiprocessing, drawing, tilegl
        if __name__ == "__main__":
            tilegl.activate()
            drawing.renderer()
            with multiprocessing.get_context({method!r}).Pool(1) as pool:
                print(pool.apply(drawing.renderer))
                pool.apply(tilegl.activate)
    """
    assert shell.python(script).endswith("tilegl")


def test_the_variables_are_the_launchers(shell: Shell) -> None:
    words = shlex.split(shell.run(COMMAND, "env", LD_LIBRARY_PATH="/kept::/too"))
    exported = dict(word.split("=", 1) for word in words if word != "export")
    assert exported["LD_LIBRARY_PATH"].endswith("/lib/tilegl:/kept:/too")
    assert exported.items() <= changes(shell, LD_LIBRARY_PATH="/kept::/too").items()


def test_clients_are_set_only_without_a_display_and_only_if_the_user_has_not(shell: Shell) -> None:
    headless = changes(shell, DISPLAY="", MUJOCO_GL="")
    assert headless["MUJOCO_GL"] == headless["PYOPENGL_PLATFORM"] == "egl"
    assert changes(shell, "headless=True", DISPLAY=":9") == headless
    for display in "DISPLAY", "WAYLAND_DISPLAY":
        windowed = changes(shell, "", **{display: "9"})
        assert "MUJOCO_GL" not in windowed and "headless" not in windowed["LD_LIBRARY_PATH"]
    for chosen, other in ("MUJOCO_GL", "PYOPENGL_PLATFORM"), ("PYOPENGL_PLATFORM", "MUJOCO_GL"):
        changed = changes(shell, "", **{chosen: "osmesa"})
        assert chosen not in changed and changed[other] == "osmesa"


def test_threads_follow_the_argument_then_the_user_then_the_scheduler(shell: Shell) -> None:
    count = "import ctypes, tilegl; tilegl.activate({}); print(ctypes.CDLL(None).tileglGetThreadCount())"
    assert shell.python(count.format("threads=5"), TILEGL_THREADS="3") == "5"
    assert shell.python(count.format(""), TILEGL_THREADS="3", OMP_NUM_THREADS="1") == "3"
    assert shell.python(count.format(""), OMP_NUM_THREADS="1,4") == "1"
    assert changes(shell, SLURM_CPUS_PER_TASK="9999")["TILEGL_THREADS"] == str(min(len(os.sched_getaffinity(0)), 256))
    assert "TILEGL_THREADS" not in changes(shell, OMP_NUM_THREADS="many")
    assert "threads must be from 1 to 256, not 0" in shell.python(count.format("threads=0"), status=1)


def test_another_driver_is_refused_with_advice_and_nothing_changes(shell: Shell) -> None:
    shell.write("other.c", "void eglGetError(void) {}")
    shell.run(*"cc -shared -fPIC other.c -o other.so -Wl,-soname,libEGL.so.1".split())
    shell.write("cv2.py", "import ctypes; ctypes.CDLL('./other.so')")
    message = shell.python("""
        import os, cv2, tilegl
        before = dict(os.environ)
        try:
            tilegl.activate()
        except tilegl.DriverConflictError as error:
            print(error)
        assert before == dict(os.environ) and "libtilegl" not in open("/proc/self/maps").read()
    """)
    assert "already loaded: ./other.so" in message and "first, before importing cv2." in message


def test_a_client_that_has_chosen_already_gets_a_warning(shell: Shell) -> None:
    shell.write("mujoco.py", "")
    output = shell.python("import mujoco, tilegl; tilegl.activate()")
    assert "script.py:1: RuntimeWarning: mujoco was imported too early to see MUJOCO_GL" in output
    assert shell.python("import mujoco, tilegl; tilegl.activate()", MUJOCO_GL="egl") == ""


def test_it_works_under_its_own_launcher_and_refuses_another(shell: Shell) -> None:
    shell.write("late.py", "import drawing, tilegl; drawing.renderer(); tilegl.activate()")
    shell.run(COMMAND, "run", "--", sys.executable, "late.py")
    shutil.copytree(PACKAGE / "prefix", shell.folder / "other")
    output = shell.run("other/bin/tilegl", "run", "--", sys.executable, "late.py", status=1)
    assert "another installation of tilegl is already loaded" in output


def test_a_path_that_children_cannot_search_still_serves_this_process(shell: Shell) -> None:
    shutil.copytree(PACKAGE, shell.folder / "a:b/tilegl")
    output = shell.python("""
        import sys; sys.path.insert(0, "a:b")
        import drawing, tilegl
        tilegl.activate()
        print(drawing.renderer())
    """)
    assert "child processes will not find tilegl" in output and output.endswith("tilegl")


def test_the_command_is_the_launcher(shell: Shell) -> None:
    assert shell.run(sys.executable, "-m", "tilegl", "--version") == f"tilegl {tilegl.__version__}"
    assert f"driver:   {PACKAGE}/" in shell.run(COMMAND, "info")
    shell.run(COMMAND, "run", "--", "sh", "-c", "exit 7", status=7)
    shell.run(COMMAND, "run", "--", "sh", "-c", "kill -XFSZ $$", status=128 + 25)
