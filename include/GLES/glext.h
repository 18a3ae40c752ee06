/* Written by `make headers` with cbindgen. Do not edit. */
/* GLES/gl.h has the extensions too. */
#include <GLES/gl.h>
