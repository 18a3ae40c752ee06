/* Written by `make headers` with cbindgen. Do not edit. */
/* GL/glut.h has freeglut's additions too. */
#include <GL/glut.h>
