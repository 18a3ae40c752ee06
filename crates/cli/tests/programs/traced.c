/* Runs the shaders in the files that it is given: `NAME.frag` over a 4x4 window, `NAME.comp` as 3x2 workgroups, and
 * `NAME.fp` as an assembly program. A word that is no file name draws with fixed function. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char **names;

static void attach(GLuint program, GLenum stage, const char *text, GLint length) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, &length);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void run(const char *name) {
    static const char vertex[] = "#version 150 compatibility\nout vec2 uv;\n"
                                 "void main() { gl_Position = gl_Vertex; uv = gl_Vertex.xy * 0.5 + 0.5; }";
    static char text[1 << 16];
    FILE *file = fopen(name, "rb");
    GLint length = file ? fread(text, 1, sizeof text, file) : 0;
    GLuint program = glCreateProgram();
    if (strstr(name, ".comp")) attach(program, GL_COMPUTE_SHADER, text, length);
    if (strstr(name, ".frag")) {
        attach(program, GL_VERTEX_SHADER, vertex, -1);
        attach(program, GL_FRAGMENT_SHADER, text, length);
    }
    glUseProgram(0);
    if (strstr(name, ".fp")) {
        glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, length, text);
        glEnable(GL_FRAGMENT_PROGRAM_ARB);
    } else if (file) {
        glLinkProgram(program);
        glUseProgram(program);
        glUniform1i(glGetUniformLocation(program, "count"), 1000);
    }
    if (strstr(name, ".comp")) {
        glDispatchCompute(3, 2, 1);
    } else {
        glColor3f(0.5f, 1, 1);
        glTexCoord2f(0.75f, 0.25f);
        glRectf(-1, -1, 1, 1);
    }
    if (file) fclose(file);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (char **name = names; *name; name++) run(*name);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    static const GLubyte texels[] = {0, 0, 0, 255, 255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255};
    static const GLuint words[64] = {7, 8, 9};
    glutInit(&argc, argv);
    names = argv + 1;
    glutInitDisplayMode(GLUT_DOUBLE | (getenv("SAMPLES") ? GLUT_MULTISAMPLE : 0));
    glutInitWindowSize(4, 4);
    glutCreateWindow("traced");
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glBindImageTexture(0, 1, 0, GL_FALSE, 0, GL_READ_WRITE, GL_RGBA8);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, 1);
    glBufferData(GL_SHADER_STORAGE_BUFFER, sizeof words, words, GL_DYNAMIC_COPY);
    glutDisplayFunc(display);
    glutMainLoop();
}
