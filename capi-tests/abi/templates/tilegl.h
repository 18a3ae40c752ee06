/* tilegl's own functions: the off-screen windows of the headless GLUT, debugging, and facts about the driver. */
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
