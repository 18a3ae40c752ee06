//! A GLUT that needs no display.
