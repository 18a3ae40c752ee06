/* Written by `make headers` with cbindgen. Do not edit. */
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

struct __GLsync;
typedef void GLvoid;
typedef uint32_t GLenum;
typedef uint32_t GLbitfield;
typedef uint8_t GLboolean;
typedef int8_t GLbyte;
typedef uint8_t GLubyte;
typedef int16_t GLshort;
typedef uint16_t GLushort;
typedef int32_t GLint;
typedef uint32_t GLuint;
typedef int32_t GLsizei;
typedef int64_t GLint64;
typedef uint64_t GLuint64;
typedef int64_t GLint64EXT;
typedef uint64_t GLuint64EXT;
typedef float GLfloat;
typedef float GLclampf;
typedef double GLdouble;
typedef double GLclampd;
typedef uint16_t GLhalfNV;
typedef void *GLeglImageOES;
typedef int32_t GLfixed;
typedef char GLchar;
typedef char GLcharARB;
typedef uint32_t GLhandleARB;
typedef ptrdiff_t GLintptr;
typedef ptrdiff_t GLsizeiptr;
typedef ptrdiff_t GLintptrARB;
typedef ptrdiff_t GLsizeiptrARB;
typedef struct __GLsync *GLsync;
typedef void (*GLDEBUGPROC)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*, const GLvoid*);
typedef GLDEBUGPROC GLDEBUGPROCARB;
typedef GLfixed GLclampx;
typedef GLDEBUGPROC GLDEBUGPROCKHR;

#endif
