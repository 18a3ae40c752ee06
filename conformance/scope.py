"""Which of piglit's tests are about what tilegl offers."""

import re
from functools import cache
from pathlib import Path

from catalogue import Test

#: Of both OpenGL and GLSL.
VERSION = 4.6
#: Of both OpenGL ES and its GLSL.
ES_VERSION = 3.2
MAX_SAMPLES = 8
MAX_VERTEX_ATTRIBUTES = 16


def _advertised(profiles: str) -> frozenset[str]:
    table = (Path(__file__).parent.parent / "crates/offer/src/table.rs").read_text()
    return frozenset(f"GL_{name}" for name in re.findall(rf"^    (\w+): .*(?:{profiles})", table, re.MULTILINE))


EXTENSIONS = _advertised("DESKTOP|COMPATIBILITY")
ES_EXTENSIONS = _advertised(r"ES\d")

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
_ES_VERSION_GROUP = re.compile(r"(?:!opengl es |glsl-es-)(\d\.\d+)")
_SAMPLE_COUNT = re.compile(r"(?:multisample@[^@]*?[ @]|multisample-formats |samples=)(\d+)(?:[ -]|$)")
_ES_PROGRAM = re.compile(r"_gles\d$|^oes_")


def group(test: Test) -> str:
    """The version, extension or topic that piglit files a test under."""
    return test.name.removeprefix("spec@").partition("@")[0]


def includes(test: Test) -> bool:
    is_es = test.api.startswith("gles") or _ES_PROGRAM.search(test.program)
    version, extensions = (ES_VERSION, ES_EXTENSIONS) if is_es else (VERSION, EXTENSIONS)
    return _is_our_group(group(test), extensions) and _has_its_needs(test, version, extensions)


@cache
def _is_our_group(name: str, extensions: frozenset[str]) -> bool:
    for pattern, newest in ((_VERSION_GROUP, VERSION), (_ES_VERSION_GROUP, ES_VERSION)):
        if version := pattern.fullmatch(name):
            return float(version[1]) <= newest
    is_extension = any(extension.lower() == f"gl_{name}" for extension in extensions)
    return name in GENERAL_GROUPS or name in WINDOW_SYSTEM_GROUPS or is_extension


def _has_its_needs(test: Test, version: float, extensions: frozenset[str]) -> bool:
    if test.vertex_attributes > MAX_VERTEX_ATTRIBUTES:
        return False
    if (samples := _SAMPLE_COUNT.search(test.name)) and int(samples[1]) > MAX_SAMPLES:
        return False
    # A parser test's arguments may also name extensions that must be absent, as !GL_NAME.
    unwanted = {argument[1:] for argument in test.arguments if argument.startswith("!")}
    needed = {name for name in test.extensions if name.startswith("GL_")}
    return max(test.gl_version, test.glsl_version) <= version and needed <= extensions and not unwanted & extensions
