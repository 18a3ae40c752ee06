from __future__ import annotations

import re

import pytest
from conftest import Shell

GOLDEN_TESTS = """
    import os, pytest, drawing

    RED = float(os.environ.get("RED", 1))

    def test_frame(tilegl_golden):
        canvas = drawing.Canvas()
        canvas.clear(RED, 0, 0)
        tilegl_golden()
        canvas.clear(0, 1, 0)
        tilegl_golden()

    class TestArrays:
        @pytest.mark.parametrize("word", ["a/b", "a b", "c"])
        def test_own(self, tilegl_golden, word):
            tilegl_golden(memoryview(word.encode()).cast("B", (1, len(word))))

    @pytest.mark.parametrize("repeat", range(4))
    def test_shared(tilegl_golden, repeat):
        tilegl_golden(memoryview(bytes(6)).cast("B", (1, 2, 3)), "shared")
"""


def test_only_the_option_activates_and_it_does_so_before_conftest(shell: Shell) -> None:
    shell.write("conftest.py", "ACTIVE = 'libtilegl' in open('/proc/self/maps').read()")
    shell.write("test_it.py", "import conftest\ndef test_active(): assert conftest.ACTIVE")
    shell.pytest(status=1)
    assert "OpenGL: tilegl" in shell.pytest("--tilegl")
    shell.write("pytest.ini", "[pytest]\naddopts = --tilegl")
    shell.pytest()


def test_golden_images_are_written_matched_and_missed_under_xdist(shell: Shell) -> None:
    shell.write("test_it.py", GOLDEN_TESTS)
    assert "test_frame.png; --tilegl-update writes it" in shell.pytest("--tilegl", status=1)
    assert shell.pytest("--tilegl-update", "-n2").count("tilegl: updated") == 6
    folder = shell.folder / "golden"
    names = "shared", "test_it/test_frame", "test_it/test_frame-2", "test_it/TestArrays.test_own[c]"
    assert all((folder / f"{name}.png").exists() for name in names)

    output = shell.pytest("--tilegl", "-n2", status=1, RED="0.2")
    assert "1 failed, 7 passed" in output and "which is (51, 0, 0) and not (255, 0, 0)" in output
    assert (folder / "test_it/test_frame.diff.png").exists()
    shell.pytest("--tilegl")
    assert len(list(folder.rglob("*.png"))) == 6


def test_workers_share_the_cores(shell: Shell) -> None:
    test = """
        import ctypes, os
        def test_threads():
            assert ctypes.CDLL(None).tileglGetThreadCount() == max(1, len(os.sched_getaffinity(0)) // 2)
    """
    shell.write("test_it.py", test)
    shell.pytest("--tilegl", "-n2")


CHECKED_TESTS = """
    import multiprocessing, pytest, drawing

    def draw(index):
        drawing.Canvas().shade(
            "#version 330\\n uniform float values[2]; uniform int zero; out vec4 color;"
            f"void main() {{ color = vec4(values[zero + {index}]); }}"
        )

    @pytest.fixture
    def faulty_teardown():
        yield
        draw(2)

    def test_first(): draw(2)
    def test_correct(): draw(1)
    def test_same_again(): draw(2)
    def test_teardown(faulty_teardown): pass
    def test_failing_anyway(): draw(3); assert "its own reason" == 0

    @pytest.mark.xfail(strict=True)
    def test_known(): draw(2)

    @pytest.mark.parametrize("method", ["spawn", "fork"])
    def test_child(method):
        child = multiprocessing.get_context(method).Process(target=draw, args=[2])
        child.start()
        child.join()

    def test_correct_at_last(): draw(0)
"""


@pytest.mark.parametrize("options", [[], ["-n2"]])
def test_a_finding_fails_the_test_that_had_it(shell: Shell, options: list[str]) -> None:
    shell.write("test_it.py", CHECKED_TESTS)
    output = shell.pytest("--tilegl-check", *options, status=1)
    assert set(re.findall(r"^(?:FAILED|ERROR) test_it.py::test_(\S+)", output, re.M)) == {
        "first", "same_again", "teardown", "failing_anyway", "child[spawn]", "child[fork]",
    }  # fmt: skip
    assert "1 xfailed" in output and "its own reason" in output and "values[zero + 3]" in output
    shell.pytest("--tilegl", "-k", "first or teardown")


def test_checking_is_refused_once_it_is_too_late_to_start(shell: Shell) -> None:
    script = "import pytest, sys, tilegl; tilegl.activate(); sys.exit(pytest.main(['--tilegl-check', '-Werror']))"
    assert "set TILEGL_CHECK=1" in shell.python(script, status=4)
