"""`activated.py SCRIPT ARGUMENT...` runs a script as if it began by activating tilegl."""

import runpy
import sys

import tilegl

tilegl.activate()
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
