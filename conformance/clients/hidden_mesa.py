"""Runs a command as on a machine that has no OpenGL at all, in a mount namespace of its own."""

import re
import subprocess
import sysconfig
from functools import cache
from pathlib import Path

_LIBRARIES = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"))
#: Mesa, libglvnd and freeglut. GLU stays, since it is a client.
_HIDDEN = re.compile(r"dri|lib(GL|GLX|EGL|GLES\w+|OpenGL|OSMesa|GLdispatch|glapi|gallium|gbm|glut|\w+_mesa)[.-].*")

#: It lays a folder of links to all the other libraries over the real one.
_MOUNT = 'mount --bind "$1" "$0/real" && mount --bind "$0/links" "$1" && shift && '
_USE_CACHE = 'mount --bind "$0/ld.so.cache" /etc/ld.so.cache && exec "$@"'
_WRITE_CACHE = '/sbin/ldconfig -X -C "$0/ld.so.cache"'


@cache
def prefix(folder: Path) -> list[str | Path]:
    """The words to put before the command. `folder` is a new one, for its own files."""
    for name in "real", "links":
        (folder / name).mkdir(parents=True)
    for file in _LIBRARIES.iterdir():
        if not _HIDDEN.fullmatch(file.name):
            # A relative link may lead out of the folder, and so has to stay in its place.
            target = file.readlink() if file.is_symlink() else folder / "real" / file.name
            (folder / "links" / file.name).symlink_to(target)

    def within(script: str) -> list[str | Path]:
        return ["unshare", "--map-root-user", "--mount", "sh", "-c", _MOUNT + script, folder, _LIBRARIES]

    subprocess.run(within(_WRITE_CACHE), check=True, capture_output=True)
    return within(_USE_CACHE)
