/* OpenGL 4.6 and tilegl's extensions. Functions after 1.3 are declared if GL_GLEXT_PROTOTYPES is defined. */
#ifndef __gl_h_
#define __gl_h_

#include <stddef.h>
#include <stdint.h>

#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP *
#endif
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP *
#endif

#ifdef __cplusplus
extern "C" {
#endif

@gl types

@gl constants

@gl functions

@glext pointers

#ifdef GL_GLEXT_PROTOTYPES
@glext functions
#endif

#ifdef __cplusplus
}
#endif

#endif
