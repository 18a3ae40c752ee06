"""Pixel history: each clear and fragment that reached a pixel, and what became of it."""

from __future__ import annotations

import json
import operator
from dataclasses import dataclass, fields
from typing import Any, Literal

from . import _loader
from ._errors import Error
from ._frame import require_context

#: Red, green, blue and alpha: from 0 to 255 in a buffer of up to 8 normalized bits, and as stored in any other.
Color = tuple[float, ...]
Outcome = Literal[
    "passed", "discarded", "sample-mask", "alpha-to-coverage", "alpha-test", "stencil-test", "depth-test"
]


@dataclass(frozen=True)
class Buffers:
    """What the buffers hold at the pixel: colours by draw buffer, and depth and stencil by sample."""

    colors: tuple[Color, ...]
    depth: tuple[float, ...]
    stencil: tuple[int, ...]


@dataclass(frozen=True)
class Event:
    """One thing that reached the pixel. Only a transfer has `call`, and only a fragment has the fields after that."""

    type: Literal["clear", "fragment", "transfer"]
    framebuffer: int
    fate: str
    before: Buffers
    after: Buffers
    call: str | None = None
    draw: int | None = None
    mode: str | None = None
    primitive: int | None = None
    facing: Literal["front", "back"] | None = None
    color: Color | None = None
    depth: float | None = None
    covered: int | None = None
    passed: int | None = None
    outcome: Outcome | None = None


@dataclass(frozen=True)
class PixelHistory:
    """The events in order, and how many earlier ones are left out. Printing it gives the launcher's text."""

    pixel: tuple[int, int]
    events: tuple[Event, ...]
    omitted: int
    text: str

    def __str__(self) -> str:
        return self.text


def watch_pixel(x: int, y: int) -> None:
    """Starts a new history of a pixel of the current context, counted from the bottom left as `glReadPixels` does."""
    if not all(0 <= operator.index(coordinate) < 2**31 for coordinate in (x, y)):
        raise ValueError(f"({x}, {y}) is outside every framebuffer")
    require_context()
    _loader.driver().tileglWatchPixel(int(x), int(y))


def stop_watching() -> None:
    """Drops the current context's history. Draws, which are slower while they are watched, regain their speed."""
    _loader.driver().tileglWatchPixel(-1, -1)


def pixel_history() -> PixelHistory:
    """What has happened to the pixel since `watch_pixel`, across frames and framebuffers."""
    require_context()
    function = _loader.driver().tileglPixelHistory
    source = _loader.read_text(function, as_json=True)
    if not source:
        raise Error("no pixel is watched in this context: call tilegl.watch_pixel() before drawing")
    history = json.loads(source)
    x, y = history["pixel"]
    events = tuple(map(_event, history["events"]))
    return PixelHistory((x, y), events, history["omitted"], _loader.read_text(function, as_json=False))


def _event(members: dict[str, Any]) -> Event:
    known = {field.name: members[field.name] for field in fields(Event) if field.name in members}
    for name in "before", "after":
        buffers = members[name]
        colors = tuple(map(_numbers, buffers["colors"]))
        known[name] = Buffers(colors, _numbers(buffers["depth"]), tuple(buffers["stencil"]))
    if known.get("color") is not None:
        known["color"] = _numbers(known["color"])
    if "depth" in known:
        known["depth"] = float(known["depth"])
    return Event(**known)


def _numbers(values: list[float | str]) -> tuple[float, ...]:
    """JSON has no infinity or NaN, so the driver writes those as strings."""
    return tuple(float(value) if isinstance(value, str) else value for value in values)
