/* Written by `make headers` with cbindgen. Do not edit. */
/* GL/glx.h has the extensions too. */
#include <GL/glx.h>
