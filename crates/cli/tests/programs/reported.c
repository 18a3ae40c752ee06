/* A frame with two passes, a dispatch, mistakes and labels that look like markup. The argument picks how it goes on:
 * `many` draws 5,000 more, `noise` fills the window 400 times, `crash` and `hang` end the second frame early, and
 * `none` draws nothing. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define MARKUP "</script><img src=x onerror='window.broken=1'><!--"

static const char *variant;
static GLuint textured, counting;
static int frames;

static GLuint program_of(GLenum stage, const char *text) {
    GLuint program = glCreateProgram(), shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, 0);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    return program;
}

static void display(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glViewport(0, 0, 8, 8);
    glUseProgram(0);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 0, 1);
    if (frames++ && !strcmp(variant, "crash")) glFinish(), raise(SIGKILL);
    while (frames > 1 && !strcmp(variant, "hang")) pause();

    glUseProgram(counting);
    glDispatchCompute(2, 1, 1);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, 256, 128);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "group " MARKUP);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_KEEP);
    glUseProgram(textured);
    glUniform3f(0, 1, 1, 0.2f);
    glUniform1f(1, 0);
    glRectf(-1, -1, 0, 1);
    glDisable(GL_DEPTH_TEST);
    glPopDebugGroup();
    int is_noise = !strcmp(variant, "noise");
    for (int i = 0; i < (is_noise ? 400 : !strcmp(variant, "many") ? 5000 : 0); i++) {
        float x = i % 100 / 100.0f, y = i / 100 / 25.0f - 1;
        glUniform1f(1, i + 1);
        is_noise ? glRectf(-1, -1, 1, 1) : glRectf(x, y, x + 0.01f, y + 0.04f);
    }
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    variant = argc > 1 ? argv[1] : "";
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(256, 128);
    glutCreateWindow("reported");
    program_of(GL_FRAGMENT_SHADER, "#version 430\r\n#line 50\r\n// " MARKUP "\r\nvoid main() { missing = 1; }\r\n");
    if (!strcmp(variant, "none")) return 3;
    counting = program_of(GL_COMPUTE_SHADER, "#version 430\nlayout(local_size_x = 4) in;\nvoid main() {}\n");
    textured = program_of(GL_FRAGMENT_SHADER,
                          "#version 430\n"
                          "uniform sampler2D first_pass; /* " MARKUP " */\n"
                          "layout(location = 0) uniform vec3 tint;\n"
                          "layout(location = 1) uniform float seed;\n"
                          "out vec4 colour;\n"
                          "void main() {\n"
                          "    vec3 noise = fract(sin(dot(gl_FragCoord.xy, vec2(12.9, 78.2)) + seed) * vec3(4e3, 5e3, 6e3));\n"
                          "    colour = vec4(seed > 0 ? noise : tint * texture(first_pass, gl_FragCoord.xy / 128).rgb, 1);\n"
                          "}\n");
    glObjectLabel(GL_PROGRAM, textured, -1, MARKUP);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 8, 8);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glObjectLabel(GL_TEXTURE, 1, -1, "\xff" MARKUP);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glObjectLabel(GL_FRAMEBUFFER, 1, -1, MARKUP);
    glutDisplayFunc(display);
    glutMainLoop();
}
