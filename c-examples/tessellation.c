/* Each planet is the same eight triangles. The control shader says how finely to cut each one, and the
   evaluation shader moves the new vertices out to the surface. Lines show the original patches. */
#define OPENGL_4_3
#include "core.h"

static GLuint planet;

/* A face of an octahedron has one corner on each axis. */
static const char VERTEX[] = GLSL(
    out vec3 corner;
    void main() {
        int face = gl_VertexID / 3, axis = gl_VertexID % 3;
        corner = vec3(0);
        corner[axis] = (face >> axis & 1) == 0 ? 1.0 : -1.0;
    });

static const char CONTROL[] = GLSL(
    layout(vertices = 3) out;
    uniform float level;
    in vec3 corner[];
    out vec3 control[];
    void main() {
        control[gl_InvocationID] = corner[gl_InvocationID];
        gl_TessLevelOuter[0] = gl_TessLevelOuter[1] = gl_TessLevelOuter[2] = level;
        gl_TessLevelInner[0] = level;
    });

static const char EVALUATION[] = GLSL(
    layout(triangles, equal_spacing) in;
    in vec3 control[];
    out vec3 position, weights;
    out float altitude;
    void main() {
        weights = gl_TessCoord;
        vec3 up = normalize(mat3(control[0], control[1], control[2]) * weights), wave = 3.0 * up;
        altitude = 0.0;
        for (float size = 1.0; size > 0.1; size *= 0.5) {
            altitude += size * dot(sin(wave), cos(wave.yzx + 1.0)) / 2.0;
            wave = 2.0 * mat3(0, 0.8, 0.6, -0.8, 0.36, -0.48, -0.6, -0.48, 0.64) * wave;
        }
        position = vec3(model * vec4(up * (1.0 + 0.09 * max(altitude, 0.0)), 1));
        gl_Position = view_projection * vec4(position, 1);
    });

static const char FRAGMENT[] = GLSL(
    in vec3 position, weights;
    in float altitude;
    out vec3 result;
    void main() {
        vec3 facet = normalize(cross(dFdx(position), dFdy(position)));
        vec3 land = mix(vec3(0.3, 0.6, 0.3), vec3(0.95, 0.9, 0.8), smoothstep(0.3, 0.9, altitude));
        vec3 surface = altitude > 0.0 ? land : colour, pixels = weights / fwidth(weights);
        surface = mix(vec3(0.95, 0.7, 0.2), surface, min(min(pixels.x, pixels.y), min(pixels.z, 1.0)));
        result = ambient(surface, facet) + 0.8 * reflected(surface, position, facet, vec3(-0.48, 0.6, 0.64));
    });

static void set_up(void) {
    planet = glCreateProgram();
    add_shader(planet, GL_VERTEX_SHADER, PREAMBLE, VERTEX);
    add_shader(planet, GL_TESS_CONTROL_SHADER, PREAMBLE, CONTROL);
    add_shader(planet, GL_TESS_EVALUATION_SHADER, PREAMBLE, EVALUATION);
    add_shader(planet, GL_FRAGMENT_SHADER, PREAMBLE, FRAGMENT);
    linked(planet);
    glPatchParameteri(GL_PATCH_VERTICES, 3);
}

static void draw(void) {
    static const struct { float level, x, y, radius; } planets[] = {
        {1, -2.6f, 1.15f, 0.7f}, {4, -2.3f, -0.95f, 0.85f}, {12, -0.9f, 0.8f, 0.85f}, {64, 1.65f, -0.2f, 1.45f}};
    camera(9, 0, 0, 0);
    use(planet);
    for (int i = 0; i < 4; i++) {
        float radius = planets[i].radius;
        glUniform1f(uniform("level"), technique ? planets[i].level : 1);
        place(BLUE, planets[i].x, planets[i].y, 0, product(scaling(radius, radius, radius), rotation(20, 30)));
        glDrawArrays(GL_PATCHES, 0, 8 * 3);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
