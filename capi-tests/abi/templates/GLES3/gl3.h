/* What OpenGL ES 3.0 adds to 2.0. */
#ifndef __gles2_gl3_h_
#define __gles2_gl3_h_

#include <GLES2/gl2.h>

@gles3 constants

@gles3 pointers

#ifdef __cplusplus
extern "C" {
#endif

@gles3 functions

#ifdef __cplusplus
}
#endif

#endif
