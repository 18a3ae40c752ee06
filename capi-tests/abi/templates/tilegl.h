/* Off-screen windows with no window system, on which the headless GLUT is built. */
#ifndef TILEGL_H
#define TILEGL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

@tilegl constants

@tilegl types

@tilegl functions

#ifdef __cplusplus
}
#endif

#endif
