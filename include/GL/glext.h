/* Written by `make headers` with cbindgen. Do not edit. */
/* GL/gl.h has the extensions too. */
#include <GL/gl.h>
