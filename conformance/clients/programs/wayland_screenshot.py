"""`wayland_screenshot.py PICTURE still|moving COMMAND...` saves the program's window from Weston's screen.

With `still`, the picture must also have stopped changing. With `moving`, it must have changed.
"""

import subprocess
import sys
import time
from pathlib import Path

from PIL import Image

TIMEOUT_SECONDS, PAUSE_SECONDS = 60, 0.5


def screenshot() -> Image.Image:
    subprocess.run(["weston-screenshooter"], check=True)
    (saved,) = Path().glob("wayland-screenshot*.png")
    picture = Image.open(saved).convert("RGB")
    saved.unlink()
    return picture.crop(picture.getbbox())


def main() -> None:
    name, motion, *command = sys.argv[1:]
    deadline, last = time.monotonic() + TIMEOUT_SECONDS, None
    with subprocess.Popen(command) as program:
        try:
            while time.monotonic() < deadline and program.poll() is None:
                time.sleep(PAUSE_SECONDS)
                picture = screenshot()
                picture.save(name)
                # The empty screen is black, and a window with nothing in it has few colours.
                if picture.getcolors(200):
                    continue
                if last is not None and (picture.tobytes() == last) == (motion == "still"):
                    return
                last = picture.tobytes()
            raise SystemExit(f"no {motion} picture appeared")
        finally:
            program.kill()


main()
