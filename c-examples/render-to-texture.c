/* A teapot drawn into a texture through a framebuffer object, then shown on the faces of a cube. */
#include "studio.h"
#include "target.h"

static Target portrait;

static void set_up(void) {
    portrait = new_target(height, height, 1, GL_RGBA8);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static void face(int side) {
    (void)side;
    textured_square();
}

static void draw(void) {
    draw_into(portrait);
    clear_to(IVORY);
    camera(7.5f, 20, 0, 0.7f);
    lights();
    paint(BLUE);
    teapot_at(-0.1f, 0, 1, -20);

    draw_into_window();
    glGenerateMipmap(GL_TEXTURE_2D);
    camera(7.5f, 26, 35, 0.85f);
    tiled_floor(7);
    glTranslatef(0, 1, 0);
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    cube_of(face);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
