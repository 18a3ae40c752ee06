/* Shadow mapping: the scene's depth as the light sees it, projected back onto the scene. A point is lit
   if it is no further from the light than the map says; nine comparisons soften the edge. */
#include "core.h"

static Target map;
static GLuint depth_only, lit;

static void set_up(void) {
    map = new_target(2 * height, 2 * height, 0, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    depth_only = surface_program("void main() {}");
    lit = surface_program(GLSL(
        in vec3 position, normal;
        uniform sampler2DShadow map;
        uniform mat4 light_view;
        uniform vec3 light;
        out vec3 result;
        void main() {
            vec3 surface = albedo(position), n = normalize(normal);
            vec4 seen = light_view * vec4(position, 1);
            vec3 at = 0.5 * seen.xyz / seen.w + 0.5;
            float visible = 0.0, beam = 1.0 - smoothstep(0.38, 0.5, distance(at.xy, vec2(0.5)));
            for (int i = 0; i < 9; i++)
                visible += texture(map, at + vec3(vec2(i % 3 - 1, i / 3 - 1) / textureSize(map, 0), 0)) / 9.0;
            vec3 direct = vec3(1, 0.92, 0.78) * reflected(surface, position, n, normalize(light - position));
            result = ambient(surface, n) + beam * visible * direct;
        }));
}

static void draw(void) {
    draw_into(map);
    glClear(GL_DEPTH_BUFFER_BIT);
    camera(14, 42, 55, 0);
    Matrix light_view = view_projection;
    float light[] = {eye[0], eye[1], eye[2]};
    use(depth_only);
    /* Without the offset, surfaces would shadow themselves in stripes. */
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(3, 500);
    if (technique) props(GOLD, RED, TEAL);
    glDisable(GL_POLYGON_OFFSET_FILL);

    draw_into_window();
    camera(10.5f, 30, 0, 0.4f);
    use(lit);
    set_matrix("light_view", light_view);
    glUniform3fv(uniform("light"), 1, light);
    bind_sampler("map", 0, map.depth);
    props(GOLD, RED, TEAL);
    tiled_floor();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
