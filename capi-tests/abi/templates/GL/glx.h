/* GLX 1.4 and tilegl's extensions. */
#ifndef GLX_H
#define GLX_H

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#ifdef __cplusplus
extern "C" {
#endif

@glx types

@glx constants

@glx functions

@glx pointers

#ifdef __cplusplus
}
#endif

#endif
