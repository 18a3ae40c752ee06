/* OpenGL ES 1.1 and tilegl's extensions to it. */
#ifndef __gles1_gl_h_
#define __gles1_gl_h_

#include <stddef.h>
#include <stdint.h>

#ifndef GL_APIENTRY
#define GL_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP *
#endif

#ifdef __cplusplus
extern "C" {
#endif

@gl types
typedef GLfixed GLclampx;

@gles1 constants

@gles1 pointers

@gles1 functions

#ifdef __cplusplus
}
#endif

#endif
