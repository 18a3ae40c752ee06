/* Written by `make headers` with cbindgen. Do not edit. */
/* GLES2/gl2.h has the extensions too. */
#include <GLES2/gl2.h>
