/* Depth-fail shadow volumes. A geometry shader stretches each silhouette edge away from the light, and
   the stencil buffer counts the volumes' faces behind each surface: where they cancel, it is lit. */
#include "core.h"
#include "half-edge.h"

enum { AROUND = 64, ACROSS = 24, VERTICES = AROUND * ACROSS, EDGES = 6 * VERTICES };
static const float LIGHT[] = {-2.5f, 7, 2.5f};

static GLuint ring, lit, volume;

static const char EXTRUDE[] = GLSL(
    layout(triangles_adjacency) in;
    layout(triangle_strip, max_vertices = 18) out;
    in vec3 position[];
    uniform vec3 light;

    bool faces_light(int a, int b, int c) {
        return dot(cross(position[b] - position[a], position[c] - position[a]), light - position[a]) > 0.0;
    }
    void near(int i) { gl_Position = view_projection * vec4(position[i], 1); EmitVertex(); }
    void far(int i) { gl_Position = view_projection * vec4(position[i] - light, 0); EmitVertex(); }

    void main() {
        if (!faces_light(0, 2, 4)) return;
        near(0); near(2); near(4); EndPrimitive();
        far(0); far(4); far(2); EndPrimitive();
        for (int from = 0; from < 6; from += 2) {
            int to = (from + 2) % 6;
            if (faces_light(from, from + 1, to)) continue;
            near(from); far(from); near(to); far(to); EndPrimitive();
        }
    });

static void make_ring(void) {
    static float vertices[VERTICES][6];
    static unsigned origin[EDGES], indices[2 * EDGES];
    static int twin[EDGES];
    for (int i = 0; i < VERTICES; i++) {
        float u = TAU * (i / ACROSS) / AROUND, v = TAU * (i % ACROSS) / ACROSS;
        float spine[] = {cosf(u), sinf(u), 0}, normal[] = {cosf(u) * cosf(v), sinf(u) * cosf(v), sinf(v)};
        for (int c = 0; c < 3; c++) {
            vertices[i][c] = 0.8f * spine[c] + 0.2f * normal[c];
            vertices[i][3 + c] = normal[c];
        }
        static const int cell[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
        for (int c = 0; c < 6; c++)
            origin[6 * i + c] = (i / ACROSS + cell[c][0]) % AROUND * ACROSS + (i + cell[c][1]) % ACROSS;
    }
    find_twins(origin, EDGES, VERTICES, twin);
    list_adjacency(origin, twin, EDGES, indices);

    GLuint buffers[2];
    glGenVertexArrays(1, &ring);
    glBindVertexArray(ring);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    for (int i = 0; i < 2; i++) {
        glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, sizeof vertices[0], (void *)(3 * i * sizeof(float)));
        glEnableVertexAttribArray(i);
    }
    glBindVertexArray(plain_array);
}

static void set_up(void) {
    make_ring();
    volume = link_program(PREAMBLE, SURFACE_VERTEX, EXTRUDE, "void main() {}");
    lit = surface_program(GLSL(
        in vec3 position, normal;
        uniform vec3 light;
        uniform float power;
        out vec3 result;
        void main() {
            vec3 surface = albedo(position), n = normalize(normal), to_light = normalize(light - position);
            result = ambient(surface, n) + power * reflected(surface, position, n, to_light);
        }));
}

static void chain(GLuint program) {
    use(program);
    glUniform3fv(uniform("light"), 1, LIGHT);
    glBindVertexArray(ring);
    for (int i = 0; i < 4; i++) {
        place(i, 1.17f * (i - 1.5f), 1.25f, 0, rotation(i % 2 ? -65 : 25, 0));
        glDrawElements(GL_TRIANGLES_ADJACENCY, 2 * EDGES, GL_UNSIGNED_INT, 0);
    }
    glBindVertexArray(plain_array);
}

static void scene(float power) {
    use(lit);
    glUniform1f(uniform("power"), power);
    chain(lit);
    tiled_floor();
}

static void count_volumes(void) {
    write_colour(GL_FALSE);
    glDepthMask(GL_FALSE);
    /* Clamping keeps the caps at infinity; the offset keeps a lit face out of its own shadow. */
    glEnable(GL_DEPTH_CLAMP);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(0.1f, 8);
    stencil(GL_ALWAYS, 0, GL_KEEP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    chain(volume);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDisable(GL_DEPTH_CLAMP);
    glDepthMask(GL_TRUE);
    write_colour(GL_TRUE);
}

static void draw(void) {
    camera(9.5f, 30, -12, 0.8f);
    glDepthFunc(GL_LEQUAL);
    scene(0);
    if (technique) count_volumes();
    stencil(GL_EQUAL, 0, GL_KEEP);
    scene(0.75f);
    glDisable(GL_STENCIL_TEST);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, set_up, draw);
}
