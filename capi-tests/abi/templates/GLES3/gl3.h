/* OpenGL ES 3.0 and tilegl's extensions to it. */
#ifndef __gles2_gl3_h_
#define __gles2_gl3_h_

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
typedef GLDEBUGPROC GLDEBUGPROCKHR;

@gles3 constants

@gles3 pointers

@gles3 functions

#ifdef __cplusplus
}
#endif

#endif
