"""Puts the driver and the launcher into the wheel that hatchling makes of python/tilegl.

`packaging/package wheel` names a staged prefix in TILEGL_WHEEL_STAGE, and gets a manylinux wheel. Under
`pip install`, there is none, and so this builds one for the machine that it runs on.
"""

from __future__ import annotations

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class DriverHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("tilegl cannot be installed in editable mode, because its driver is built into the package.")
        self._work = tempfile.TemporaryDirectory(prefix="tilegl-wheel-")
        work = Path(self._work.name)
        stage = os.environ.get("TILEGL_WHEEL_STAGE") or self._build()
        self._run("packaging/package", "wheel-prefix", stage, str(work / "prefix"))
        (work / "_version.py").write_text(f'__version__: str = "{self.metadata.version}"\n')

        build_data["force_include"].update({str(file): f"tilegl/{file.name}" for file in work.iterdir()})
        build_data["pure_python"] = False
        # The package reaches the driver through ctypes, so one wheel serves every Python.
        build_data["tag"] = "py3-none-" + os.environ.get("TILEGL_WHEEL_PLATFORM", f"linux_{platform.machine()}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._work.cleanup()

    def _build(self) -> str:
        if sys.platform != "linux":
            sys.exit("tilegl runs only on Linux.")
        # rustup's folder is often missing from the PATH of a notebook or a Dockerfile.
        rustup = Path(os.environ.get("CARGO_HOME") or Path.home() / ".cargo", "bin")
        os.environ["PATH"] = f"{os.environ.get('PATH', os.defpath)}:{rustup}"
        missing = [tool for tool in ("cargo", "cc", "make") if not shutil.which(tool)]
        if missing:
            sys.exit(f"Building tilegl needs Rust, cc and make. Install {' and '.join(missing)}, or use a wheel.")
        self._run("make", "all", "DIST=target/dist", "OLD_GLIBC=0")
        return "target/dist"

    def _run(self, *command: str) -> None:
        if subprocess.run(command, cwd=self.root, check=False).returncode != 0:
            sys.exit(f"`{' '.join(command)}` failed.")
