/* GLES/gl.h has the extensions too. */
#include <GLES/gl.h>
