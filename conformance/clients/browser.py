"""How the checks and the benchmark start Chromium. It imports nothing that `setup` installs."""

import shutil
from pathlib import Path

#: The programs reach no bus, and so no accessibility service, settings daemon or portal.
NO_BUS = {"DBUS_SESSION_BUS_ADDRESS": "disabled:", "DBUS_SYSTEM_BUS_ADDRESS": "disabled:"}

#: Debian's wrapper script would add extensions and Google's services.
CHROMIUM = "/usr/lib/chromium/chromium"
CHROMIUM_OFFLINE = """--no-first-run --no-pings --disable-background-networking --disable-component-update
    --disable-sync --disable-breakpad --disable-crash-reporter --disable-domain-reliability --disable-extensions
    --metrics-recording-only --no-proxy-server""".split() + ["--host-resolver-rules=MAP * ~NOTFOUND"]
CHROMIUM_ON_GL = """--headless --no-sandbox --disable-dev-shm-usage --enable-gpu --use-gl=angle
    --ignore-gpu-blocklist --enable-gpu-rasterization --disable-gpu-watchdog --enable-logging=stderr""".split()


def three_js_command(folder: Path, venv: Path, picture: str, angle: str, seconds: float = 0) -> list[str]:
    """Puts the page in `folder`, beside the library that `setup` unpacked in `venv`."""
    if not (folder / "three").exists():
        (folder / "three").symlink_to(venv.resolve() / "three")
        shutil.copy(Path(__file__).parent / "programs/three.html", folder)
    page = f"{(folder / 'three.html').resolve().as_uri()}?{seconds}"
    options = f"--user-data-dir={picture}.profile", f"--screenshot={picture}", "--window-size=500,400"
    web_gl = f"--use-angle={angle}", "--enable-unsafe-swiftshader", "--allow-file-access-from-files"
    return [CHROMIUM, *CHROMIUM_OFFLINE, *CHROMIUM_ON_GL, *web_gl, *options, "--hide-scrollbars", page]
