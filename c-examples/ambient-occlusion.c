/* Screen-space ambient occlusion: each pixel tries points in the hemisphere above it, and darkens by the
   share that the geometry buffer says are hidden. */
#include "g-buffer.h"
#include "noise.h"

static Target openness;
static GLuint occlude, shade;

static void set_up(void) {
    set_up_g_buffer();
    openness = new_target(width, height, 1, GL_R8);
    occlude = screen_program(GLSL(
        in vec2 uv;
        uniform sampler2D positions, normals;
        uniform float radius;
        out float open;
        void main() {
            ivec2 pixel = ivec2(gl_FragCoord.xy);
            vec3 p = texelFetch(positions, pixel, 0).xyz, n = texelFetch(normals, pixel, 0).xyz;
            open = 1.0;
            if (n == vec3(0) || radius == 0.0) return;
            /* The 16 pixels of a block try different points, which the blur then pools. */
            for (int i = pixel.x % 4 + pixel.y % 4 * 4; i < 256; i += 16) {
                float y = (i + 0.5) / 128.0 - 1.0, angle = 2.3999632 * i;
                vec3 direction = n + vec3(sqrt(1.0 - y * y) * vec2(cos(angle), sin(angle)), y).xzy;
                vec3 tried = p + 0.03 * n + 0.5 * radius * sqrt(fract(0.7548777 * i)) * direction;
                vec4 clip = view_projection * vec4(tried, 1);
                vec4 found = texture(positions, 0.5 * clip.xy / clip.w + 0.5);
                float gap = distance(eye, tried) - distance(eye, found.xyz);
                if (found.w == 1.0 && gap > 0.0) open -= (1.0 - smoothstep(radius, 2.0 * radius, gap)) / 16.0;
            }
        }));
    shade = screen_program(GLSL(
        uniform sampler2D openness, normals, colours;
        out vec3 result;
        void main() {
            ivec2 pixel = ivec2(gl_FragCoord.xy), last = textureSize(openness, 0) - 1;
            float open = 0.0;
            for (int i = 0; i < 16; i++) {
                ivec2 near = clamp(pixel + ivec2(i % 4, i / 4) - 2, ivec2(0), last);
                open += texelFetch(openness, near, 0).r / 16.0;
            }
            float sky = 0.8 + dot(texelFetch(normals, pixel, 0).xyz, vec3(-0.12, 0.14, 0.03));
            result = BACKDROP + texelFetch(colours, pixel, 0).rgb * sky * open * open;
        }));
}

static void scene(void) {
    props(GOLD, RED, TEAL);
    for (int i = 0; i < 3 * 17; i++) {
        int row = i / 17;
        float tall = 0.25f + 0.7f * row + 0.9f * hash(i, 1);
        place(IVORY, 0.8f * (i % 17 - 8), tall / 2, -1.5f - 0.8f * row, scaling(0.74f, tall, 0.8f));
        glutSolidCube(1);
    }
    place(IVORY, 0, -0.5f, 0, scaling(60, 1, 60));
    glutSolidCube(1);
}

static void draw(void) {
    camera(10, 26, -10, 0.7f);
    fill_g_buffer(scene);
    draw_into(openness);
    use_with_g_buffer(occlude);
    glUniform1f(uniform("radius"), technique ? 0.7f : 0);
    cover_viewport();

    draw_into_window();
    use_with_g_buffer(shade);
    bind_sampler("openness", 0, openness.colour[0]);
    cover_viewport();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
