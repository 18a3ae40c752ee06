"""Encodes an array as a PNG for the launcher to compare, without depending on NumPy or Pillow."""

from __future__ import annotations

import struct
import zlib
from typing import Any

#: PNG's colour type for each number of channels: grey, grey and alpha, RGB, and RGBA.
_COLOR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}


def encode(image: object) -> bytes:
    """`image` has rows of pixels, top row first, as bytes or as floats from 0 to 1."""
    view = _view(image)
    shape = view.shape or ()
    height, width, channels = (*shape, 1)[:3] if len(shape) in (2, 3) else (0, 0, 0)
    if not (height and width and channels in _COLOR_TYPES):
        raise ValueError(f"a picture's shape is (height, width) or (height, width, 1 to 4), not {shape}")
    data, stride = _as_bytes(view), width * channels
    rows = b"".join(b"\0" + data[start : start + stride] for start in range(0, len(data), stride))
    header = struct.pack(">IIBBBBB", width, height, 8, _COLOR_TYPES[channels], 0, 0, 0)
    chunks = _chunk(b"IHDR", header), _chunk(b"IDAT", zlib.compress(rows, 1)), _chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def _view(image: Any) -> memoryview:  # noqa: ANN401 - it may be of any library
    if hasattr(image, "getbands"):
        # One of Pillow's images, whose bytes may be indices into a palette.
        return memoryview(image.convert("RGB").tobytes()).cast("B", (image.height, image.width, 3))
    try:
        return memoryview(image.__array__() if hasattr(image, "__array__") else image)
    except TypeError as error:
        raise TypeError(f"cannot take a {type(image).__name__} as a picture: {error}") from None


def _as_bytes(view: memoryview) -> bytes:
    if view.format in ("B", "<B"):
        return view.tobytes()
    if view.format.lstrip("<") not in ("e", "f", "d"):
        raise TypeError(f"a picture holds uint8 or floats, not elements of type code {view.format!r}")
    values = struct.unpack(f"{view.nbytes // view.itemsize}{view.format[-1]}", view.tobytes())
    # Clamping would make every depth map, and every picture of floats up to 255, match a white one. Half a level
    # is allowed for rounding, and NaN fails too.
    if not all(-0.5 < value * 255 < 255.5 for value in values):
        raise ValueError("a picture of floats holds values from 0 to 1: scale or clip it first")
    return bytes([int(value * 255 + 0.5) for value in values])


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
