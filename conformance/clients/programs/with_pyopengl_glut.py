"""The smallest PyOpenGL program on GLUT. It keeps its callbacks by the current GLX context."""

import sys

from OpenGL import GL, GLUT
from PIL import Image

SIZE = 160, 120


def display() -> None:
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glBegin(GL.GL_TRIANGLES)
    for color, corner in ((1, 0, 0), (-0.9, -0.8)), ((0, 1, 0), (0.9, -0.6)), ((0, 0, 1), (0, 0.9)):
        GL.glColor3f(*color)
        GL.glVertex2f(*corner)
    GL.glEnd()
    assert GLUT.glutBitmapWidth(GLUT.GLUT_BITMAP_8_BY_13, ord("A")) == 8
    pixels = GL.glReadPixels(0, 0, *SIZE, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)
    Image.frombytes("RGB", SIZE, bytes(pixels), "raw", "RGB", 0, -1).save(sys.argv[1])
    GLUT.glutSwapBuffers()
    GLUT.glutLeaveMainLoop()


GLUT.glutInit()
GLUT.glutInitDisplayMode(GLUT.GLUT_RGB | GLUT.GLUT_DOUBLE)
GLUT.glutInitWindowSize(*SIZE)
GLUT.glutCreateWindow(b"PyOpenGL")
GLUT.glutDisplayFunc(display)
GLUT.glutMainLoop()
