/* Value noise, which is the same on every machine and repeats every `period` units. */
#pragma once
#include <math.h>

/* From 0 to 1. */
static inline float hash(unsigned x, unsigned y) {
    unsigned bits = x * 374761393u + y * 668265263u;
    bits = (bits ^ bits >> 13) * 1274126177u;
    return ((bits ^ bits >> 16) & 0xffff) / 65535.0f;
}

static inline float noise(float x, float y, unsigned period) {
    float sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        int i = floorf(x) + corner % 2, j = floorf(y) + corner / 2;
        float u = 1 - fabsf(x - i), v = 1 - fabsf(y - j);
        sum += hash(i % period, j % period) * u * u * (3 - 2 * u) * v * v * (3 - 2 * v);
    }
    return sum;
}
