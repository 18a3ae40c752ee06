"""Reads what the driver writes under TILEGL_TASK_LOG. Times are in microseconds."""

from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Slice:
    time: float
    expected: float
    """What the driver took it to cost beforehand."""


@dataclass
class Job:
    """A scene or a dispatch."""

    serial: int = 0
    after: int = 0
    targets: int | None = None
    places: int = 0
    geometry: dict[int, float] = field(default_factory=dict)
    opening: float = 0.0
    slices: dict[int, Slice] = field(default_factory=dict)
    chunks: list[float] = field(default_factory=list)
    retiring: float = 0.0


@dataclass
class Call:
    """The calling thread works alone for `time`, and then does what `word` says."""

    time: float
    word: str
    numbers: list[int]
    bands: list[float] = field(default_factory=list)


@dataclass
class Log:
    jobs: dict[int, Job] = field(default_factory=dict)
    frames: list[list[Call]] = field(default_factory=list)
    """Each ends in glFinish."""


def read(path: Path) -> Log:
    log = Log()
    calls: list[Call] = []
    for line in path.read_text().splitlines():
        nanoseconds, word, *rest = line.split()
        time, numbers = int(nanoseconds) / 1000, [int(number) for number in rest]
        if word == "band":
            calls[-1].bands.append(time)
            continue
        is_of_job = word not in ("pace", "wait", "finish", "bands")
        job = log.jobs.setdefault(numbers[0], Job()) if is_of_job else Job()
        match word:
            case "geometry":
                job.geometry[numbers[1]] = time
            case "open":
                job.opening = time
            case "slice":
                job.slices[numbers[1]] = Slice(time, numbers[2] / 1000)
            case "chunk":
                job.chunks.append(time)
            case "retire":
                job.retiring = time
            case _:
                calls.append(Call(time, word, numbers))
        if word == "scene":
            _, job.serial, job.after, job.targets, job.places = numbers
        elif word == "dispatch":
            _, job.serial, job.after = numbers
        elif word == "finish":
            log.frames.append(calls)
            calls = []
    return log
