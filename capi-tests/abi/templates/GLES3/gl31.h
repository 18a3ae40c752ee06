/* What OpenGL ES 3.1 adds to 3.0. */
#ifndef __gles2_gl31_h_
#define __gles2_gl31_h_

#include <GLES3/gl3.h>

@gles31 constants

@gles31 pointers

#ifdef __cplusplus
extern "C" {
#endif

@gles31 functions

#ifdef __cplusplus
}
#endif

#endif
