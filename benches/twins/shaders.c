/* The shaders of scenes/arithmetic.c, written for a C compiler to vectorise across a row of pixels. */
#include <math.h>

#include "twins.h"

#define INLINE static inline __attribute__((always_inline))

INLINE float mix(float a, float b, float weight) { return a + (b - a) * weight; }

INLINE float saturate(float x) { return fminf(fmaxf(x, 0), 1); }

INLINE uint32_t pack(float red, float green, float blue) {
    return (int)(255 * saturate(red) + 0.5f) | (int)(255 * saturate(green) + 0.5f) << 8 |
           (int)(255 * saturate(blue) + 0.5f) << 16;
}

INLINE float hash(int x, int y) {
    uint32_t h = (uint32_t)x * 1597334677u ^ (uint32_t)y * 3812015801u;
    h = (h ^ h >> 16) * 2246822519u;
    h = (h ^ h >> 13) * 3266489917u;
    return (int)(h >> 8) * (1.0f / 16777216);
}

INLINE float value_noise(float x, float y) {
    int column = floorf(x), row = floorf(y);
    float u = x - floorf(x), v = y - floorf(y);
    u = u * u * (3 - 2 * u), v = v * v * (3 - 2 * v);
    return mix(mix(hash(column, row), hash(column + 1, row), u), mix(hash(column, row + 1), hash(column + 1, row + 1), u), v);
}

INLINE float clouds(float x, float y) {
    float sum = 0, weight = 0.5f;
#pragma GCC unroll 6
    for (int octave = 0; octave < 6; octave++) {
        sum += weight * value_noise(x, y);
        float turned = 1.6f * x - 1.2f * y;
        y = 1.2f * x + 1.6f * y, x = turned;
        weight *= 0.5f;
    }
    return sum;
}

void noise_twin(uint32_t *restrict pixels, int width, int row, float time) {
    for (int column = 0; column < width; column++) {
        float x = (column + 0.5f) / 160 + time, y = (row + 0.5f) / 160 + time;
        float warp = clouds(x, y), density = clouds(x + 2 * warp, y + 2 * warp);
        pixels[column] = pack(density, density * warp + 0.2f, 1 - warp);
    }
}

enum { RODS = 8, STEPS = 32 };

INLINE float field(const float *foot_x, const float *foot_z, float x, float y, float z) {
    float nearest = y + 1;
#pragma GCC unroll 8
    for (int rod = 0; rod < RODS; rod++) {
        float ax = -0.5f * foot_x[rod], az = -0.5f * foot_z[rod];
        float qx = x - foot_x[rod], qy = y + 1, qz = z - foot_z[rod];
        float along = saturate((qx * ax + qy * 2 + qz * az) / (ax * ax + 4 + az * az));
        qx -= ax * along, qy -= 2 * along, qz -= az * along;
        nearest = fminf(nearest, sqrtf(qx * qx + qy * qy + qz * qz) - 0.1f);
    }
    return nearest;
}

void rods_twin(uint32_t *restrict pixels, int width, int row, float time) {
    float foot_x[RODS], foot_z[RODS], ray_x[width], ray_y[width], ray_z[width], travelled[width];
    for (int rod = 0; rod < RODS; rod++) foot_x[rod] = cosf(0.785f * rod + time), foot_z[rod] = sinf(0.785f * rod + time);
    for (int i = 0; i < width; i++) {
        float x = (i + 0.5f - 160) / 120, y = (row + 0.5f - 120) / 120, scale = 1 / sqrtf(x * x + y * y + 4);
        ray_x[i] = x * scale, ray_y[i] = y * scale, ray_z[i] = 2 * scale, travelled[i] = 0;
    }
    for (int step = 0; step < STEPS; step++)
        for (int i = 0; i < width; i++) {
            float t = travelled[i];
            travelled[i] += fminf(field(foot_x, foot_z, t * ray_x[i], t * ray_y[i], t * ray_z[i] - 3), 0.5f);
        }
    for (int i = 0; i < width; i++) pixels[i] = pack(2 / travelled[i], 1.6f / travelled[i], 1.2f / travelled[i]);
}
