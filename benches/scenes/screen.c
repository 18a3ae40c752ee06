/* Full-screen fragment shaders. */
#include "scene.h"

static const char MARCH_SHADER[] = GLSL(120,
    uniform float time;
    varying vec2 uv;
    float field(vec3 p) {
        vec3 cell = vec3(mod(p.x, 2.0) - 1.0, p.y, mod(p.z, 2.0) - 1.0);
        float ring = length(vec2(length(cell.xz) - 0.6, cell.y + 0.3)) - 0.15;
        return min(min(length(cell) - 0.4, ring), p.y + 0.5);
    }
    void main() {
        vec3 ray = normalize(vec3((uv - 0.5) * vec2(1.78, 1.0) - vec2(0.0, 0.45), 1.0));
        vec3 origin = vec3(0.3, 2.0, time);
        float travelled = 0.0;
        for (int i = 0; i < 32; i++) {
            float clearance = field(origin + travelled * ray);
            if (clearance < 0.002 * travelled) break;
            travelled += clearance;
        }
        vec3 p = origin + travelled * ray;
        vec2 e = vec2(0.01, 0.0);
        vec3 n = normalize(vec3(field(p + e.xyy), field(p + e.yxy), field(p + e.yyx)) - field(p) + 1e-6);
        vec3 lit = (0.6 + 0.4 * sin(0.5 * p.xzx + vec3(0.0, 2.0, 4.0))) * (0.2 + max(dot(n, vec3(0.48, 0.8, -0.36)), 0.0));
        gl_FragColor = vec4(mix(vec3(0.6, 0.7, 0.8), lit, exp(-0.006 * travelled * travelled)), 1.0);
    });

static GLuint march;

static void prepare_march(void) {
    march = link_program(SCREEN_VERTEX_SHADER, MARCH_SHADER);
}

static void draw_march(int frame) {
    glUniform1f(uniform(march, "time"), 0.05f * frame);
    fill_screen(1, 0);
}

const Scene ray_march_scene = {
    "ray-march", "a distance field marched in a loop of up to 32 steps a pixel", prepare_march, draw_march};

static const char BLUR_SHADER[] = GLSL(120,
    uniform sampler2D source;
    uniform vec2 stride;
    varying vec2 uv;
    void main() {
        vec4 sum = 0.227 * texture2D(source, uv);
        sum += 0.316 * (texture2D(source, uv + 1.385 * stride) + texture2D(source, uv - 1.385 * stride));
        sum += 0.070 * (texture2D(source, uv + 3.231 * stride) + texture2D(source, uv - 3.231 * stride));
        gl_FragColor = sum;
    });

static const char GRADE_SHADER[] = GLSL(120,
    uniform sampler2D source, bloom;
    varying vec2 uv;
    void main() {
        vec3 glow = texture2D(bloom, uv).rgb;
        vec3 light = texture2D(source, uv).rgb + 2.0 * glow * glow;
        float vignette = 1.0 - dot(uv - 0.5, uv - 0.5);
        gl_FragColor = vec4(pow(vignette * light / (1.0 + light), vec3(1.0 / 2.2)), 1.0);
    });

static GLuint blur, grade, backdrop;
static Target full, halves[2];

static void prepare_post(void) {
    full = make_target(WIDTH, HEIGHT, 1, (GLenum[]){GL_RGBA8}, 0);
    for (int i = 0; i < 2; i++) halves[i] = make_target(WIDTH / 2, HEIGHT / 2, 1, (GLenum[]){GL_RGBA8}, 0);
    backdrop = pattern_texture(512, 7, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    blur = link_program(SCREEN_VERTEX_SHADER, BLUR_SHADER);
    grade = link_program(SCREEN_VERTEX_SHADER, GRADE_SHADER);
}

static void draw_post(int frame) {
    draw_into(&full);
    glUseProgram(0);
    glBindTexture(GL_TEXTURE_2D, backdrop);
    fill_screen(2, 0.01f * frame);

    glUseProgram(blur);
    for (int pass = 0; pass < 2; pass++) {
        draw_into(&halves[pass]);
        bind_sampler(blur, "source", 0, pass ? halves[0].colours[0] : full.colours[0]);
        glUniform2f(uniform(blur, "stride"), pass ? 0 : 2.0f / WIDTH, pass ? 2.0f / HEIGHT : 0);
        fill_screen(1, 0);
    }

    draw_into(NULL);
    glUseProgram(grade);
    bind_sampler(grade, "bloom", 1, halves[1].colours[0]);
    bind_sampler(grade, "source", 0, full.colours[0]);
    fill_screen(1, 0);
}

const Scene post_process_scene = {
    "post-process", "bloom by a separable blur at half size, then tone mapping", prepare_post, draw_post};
