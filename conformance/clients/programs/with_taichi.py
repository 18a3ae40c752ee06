"""Taichi's OpenGL back end: a Julia set, whose colours come from a histogram that atomics fill."""

import os

import numpy as np
from frames import HEIGHT, WIDTH, finish

# Taichi reads these as it is imported. It would otherwise ask its server for updates, and fall back to the CPU.
os.environ |= {"TI_SKIP_VERSION_CHECK": "ON", "TI_ENABLE_FALLBACK": "0"}
import taichi as ti

STEPS = 32

ti.init(arch=ti.opengl, enable_fallback=False, offline_cache=False)
escapes, histogram = ti.field(ti.i32, (HEIGHT, WIDTH)), ti.field(ti.i32, STEPS + 1)
colors = ti.Vector.field(3, ti.f32, (HEIGHT, WIDTH))


# Taichi takes any annotation, even None, for the type of a result.
@ti.kernel
def paint():  # type: ignore[no-untyped-def]  # noqa: ANN201
    for step in histogram:
        histogram[step] = 0
    for y, x in escapes:
        z, steps = ti.Vector([x - WIDTH / 2, y - HEIGHT / 2]) * 2.4 / HEIGHT, 0
        while z.norm() < 4 and steps < STEPS:
            z = ti.Vector([z.x * z.x - z.y * z.y - 0.8, 2 * z.x * z.y + 0.2])
            steps += 1
        escapes[y, x] = steps
        histogram[steps] += 1
    for y, x in colors:
        share = 0.0
        for step in range(escapes[y, x]):
            share += histogram[step] / (WIDTH * HEIGHT)
        colors[y, x] = [share, share * share, 1 - share]


def render() -> np.ndarray:
    paint()
    assert histogram.to_numpy().sum() == WIDTH * HEIGHT
    return np.uint8(colors.to_numpy().clip(0, 1) * 255).reshape(HEIGHT, WIDTH, 3)


finish(render)
