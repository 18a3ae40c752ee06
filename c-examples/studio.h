/* The window, camera, lights and floor that the examples share. Plain OpenGL and GLUT. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>

static const float BACKDROP[] = {0.07f, 0.08f, 0.11f, 1};

static inline void open_window(int *argc, char **argv, unsigned buffers, void (*display)(void)) {
    glutInit(argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | buffers);
    glutInitWindowSize(800, 500);
    glutCreateWindow(argv[0]);
    glutDisplayFunc(display);
    glClearColor(BACKDROP[0], BACKDROP[1], BACKDROP[2], BACKDROP[3]);
}

static inline float window_aspect(void) {
    return (float)glutGet(GLUT_WINDOW_WIDTH) / glutGet(GLUT_WINDOW_HEIGHT);
}

/* Looks down at the origin from `distance` away, by `pitch` degrees. */
static inline void camera(float aspect, float distance, float pitch) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.25 * aspect, 0.25 * aspect, -0.25, 0.25, 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(pitch, 1, 0, 0);
}

/* A warm key light and a cool rim light, placed under the current matrix. glColor sets the material. */
static inline void lights(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){-0.5f, 1, 0.7f, 0});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (float[]){1, 0.95f, 0.85f, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (float[]){1, 0.3f, -0.3f, 0});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (float[]){0.3f, 0.4f, 0.65f, 1});
    glLightfv(GL_LIGHT1, GL_SPECULAR, (float[]){0.4f, 0.5f, 0.8f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 24);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_LIGHTING);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST);
}

/* Unlit tiles in the plane y = 0, which fade into the backdrop `reach` tiles from the origin. */
static inline void tiled_floor(int reach) {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glBegin(GL_QUADS);
    for (int row = -reach; row < reach; row++) {
        for (int column = -reach; column < reach; column++) {
            for (int corner = 0; corner < 4; corner++) {
                float x = column + corner / 2, z = row + (corner == 1 || corner == 2);
                float fade = fmaxf(0, 1 - sqrtf(x * x + z * z) / reach);
                float glow = fade * fade * ((row + column) & 1 ? 0.55f : 0.36f);
                glColor3f(BACKDROP[0] + glow, BACKDROP[1] + glow, BACKDROP[2] + glow);
                glVertex3f(x, 0, z);
            }
        }
    }
    glEnd();
    glPopAttrib();
}

/* A teapot that stands on the floor. */
static inline void teapot_at(float x, float z, float size, float turn) {
    glPushMatrix();
    glTranslatef(x, 0.7875f * size, z);
    glRotatef(turn, 0, 1, 0);
    glutSolidTeapot(size);
    glPopMatrix();
}
