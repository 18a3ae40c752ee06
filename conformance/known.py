"""The list of tests that are known not to pass, each with its status and the reason."""

import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import scope
from runner import Outcome

HEADER = """\
# The piglit tests in scope that do not pass. Each reason is followed by its tests, indented, as
# "STATUS NAME". `conformance/run --update` rewrites this file and keeps the reasons that still apply.
"""
UNREVIEWED = "Not yet reviewed"


@dataclass(frozen=True)
class Entry:
    status: str
    reason: str


def read(path: Path) -> dict[str, Entry]:
    entries, reason = {}, ""
    for number, line in enumerate(path.read_text().split("\n"), 1):
        if entry := re.fullmatch(r" +(skip|warn|fail|crash|timeout) (.+)", line):
            if not reason:
                raise SystemExit(f"{path}:{number}: this test has no reason above it")
            entries[entry[2]] = Entry(entry[1], reason)
        elif line.startswith(" "):
            raise SystemExit(f"{path}:{number}: expected a status and a test's name")
        elif not line.startswith("#"):
            reason = line
    return entries


def write(path: Path, entries: dict[str, Entry]) -> None:
    blocks: dict[str, str] = defaultdict(str)
    for name, entry in sorted(entries.items()):
        blocks[entry.reason] += f"    {entry.status} {name}\n"
    path.write_text(HEADER + "".join(f"\n{reason}\n{tests}" for reason, tests in sorted(blocks.items())))


def propose(outcome: Outcome) -> Entry:
    """An entry for a new result. Only a skip for something outside the scope explains itself."""
    lines = [line.strip() for line in outcome.output.splitlines() if not line.startswith("PIGLIT")]
    if outcome.status == "skip":
        needs = " ".join(line for line in lines if re.search("requires?|not supported", line, re.IGNORECASE))
        for extension in re.findall(r"\bGL_[A-Z]+_\w*[a-z]\w*", needs):
            if extension not in scope.EXTENSIONS | scope.ES_EXTENSIONS:
                return Entry("skip", f"Needs {extension}, which tilegl does not offer.")
        version = re.search(r"requires (GL|OpenGL|GLSL) (?:version )?(\d\.\d+)", needs)
        if version and float(version[2]) > scope.VERSION:
            return Entry("skip", f"Needs {version[1]} {version[2]}, which tilegl does not offer.")
    clue = next(filter(None, lines), "no output")
    return Entry(outcome.status, f"{UNREVIEWED}: {clue[:100]}")
