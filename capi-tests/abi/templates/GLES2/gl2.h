/* OpenGL ES 2.0 and tilegl's extensions to it. */
#ifndef __gles2_gl2_h_
#define __gles2_gl2_h_

#include <GLES2/gl2platform.h>

@gles2 constants

@gles2 pointers

#ifdef __cplusplus
extern "C" {
#endif

@gles2 functions

#ifdef __cplusplus
}
#endif

#endif
