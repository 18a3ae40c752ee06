/* What a scene is, and the kit that scenes are built from. */
#ifndef SCENE_H
#define SCENE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <math.h>
#include <stdlib.h>

enum { WIDTH = 1280, HEIGHT = 720, CAMERA_YAW = 12 };

typedef enum {
    STEADY_STATE, /* counts toward the geometric mean */
    LATENCY,      /* timed by the frame too, but reported apart */
    COLD_START,   /* timed from the start of the process to the end of its first frame */
} Kind;

typedef struct {
    const char *name, *about;
    void (*prepare)(void);
    /* The picture depends on `frame` alone, and ends up in the default framebuffer. */
    void (*draw)(int frame);
    Kind kind;
    int width, height; /* 0 for WIDTH and HEIGHT */
} Scene;

/* kit.c */
void *allocate(size_t bytes);
/* A number from 0 to 1 that depends only on the arguments. */
float noise(unsigned index, unsigned stream);
/* A bright colour for an object, valid until the next call. */
const float *tint(unsigned index);
void clear(void);
/* Looks at the origin from above, by `pitch` degrees, and turns a little with each frame. */
void orbit_camera(float distance, float pitch, int frame);
/* Two lights, shiny colour material, the depth test and back-face culling. */
void enable_lighting(void);
/* Pushes the matrix and moves to a cell of a square grid on the ground, one unit apart. */
void push_cell(int index, int side);
/* Covers the viewport under identity matrices; the texture repeats `repeats` times from `shift`. */
void fill_screen(float repeats, float shift);
void paint_pattern(GLubyte *rgba, int width, int height, unsigned seed);
/* Leaves the texture bound. */
GLuint pattern_texture(int side, unsigned seed, GLenum min_filter);

/* mesh.c */
typedef struct {
    float position[3], normal[3], uv[2];
} Vertex;

typedef struct {
    Vertex *vertices;
    GLuint *indices;
    int vertex_count, index_count;
    GLuint array; /* set by the upload */
} Mesh;

/* Surfaces over the unit square, about one unit across. */
typedef Vertex Surface(float u, float v);
Surface sphere, torus, hills;
Mesh tessellate(Surface *surface, int columns, int rows);
/* Buffers and a vertex array, left bound, that feed fixed function or the attributes of `link_program`. */
Mesh upload_fixed(Mesh mesh);
Mesh upload_generic(Mesh mesh);
void draw_mesh(const Mesh *mesh);
void draw_immediate(const Mesh *mesh);

/* programs.c */
#define GLSL(version, ...) "#version " #version "\n" #__VA_ARGS__
enum { POSITION, NORMAL, PLACEMENT, COLOUR };
/* Gives `eye` and `facing`, in eye space, from the matrices of `send_matrices`. */
extern const char MESH_VERTEX_SHADER[];
/* Gives `uv` for `fill_screen`. */
extern const char SCREEN_VERTEX_SHADER[];
extern const char PHONG_FRAGMENT_SHADER[];
/* Leaves the program in use. */
GLuint link_program(const char *vertex, const char *fragment);
GLuint link_compute(const char *source);
/* Binds a new buffer to `index` of an indexed target, and to the target itself. `contents` may be NULL. */
GLuint shader_buffer(GLenum target, GLuint index, size_t bytes, const void *contents);
GLuint link_tessellated(const char *vertex, const char *control, const char *evaluation, const char *fragment);
GLint uniform(GLuint program, const char *name);
void send_matrices(GLuint program);
void bind_sampler(GLuint program, const char *name, int unit, GLuint texture);

/* geometry.c */
/* Gives the bound vertex array a place and a colour for each of 10,000 instances. Leaves their program in use. */
GLuint scatter_instances(void);

/* targets.c */
typedef struct {
    GLuint framebuffer, colours[3], depth;
    int width, height;
} Target;

/* A framebuffer of textures. `depth_format` is 0 for none. */
Target make_target(int width, int height, int colour_count, const GLenum *colour_formats, GLenum depth_format);
/* NULL is the default framebuffer. */
void draw_into(const Target *target);

#endif
