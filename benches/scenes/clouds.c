/* What scientific viewers draw: millions of points and short lines, each of a pixel or a few. */
#include "scene.h"

enum { POINTS = 2000000, SPLATS = 500000, STREAMLINES = 2000, STEPS = 256 };

typedef struct {
    float position[3];
    GLubyte colour[4];
} Sample;

static GLuint program;

static const char VERTEX_SHADER[] = GLSL(330,
    uniform mat4 projection, model_view;
    in vec4 position, colour;
    out vec4 shade;
    void main() {
        shade = colour;
        gl_Position = projection * (model_view * position);
        gl_PointSize = 7.0 / gl_Position.w;
    });

static const char PLAIN_FRAGMENT_SHADER[] = GLSL(330,
    in vec4 shade;
    out vec4 result;
    void main() { result = shade; });

static const char ROUND_FRAGMENT_SHADER[] = GLSL(330,
    in vec4 shade;
    out vec4 result;
    void main() {
        vec2 from_centre = 2.0 * gl_PointCoord - 1.0;
        float height = 1.0 - dot(from_centre, from_centre);
        if (height < 0.0) discard;
        result = vec4(shade.rgb * (0.6 + 0.4 * sqrt(height)), 1.0);
    });

static void colour_by_place(Sample *sample) {
    for (int axis = 0; axis < 3; axis++) sample->colour[axis] = 150 + 55 * sample->position[axis];
    sample->colour[3] = 255;
}

static void upload(Sample *samples, int count, const char *fragment_shader) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, count * sizeof *samples, samples, GL_STATIC_DRAW);
    free(samples);
    glVertexAttribPointer(POSITION, 3, GL_FLOAT, GL_FALSE, sizeof *samples, NULL);
    glVertexAttribPointer(COLOUR, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof *samples, (void *)(3 * sizeof(float)));
    glEnableVertexAttribArray(POSITION);
    glEnableVertexAttribArray(COLOUR);
    program = link_program(VERTEX_SHADER, fragment_shader);
    glEnable(GL_DEPTH_TEST);
}

static Sample somewhere(int index) {
    Sample sample = {{3.2f * noise(index, 0) - 1.6f, 1.6f * noise(index, 1) - 0.8f, 1.6f * noise(index, 2) - 0.8f}};
    colour_by_place(&sample);
    return sample;
}

static void upload_cloud(int count, const char *fragment_shader) {
    Sample *samples = allocate(count * sizeof *samples);
    for (int i = 0; i < count; i++) samples[i] = somewhere(i);
    upload(samples, count, fragment_shader);
}

static void look(int frame) {
    clear();
    orbit_camera(3, 20, frame);
    send_matrices(program);
}

static void prepare_points(void) {
    upload_cloud(POINTS, PLAIN_FRAGMENT_SHADER);
}

static void draw_points(int frame) {
    look(frame);
    glDrawArrays(GL_POINTS, 0, POINTS);
}

const Scene point_cloud_scene = {
    "point-cloud", "two million depth-tested points of one pixel, in scattered order", prepare_points, draw_points};

static void prepare_splats(void) {
    upload_cloud(SPLATS, ROUND_FRAGMENT_SHADER);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glEnable(GL_POINT_SPRITE);
}

static void draw_splats(int frame) {
    look(frame);
    glDrawArrays(GL_POINTS, 0, SPLATS);
}

const Scene splats_scene = {
    "splats", "500,000 round, shaded points of 2 to 4 pixels, sized by distance", prepare_splats, draw_splats};

static GLint firsts[STREAMLINES];
static GLsizei counts[STREAMLINES];

/* Each follows a vortex around the vertical axis, which rises in the middle. */
static void prepare_streamlines(void) {
    Sample *samples = allocate(STREAMLINES * STEPS * sizeof *samples);
    for (int line = 0; line < STREAMLINES; line++) {
        firsts[line] = line * STEPS, counts[line] = STEPS;
        Sample sample = somewhere(line);
        for (int step = 0; step < STEPS; step++) {
            float *at = sample.position, x = at[0], z = at[2];
            at[0] -= 0.008f * z, at[1] += 0.002f * (1 - x * x - z * z), at[2] += 0.008f * x;
            colour_by_place(&sample);
            samples[line * STEPS + step] = sample;
        }
    }
    upload(samples, STREAMLINES * STEPS, PLAIN_FRAGMENT_SHADER);
}

static void draw_streamlines(int frame) {
    look(frame);
    glMultiDrawArrays(GL_LINE_STRIP, firsts, counts, STREAMLINES);
}

const Scene streamlines_scene = {
    "streamlines", "2,000 line strips of 255 segments, each about two pixels long", prepare_streamlines,
    draw_streamlines};
