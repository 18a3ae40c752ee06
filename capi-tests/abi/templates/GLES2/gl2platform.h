/* The types of every version of OpenGL ES. */
#ifndef __gl2platform_h_
#define __gl2platform_h_

#include <stddef.h>
#include <stdint.h>

#ifndef GL_APIENTRY
#define GL_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP *
#endif

@gl types
typedef GLfixed GLclampx;
typedef GLDEBUGPROC GLDEBUGPROCKHR;

#endif
