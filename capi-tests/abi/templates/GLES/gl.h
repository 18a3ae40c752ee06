/* OpenGL ES 1.1 and tilegl's extensions to it. */
#ifndef __gles1_gl_h_
#define __gles1_gl_h_

#include <GLES2/gl2platform.h>

@gles1 constants

@gles1 pointers

#ifdef __cplusplus
extern "C" {
#endif

@gles1 functions

#ifdef __cplusplus
}
#endif

#endif
