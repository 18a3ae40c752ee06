/* Screen-space ambient occlusion: many scattered reads of one float texture. */
#include "scene.h"

enum { SIDE = 5 };

static const char DISTANCE_SHADER[] = GLSL(120,
    varying vec3 eye, facing;
    void main() {
        gl_FragColor = vec4(-eye.z);
    });

static const char OCCLUSION_SHADER[] = GLSL(130,
    uniform sampler2D distances;
    uniform vec2 view_size, pixel;
    uniform float radius, turn;
    in vec2 uv;
    out vec4 result;
    vec3 position_at(vec2 at) {
        return vec3((at - 0.5) * view_size, -1.0) * texture(distances, at).r;
    }
    void main() {
        vec3 centre = position_at(uv);
        vec3 n = normalize(cross(position_at(uv + vec2(pixel.x, 0.0)) - centre,
                                 position_at(uv + vec2(0.0, pixel.y)) - centre));
        ivec2 cell = ivec2(gl_FragCoord.xy);
        float jitter = float((cell.x * 37 + cell.y * 101 + cell.x * cell.y) & 63) / 64.0;
        float spin = 6.28318 * jitter + turn;
        mat2 rotation = mat2(cos(spin), sin(spin), -sin(spin), cos(spin));
        vec2 reach = radius / (view_size * -centre.z);
        float occlusion = 0.0;
        for (int i = 0; i < 12; i++) {
            float angle = float(i) * 2.39996;
            vec2 offset = rotation * vec2(cos(angle), sin(angle)) * (float(i) + 0.5 + jitter) / 12.0;
            vec3 v = position_at(uv + offset * reach) - centre;
            float square = dot(v, v);
            occlusion += max(dot(v, n) - 0.02, 0.0) / (square + 0.01) * (1.0 - smoothstep(0.0, 1.0, square));
        }
        result = vec4(max(1.0 - occlusion / 24.0, 0.0) * (0.7 + 0.3 * n), 1.0);
    });

static GLuint occlusion;

/* The distances are drawn once, so that a frame is the occlusion pass alone. */
static void prepare_occlusion(void) {
    Target target = make_target(WIDTH, HEIGHT, 1, (GLenum[]){GL_R32F}, GL_DEPTH_COMPONENT24);
    Mesh ground = upload_generic(tessellate(hills, 32, 32)), ring = upload_generic(tessellate(torus, 32, 16));
    GLuint program = link_program(MESH_VERTEX_SHADER, DISTANCE_SHADER);
    draw_into(&target);
    clear();
    glEnable(GL_DEPTH_TEST);
    orbit_camera(5, 55, 0);
    for (int i = 0; i < SIDE * SIDE; i++) {
        push_cell(i, SIDE);
        send_matrices(program);
        draw_mesh(&ring);
        glPopMatrix();
    }
    glTranslatef(0, -0.4f, 0);
    glScalef(16, 12, 16);
    send_matrices(program);
    draw_mesh(&ground);
    glDisable(GL_DEPTH_TEST);

    draw_into(NULL);
    occlusion = link_program(SCREEN_VERTEX_SHADER, OCCLUSION_SHADER);
    bind_sampler(occlusion, "distances", 0, target.colours[0]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glUniform2f(uniform(occlusion, "view_size"), 0.8f * WIDTH / HEIGHT, 0.8f);
    glUniform2f(uniform(occlusion, "pixel"), 1.0f / WIDTH, 1.0f / HEIGHT);
    glUniform1f(uniform(occlusion, "radius"), 0.4f);
}

static void draw_occlusion(int frame) {
    glUniform1f(uniform(occlusion, "turn"), 0.3f * frame);
    fill_screen(1, 0);
}

const Scene occlusion_scene = {
    "occlusion", "ambient occlusion from 12 scattered reads of an R32F texture", prepare_occlusion, draw_occlusion};
