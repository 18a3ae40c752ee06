/* Ferns made of textured strips. Blending lets the clear parts of a strip write depth and hide what comes
   later; the alpha test discards them, so the order no longer matters. Space reverses the order. */
#include "noise.h"
#include "studio.h"
#include "target.h"

enum { SIDE = 256, FRONDS = 34, JOINTS = 10 };

static void set_up(void) {
    static float texels[SIDE][SIDE][4];
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            float along = (row + 0.5f) / SIDE, across = fabsf(2 * (column + 0.5f) / SIDE - 1);
            float reach = 2.5f * sqrtf(fmaxf(0, along - 0.12f)) * (1 - along) * 1.15f;
            float leaflet = fabsf(sinf(TAU * 9 * (along - 0.07f * across)));
            float *texel = texels[row][column];
            texel[0] = 0.15f + 0.45f * along * along + 0.1f * across;
            texel[1] = 0.35f + 0.4f * along + 0.15f * leaflet;
            texel[2] = 0.15f;
            texel[3] = across < 0.04f || across < reach * (1.5f * leaflet - 0.5f);
        }
    }
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, texels);
}

static void frond(int index) {
    float age = (float)index / FRONDS, slope = 1.5f - 0.7f * age, x = 0.05f, y = 0;
    float light = 1.15f - 0.45f * age - 0.2f * hash(index, 0);
    glPushMatrix();
    glRotatef(index * 137.5f, 0, 1, 0);
    glColor3f(light, light, light);
    glBegin(GL_QUAD_STRIP);
    for (int joint = 0; joint <= JOINTS; joint++) {
        for (int side = 0; side < 2; side++) {
            glTexCoord2f(side, (float)joint / JOINTS);
            glVertex3f(x, y, 0.6f * (side - 0.5f));
        }
        x += 0.27f * cosf(slope), y += 0.27f * sinf(slope), slope -= 0.11f + 0.03f * age;
    }
    glEnd();
    glPopMatrix();
}

static void draw(void) {
    for (int tested = 0; tested < 2; tested++) {
        panel(tested, 2, 1);
        camera(12, 36, 0, 0.7f);
        tiled_floor(4);
        glPushAttrib(GL_ENABLE_BIT);
        glEnable(GL_TEXTURE_2D);
        glAlphaFunc(GL_GREATER, 0.5f);
        if (tested) glEnable(GL_ALPHA_TEST);
        else blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        for (int i = 0; i < FRONDS; i++) frond(technique ? i : FRONDS - 1 - i);
        glPopAttrib();
        caption(tested ? "Alpha-tested" : "Blended, unsorted");
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
