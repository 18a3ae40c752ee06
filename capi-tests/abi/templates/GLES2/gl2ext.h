/* GLES2/gl2.h has the extensions too. */
#include <GLES2/gl2.h>
