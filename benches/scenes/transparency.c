/* Order-independent transparency: fragment shaders that write images and storage buffers. */
#include "scene.h"

enum { SIDE = 6, NODES = 4 * WIDTH * HEIGHT };

static const char COLLECT_SHADER[] = GLSL(430,
    struct Node { uint colour, next; float depth; };
    layout(std430, binding = 0) writeonly buffer Nodes { Node nodes[]; };
    layout(r32ui, binding = 0) uniform uimage2D heads;
    layout(binding = 0) uniform atomic_uint taken;
    uniform vec3 albedo;
    in vec3 eye, facing;
    void main() {
        float rim = 1.0 - abs(dot(normalize(facing), normalize(eye)));
        uint node = atomicCounterIncrement(taken) + 1u;
        if (node >= uint(nodes.length())) return;
        uint next = imageAtomicExchange(heads, ivec2(gl_FragCoord.xy), node);
        nodes[node] = Node(packUnorm4x8(vec4(albedo + 0.3 * rim, 0.3 + 0.5 * rim)), next, gl_FragCoord.z);
    });

/* Also empties the lists, for the next frame. */
static const char RESOLVE_SHADER[] = GLSL(430,
    struct Node { uint colour, next; float depth; };
    layout(std430, binding = 0) readonly buffer Nodes { Node nodes[]; };
    layout(r32ui, binding = 0) uniform uimage2D heads;
    out vec4 result;
    void main() {
        ivec2 pixel = ivec2(gl_FragCoord.xy);
        uint colours[16];
        float depths[16];
        int count = 0;
        for (uint at = imageLoad(heads, pixel).r; at != 0u && count < 16; count++) {
            Node node = nodes[at];
            int place = count;
            for (; place > 0 && depths[place - 1] < node.depth; place--) {
                colours[place] = colours[place - 1];
                depths[place] = depths[place - 1];
            }
            colours[place] = node.colour;
            depths[place] = node.depth;
            at = node.next;
        }
        imageStore(heads, pixel, uvec4(0));
        result = vec4(0.08, 0.1, 0.14, 1.0);
        for (int i = 0; i < count; i++) {
            vec4 layer = unpackUnorm4x8(colours[i]);
            result.rgb = mix(result.rgb, layer.rgb, layer.a);
        }
    });

static GLuint collect, resolve;
static Mesh shapes[2];

static void prepare_lists(void) {
    shapes[0] = upload_generic(tessellate(torus, 32, 16));
    shapes[1] = upload_generic(tessellate(sphere, 24, 12));
    GLuint heads, *zeros = allocate(sizeof(GLuint) * WIDTH * HEIGHT);
    glGenTextures(1, &heads);
    glBindTexture(GL_TEXTURE_2D, heads);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_R32UI, WIDTH, HEIGHT);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RED_INTEGER, GL_UNSIGNED_INT, zeros);
    free(zeros);
    glBindImageTexture(0, heads, 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
    shader_buffer(GL_SHADER_STORAGE_BUFFER, 0, 12 * NODES, NULL);
    shader_buffer(GL_ATOMIC_COUNTER_BUFFER, 0, sizeof(GLuint), NULL);
    collect = link_program(MESH_VERTEX_SHADER, COLLECT_SHADER);
    resolve = link_program(SCREEN_VERTEX_SHADER, RESOLVE_SHADER);
}

static void draw_lists(int frame) {
    glBufferSubData(GL_ATOMIC_COUNTER_BUFFER, 0, sizeof(GLuint), &(GLuint){0});
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glUseProgram(collect);
    orbit_camera(6, 25, frame);
    for (int i = 0; i < SIDE * SIDE; i++) {
        push_cell(i, SIDE);
        send_matrices(collect);
        glUniform3fv(uniform(collect, "albedo"), 1, tint(i));
        draw_mesh(&shapes[i % 2]);
        glPopMatrix();
    }
    glMemoryBarrier(GL_ALL_BARRIER_BITS);

    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glUseProgram(resolve);
    fill_screen(1, 0);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
}

const Scene linked_lists_scene = {
    "linked-lists", "36 transparent meshes, sorted in a list for each pixel", prepare_lists, draw_lists};
