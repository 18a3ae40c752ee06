/* Compute shaders. Each scene ends by showing its results, so that the drivers' pictures can be compared. */
#include "scene.h"

static GLuint kernels[2], show;

static void dispatch(GLuint kernel, GLuint x, GLuint y) {
    glUseProgram(kernel);
    glDispatchCompute(x, y, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
}

/* A storage buffer of numbers from -1 to 1. */
static void random_floats(GLuint binding, int count) {
    float *values = allocate(count * sizeof *values);
    for (int i = 0; i < count; i++) values[i] = 2 * noise(i, binding) - 1;
    shader_buffer(GL_SHADER_STORAGE_BUFFER, binding, count * sizeof *values, values);
    free(values);
}

static void show_results(void) {
    glUseProgram(show);
    fill_screen(1, 0);
}

enum { ORDER = 512, TILE = 16 };

static const char PRODUCT_SHADER[] = GLSL(430,
    layout(local_size_x = 16, local_size_y = 16) in;
    layout(std430, binding = 0) readonly buffer Left { float left[]; };
    layout(std430, binding = 1) readonly buffer Right { float right[]; };
    layout(std430, binding = 2) writeonly buffer Product { float product[]; };
    uniform uint order;
    shared float left_tile[16][16], right_tile[16][16];
    void main() {
        uvec2 local = gl_LocalInvocationID.xy, global = gl_GlobalInvocationID.xy;
        float sum = 0.0;
        for (uint start = 0u; start < order; start += 16u) {
            left_tile[local.y][local.x] = left[global.y * order + start + local.x];
            right_tile[local.y][local.x] = right[(start + local.y) * order + global.x];
            memoryBarrierShared();
            barrier();
            for (int k = 0; k < 16; k++) sum += left_tile[local.y][k] * right_tile[k][local.x];
            barrier();
        }
        product[global.y * order + global.x] = sum;
    });

/* Shows the floats at binding 2, one to a pixel. */
static const char FLOATS_SHADER[] = GLSL(430,
    layout(std430, binding = 2) readonly buffer Results { float results[]; };
    uniform int width;
    uniform float scale;
    out vec4 colour;
    void main() { colour = vec4(0.5 + scale * results[int(gl_FragCoord.y) * width + int(gl_FragCoord.x)]); });

static void prepare_showing_floats(int width, float scale) {
    show = link_program(SCREEN_VERTEX_SHADER, FLOATS_SHADER);
    glUniform1i(uniform(show, "width"), width);
    glUniform1f(uniform(show, "scale"), scale);
}

static void prepare_product(void) {
    for (GLuint binding = 0; binding < 3; binding++) random_floats(binding, ORDER * ORDER);
    kernels[0] = link_compute(PRODUCT_SHADER);
    glProgramUniform1ui(kernels[0], uniform(kernels[0], "order"), ORDER);
    prepare_showing_floats(ORDER, 0.025f);
}

static void draw_product(int frame) {
    (void)frame;
    dispatch(kernels[0], ORDER / TILE, ORDER / TILE);
    show_results();
}

const Scene matrix_product_scene = {"matrix-product", "two 512x512 matrices, in 16x16 tiles of shared memory",
                                    prepare_product, draw_product, .width = ORDER, .height = ORDER};

enum { BODIES = 4096, BODY_WORKGROUP = 128 };

static const char GRAVITY_SHADER[] = GLSL(430,
    layout(local_size_x = 128) in;
    layout(std430, binding = 0) readonly buffer Bodies { vec4 bodies[]; };
    layout(std430, binding = 1) readonly buffer Velocities { vec4 velocities[]; };
    layout(std430, binding = 2) writeonly buffer Moved { vec4 moved[]; };
    uniform float step;
    shared vec4 tile[128];
    void main() {
        uint self = gl_GlobalInvocationID.x;
        vec4 body = bodies[self];
        vec3 pull = vec3(0);
        for (uint start = 0u; start < uint(bodies.length()); start += 128u) {
            tile[gl_LocalInvocationID.x] = bodies[start + gl_LocalInvocationID.x];
            memoryBarrierShared();
            barrier();
            for (int other = 0; other < 128; other++) {
                vec3 offset = tile[other].xyz - body.xyz;
                float nearness = inversesqrt(dot(offset, offset) + 0.01);
                pull += offset * (abs(tile[other].w) * nearness * nearness * nearness);
            }
            barrier();
        }
        moved[self] = vec4(body.xyz + step * (velocities[self].xyz + step * pull), body.w);
    });

static void prepare_bodies(void) {
    for (GLuint binding = 0; binding < 3; binding++) random_floats(binding, 4 * BODIES);
    kernels[0] = link_compute(GRAVITY_SHADER);
    prepare_showing_floats(128, 0.5f);
}

static void draw_bodies(int frame) {
    glProgramUniform1f(kernels[0], uniform(kernels[0], "step"), 0.02f + 0.001f * frame);
    dispatch(kernels[0], BODIES / BODY_WORKGROUP, 1);
    show_results();
}

const Scene n_body_scene = {"n-body", "one step of 4,096 bodies that all pull on each other", prepare_bodies,
                            draw_bodies, .width = 128, .height = 4 * BODIES / 128};

enum { SAMPLES = 1 << 22, BINS = 256, SAMPLES_EACH = 16 };

static const char HISTOGRAM_SHADER[] = GLSL(430,
    layout(local_size_x = 256) in;
    layout(std430, binding = 0) readonly buffer Samples { float samples[]; };
    layout(std430, binding = 1) buffer Totals { uint totals[256]; };
    shared uint counts[256];
    void main() {
        uint local = gl_LocalInvocationID.x, first = gl_WorkGroupID.x * 4096u;
        counts[local] = 0u;
        memoryBarrierShared();
        barrier();
        for (uint i = first + local; i < first + 4096u; i += 256u)
            atomicAdd(counts[uint(255.9 * samples[i] * samples[i])], 1u);
        memoryBarrierShared();
        barrier();
        atomicAdd(totals[local], counts[local]);
    });

/* Also empties the totals, for the next frame. */
static const char PREFIX_SUM_SHADER[] = GLSL(430,
    layout(local_size_x = 256) in;
    layout(std430, binding = 1) buffer Totals { uint totals[256]; };
    layout(std430, binding = 2) writeonly buffer Shares { float shares[256]; };
    shared uint sums[256];
    void main() {
        uint bin = gl_LocalInvocationID.x;
        sums[bin] = totals[bin];
        totals[bin] = 0u;
        for (uint reach = 1u; reach < 256u; reach *= 2u) {
            memoryBarrierShared();
            barrier();
            uint earlier = bin >= reach ? sums[bin - reach] : 0u;
            barrier();
            sums[bin] += earlier;
        }
        memoryBarrierShared();
        barrier();
        shares[bin] = float(sums[bin]) / float(sums[255]) - 0.5;
    });

static void prepare_histogram(void) {
    random_floats(0, SAMPLES);
    shader_buffer(GL_SHADER_STORAGE_BUFFER, 1, sizeof(GLuint[BINS]), (GLuint[BINS]){0});
    random_floats(2, BINS);
    kernels[0] = link_compute(HISTOGRAM_SHADER);
    kernels[1] = link_compute(PREFIX_SUM_SHADER);
    prepare_showing_floats(0, 1);
}

static void draw_histogram(int frame) {
    (void)frame;
    dispatch(kernels[0], SAMPLES / BINS / SAMPLES_EACH, 1);
    dispatch(kernels[1], 1, 1);
    show_results();
}

const Scene histogram_scene = {"histogram", "4 million samples into 256 bins by atomics, then a prefix sum",
                               prepare_histogram, draw_histogram, .width = BINS, .height = 64};

static const char SHARPEN_SHADER[] = GLSL(430,
    layout(local_size_x = 8, local_size_y = 8) in;
    layout(rgba8, binding = 0) readonly uniform image2D source;
    layout(rgba8, binding = 1) writeonly uniform image2D result;
    uniform float strength;
    const float WEIGHTS[5] = float[](1.0, 4.0, 6.0, 4.0, 1.0);
    void main() {
        ivec2 pixel = ivec2(gl_GlobalInvocationID.xy), last = imageSize(source) - 1;
        vec4 blurred = vec4(0);
        for (int y = -2; y <= 2; y++)
            for (int x = -2; x <= 2; x++)
                blurred += WEIGHTS[x + 2] * WEIGHTS[y + 2] * imageLoad(source, clamp(pixel + ivec2(x, y), ivec2(0), last));
        imageStore(result, pixel, mix(blurred / 256.0, imageLoad(source, pixel), strength));
    });

static Target sharpened;

static void prepare_filter(void) {
    GLubyte *texels = allocate(4 * WIDTH * HEIGHT);
    paint_pattern(texels, WIDTH, HEIGHT, 5);
    Target source = make_target(WIDTH, HEIGHT, 1, (GLenum[]){GL_RGBA8}, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
    sharpened = make_target(WIDTH, HEIGHT, 1, (GLenum[]){GL_RGBA8}, 0);
    glBindImageTexture(0, source.colours[0], 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8);
    glBindImageTexture(1, sharpened.colours[0], 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8);
    kernels[0] = link_compute(SHARPEN_SHADER);
    draw_into(NULL);
}

static void draw_filter(int frame) {
    glProgramUniform1f(kernels[0], uniform(kernels[0], "strength"), 2 + 0.1f * frame);
    dispatch(kernels[0], WIDTH / 8, HEIGHT / 8);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, sharpened.framebuffer);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

const Scene image_filter_scene = {
    "image-filter", "a 5x5 unsharp mask by image loads and stores", prepare_filter, draw_filter};
