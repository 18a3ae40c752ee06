/* A double helix with one vertex for each atom. gl_PointCoord gives the sphere's normal, discard rounds
   the square off, and gl_FragDepth lets the spheres cut into each other along true curves. */
#include "core.h"

enum { ATOMS = 24 * 7 };

static GLuint atoms;

static void set_up(void) {
    atoms = link_program(PREAMBLE, GLSL(
        uniform vec3 palette[5];
        uniform vec2 window;
        flat out vec4 sphere;
        flat out vec3 tint;
        void main() {
            int rung = gl_VertexID / 7, step = gl_VertexID % 7 - 3;
            bool is_backbone = abs(step) == 3;
            float along = (rung - 11.5) * 0.118, angle = 0.36 * rung, out_by = 0.17 * step;
            float radius = is_backbone ? 0.15 : 0.1;
            sphere = vec4(along, out_by * cos(angle) + 0.15 * along, out_by * sin(angle), radius);
            tint = palette[is_backbone ? (step > 0 ? 0 : 3) : (step + rung % 2 > 0 ? 1 : 2)];
            gl_Position = vec4(sphere.x * window.y / window.x, sphere.y, -sphere.z, 1);
            gl_PointSize = radius * window.y;
        }), 0, GLSL(
        flat in vec4 sphere;
        flat in vec3 tint;
        out vec3 result;
        void main() {
            vec2 across = vec2(2, -2) * (gl_PointCoord - 0.5);
            if (dot(across, across) > 1.0) discard;
            vec3 n = vec3(across, sqrt(1.0 - dot(across, across))), position = sphere.xyz + sphere.w * n;
            gl_FragDepth = 0.5 - 0.5 * position.z;
            vec3 shaded = ambient(tint, n) + 0.85 * reflected(tint, position, n, vec3(-0.48, 0.6, 0.64));
            result = (0.8 + 0.35 * position.z) * shaded;
        }));
}

static void draw(void) {
    camera(100, 0, 0, 0);
    use(atoms);
    glUniform3fv(uniform("palette"), 5, COLOURS[0]);
    glUniform2f(uniform("window"), width, height);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glDrawArrays(GL_POINTS, 0, ATOMS);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH, set_up, draw);
}
