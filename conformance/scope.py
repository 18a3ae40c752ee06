"""Which of piglit's tests are about what tilegl offers."""

import re
from pathlib import Path

from catalogue import Test

#: Of both OpenGL and GLSL.
VERSION = 3.3
MAX_SAMPLES = 4

_ADVERTISED = Path(__file__).parent.parent / "src/gl/state/extensions.txt"
EXTENSIONS = frozenset(re.findall(r"^GL_\w+", _ADVERTISED.read_text(), re.MULTILINE))
_EXTENSION_GROUPS = {name.removeprefix("GL_").lower() for name in EXTENSIONS}

#: Groups that belong to no one version or extension.
GENERAL_GROUPS = {
    "fast_color_clear",
    "glslparsertest",
    "glx",
    "hiz",
    "object namespace pollution",
    "scope_limits_in_loop",
    "security",
    "shaders",
}

WINDOW_SYSTEM_GROUPS = {
    "egl 1.4",
    "egl_ext_client_extensions",
    "egl_ext_device_base",
    "egl_ext_device_enumeration",
    "egl_ext_device_query",
    "egl_khr_create_context",
    "egl_khr_fence_sync",
    "egl_khr_get_all_proc_addresses",
    "egl_khr_gl_colorspace",
    "egl_khr_surfaceless_context",
    "egl_khr_wait_sync",
    "egl_mesa_device_software",
    "egl_mesa_platform_surfaceless",
}

_VERSION_GROUP = re.compile(r"(?:!opengl |gl-|glsl-)(\d\.\d+)(?:-compat)?")
_SAMPLE_COUNT = re.compile(r"(?:multisample@[^@]*?[ @]|multisample-formats |samples=)(\d+)(?:[ -]|$)")
#: Variants of compiled tests that need tessellation, arrays of arrays or OpenGL ES.
_LATER_FEATURE = re.compile(r"@t[ce]s-texturesize|arrays_of_arrays$| gles\d?$")
_ES_PROGRAM = re.compile(r"_gles\d$")


def group(test: Test) -> str:
    """The version, extension or topic that piglit files a test under."""
    return test.name.removeprefix("spec@").partition("@")[0]


def includes(test: Test) -> bool:
    return _is_our_group(group(test)) and _has_its_needs(test)


def _is_our_group(name: str) -> bool:
    if version := _VERSION_GROUP.fullmatch(name):
        return float(version[1]) <= VERSION
    return name in GENERAL_GROUPS or name in WINDOW_SYSTEM_GROUPS or name in _EXTENSION_GROUPS


def _has_its_needs(test: Test) -> bool:
    if test.api.startswith("gles") or _ES_PROGRAM.search(test.program) or _LATER_FEATURE.search(test.name):
        return False
    if (samples := _SAMPLE_COUNT.search(test.name)) and int(samples[1]) > MAX_SAMPLES:
        return False
    # A parser test's arguments may also name extensions that must be absent, as !GL_NAME.
    unwanted = {argument[1:] for argument in test.arguments if argument.startswith("!")}
    needed = {name for name in test.extensions if name.startswith("GL_")}
    return max(test.gl_version, test.glsl_version) <= VERSION and needed <= EXTENSIONS and not unwanted & EXTENSIONS
