"""Runs real client libraries and programs on tilegl, and compares their pictures with Mesa's."""

import argparse
import re
import shutil
import sys
from pathlib import Path

import installation
import libraries
import wheels
from harness import PROJECT, Failure, Trial

sys.path.append(str(PROJECT / "conformance"))
from xvfb import x_server


def main() -> int:
    parser = argparse.ArgumentParser(prog="conformance/clients/run", description=__doc__, allow_abbrev=False)
    add = parser.add_argument
    add("filter", nargs="?", type=re.compile, default="", help="a regular expression for the checks' names")
    add("--all", action="store_true", help="add the large libraries, engines, desktop programs and games")
    add("--dist", type=Path, default=PROJECT / "target/dist", help="the staged prefix")
    add("--out", type=Path, default=PROJECT / "target/clients", help="where each check keeps its pictures")
    options = parser.parse_args()
    checks = installation.CHECKS | libraries.QUICK | (libraries.HEAVY if options.all else {})
    checks |= wheels.QUICK | (wheels.HEAVY if options.all else {})
    names = list(filter(options.filter.search, checks))
    if not names:
        parser.error("no check matches the filter")

    failed = 0
    with x_server() as display:
        for name in names:
            folder = options.out.resolve() / name
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(parents=True)
            try:
                print(f"pass {name}: {checks[name](Trial(options.dist.resolve(), folder, display))}", flush=True)
            except Failure as failure:
                failed += 1
                print(f"FAIL {name}: {failure}\n     see {folder}", flush=True)
    print(f"clients: {len(names) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
