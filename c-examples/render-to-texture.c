/* A teapot drawn into a texture through a framebuffer object, then shown on the faces of a cube. */
#include "studio.h"

enum { SIDE = 512 };

static GLuint texture, framebuffer;

static void make_target(void) {
    GLuint depth;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenRenderbuffers(1, &depth);
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, SIDE, SIDE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
}

static void draw_texture(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glPushAttrib(GL_VIEWPORT_BIT | GL_COLOR_BUFFER_BIT);
    glViewport(0, 0, SIDE, SIDE);
    glClearColor(0.95f, 0.88f, 0.72f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    camera(1, 7.5f, 20);
    glTranslatef(-0.1f, -0.7f, 0);
    lights();
    glColor3f(0.1f, 0.4f, 0.8f);
    teapot_at(0, 0, 1, -20);
    glPopAttrib();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glGenerateMipmap(GL_TEXTURE_2D);
}

static void cube(void) {
    for (int face = 0; face < 6; face++) {
        glPushMatrix();
        glRotatef(face < 4 ? 90 * face : 180 * face - 90, face >= 4, face < 4, 0);
        glBegin(GL_TRIANGLE_STRIP);
        glNormal3f(0, 0, 1);
        for (int corner = 0; corner < 4; corner++) {
            glTexCoord2i(corner % 2, corner / 2);
            glVertex3i(corner % 2 * 2 - 1, corner / 2 * 2 - 1, 1);
        }
        glEnd();
        glPopMatrix();
    }
}

static void display(void) {
    draw_texture();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    camera(window_aspect(), 7.5f, 26);
    glTranslatef(0, -0.85f, 0);
    lights();
    tiled_floor(7);
    glTranslatef(0, 1, 0);
    glRotatef(35, 0, 1, 0);
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    cube();
    glDisable(GL_TEXTURE_2D);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, display);
    make_target();
    glutMainLoop();
}
