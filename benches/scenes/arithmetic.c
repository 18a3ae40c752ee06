/* Fragment shaders that only compute. benches/twins has the same in C. */
#include "scene.h"

static const char NOISE_SHADER[] = GLSL(330,
    uniform float time;
    out vec4 colour;
    float hash(ivec2 cell) {
        uint h = uint(cell.x) * 1597334677u ^ uint(cell.y) * 3812015801u;
        h = (h ^ h >> 16) * 2246822519u;
        h = (h ^ h >> 13) * 3266489917u;
        return float(h >> 8) * (1.0 / 16777216.0);
    }
    float noise(vec2 p) {
        ivec2 cell = ivec2(floor(p));
        vec2 f = fract(p), w = f * f * (3.0 - 2.0 * f);
        return mix(mix(hash(cell), hash(cell + ivec2(1, 0)), w.x),
                   mix(hash(cell + ivec2(0, 1)), hash(cell + ivec2(1, 1)), w.x), w.y);
    }
    float clouds(vec2 p) {
        float sum = 0.0, weight = 0.5;
        for (int octave = 0; octave < 6; octave++) {
            sum += weight * noise(p);
            p = mat2(1.6, 1.2, -1.2, 1.6) * p;
            weight *= 0.5;
        }
        return sum;
    }
    void main() {
        vec2 p = gl_FragCoord.xy / 160.0 + time;
        float warp = clouds(p), density = clouds(p + 2.0 * warp);
        colour = vec4(density, density * warp + 0.2, 1.0 - warp, 1.0);
    });

static const char RODS_SHADER[] = GLSL(330,
    uniform float time;
    out vec4 colour;
    float field(vec3 p) {
        float nearest = p.y + 1.0;
        for (int rod = 0; rod < 8; rod++) {
            float angle = 0.785 * float(rod) + time;
            vec3 foot = vec3(cos(angle), -1.0, sin(angle));
            vec3 along = vec3(-0.5 * foot.x, 2.0, -0.5 * foot.z), q = p - foot;
            nearest = min(nearest, length(q - along * clamp(dot(q, along) / dot(along, along), 0.0, 1.0)) - 0.1);
        }
        return nearest;
    }
    void main() {
        vec3 ray = normalize(vec3((gl_FragCoord.xy - vec2(160.0, 120.0)) / 120.0, 2.0));
        float travelled = 0.0;
        for (int step = 0; step < 32; step++) travelled += min(field(vec3(0.0, 0.0, -3.0) + travelled * ray), 0.5);
        colour = vec4(vec3(2.0, 1.6, 1.2) / travelled, 1.0);
    });

static GLuint program;

static void prepare_noise(void) { program = link_program(SCREEN_VERTEX_SHADER, NOISE_SHADER); }

static void prepare_rods(void) { program = link_program(SCREEN_VERTEX_SHADER, RODS_SHADER); }

static void draw_screen(int frame) {
    glUniform1f(uniform(program, "time"), 0.05f * frame);
    fill_screen(1, 0);
}

const Scene noise_scene = {"noise", "twelve octaves of value noise from an integer hash", prepare_noise, draw_screen};

const Scene rods_scene = {"rods", "a distance field whose loop places eight rods by sin and cos of its counter",
                          prepare_rods, draw_screen, .width = 320, .height = 240};
