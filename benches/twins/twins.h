#ifndef TWINS_H
#define TWINS_H

#include <stdint.h>

/* Computes one row of a scene's picture, with red in the low byte of each pixel. */
typedef void Twin(uint32_t *restrict pixels, int width, int row, float time);

Twin noise_twin, rods_twin;

#endif
