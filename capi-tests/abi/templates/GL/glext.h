/* GL/gl.h has the extensions too. */
#include <GL/gl.h>
