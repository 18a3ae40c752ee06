"""PyOpenGL and GLU draw lit quadrics, on the platform that PYOPENGL_PLATFORM names."""

import ctypes
import os

import numpy as np
from frames import HEIGHT, WIDTH, finish
from OpenGL import GL, GLU


def osmesa_context() -> np.ndarray:
    from OpenGL import osmesa

    buffer = np.zeros((HEIGHT, WIDTH, 4), np.uint8)
    context = osmesa.OSMesaCreateContextExt(osmesa.OSMESA_RGBA, 24, 0, 0, None)
    assert osmesa.OSMesaMakeCurrent(context, buffer, GL.GL_UNSIGNED_BYTE, WIDTH, HEIGHT)
    return buffer


def egl_context() -> None:
    from OpenGL import EGL

    def attributes(*values: int) -> ctypes.Array:
        return (EGL.EGLint * (len(values) + 1))(*values, EGL.EGL_NONE)

    display, config, count = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY), EGL.EGLConfig(), EGL.EGLint()
    EGL.eglInitialize(display, None, None)
    wanted = attributes(EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_ALPHA_SIZE, 8, EGL.EGL_DEPTH_SIZE, 24)
    EGL.eglChooseConfig(display, wanted, ctypes.pointer(config), 1, ctypes.pointer(count))
    surface = EGL.eglCreatePbufferSurface(display, config, attributes(EGL.EGL_WIDTH, WIDTH, EGL.EGL_HEIGHT, HEIGHT))
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))


def render() -> np.ndarray:
    for capability in GL.GL_DEPTH_TEST, GL.GL_LIGHTING, GL.GL_LIGHT0, GL.GL_COLOR_MATERIAL:
        GL.glEnable(capability)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GLU.gluPerspective(40, WIDTH / HEIGHT, 1, 20)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()
    GLU.gluLookAt(4, 2, 3, 0, 0, 0.5, 0, 1, 0)
    quadric = GLU.gluNewQuadric()
    GL.glColor3f(0.9, 0.4, 0.1)
    GLU.gluSphere(quadric, 1, 32, 16)
    GL.glColor3f(0.2, 0.6, 0.9)
    GLU.gluCylinder(quadric, 0.7, 0.2, 2.2, 24, 4)
    pixels = GL.glReadPixels(0, 0, WIDTH, HEIGHT, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)
    return np.frombuffer(pixels, np.uint8).reshape(HEIGHT, WIDTH, 3)[::-1]


if os.environ["PYOPENGL_PLATFORM"] == "osmesa":
    kept_alive = osmesa_context()
else:
    egl_context()
finish(render)
