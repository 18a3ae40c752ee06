"""`screenshot.py PICTURE COMMAND...` saves the screen once a GTK demo shows its yellow subject and is still."""

import subprocess
import sys
import time

from PIL import Image, ImageChops, ImageGrab

TIMEOUT_SECONDS, STILL_SECONDS = 30, 1
AREA = 0, 0, 800, 700


def has_subject(picture: Image.Image) -> bool:
    """GTK's own widgets are grey and blue."""
    red, _, blue = picture.split()
    return sum(ImageChops.subtract(red, blue).histogram()[64:]) > 5000


def main() -> None:
    deadline, last = time.monotonic() + TIMEOUT_SECONDS, b""
    with subprocess.Popen(sys.argv[2:]) as program:
        try:
            while time.monotonic() < deadline and program.poll() is None:
                time.sleep(STILL_SECONDS)
                picture = ImageGrab.grab(AREA).convert("RGB")
                picture.save(sys.argv[1])
                if has_subject(picture) and picture.tobytes() == last:
                    return
                last = picture.tobytes()
            raise SystemExit("the demo did not appear")
        finally:
            program.kill()


main()
