/* Compares and saves pictures. */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "harness.h"

/* In levels of 255: room for rounding in a stack of blended layers. */
enum { TOLERANCE = 8 };

Picture picture_for(const Scene *scene) {
    Picture picture = {scene->width ? scene->width : WIDTH, scene->height ? scene->height : HEIGHT, NULL};
    picture.rgb = allocate(picture_bytes(picture));
    return picture;
}

size_t picture_bytes(Picture picture) {
    return (size_t)picture.width * picture.height * 3;
}

bool picture_is_blank(Picture picture) {
    return !memcmp(picture.rgb, picture.rgb + 3, picture_bytes(picture) - 3);
}

static const unsigned char *pixel(Picture picture, int x, int y) {
    x = x < 0 ? 0 : x < picture.width ? x : picture.width - 1;
    y = y < 0 ? 0 : y < picture.height ? y : picture.height - 1;
    return picture.rgb + 3 * (y * picture.width + x);
}

/* OpenGL lets an edge move by a pixel, so a colour need only lie within the range of its neighbours. */
static bool fits(const unsigned char *colour, Picture other, int x, int y) {
    for (int channel = 0; channel < 3; channel++) {
        if (abs(colour[channel] - pixel(other, x, y)[channel]) <= TOLERANCE) continue;
        bool has_lower = false, has_higher = false;
        for (int i = 0; i < 9; i++) {
            int neighbour = pixel(other, x + i % 3 - 1, y + i / 3 - 1)[channel];
            has_lower |= neighbour <= colour[channel] + TOLERANCE;
            has_higher |= neighbour >= colour[channel] - TOLERANCE;
        }
        if (!has_lower || !has_higher) return false;
    }
    return true;
}

double picture_difference(Picture a, Picture b) {
    int different = 0;
    for (int y = 0; y < a.height; y++)
        for (int x = 0; x < a.width; x++)
            different += !fits(pixel(a, x, y), b, x, y) || !fits(pixel(b, x, y), a, x, y);
    return (double)different / (a.width * a.height);
}

void picture_save(Picture picture, const char *path) {
    FILE *file = fopen(path, "wb");
    if (!file) err(1, "%s", path);
    fprintf(file, "P6\n%d %d\n255\n", picture.width, picture.height);
    for (int y = picture.height - 1; y >= 0; y--) fwrite(pixel(picture, 0, y), 3, picture.width, file);
    if (fclose(file)) err(1, "%s", path);
}
