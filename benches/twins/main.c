/* Times the scenes that only compute on one thread of tilegl, beside the same arithmetic compiled from C.
   The C may reorder and approximate, and rasterizes nothing, so it is about as fast as such a scene can be. */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "../harness.h"
#include "twins.h"

enum { FRAMES = 41 };
static const double SECONDS = 0.6, ALLOWED_DIFFERENCE = 0.01;

static const struct {
    const char *scene;
    Twin *twin;
} TWINS[] = {{"noise", noise_twin}, {"rods", rods_twin}};

/* Returns the median time of a frame, and leaves the first frame in `picture`. */
static double time_twin(Twin *twin, Picture picture) {
    size_t count = (size_t)picture.width * picture.height;
    uint32_t *pixels = allocate(count * sizeof *pixels);
    double times[FRAMES];
    for (int frame = FRAMES - 1; frame >= 0; frame--) {
        double start = now();
        for (int row = 0; row < picture.height; row++)
            twin(pixels + row * picture.width, picture.width, row, 0.05f * (frame % 4));
        times[frame] = now() - start;
    }
    for (size_t at = 0; at < 3 * count; at++) picture.rgb[at] = pixels[at / 3] >> 8 * (at % 3);
    free(pixels);
    return median(times, FRAMES);
}

int main(int argc, char **argv) {
    if (argc == 4 && !strcmp(argv[1], "--worker")) {
        work(find_scene(argv[2]), atof(argv[3]), false);
        return 0;
    }
    if (argc != 2) errx(2, "usage: twins FOLDER, where tilegl's libEGL.so.1 is");
    setenv("TILEGL_THREADS", "1", 1);
    printf("%-8s %10s %10s %14s\n", "scene", "tilegl ms", "C ms", "tilegl over C");
    for (size_t i = 0; i < sizeof TWINS / sizeof *TWINS; i++) {
        const Scene *scene = find_scene(TWINS[i].scene);
        Measurement ours = {.picture = picture_for(scene)};
        Picture theirs = picture_for(scene);
        if (!measure(scene, (Driver){.folder = argv[1], .processes = 1}, SECONDS, &ours)) errx(1, "%s failed", scene->name);
        double seconds = time_twin(TWINS[i].twin, theirs);
        if (picture_difference(ours.picture, theirs) > ALLOWED_DIFFERENCE) errx(1, "%s and its twin differ", scene->name);
        printf("%-8s %10.2f %10.2f %14.2f\n", scene->name, 1000 * ours.report.seconds, 1000 * seconds,
               ours.report.seconds / seconds);
        free(ours.picture.rgb), free(theirs.rgb);
    }
    return 0;
}
