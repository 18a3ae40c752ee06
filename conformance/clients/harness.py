"""Runs a client on tilegl and on Mesa, and compares the pictures."""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
PROGRAMS = HERE / "programs"
TIMEOUT_SECONDS = 300
#: How far a channel may be outside the range of the other picture's 3x3 neighbourhood, and in how many pixels.
LEVELS, SHARE = 8, 0.01

#: Mesa, and the dispatch libraries in front of it, as the loader names them.
_MESA = re.compile(r"calling init: (.*(?:_mesa|_dri|libGLdispatch|libglapi|libgallium).*)")

Command = Sequence[str | Path]
Variables = dict[str, str]


class Failure(Exception):
    pass


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


@dataclass(frozen=True)
class Trial:
    """One run of a check: its folder, and the ways to start a program on each driver."""

    dist: Path
    folder: Path
    display: str

    @property
    def x11(self) -> Variables:
        return {"DISPLAY": self.display}

    def run(self, command: Command, variables: Variables | None = None) -> str:
        """Returns all that the command prints. It sees none of the caller's settings, and no display."""
        path = os.environ["PATH"] + ":/usr/games"
        environment = {"PATH": path, "HOME": str(self.folder), "PYTHONDONTWRITEBYTECODE": "1"} | (variables or {})
        try:
            done = subprocess.run(
                command, cwd=self.folder, env=environment, timeout=TIMEOUT_SECONDS, check=False,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace",
            )  # fmt: skip
        except (subprocess.TimeoutExpired, OSError) as error:
            raise Failure(str(error)) from error
        words = " ".join(map(str, command))
        require(done.returncode == 0, f"{words} ended with status {done.returncode}:\n{done.stdout[-3000:]}")
        return done.stdout

    def build(self, source: str, flags: str) -> None:
        """Makes ./program from one of `programs/`, against Debian's packages alone."""
        if "glad/gl.h" in (PROGRAMS / source).read_text():
            glad = ["--quiet", "--reproducible", "--api", "gl:core=3.3", "--extensions", "", "--out-path", "."]
            self.run([sys.executable, "-m", "glad", *glad, "c", "--header-only", "--loader"])
        self.run(["cc", "-Wall", "-Werror", "-Iinclude", "-o", "program", PROGRAMS / source, *flags.split()])

    def without_mesa(self, command: Command, variables: Variables | None = None) -> str:
        """As `run`, and fails if any of the command's processes loads a file of Mesa's."""
        output = self.run(command, (variables or {}) | {"LD_DEBUG": "libs", "LD_DEBUG_OUTPUT": f"{self.folder}/loader"})
        for log in self.folder.glob("loader.*"):
            loaded = _MESA.findall(log.read_text(errors="replace"))
            log.unlink()
            require(not loaded, f"it loaded {loaded}")
        return output

    def on_tilegl(self, command: Command, variables: Variables, *options: str) -> str:
        window = ["--window"] if "DISPLAY" in variables else []
        return self.without_mesa([self.dist / "bin/tilegl", "run", *window, *options, "--", *command], variables)

    def on_mesa(self, command: Command, variables: Variables) -> str:
        software = {"LIBGL_ALWAYS_SOFTWARE": "true", "GALLIUM_DRIVER": "llvmpipe", "EGL_PLATFORM": "surfaceless"}
        if "DISPLAY" in variables or "WAYLAND_DISPLAY" in variables:
            del software["EGL_PLATFORM"]
        return self.run(command, software | variables)

    def picture(self, name: str) -> Image.Image:
        require((self.folder / name).exists(), f"there is no {name}")
        picture = Image.open(self.folder / name).convert("RGB")
        require(not picture.getcolors(2), f"{name} is blank")
        return picture

    def require_same(self, first: str, second: str) -> None:
        a, b = self.picture(first), self.picture(second)
        require((a.size, a.tobytes()) == (b.size, b.tobytes()), f"{first} and {second} differ")

    def require_alike(self, first: str, second: str) -> str:
        a, b = self.picture(first), self.picture(second)
        require(a.size == b.size, f"{first} is {a.size}, but {second} is {b.size}")
        excess = ImageChops.lighter(_outside(a, b), _outside(b, a))
        differing = excess.point(lambda level: 255 * (level > LEVELS)).convert("L")
        share = 1 - differing.histogram()[0] / (a.width * a.height)
        require(share <= SHARE, f"{share:.2%} of {first} and {second} differ")
        return f"{share:.2%} of pixels differ from Mesa's"


def _outside(picture: Image.Image, other: Image.Image) -> Image.Image:
    """How far each channel lies outside the range of the other picture's 3x3 neighbourhood."""
    above = ImageChops.subtract(picture, other.filter(ImageFilter.MaxFilter(3)))
    return ImageChops.lighter(above, ImageChops.subtract(other.filter(ImageFilter.MinFilter(3)), picture))
