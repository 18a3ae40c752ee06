"""Runs tests in parallel, each worker on an X server of its own so that no window covers another."""

import json
import os
import re
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue

from catalogue import Test
from xvfb import x_server

TIMEOUT_SECONDS = 60
BATCH_SIZE = 100

_REPORT = re.compile(r"PIGLIT: (\{.*\})")


@dataclass(frozen=True)
class Outcome:
    test: Test
    #: pass, skip, warn, fail, crash or timeout
    status: str
    output: str = ""


def command(test: Test) -> list[str]:
    """To be run in piglit's folder."""
    program = f"bin/{test.program}"
    if test.kind == "glsl_parser":
        return [program, *test.arguments]
    if test.kind == "gl_builtin":
        return [program, f"tests/{test.arguments[0]}", *test.arguments[1:]]
    return [program, *test.arguments, "-auto", *(["-fbo"] if test.is_offscreen else [])]


def _reports(output: str) -> tuple[str | None, dict[str, str]]:
    """The overall result and those of the subtests."""
    result, subtests = None, {}
    for text in _REPORT.findall(output):
        try:
            report = json.loads(text)
        except ValueError:
            continue  # piglit does not escape the names of subtests
        result = report.get("result", result)
        subtests.update(report.get("subtest", {}))
    return result, subtests


@dataclass(frozen=True)
class Worker:
    piglit: Path
    environment: dict[str, str]

    def run(self, batch: list[Test]) -> list[Outcome]:
        """Only passes are taken from a shared process, since one test's leftovers can fail the next."""
        outcomes = []
        while len(batch) > 1:
            files = [test.arguments[0] for test in batch]
            _, output = self._execute(["bin/shader_runner", *files, "-auto", "-fbo", "-report-subtests"], "glx")
            _, results = _reports(output)
            statuses = [results.get(Path(file).stem) for file in files]
            # The first test with no result is the one that ended the process.
            reached = statuses.index(None) + 1 if None in statuses else len(batch)
            for test, status in zip(batch[:reached], statuses, strict=False):
                outcomes.append(Outcome(test, "pass") if status == "pass" else self._run_alone(test))
            batch = batch[reached:]
        return outcomes + [self._run_alone(test) for test in batch]

    def _run_alone(self, test: Test) -> Outcome:
        code, output = self._execute(command(test), "x11_egl" if test.name.startswith("spec@egl") else "glx")
        result, subtests = _reports(output)
        if code is None:
            status = "timeout"
        elif code < 0:
            status = "crash"
        elif code or not result or "fail" in subtests.values():
            status = "fail"
        else:
            status = result
        return Outcome(test, status, "" if status == "pass" else output)

    def _execute(self, words: list[str], platform: str) -> tuple[int | None, str]:
        """The exit code, which is None after a timeout, and the output."""
        code: int | None
        try:
            done = subprocess.run(
                words,
                cwd=self.piglit,
                env=self.environment | {"PIGLIT_PLATFORM": platform},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=TIMEOUT_SECONDS,
                check=False,
            )
            code, output = done.returncode, done.stdout
        except subprocess.TimeoutExpired as expiry:
            code, output = None, expiry.stdout or b""
        return code, output.decode(errors="replace")


def _batches(tests: list[Test]) -> Iterator[list[Test]]:
    """shader_runner takes many files, and reports on each by its name within its folder."""
    folders: dict[Path, list[Test]] = defaultdict(list)
    for test in tests:
        if test.kind == "shader":
            folders[Path(test.arguments[0]).parent].append(test)
        else:
            yield [test]
    for folder in folders.values():
        yield from (folder[start : start + BATCH_SIZE] for start in range(0, len(folder), BATCH_SIZE))


def run(tests: list[Test], piglit: Path, libraries: Path | None, jobs: int) -> Iterator[Outcome]:
    """Tests the driver in the folder `libraries`, or the system's for None."""
    environment = os.environ | {"PIGLIT_SOURCE_DIR": str(piglit)}
    if libraries:
        # Hiding the system's drivers keeps a test from passing on the wrong one.
        environment |= {"LD_LIBRARY_PATH": str(libraries), "LIBGL_DRIVERS_PATH": os.devnull}
        environment |= {"__EGL_VENDOR_LIBRARY_FILENAMES": os.devnull}
    idle: SimpleQueue[Worker] = SimpleQueue()

    def run_batch(batch: list[Test]) -> list[Outcome]:
        worker = idle.get()
        try:
            return worker.run(batch)
        finally:
            idle.put(worker)

    with ExitStack() as stack:
        for _ in range(jobs):
            idle.put(Worker(piglit, environment | {"DISPLAY": stack.enter_context(x_server())}))
        pool = ThreadPoolExecutor(jobs)
        stack.callback(pool.shutdown, cancel_futures=True)
        for outcomes in pool.map(run_batch, _batches(tests)):
            yield from outcomes
