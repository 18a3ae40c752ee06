/* The beach ball of docs/debugging.md. It has three mistakes; -DFIXED=N mends the first N. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>

#ifndef FIXED
#define FIXED 0
#endif

static const char VERTEX[] =
    "#version 330 compatibility\n"
    "out vec3 normal;\n"
    "flat out vec3 light;\n"
    "void main() {\n"
    "    normal = gl_Normal;\n"
    "    light = normalize(vec3(-0.8, 0.6, 0.1));\n"
    "    gl_Position = vec4(gl_Vertex.xyz * vec3(0.66, 0.88, -0.5), 1);\n"
    "}\n";

static const char FRAGMENT[] =
    "#version 330\n"
    "uniform sampler2D palette;\n"
    "uniform int stripes;\n"
    "in vec3 normal;\n"
    "flat in vec3 light;\n"
    "out vec4 colour;\n"
    "void main() {\n"
    "    vec3 n = normalize(normal);\n"
    "    int stripe = int((n.x + n.y + 1.5) / 3 * stripes);\n"
#if FIXED < 2
    "    vec3 paint = texture(palette, vec2(stripe / stripes, 0.5)).rgb;\n"
#else
    "    vec3 paint = texture(palette, vec2((stripe + 0.5) / stripes, 0.5)).rgb;\n"
#endif
#if FIXED < 3
    "    float shine = pow(dot(n, normalize(light + vec3(0, 0, 1))), 40.5);\n"
#else
    "    float shine = pow(max(dot(n, normalize(light + vec3(0, 0, 1))), 0), 40.5);\n"
#endif
    "    colour = vec4(paint * (0.7 + 0.3 * dot(n, light)) + 0.6 * shine, 1);\n"
    "}\n";

static const GLfloat PAINTS[6][4] = {{0.9f, 0.2f, 0.2f, 1}, {1, 1, 1, 1},          {0.2f, 0.4f, 0.9f, 1},
                                     {1, 0.8f, 0.1f, 1},    {0.2f, 0.7f, 0.3f, 1}, {1, 0.5f, 0.1f, 1}};
static GLuint framebuffer;

static void display(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(0.75f, 0.85f, 0.95f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "Paint the palette");
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glEnable(GL_SCISSOR_TEST);
    for (int stripe = 0; stripe < 6; stripe++) {
        glScissor(32 * stripe, 0, 32, 128);
        glClearBufferfv(GL_COLOR, 0, PAINTS[stripe]);
    }
    if (FIXED >= 1) glDisable(GL_SCISSOR_TEST);
    glPopDebugGroup();

    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "Ball");
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glutSolidSphere(1, 64, 32);
    glPopDebugGroup();
    glutSwapBuffers();
}

static void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, 0);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(240, 180);
    glutCreateWindow("ball");

    GLuint palette, program = glCreateProgram();
    glGenTextures(1, &palette);
    glBindTexture(GL_TEXTURE_2D, palette);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 192, 128);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glObjectLabel(GL_TEXTURE, palette, -1, "palette");
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, palette, 0);

    attach(program, GL_VERTEX_SHADER, VERTEX);
    attach(program, GL_FRAGMENT_SHADER, FRAGMENT);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "stripes"), 6);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glutDisplayFunc(display);
    glutMainLoop();
}
