/* Written by `make headers` with cbindgen. Do not edit. */
/* OSMesa: rendering into memory of your own. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

#define OSMESA_COLOR_INDEX 0x1900
#define OSMESA_RGBA 0x1908
#define OSMESA_BGRA 1
#define OSMESA_ARGB 2
#define OSMESA_RGB 0x1907
#define OSMESA_BGR 4
#define OSMESA_RGB_565 5
#define OSMESA_ROW_LENGTH 16
#define OSMESA_Y_UP 17
#define OSMESA_WIDTH 32
#define OSMESA_HEIGHT 33
#define OSMESA_FORMAT 34
#define OSMESA_TYPE 35
#define OSMESA_MAX_WIDTH 36
#define OSMESA_MAX_HEIGHT 37
#define OSMESA_DEPTH_BITS 48
#define OSMESA_STENCIL_BITS 49
#define OSMESA_ACCUM_BITS 50
#define OSMESA_PROFILE 51
#define OSMESA_CORE_PROFILE 52
#define OSMESA_COMPAT_PROFILE 53
#define OSMESA_CONTEXT_MAJOR_VERSION 54
#define OSMESA_CONTEXT_MINOR_VERSION 55

struct osmesa_context;
typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

extern OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext sharelist);
extern OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depthBits, GLint stencilBits, GLint accumBits, OSMesaContext sharelist);
extern OSMesaContext OSMesaCreateContextAttribs(const int *attribList, OSMesaContext sharelist);
extern void OSMesaDestroyContext(OSMesaContext ctx);

/*
 `buffer` receives the picture at each glFlush and glFinish. The previous buffer is not touched.
 */
extern GLboolean OSMesaMakeCurrent(OSMesaContext ctx, void *buffer, GLenum type, GLsizei width, GLsizei height);
extern OSMesaContext OSMesaGetCurrentContext(void);
extern void OSMesaPixelStore(GLint pname, GLint value);
extern void OSMesaGetIntegerv(GLint pname, GLint *value);

/*
 The buffer is a copy, which each glFlush and glFinish refreshes. Depth is in the low bits of a value.
 */
extern GLboolean OSMesaGetDepthBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *bytesPerValue, void **buffer);
extern GLboolean OSMesaGetColorBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *format, void **buffer);
extern OSMESAproc OSMesaGetProcAddress(const char *funcName);
extern void OSMesaColorClamp(GLboolean enable);

/*
 Selects one of Mesa's own post-processing filters. There are none here, and an unknown name is ignored.
 */
extern void OSMesaPostprocess(OSMesaContext osmesa, const char *filter, unsigned int enable_value);

#ifdef __cplusplus
}
#endif

#endif
