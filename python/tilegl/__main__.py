"""The `tilegl` command, and `python -m tilegl`."""

import os
import signal
import sys
from typing import NoReturn

from ._files import LAUNCHER


def main() -> NoReturn:
    """Becomes the launcher, so that signals and the exit status pass through no go-between."""
    # Python ignores these two, and the launcher's program would inherit that.
    for number in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(number, signal.SIG_DFL)
    try:
        os.execv(LAUNCHER, ["tilegl", *sys.argv[1:]])
    except OSError as error:
        sys.exit(f"tilegl: cannot run {LAUNCHER}: {error.strerror}")


if __name__ == "__main__":
    main()
