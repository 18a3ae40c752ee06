/* How frame time changes with threads, triangles, draws and pixels. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ROUNDS = 7, FRAMES = 5 };

/* A lit, blended sheet of 2 * side * side triangles, drawn in pieces, layer upon layer. */
typedef struct {
    const char *threads;
    int side, pieces, layers, width, height;
} Load;

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void upload_sheet(int side) {
    GLsizeiptr vertex_bytes = (side + 1) * (side + 1) * sizeof(float[6]), index_bytes = side * side * sizeof(GLuint[6]);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ARRAY_BUFFER, vertex_bytes, NULL, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, index_bytes, NULL, GL_STATIC_DRAW);
    float *vertex = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    GLuint *index = glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_WRITE_ONLY);
    for (int row = 0; row <= side; row++) {
        for (int column = 0; column <= side; column++) {
            float x = 2.0f * column / side - 1, y = 2.0f * row / side - 1;
            float normal_and_position[6] = {sinf(9 * x), sinf(9 * y), 1, x, y, 0};
            int corners[6] = {0, 1, side + 2, 0, side + 2, side + 1};
            for (int i = 0; i < 6; i++) {
                *vertex++ = normal_and_position[i];
                if (row < side && column < side) *index++ = row * (side + 1) + column + corners[i];
            }
        }
    }
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
    glInterleavedArrays(GL_N3F_V3F, 0, NULL);
}

static void draw(Load load) {
    int indices = 6 * (load.side * load.side / load.pieces);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < load.layers * load.pieces; i++) {
        glLoadIdentity();
        glTranslatef(0, 0, 1e-6f * i);
        glDrawElements(GL_TRIANGLES, indices, GL_UNSIGNED_INT, (void *)(i % load.pieces * indices * sizeof(GLuint)));
    }
    glFinish();
}

static double best_frame(Load load) {
    setenv("TILEGL_THREADS", load.threads, 1);
    void *pixels = malloc(4 * load.width * load.height);
    if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, load.width, load.height))
        exit(1);
    upload_sheet(load.side);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR);
    double best = INFINITY;
    for (int frame = 0; frame < FRAMES; frame++) {
        double start = milliseconds();
        draw(load);
        best = fmin(best, milliseconds() - start);
    }
    return best;
}

/* The two loads take turns in new processes, and each keeps its best time, which a busy host disturbs least. */
static void compare(const char *name, Load first, Load second) {
    double *best = mmap(NULL, sizeof(double[2]), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    best[0] = best[1] = INFINITY;
    for (int turn = 0, status; turn < 2 * ROUNDS; turn++) {
        if (fork() == 0) {
            best[turn % 2] = fmin(best[turn % 2], best_frame(turn % 2 ? second : first));
            _exit(0);
        }
        if (wait(&status) < 0 || status != 0) {
            fprintf(stderr, "scaling: \"%s\" did not run\n", name);
            exit(1);
        }
    }
    printf("%-36s %8.2f ms %8.2f ms %6.2fx\n", name, best[0], best[1], best[0] / best[1]);
    fflush(stdout);
}

int main(void) {
    compare("geometry-bound, 1 and 2 threads", (Load){"1", 707, 1, 1, 1280, 720}, (Load){"2", 707, 1, 1, 1280, 720});
    compare("fill-bound, 1 and 2 threads", (Load){"1", 2, 1, 16, 1280, 720}, (Load){"2", 2, 1, 16, 1280, 720});
    compare("2,000,000 and 200,000 triangles", (Load){"2", 1000, 1, 1, 320, 240}, (Load){"2", 316, 1, 1, 320, 240});
    compare("40,000 and 4,000 draws", (Load){"2", 200, 4000, 10, 320, 240}, (Load){"2", 200, 4000, 1, 320, 240});
    compare("9.2 and 0.92 million pixels", (Load){"2", 2, 1, 8, 4048, 2277}, (Load){"2", 2, 1, 8, 1280, 720});
    return 0;
}
