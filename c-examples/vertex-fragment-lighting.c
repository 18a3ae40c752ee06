/* The same coarse ball and the same light, worked out at each vertex on the left and at each fragment on
   the right. A highlight smaller than a triangle is lost between the vertices. */
#include "core.h"

#define SHADE GLSL( \
    vec3 shade(vec3 position, vec3 normal) { \
        return ambient(colour, normal) + 0.8 * reflected(colour, position, normal, vec3(-0.48, 0.6, 0.64)); \
    })

static GLuint programs[2];

static void set_up(void) {
    programs[0] = link_program(PREAMBLE, SHADE GLSL(
        layout(location = 0) in vec3 vertex;
        layout(location = 1) in vec3 vertex_normal;
        out vec3 shaded;
        void main() {
            vec4 position = model * vec4(vertex, 1);
            shaded = shade(position.xyz, mat3(model) * vertex_normal);
            gl_Position = view_projection * position;
        }), 0, GLSL(
        in vec3 shaded;
        out vec3 result;
        void main() { result = shaded; }));
    programs[1] = surface_program(SHADE GLSL(
        in vec3 position, normal;
        out vec3 result;
        void main() { result = shade(position, normalize(normal)); }));
}

static void draw(void) {
    for (int i = 0; i < 2; i++) {
        panel(i, 2, 1);
        camera(9, 0, 0, 0);
        use(programs[i]);
        place(BLUE, 0, 0, 0, rotation(-90, 0));
        glutSolidSphere(1.5, 16, 10);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
