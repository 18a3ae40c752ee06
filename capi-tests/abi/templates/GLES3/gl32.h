/* What OpenGL ES 3.2 adds to 3.1. */
#ifndef __gles2_gl32_h_
#define __gles2_gl32_h_

#include <GLES3/gl31.h>

@gles32 constants

@gles32 pointers

#ifdef __cplusplus
extern "C" {
#endif

@gles32 functions

#ifdef __cplusplus
}
#endif

#endif
