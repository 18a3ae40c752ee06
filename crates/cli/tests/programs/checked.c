/* Takes the root of a negative in its left half, and reads past an array in its last column. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>

static const char *SOURCE = "uniform float weights[2];\n"
                            "uniform int first;\n"
                            "void main() {\n"
                            "    gl_FragColor = vec4(sqrt(gl_FragCoord.x - 2.0), 0, 0, 1);\n"
                            "    if (gl_FragCoord.x > 3.0) gl_FragColor.g = weights[first + 2];\n"
                            "}\n";

static void display(void) {
    glRectf(-1, -1, 1, 1);
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(4, 2);
    glutCreateWindow("checked");
    GLuint program = glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, &SOURCE);
    glObjectLabel(GL_PROGRAM, program, -1, "roots");
    glUseProgram(program);
    glutDisplayFunc(display);
    glutMainLoop();
}
