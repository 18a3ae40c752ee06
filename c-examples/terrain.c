/* An island with no texture coordinates of its own: height indexes a 1D ramp of colours, and position
   indexes a small repeating texture that adds detail. */
#include "noise.h"
#include "studio.h"
#include "target.h"

enum { CELLS = 128, DETAIL = 64 };
static const float REACH = 4, PEAK = 1.7f;

/* Ridged noise, in five octaves, under a dome. */
static float altitude(float x, float z) {
    float ridges = 0, dome = fmaxf(0, 1 - sqrtf(x * x + z * z) / REACH);
    for (int f = 1; f <= 16; f *= 2) {
        float ridge = 1 - fabsf(2 * noise(0.7f * f * (x + 14), 0.7f * f * (z + 9), 256) - 1);
        ridges += ridge * ridge / f;
    }
    return fmaxf(0, dome * (0.75f * dome + 0.8f * ridges) - 0.27f);
}

static void generate(GLenum coordinate, float x, float y, float z, float offset) {
    glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(coordinate, GL_OBJECT_PLANE, (float[]){x, y, z, offset});
    glEnable(GL_TEXTURE_GEN_S + coordinate - GL_S);
}

static void set_up(void) {
    static const GLubyte ramp[16][3] = {
        {30, 95, 160},  {225, 205, 145}, {110, 165, 70},  {80, 145, 60},   {55, 120, 55},   {45, 100, 50},
        {85, 105, 60},  {125, 110, 85},  {135, 120, 105}, {140, 130, 125}, {170, 165, 165}, {245, 245, 250},
        {250, 250, 255}, {250, 250, 255}, {250, 250, 255}, {250, 250, 255},
    };
    new_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB8, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, ramp);
    generate(GL_S, 0, 1 / PEAK, 0, 1 / 32.0f);
    glEnable(GL_TEXTURE_1D);

    static float grain[DETAIL * DETAIL];
    for (int i = 0; i < DETAIL * DETAIL; i++)
        grain[i] = 0.43f + 0.14f * noise(i % DETAIL / 2.0f, i / DETAIL / 2.0f, DETAIL / 2);
    glActiveTexture(GL_TEXTURE1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, DETAIL, DETAIL, 0, GL_LUMINANCE, GL_FLOAT, grain);
    glGenerateMipmap(GL_TEXTURE_2D);
    generate(GL_S, 0.7f, 0, 0, 0);
    generate(GL_T, 0, 0, 0.7f, 0);
    /* Multiply and double, so that a detail of one half changes nothing. */
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
}

static void vertex(int column, int row) {
    float step = 2 * REACH / CELLS, x = column * step - REACH, z = row * step - REACH, y = altitude(x, z);
    glNormal3f(y - altitude(x + step, z), step, y - altitude(x, z + step));
    glVertex3f(x, y, z);
}

static void draw(void) {
    camera(9, 27, 25, 0.3f);
    lights();
    matte();
    if (technique) glEnable(GL_TEXTURE_2D);
    glColor3f(0.85f, 0.85f, 0.85f);
    for (int row = 0; row < CELLS; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int column = 0; column <= CELLS; column++) vertex(column, row), vertex(column, row + 1);
        glEnd();
    }
    /* The open sea. */
    glTranslatef(0, -0.001f, 0);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) glVertex3i(corner / 2 * 60 - 30, 0, corner % 2 * 60 - 30);
    glEnd();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
