/* Fixed-function scenes bound by pixels. */
#include "scene.h"

static Mesh mesh;

static void prepare_overdraw(void) {
    pattern_texture(512, 3, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void draw_overdraw(int frame) {
    clear();
    for (int layer = 0; layer < 8; layer++) {
        glLoadIdentity();
        glRotatef(11 * layer + frame + 3, 0, 0, 1);
        glScalef(1.5f, 1.5f, 1);
        glColor3fv(tint(layer));
        fill_screen(1.3f + 0.2f * layer, noise(layer, 0));
    }
}

const Scene overdraw_scene = {
    "overdraw", "8 full-screen layers: bilinear, modulated and blended", prepare_overdraw, draw_overdraw};

enum { VOLUMES = 60 };

static void prepare_stencil(void) {
    mesh = upload_fixed(tessellate(sphere, 12, 6));
    glEnable(GL_STENCIL_TEST);
}

/* Counts layers in the stencil buffer, as shadow volumes do, then shows the count's two low bits. */
static void draw_stencil(int frame) {
    clear();
    orbit_camera(2, 20, frame);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, ~0u);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    for (int i = 0; i < VOLUMES; i++) {
        glPushMatrix();
        glTranslatef(2.4f * noise(i, 0) - 1.2f, 1.2f * noise(i, 1) - 0.6f, 0);
        /* Closed volumes cancel out. Every fourth is left open, so that there is a count to show. */
        if (i % 4 == 0) glEnable(GL_CULL_FACE);
        draw_mesh(&mesh);
        glDisable(GL_CULL_FACE);
        glPopMatrix();
    }
    glDisable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    for (int count = 1; count < 4; count++) {
        glStencilFunc(GL_EQUAL, count, 3);
        glColor3fv(tint(count));
        fill_screen(1, 0);
    }
}

const Scene stencil_scene = {
    "stencil", "60 large two-sided volumes drawn into the stencil buffer alone", prepare_stencil, draw_stencil};

static void prepare_ground(void) {
    mesh = upload_fixed(tessellate(hills, 64, 64));
    for (int unit = 0; unit < 2; unit++) {
        float repeats = unit ? 40 : 6;
        glActiveTexture(GL_TEXTURE0 + unit);
        pattern_texture(unit ? 256 : 1024, 5 + 4 * unit, GL_LINEAR_MIPMAP_LINEAR);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGenfv(GL_S, GL_OBJECT_PLANE, (float[]){repeats, 0, 0, 0});
        glTexGenfv(GL_T, GL_OBJECT_PLANE, (float[]){0, 0, repeats, 0});
        glEnable(GL_TEXTURE_GEN_S);
        glEnable(GL_TEXTURE_GEN_T);
        glEnable(GL_TEXTURE_2D);
    }
    /* The second texture adds detail: it multiplies the first, times two. */
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    glFogfv(GL_FOG_COLOR, (float[]){0.6f, 0.7f, 0.8f, 1});
    glFogf(GL_FOG_DENSITY, 1.5f);
    glEnable(GL_FOG);
    enable_lighting();
}

static void draw_ground(int frame) {
    clear();
    orbit_camera(0.2f, 25, frame);
    draw_mesh(&mesh);
}

const Scene ground_scene = {
    "ground", "terrain in perspective with two trilinear textures and fog", prepare_ground, draw_ground};

enum { SHELLS = 120 };

static void prepare_occlusion(void) {
    mesh = upload_fixed(tessellate(sphere, 16, 8));
    pattern_texture(256, 2, GL_LINEAR_MIPMAP_NEAREST);
    glEnable(GL_TEXTURE_2D);
    enable_lighting();
}

static void draw_occluders(int frame, int first, int step) {
    clear();
    orbit_camera(4, 0, frame);
    glRotatef(-CAMERA_YAW, 0, 1, 0);
    for (int i = first; i >= 0 && i < SHELLS; i += step) {
        float distance = 2 + 0.05f * i;
        glPushMatrix();
        glTranslatef(1.3f * distance * (noise(i, 0) - 0.5f), 0.7f * distance * (noise(i, 1) - 0.5f), 4 - distance);
        glScalef(0.45f * distance, 0.45f * distance, 0.3f);
        glColor3fv(tint(i));
        draw_mesh(&mesh);
        glPopMatrix();
    }
}

static void draw_near_first(int frame) {
    draw_occluders(frame, 0, 1);
}

static void draw_far_first(int frame) {
    draw_occluders(frame, SHELLS - 1, -1);
}

const Scene near_first_scene = {
    "near-first", "120 large lit, textured objects that hide one another, front to back", prepare_occlusion,
    draw_near_first};
const Scene far_first_scene = {"far-first", "the same objects, back to front", prepare_occlusion, draw_far_first};
