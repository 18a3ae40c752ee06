/* Prints each GLUT callback. Every frame is 10 levels redder than the last, with a blue bottom row. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static void display(void) {
    static int frame;
    printf("display %d\n", ++frame);
    glClearColor(frame * 10 / 255.0f, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, glutGet(GLUT_WINDOW_WIDTH), 1);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    printf("reshape %dx%d\n", width, height);
}

static void timer(int value) {
    printf("timer %d at %d\n", value, glutGet(GLUT_ELAPSED_TIME));
}

static void keyboard_up(unsigned char key, int x, int y) {
    printf("up %c\n", key);
}

static void keyboard(unsigned char key, int x, int y) {
    printf("key %c at %d,%d\n", key, x, y);
    if (key == 'a') glutIdleFunc(glutPostRedisplay);
    if (key == 'u') glutKeyboardUpFunc(keyboard_up);
    if (key == 'q') exit(0);
}

static void menu(int value) {
    printf("menu %d\n", value);
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(1, 2);
    glutCreateWindow("callbacks");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutTimerFunc(60000, timer, 7);
    glutCreateMenu(menu);
    glutAddMenuEntry("Redraw", 3);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
