"""What the Python clients share: they save one frame, or time many."""

import statistics
import sys
import time
from collections.abc import Callable

import numpy as np
from PIL import Image

#: `PROGRAM PICTURE [SECONDS]`
SECONDS = float(sys.argv[2]) if len(sys.argv) > 2 else 0
WIDTH, HEIGHT = (640, 480) if SECONDS else (320, 240)


def finish(render: Callable[[], np.ndarray]) -> None:
    """`render` draws a frame and returns its rows of RGB bytes, top row first."""
    Image.fromarray(render()).save(sys.argv[1])
    times: list[float] = []
    while sum(times) < SECONDS:
        start = time.perf_counter()
        render()
        times.append(time.perf_counter() - start)
    if times:
        print(f"frame: {1000 * statistics.median(times)} ms")
