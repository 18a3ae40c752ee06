/* How the benchmark's controlling process and its workers fit together. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdbool.h>
#include <stddef.h>

#include "scenes/scene.h"

/* What a worker sends back, followed by its picture. */
typedef struct {
    double seconds;        /* the median frame */
    double mean_seconds;   /* which counts the time that other processes took the cores for */
    double first_frame_at; /* by now() */
    double peak_megabytes;
    char renderer[128];
} Report;

typedef struct {
    int width, height;
    unsigned char *rgb; /* the bottom row first */
} Picture;

typedef struct {
    Report report;
    Picture picture;
} Measurement;

typedef struct {
    const char *folder;  /* of tilegl's libraries, or NULL for Mesa's llvmpipe */
    const char *backend; /* for TILEGL_BACKEND, or NULL to leave that as it is */
    int processes;       /* how many workers draw at once */
    bool is_checked;     /* under TILEGL_CHECK, where any finding is a failure */
} Driver;

enum { MAX_PROCESSES = 256 };

/* A worker writes here, so that a driver is free to print. */
enum { REPORT_FD = 3 };

extern const Scene *const SCENES[]; /* ends in NULL */
const Scene *find_scene(const char *name);

double now(void);
double median(double *values, size_t count);

/* The whole life of a worker process. One that has company stops itself after its first frame, to be continued. */
void work(const Scene *scene, double seconds, bool has_company);
/* Runs workers on one driver. */
bool measure(const Scene *scene, Driver driver, double seconds, Measurement *result);

Picture picture_for(const Scene *scene);
size_t picture_bytes(Picture picture);
bool picture_is_blank(Picture picture);
/* The share of the pixels, from 0 to 1, in which two pictures of one size differ visibly. */
double picture_difference(Picture a, Picture b);
void picture_save(Picture picture, const char *path);

#endif
