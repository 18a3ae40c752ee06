/* OpenGL ES 2.0 and tilegl's extensions to it. */
#ifndef __gles2_gl2_h_
#define __gles2_gl2_h_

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

@gles2 constants

@gles2 pointers

@gles2 functions

#ifdef __cplusplus
}
#endif

#endif
