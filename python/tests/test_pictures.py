"""Saving a frame, pixel history and golden images, in this very process."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from conftest import Shell
from drawing import GL_DEPTH_TEST, Canvas
from PIL import Image

import tilegl

BLUE, ORANGE = (0, 0, 255), (255, 128, 0)
FRAME = np.array([[BLUE] * 4, [ORANGE] * 4], np.uint8)


@pytest.fixture
def canvas() -> Canvas:
    tilegl.activate()
    canvas = Canvas()
    canvas.clear(0, 0, 1)
    canvas.fill_bottom_row(*ORANGE)
    return canvas


@pytest.fixture
def golden(tmp_path: Path) -> Path:
    Image.fromarray(FRAME).save(tmp_path / "-golden.png")
    return tmp_path / "-golden.png"


def test_a_frame_is_saved_top_row_first(canvas: Canvas, tmp_path: Path) -> None:
    tilegl.save_frame(tmp_path / "a frame.png")
    assert np.array_equal(Image.open(tmp_path / "a frame.png"), FRAME)
    with pytest.raises(FileNotFoundError):
        tilegl.save_frame(tmp_path / "absent/frame.png")


def test_a_missing_driver_or_context_is_named(canvas: Canvas, shell: Shell) -> None:
    assert "call tilegl.activate() first" in shell.python("import tilegl; tilegl.save_frame('a.png')", status=1)
    with ThreadPoolExecutor() as other_thread, pytest.raises(tilegl.Error, match="no OpenGL context is current"):
        other_thread.submit(tilegl.watch_pixel, 0, 0).result()


def test_a_history_has_each_event_and_its_fate(canvas: Canvas) -> None:
    tilegl.watch_pixel(3, 0)
    canvas.clear(1, 0, 0)
    canvas.fill_bottom_row(1, 2, 3)
    canvas.gl.glEnable(GL_DEPTH_TEST)
    canvas.gl.glDepthFunc(0x200)  # GL_NEVER
    canvas.fill_bottom_row(4, 5, 6)

    history = tilegl.pixel_history()
    clear, written, failed = history.events
    assert (history.pixel, history.omitted) == ((3, 0), 0)
    assert (clear.type, clear.before.colors, clear.outcome) == ("clear", ((*ORANGE, 255),), None)
    assert (written.outcome, written.depth, written.after.colors) == ("passed", 0.5, ((1, 2, 3, 255),))
    assert (failed.outcome, failed.color, failed.after) == ("depth-test", (4, 5, 6, 255), failed.before)
    assert "failed the depth test: GL_NEVER" in str(history)

    tilegl.stop_watching()
    with pytest.raises(tilegl.Error, match="no pixel is watched"):
        tilegl.pixel_history()
    with pytest.raises(ValueError, match="outside"):
        tilegl.watch_pixel(-1, 0)


def test_a_long_history_is_whole(canvas: Canvas) -> None:
    tilegl.watch_pixel(0, 0)
    for _ in range(1000):
        canvas.clear(0, 0, 0)
    assert len(tilegl.pixel_history().events) == 1000


def test_every_form_of_a_picture_matches(canvas: Canvas, golden: Path) -> None:
    with_alpha = np.dstack([FRAME, np.zeros((2, 4), np.uint8)])
    forms = None, FRAME, with_alpha, with_alpha[..., :3], FRAME[::-1].copy()[::-1], np.asfortranarray(FRAME)
    floats = [(FRAME / 255).astype(kind) for kind in ("f2", "f4", "f8")]
    for image in *forms, *floats, Image.fromarray(FRAME).quantize():
        assert not tilegl.expect(golden, image)
    Image.fromarray(FRAME[..., 1]).save(golden)
    assert not tilegl.expect(golden, FRAME[..., 1])


def test_a_mismatch_leaves_evidence_until_it_is_tolerated_or_accepted(golden: Path) -> None:
    changed = FRAME.copy()
    changed[1, 2, 1] += 3
    with pytest.raises(tilegl.MismatchError, match=r"(?s)1 of 8 pixels differ by more than 2.*the worst is 2,1"):
        tilegl.expect(golden, changed, tolerance=2)
    assert np.array_equal(Image.open(golden.with_suffix(".actual.png")), changed)
    assert Image.open(golden.with_suffix(".diff.png")).getpixel((2, 1)) == (255, 0, 0)
    assert not tilegl.expect(golden, changed, tolerance=3)
    assert list(golden.parent.iterdir()) == [golden]
    assert tilegl.expect(golden, changed, update=True)
    assert np.array_equal(Image.open(golden), changed)


def test_what_is_not_a_picture_is_refused(golden: Path) -> None:
    for image, message in [
        (FRAME.ravel(), "shape"),
        (FRAME[:0], "shape"),
        (np.zeros((3, 8, 8), np.uint8), "shape"),
        (FRAME.astype(int), "uint8 or floats"),
        (FRAME.astype(float), "from 0 to 1"),
        (np.full((2, 4), np.nan), "from 0 to 1"),
        ([1, 2], "cannot take a list"),
    ]:
        with pytest.raises((TypeError, ValueError), match=message):
            tilegl.expect(golden, image, update=True)
    assert np.array_equal(Image.open(golden), FRAME)
