/* Four by four matrices, stored by columns as OpenGL expects them. */
#pragma once
#include <math.h>

typedef struct { float at[16]; } Matrix;

static inline Matrix product(Matrix a, Matrix b) {
    Matrix result = {{0}};
    for (int i = 0; i < 16; i++) {
        for (int k = 0; k < 4; k++) result.at[i] += a.at[4 * k + i % 4] * b.at[i / 4 * 4 + k];
    }
    return result;
}

static inline Matrix translation(float x, float y, float z) {
    return (Matrix){{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1}};
}

static inline Matrix scaling(float x, float y, float z) {
    return (Matrix){{x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1}};
}

/* Turns about y by `yaw`, then about x by `pitch`, in degrees. */
static inline Matrix rotation(float pitch, float yaw) {
    float a = pitch / 57.29578f, b = yaw / 57.29578f;
    Matrix about_x = {{1, 0, 0, 0, 0, cosf(a), sinf(a), 0, 0, -sinf(a), cosf(a), 0, 0, 0, 0, 1}};
    Matrix about_y = {{cosf(b), 0, -sinf(b), 0, 0, 1, 0, 0, sinf(b), 0, cosf(b), 0, 0, 0, 0, 1}};
    return product(about_x, about_y);
}

/* A lens that sees `slope` above its axis, from 1 to 100 units away. */
static inline Matrix perspective(float slope, float aspect) {
    float y = 1 / slope, x = y / aspect;
    return (Matrix){{x, 0, 0, 0, 0, y, 0, 0, 0, 0, -101 / 99.0f, -1, 0, 0, -200 / 99.0f, 0}};
}

/* Looks at the point `level` above the origin from `distance` away. */
static inline Matrix orbit(float distance, float pitch, float yaw, float level) {
    return product(translation(0, 0, -distance), product(rotation(pitch, yaw), translation(0, -level, 0)));
}
