"""Where the driver and the launcher are. The package holds an install prefix, as the launcher expects."""

from __future__ import annotations

from pathlib import Path

PREFIX = Path(__file__).resolve().parent / "prefix"
LAUNCHER = PREFIX / "bin/tilegl"
LIBRARIES = PREFIX / "lib/tilegl"
HEADLESS_LIBRARIES = LIBRARIES / "headless"
DRIVER = LIBRARIES / "libtilegl.so"


def libraries_in(folders: list[Path]) -> list[Path]:
    """The library files in these folders, each unversioned name before its versions."""
    return [file for folder in folders for file in sorted(folder.glob("lib*.so*"))]
