/* Volume rendering: slices that face the eye cut through a 3D texture and are blended from back to front.
   The texture holds the shape of an f orbital, coloured by the sign of its wave function. */
#include "studio.h"
#include "target.h"

enum { SIDE = 96, SLICES = 96 };

static float wave(float x, float y, float z) {
    float r2 = x * x + y * y + z * z;
    return 19 * x * (5 * x * x - 3 * r2) * expf(-8 * r2);
}

static float ramp(float value, float from, float to) {
    return fminf(1, fmaxf(0, (value - from) / (to - from)));
}

/* The transfer function: a thin haze where the wave is weak, and a solid, lit by its slope, where strong. */
static void classify(float texel[4], float x, float y, float z) {
    float value = wave(x, y, z), strength = fabsf(value), step = 0.001f;
    float dx = fabsf(wave(x + step, y, z)) - strength, dy = fabsf(wave(x, y + step, z)) - strength;
    float dz = fabsf(wave(x, y, z + step)) - strength;
    float lit = fmaxf(0, (0.2f * dx - 0.7f * dy - 0.7f * dz) / sqrtf(dx * dx + dy * dy + dz * dz + 1e-20f));
    float haze = ramp(strength, 0.045f, 0.055f), solid = ramp(strength, 0.13f, 0.19f);
    float light = strength < 0.1f ? 1 : 0.3f + 0.7f * lit + 0.4f * powf(lit, 12);
    for (int c = 0; c < 3; c++) texel[c] = COLOURS[value > 0 ? GOLD : BLUE][c] * light;
    texel[3] = fmaxf(0.02f * haze, solid);
}

static void set_up(void) {
    static float texels[SIDE * SIDE * SIDE][4];
    for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
        float x = i % SIDE + 0.5f, y = i / SIDE % SIDE + 0.5f, z = i / SIDE / SIDE + 0.5f;
        classify(texels[i], 2 * x / SIDE - 1, 2 * y / SIDE - 1, 2 * z / SIDE - 1);
    }
    new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA16, SIDE, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, texels);
}

static void draw(void) {
    flat_view();
    glScalef(1.15f, 1.15f, 1);
    glEnable(GL_TEXTURE_3D);
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

    /* The slices stay put and the texture turns. */
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.5f);
    glScalef(0.5f, 0.5f, 0.5f);
    glRotatef(12, 0, 1, 0);
    glRotatef(-20, 0, 0, 1);
    glBegin(GL_QUADS);
    for (int slice = 0; slice < SLICES; slice++) {
        for (int corner = 0; corner < 4; corner++) {
            float x = corner / 2 * 2 - 1, y = corner == 1 || corner == 2 ? 1 : -1;
            glTexCoord3f(x, y, 2 * (slice + 0.5f) / SLICES - 1);
            glVertex2f(x, y);
        }
    }
    glEnd();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
