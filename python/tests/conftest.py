"""These tests need the package installed. `conformance/clients/run wheel-package` does that, and runs them.

A process can be activated only once, so most of them run a script in a new one.
"""

from __future__ import annotations

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

HERE = Path(__file__).parent


class Shell:
    """Runs commands in an empty folder, with no display and none of the caller's settings."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # Compiling pytest anew for each run would take most of the time.
        cache = folder.parent / "bytecode"
        self._variables = {"PATH": os.defpath, "PYTHONPATH": str(HERE), "PYTHONPYCACHEPREFIX": str(cache)}

    def run(self, *command: str | Path, status: int = 0, **variables: str) -> str:
        done = subprocess.run(
            command, cwd=self.folder, env=self._variables | variables, check=False, timeout=300,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
        )  # fmt: skip
        assert done.returncode == status, done.stdout
        return done.stdout.strip()

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text(textwrap.dedent(text))

    def python(self, script: str, status: int = 0, **variables: str) -> str:
        self.write("script.py", script)
        return self.run(sys.executable, "script.py", status=status, **variables)

    def pytest(self, *options: str, status: int = 0, **variables: str) -> str:
        return self.run(sys.executable, "-m", "pytest", "-rfE", *options, status=status, **variables)


@pytest.fixture
def shell(tmp_path: Path) -> Shell:
    return Shell(tmp_path)
