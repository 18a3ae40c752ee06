"""Just enough OpenGL for the tests' scripts, found by name as a client finds it."""

from __future__ import annotations

import ctypes

GL_RGBA, GL_UNSIGNED_BYTE, GL_RENDERER, GL_COLOR_BUFFER_BIT, GL_DEPTH_TEST = 0x1908, 0x1401, 0x1F01, 0x4000, 0xB71
GL_FRAGMENT_SHADER = 0x8B30


class Canvas:
    """A current context of 4x2 pixels. It comes from one library, and is drawn to through another."""

    def __init__(self) -> None:
        osmesa, self.gl = ctypes.CDLL("libOSMesa.so.8"), ctypes.CDLL("libGL.so.1")
        osmesa.OSMesaCreateContext.restype = ctypes.c_void_p
        self.gl.glGetString.restype = ctypes.c_char_p
        self.pixels = ctypes.create_string_buffer(4 * 2 * 4)
        context = ctypes.c_void_p(osmesa.OSMesaCreateContext(GL_RGBA, None))
        assert osmesa.OSMesaMakeCurrent(context, self.pixels, GL_UNSIGNED_BYTE, 4, 2)
        _kept.append(self)

    def renderer(self) -> str:
        return str(self.gl.glGetString(GL_RENDERER), "ascii")

    def clear(self, red: float, green: float, blue: float) -> None:
        self.gl.glClearColor(*map(ctypes.c_float, (red, green, blue, 1)))
        self.gl.glClear(GL_COLOR_BUFFER_BIT)

    def fill_bottom_row(self, red: int, green: int, blue: int) -> None:
        self.gl.glColor3ub(red, green, blue)
        self.gl.glRecti(-1, -1, 1, 0)

    def shade(self, source: str) -> None:
        shader, program = self.gl.glCreateShader(GL_FRAGMENT_SHADER), self.gl.glCreateProgram()
        self.gl.glShaderSource(shader, 1, ctypes.byref(ctypes.c_char_p(source.encode())), None)
        self.gl.glCompileShader(shader)
        self.gl.glAttachShader(program, shader)
        self.gl.glLinkProgram(program)
        self.gl.glUseProgram(program)
        self.gl.glRecti(-1, -1, 1, 1)
        self.gl.glFinish()
        assert self.gl.glGetError() == 0


#: The driver may write to a context's pixels until the process ends.
_kept: list[Canvas] = []


def renderer() -> str:
    return Canvas().renderer()
