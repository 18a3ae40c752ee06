/* Volume rendering, as in a medical viewer. */
#include "scene.h"

enum { VIEW_WIDTH = 320, VIEW_HEIGHT = 240, SIDE = 128, TABLE_SIZE = 256 };

static const char CASTING_SHADER[] = GLSL(130,
    uniform sampler3D volume;
    uniform sampler1D table;
    uniform mat4 model_view;
    uniform float step_size;
    in vec2 uv;
    out vec4 result;
    void main() {
        mat3 to_volume = transpose(mat3(model_view));
        vec3 origin = 0.5 - to_volume * model_view[3].xyz;
        vec3 ray = to_volume * normalize(vec3((uv - 0.5) * vec2(0.8, 0.6), -1.0));
        vec3 low = -origin / ray, high = (1.0 - origin) / ray;
        vec3 entries = min(low, high), exits = max(low, high);
        float t = max(entries.x, max(entries.y, entries.z)), end = min(exits.x, min(exits.y, exits.z));
        vec4 sum = vec4(0.0);
        while (t < end && sum.a < 0.98) {
            vec4 matter = texture(table, texture(volume, origin + t * ray).r);
            sum += (1.0 - sum.a) * matter.a * vec4(matter.rgb, 1.0);
            t += step_size;
        }
        result = vec4(sum.rgb + (1.0 - sum.a) * vec3(0.08, 0.1, 0.14), 1.0);
    });

static GLuint casting;

static void filter_linearly(GLenum target) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
}

/* A rippled ball that is densest at its centre. */
static void upload_volume(void) {
    GLushort *voxels = allocate(SIDE * SIDE * SIDE * sizeof *voxels), *voxel = voxels;
    float squares[SIDE], waves[SIDE];
    for (int i = 0; i < SIDE; i++) {
        float along = 2.0f * i / (SIDE - 1) - 1;
        squares[i] = along * along, waves[i] = sinf(9 * along);
    }
    for (int z = 0; z < SIDE; z++) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                float density = 0.8f - 0.6f * (squares[x] + squares[y] + squares[z]) + 0.2f * waves[x] * waves[y] * waves[z];
                *voxel++ = density > 0 ? 65535 * density : 0;
            }
        }
    }
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R16, SIDE, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_SHORT, voxels);
    filter_linearly(GL_TEXTURE_3D);
    free(voxels);
}

/* A faint skin around a more solid core. */
static void upload_table(void) {
    float table[TABLE_SIZE][4];
    for (int i = 0; i < TABLE_SIZE; i++) {
        float density = (float)i / (TABLE_SIZE - 1);
        table[i][0] = 0.3f + 0.7f * density, table[i][1] = 0.5f + 0.4f * sinf(12 * density), table[i][2] = 1 - density;
        table[i][3] = 0.04f * fmaxf(1 - 10 * fabsf(density - 0.3f), 0) + 0.5f * fmaxf(density - 0.65f, 0);
    }
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA32F, TABLE_SIZE, 0, GL_RGBA, GL_FLOAT, table);
    filter_linearly(GL_TEXTURE_1D);
}

static void prepare_volume(void) {
    casting = link_program(SCREEN_VERTEX_SHADER, CASTING_SHADER);
    upload_volume();
    glActiveTexture(GL_TEXTURE1);
    upload_table();
    glUniform1i(uniform(casting, "table"), 1);
    glUniform1f(uniform(casting, "step_size"), 1.0f / SIDE);
}

static void draw_volume(int frame) {
    orbit_camera(1.9f, 25, 20 * frame);
    send_matrices(casting);
    fill_screen(1, 0);
}

const Scene volume_scene = {
    "volume", "320x240 rays cast through a 16-bit volume, coloured by a table of floats", prepare_volume,
    draw_volume, .width = VIEW_WIDTH, .height = VIEW_HEIGHT};
