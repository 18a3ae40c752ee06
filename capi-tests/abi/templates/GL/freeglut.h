/* GL/glut.h has freeglut's additions too. */
#include <GL/glut.h>
