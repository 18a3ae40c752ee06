/* Transparency in one pass over the scene. Each fragment takes a node from an atomic counter, and pushes it on
   its pixel's list with an atomic exchange. A second pass sorts each list and blends it. The space bar leaves the
   sorting out, so that surfaces blend in the order of drawing. */
#define OPENGL_4_3
#include "core.h"

enum { NODES_PER_PIXEL = 4 };

/* Node 0 ends a list. */
#define LISTS GLSL(                                                    \
    struct Node { uint colour, next; float depth; };                   \
    layout(std430, binding = 0) buffer Nodes { Node nodes[]; };        \
    layout(r32ui, binding = 0) uniform uimage2D heads;)

static GLuint empty, collect, resolve;

static void set_up(void) {
    GLuint heads = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_R32UI, width, height);
    glBindImageTexture(0, heads, 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
    shader_buffer(GL_SHADER_STORAGE_BUFFER, (GLsizeiptr)NODES_PER_PIXEL * width * height * 12);
    shader_buffer(GL_ATOMIC_COUNTER_BUFFER, sizeof(GLuint));
    empty = screen_program(LISTS GLSL(
        void main() { imageStore(heads, ivec2(gl_FragCoord.xy), uvec4(0)); }));
    collect = surface_program(LISTS GLSL(
        layout(binding = 0) uniform atomic_uint taken;
        in vec3 position, normal;
        void main() {
            vec3 n = normalize(normal);
            float rim = pow(1.0 - min(abs(dot(n, normalize(eye - position))), 1.0), 2.0);
            float alpha = 0.3 + 0.6 * rim;
            vec3 glint = reflected(vec3(0), position, n, vec3(-0.48, 0.8, 0.36));
            uint node = atomicCounterIncrement(taken) + 1u;
            if (node >= uint(nodes.length())) return;
            uint next = imageAtomicExchange(heads, ivec2(gl_FragCoord.xy), node);
            nodes[node] = Node(packUnorm4x8(vec4(alpha * (colour + 0.3 * rim) + glint, alpha)), next, gl_FragCoord.z);
        }));
    resolve = screen_program(LISTS GLSL(
        uniform bool sorts;
        out vec4 result;
        void main() {
            const int MOST = 24;
            Node layers[MOST];
            int count = 0;
            for (uint at = imageLoad(heads, ivec2(gl_FragCoord.xy)).r; at != 0u && count < MOST; count++) {
                Node node = nodes[at];
                int place = count;
                for (; sorts && place > 0 && layers[place - 1].depth > node.depth; place--)
                    layers[place] = layers[place - 1];
                layers[place] = node;
                at = node.next;
            }
            result = vec4(BACKDROP, 1);
            while (count-- > 0) {
                vec4 layer = unpackUnorm4x8(layers[count].colour);
                result.rgb = layer.rgb + (1.0 - layer.a) * result.rgb;
            }
        }));
}

static void glassware(void) {
    ball_at(RED, 0, 0, 0, 0.6f);
    ball_at(BLUE, 0, 0, 0, 1.35f);
    for (int side = -1; side <= 1; side += 2) {
        place(side < 0 ? GOLD : TEAL, 1.7f * side, 0, 0, product(rotation(0, 25 * side), rotation(20 - 35 * side, 0)));
        glutSolidTorus(0.3, 1.1, 24, 72);
    }
}

static void draw(void) {
    const GLbitfield lists = GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT;
    camera(9, 20, 0, 0);
    glBufferSubData(GL_ATOMIC_COUNTER_BUFFER, 0, sizeof(GLuint), &(GLuint){0});
    write_colour(GL_FALSE);
    use(empty);
    cover_viewport();
    glMemoryBarrier(lists);

    glDisable(GL_DEPTH_TEST);
    use(collect);
    glassware();
    glMemoryBarrier(lists);

    write_colour(GL_TRUE);
    use(resolve);
    glUniform1i(uniform("sorts"), technique);
    cover_viewport();
    glMemoryBarrier(lists | GL_BUFFER_UPDATE_BARRIER_BIT);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
