/* Colour index mode: pixels hold numbers, and a palette gives them colours. Lighting picks a place along a
   ramp of the palette, between the material's ambient, diffuse and specular indices. */
#include "studio.h"

enum { RAMPS = 5, STEPS = 12, FULL = 8 };

/* Entry 0 is the backdrop. Each ramp runs from dark, through its full colour, to white. */
static void set_up(void) {
    glutSetColor(0, COLOURS[BACKDROP][0], COLOURS[BACKDROP][1], COLOURS[BACKDROP][2]);
    for (int entry = 0; entry < RAMPS * STEPS; entry++) {
        float rgb[3], step = entry % STEPS;
        for (int c = 0; c < 3; c++) {
            float full = COLOURS[entry / STEPS][c];
            rgb[c] = step <= FULL ? full * (step + 2) / (FULL + 2) : full + (1 - full) * (step - FULL) / 3;
        }
        glutSetColor(1 + entry, rgb[0], rgb[1], rgb[2]);
    }
}

static void draw(void) {
    camera(10, 18, 0, 0.2f);
    lights();
    for (int ramp = 0; ramp < RAMPS; ramp++) {
        int first = 1 + ramp * STEPS, place = ramp == GOLD ? 2 : ramp == TEAL ? 1 : ramp;
        glMaterialiv(GL_FRONT, GL_COLOR_INDEXES, (int[]){first, first + FULL, first + STEPS - 1});
        if (ramp == GOLD) teapot_at(-0.1f, 0, 1.1f, -20);
        else ball_at(1.35f * (place - 2), 0.45f, place % 2 ? 2.4f : 0.6f, 0.45f);
    }

    flat_view();
    for (int entry = 0; entry < RAMPS * STEPS; entry++) {
        glIndexi(1 + entry);
        glRectf(entry * 0.05f - 1.5f, -0.85f, entry * 0.05f - 1.45f, -0.65f);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_INDEX | GLUT_DEPTH, set_up, draw);
}
