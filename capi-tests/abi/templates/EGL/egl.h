/* EGL 1.5 and tilegl's extensions. */
#ifndef __egl_h_
#define __egl_h_

#include <stddef.h>
#include <stdint.h>

#ifndef EGLAPI
#define EGLAPI extern
#endif
#ifndef EGLAPIENTRY
#define EGLAPIENTRY
#endif
#ifndef EGLAPIENTRYP
#define EGLAPIENTRYP *
#endif

#ifdef __cplusplus
extern "C" {
#endif

@egl types

#define EGL_DONT_CARE (-1)
#define EGL_UNKNOWN (-1)
#define EGL_DEFAULT_DISPLAY ((EGLNativeDisplayType)0)
#define EGL_NO_DISPLAY ((EGLDisplay)0)
#define EGL_NO_CONTEXT ((EGLContext)0)
#define EGL_NO_SURFACE ((EGLSurface)0)
#define EGL_NO_SYNC ((EGLSync)0)
#define EGL_NO_SYNC_KHR ((EGLSyncKHR)0)
#define EGL_NO_IMAGE ((EGLImage)0)
#define EGL_NO_IMAGE_KHR ((EGLImageKHR)0)
#define EGL_NO_CONFIG_KHR ((EGLConfig)0)
#define EGL_NO_DEVICE_EXT ((EGLDeviceEXT)0)

@egl constants

@egl functions

@egl pointers

#ifdef __cplusplus
}
#endif

#endif
