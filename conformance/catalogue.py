"""The tests of the installed piglit, read from the profiles that it ships."""

import ast
import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

PROFILES = ("quick_gl", "shader", "glslparser")


@dataclass(frozen=True)
class Test:
    name: str
    kind: str
    program: str
    arguments: tuple[str, ...]
    #: Whether it can draw into a framebuffer object instead of its window.
    is_offscreen: bool
    # What a shader file says that it needs. Compiled tests say so only when they run.
    api: str
    gl_version: float
    glsl_version: float
    extensions: frozenset[str]
    vertex_attributes: int


def find_piglit() -> Path | None:
    return next(Path("/usr/lib").glob("*/piglit"), None)


def read(piglit: Path) -> Iterator[Test]:
    """Every test whose program this build of piglit includes."""
    programs = {path.name for path in (piglit / "bin").iterdir()}
    for profile in PROFILES:
        with gzip.open(piglit / "tests" / f"{profile}.xml.gz") as file:
            tests = (_parse(piglit, element) for element in ElementTree.parse(file).getroot())
            yield from (test for test in tests if test.program in programs)


def _vertex_attributes(shader_test: Path) -> int:
    needed = re.search(r"^GL_MAX_VERTEX_ATTRIBS >= (\d+)", shader_test.read_text(), re.MULTILINE)
    return int(needed[1]) if needed else 0


def _parse(piglit: Path, element: ElementTree.Element) -> Test:
    written = {option.get("name"): option.get("value", "") for option in element}

    def option(name: str, default: Any) -> Any:  # noqa: ANN401  # each option has a type of its own
        return ast.literal_eval(written[name]) if name in written else default

    program, *arguments = option("command", [""])
    return Test(
        name=element.attrib["name"],
        kind=element.attrib["type"],
        program=program,
        arguments=tuple(arguments),
        is_offscreen=option("run_concurrent", False),
        api=option("api", "compat"),
        gl_version=option("api_version", 0),
        glsl_version=option("shader_version", 0),
        extensions=frozenset(option("extensions", ())),
        vertex_attributes=_vertex_attributes(piglit / arguments[0]) if "@vs_in@" in element.attrib["name"] else 0,
    )
