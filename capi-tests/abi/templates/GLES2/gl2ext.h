/* GLES2/gl2.h and GLES3/gl3.h have the extensions too. */
#ifndef __gles2_gl3_h_
#include <GLES2/gl2.h>
#endif
