/* Geometry that the program does not spell out: patches that are tessellated, and draws listed in a buffer. */
#include "scene.h"

enum { PATCHES_ACROSS = 32, MAP_SIDE = 512 };

static GLuint program;

static const char PATCH_VERTEX_SHADER[] = GLSL(400,
    uniform int across;
    out vec2 corner;
    void main() {
        int cell = gl_VertexID / 4;
        corner = vec2(cell % across + (gl_VertexID & 1), cell / across + (gl_VertexID >> 1 & 1)) / across;
    });

/* An edge's level depends only on its ends, so neighbours agree on it. */
static const char PATCH_CONTROL_SHADER[] = GLSL(400,
    layout(vertices = 4) out;
    uniform mat4 model_view;
    in vec2 corner[];
    out vec2 control[];
    float level(int from, int to) {
        vec2 middle = 50.0 * (corner[from] + corner[to] - 1.0);
        return 750.0 / length((model_view * vec4(middle.x, 0.0, -middle.y, 1.0)).xyz);
    }
    void main() {
        control[gl_InvocationID] = corner[gl_InvocationID];
        if (gl_InvocationID == 0) {
            vec4 outer = vec4(level(0, 2), level(0, 1), level(1, 3), level(2, 3));
            for (int i = 0; i < 4; i++) gl_TessLevelOuter[i] = outer[i];
            gl_TessLevelInner[0] = max(outer.y, outer.w);
            gl_TessLevelInner[1] = max(outer.x, outer.z);
        }
    });

static const char PATCH_EVALUATION_SHADER[] = GLSL(400,
    layout(quads, fractional_even_spacing) in;
    uniform mat4 projection, model_view;
    uniform sampler2D heights;
    in vec2 control[];
    out vec3 normal;
    out float height;
    void main() {
        vec2 at = mix(mix(control[0], control[1], gl_TessCoord.x), mix(control[2], control[3], gl_TessCoord.x),
                      gl_TessCoord.y);
        height = textureLod(heights, at, 0.0).r;
        float east = textureLodOffset(heights, at, 0.0, ivec2(1, 0)).r;
        float north = textureLodOffset(heights, at, 0.0, ivec2(0, 1)).r;
        normal = normalize(vec3(height - east, 0.016, north - height));
        vec4 place = vec4(100.0 * at.x - 50.0, 12.0 * height - 6.0, 50.0 - 100.0 * at.y, 1.0);
        gl_Position = projection * (model_view * place);
    });

static const char TERRAIN_FRAGMENT_SHADER[] = GLSL(400,
    in vec3 normal;
    in float height;
    out vec4 result;
    void main() {
        vec3 ground = mix(vec3(0.25, 0.5, 0.2), vec3(0.9, 0.85, 0.8), smoothstep(0.4, 0.75, height));
        result = vec4(ground * (0.2 + 0.8 * max(dot(normalize(normal), vec3(0.6, 0.64, 0.48)), 0.0)), 1.0);
    });

/* Value noise, with `cells` random heights across the map. */
static float octave(int x, int y, int cells) {
    float sum = 0, u = (float)x * cells / MAP_SIDE, v = (float)y * cells / MAP_SIDE;
    for (int corner = 0; corner < 4; corner++) {
        int i = (int)u + corner % 2, j = (int)v + corner / 2;
        float s = 1 - fabsf(u - i), t = 1 - fabsf(v - j);
        sum += noise(j * MAP_SIDE + i, cells) * s * s * (3 - 2 * s) * t * t * (3 - 2 * t);
    }
    return sum;
}

static void prepare_terrain(void) {
    float *heights = allocate(MAP_SIDE * MAP_SIDE * sizeof *heights);
    for (int i = 0; i < MAP_SIDE * MAP_SIDE; i++)
        for (int cells = 8; cells <= 128; cells *= 2)
            heights[i] += 4 * octave(i % MAP_SIDE, i / MAP_SIDE, cells) / cells;
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, MAP_SIDE, MAP_SIDE, 0, GL_RED, GL_FLOAT, heights);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    free(heights);
    program = link_tessellated(PATCH_VERTEX_SHADER, PATCH_CONTROL_SHADER, PATCH_EVALUATION_SHADER,
                               TERRAIN_FRAGMENT_SHADER);
    glUniform1i(uniform(program, "across"), PATCHES_ACROSS);
    glPatchParameteri(GL_PATCH_VERTICES, 4);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void draw_terrain(int frame) {
    clear();
    orbit_camera(60, 25, frame);
    send_matrices(program);
    /* A row at a time, since llvmpipe shows nothing of one draw with so many vertices. */
    for (int row = 0; row < PATCHES_ACROSS; row++)
        glDrawArrays(GL_PATCHES, 4 * PATCHES_ACROSS * row, 4 * PATCHES_ACROSS);
}

const Scene tessellation_scene = {
    "tessellation", "a terrain of 1,024 patches, subdivided by distance and displaced by a texture", prepare_terrain,
    draw_terrain};

enum { OBJECTS = 8000, SHAPES = 4 };

typedef struct {
    GLuint count, instances, first_index, base_vertex, base_instance;
} Command;

/* Puts the shapes in one pair of buffers, and notes where each is. */
static void upload_shapes(Command shapes[SHAPES]) {
    const Mesh parts[SHAPES] = {
        tessellate(sphere, 4, 3), tessellate(sphere, 6, 4), tessellate(torus, 6, 4), tessellate(torus, 8, 5)};
    Mesh all = {0};
    for (int i = 0; i < SHAPES; i++) {
        shapes[i] = (Command){parts[i].index_count, 1, all.index_count, all.vertex_count, 0};
        all.index_count += parts[i].index_count;
        all.vertex_count += parts[i].vertex_count;
    }
    upload_generic(all);
    for (int i = 0; i < SHAPES; i++) {
        glBufferSubData(GL_ARRAY_BUFFER, shapes[i].base_vertex * sizeof(Vertex), parts[i].vertex_count * sizeof(Vertex),
                        parts[i].vertices);
        glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, shapes[i].first_index * sizeof(GLuint),
                        parts[i].index_count * sizeof(GLuint), parts[i].indices);
    }
}

static void prepare_indirect(void) {
    static Command shapes[SHAPES], commands[OBJECTS];
    upload_shapes(shapes);
    for (int i = 0; i < OBJECTS; i++) {
        commands[i] = shapes[(int)(SHAPES * noise(i, 4))];
        commands[i].base_instance = i;
    }
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, buffer);
    glBufferData(GL_DRAW_INDIRECT_BUFFER, sizeof commands, commands, GL_STATIC_DRAW);
    program = scatter_instances();
}

static void draw_indirect(int frame) {
    clear();
    orbit_camera(60, 30, frame);
    send_matrices(program);
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, NULL, OBJECTS, 0);
}

const Scene multi_draw_indirect_scene = {
    "multi-draw-indirect", "8,000 small objects of four shapes, from a buffer of draw commands", prepare_indirect,
    draw_indirect};
