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

@osmesa constants

@osmesa types

@osmesa functions

#ifdef __cplusplus
}
#endif

#endif
