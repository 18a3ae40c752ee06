/* Motion blur: the accumulation buffer averages the moments for which the shutter is open. The fastest
   wheel turns through a whole pattern, so it shows the mean of its colours. */
#include "studio.h"

enum { MOMENTS = 24 };

static void wheel(float x, float turn) {
    static const int spokes[] = {RED, GOLD, BLUE};
    glPushMatrix();
    glTranslatef(x, 1, 0);
    glRotatef(-turn, 0, 0, 1);
    for (int i = 0; i < 12; i++) {
        paint(spokes[i % 3]);
        sector(0, 0, 0.9f, i / 12.0f, (i + 1) / 12.0f);
    }
    paint(SLATE);
    glutSolidTorus(0.08, 0.92, 8, 48);
    glutSolidSphere(0.12, 16, 4);
    glPopMatrix();
}

static void draw(void) {
    for (int moment = 0; moment < MOMENTS; moment++) {
        float time = technique ? (moment + 0.5f) / MOMENTS : 0;
        clear_to(BACKDROP);
        camera(9.5f, 12, 0, 1.35f);
        tiled_floor(7);
        wheel(-2.3f, 0);
        wheel(0, 18 * time);
        wheel(2.3f, 90 * time);

        lights();
        paint(TEAL);
        for (int i = 0; i < 3; i++) {
            float x = 2.3f * (i - 1) + 0.3f * i * i * (time - 0.5f);
            ball_at(x, 3 - 0.04f * x * x, 0, 0.3f);
        }
        glDisable(GL_LIGHTING);
        glAccum(moment ? GL_ACCUM : GL_LOAD, 1.0f / MOMENTS);
    }
    glAccum(GL_RETURN, 1);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_ACCUM, 0, draw);
}
