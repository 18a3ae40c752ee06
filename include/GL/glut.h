/* Written by `make headers` with cbindgen. Do not edit. */
/* GLUT 3.7 and freeglut's common additions. */
#ifndef __glut_h__
#define __glut_h__

#include <GL/gl.h>
#include <stdlib.h>

/* GLUT programs expect GLU, which is a package of its own. */
#ifdef __has_include
#if __has_include(<GL/glu.h>)
#include <GL/glu.h>
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define FREEGLUT 1

/* A font is the address of its variable. */
extern void *glutStrokeRoman;
#define GLUT_STROKE_ROMAN ((void *)&glutStrokeRoman)
extern void *glutStrokeMonoRoman;
#define GLUT_STROKE_MONO_ROMAN ((void *)&glutStrokeMonoRoman)
extern void *glutBitmap8By13;
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
extern void *glutBitmap9By15;
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
extern void *glutBitmapTimesRoman10;
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
extern void *glutBitmapTimesRoman24;
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
extern void *glutBitmapHelvetica10;
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
extern void *glutBitmapHelvetica12;
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
extern void *glutBitmapHelvetica18;
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)

#define GLUT_API_VERSION 4
#define GLUT_RGB 0
#define GLUT_RGBA 0
#define GLUT_SINGLE 0
#define GLUT_INDEX 1
#define GLUT_DOUBLE 2
#define GLUT_ACCUM 4
#define GLUT_ALPHA 8
#define GLUT_DEPTH 16
#define GLUT_STENCIL 32
#define GLUT_MULTISAMPLE 128
#define GLUT_STEREO 256
#define GLUT_LUMINANCE 512
#define GLUT_CAPTIONLESS 0x0400
#define GLUT_BORDERLESS 0x0800
#define GLUT_SRGB 0x1000
#define GLUT_AUX 0x1000
#define GLUT_AUX1 0x1000
#define GLUT_AUX2 0x2000
#define GLUT_AUX3 0x4000
#define GLUT_AUX4 0x8000
#define GLUT_KEY_F1 1
#define GLUT_KEY_F2 2
#define GLUT_KEY_F3 3
#define GLUT_KEY_F4 4
#define GLUT_KEY_F5 5
#define GLUT_KEY_F6 6
#define GLUT_KEY_F7 7
#define GLUT_KEY_F8 8
#define GLUT_KEY_F9 9
#define GLUT_KEY_F10 10
#define GLUT_KEY_F11 11
#define GLUT_KEY_F12 12
#define GLUT_KEY_LEFT 100
#define GLUT_KEY_UP 101
#define GLUT_KEY_RIGHT 102
#define GLUT_KEY_DOWN 103
#define GLUT_KEY_PAGE_UP 104
#define GLUT_KEY_PAGE_DOWN 105
#define GLUT_KEY_HOME 106
#define GLUT_KEY_END 107
#define GLUT_KEY_INSERT 108
#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117
#define GLUT_LEFT_BUTTON 0
#define GLUT_MIDDLE_BUTTON 1
#define GLUT_RIGHT_BUTTON 2
#define GLUT_DOWN 0
#define GLUT_UP 1
#define GLUT_ACTIVE_SHIFT 1
#define GLUT_ACTIVE_CTRL 2
#define GLUT_ACTIVE_ALT 4
#define GLUT_KEY_REPEAT_OFF 0
#define GLUT_KEY_REPEAT_ON 1
#define GLUT_KEY_REPEAT_DEFAULT 2
#define GLUT_JOYSTICK_BUTTON_A 1
#define GLUT_JOYSTICK_BUTTON_B 2
#define GLUT_JOYSTICK_BUTTON_C 4
#define GLUT_JOYSTICK_BUTTON_D 8
#define GLUT_LEFT 0
#define GLUT_ENTERED 1
#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE 1
#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE 1
#define GLUT_HIDDEN 0
#define GLUT_FULLY_RETAINED 1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED 3
#define GLUT_WINDOW_X 100
#define GLUT_WINDOW_Y 101
#define GLUT_WINDOW_WIDTH 102
#define GLUT_WINDOW_HEIGHT 103
#define GLUT_WINDOW_BUFFER_SIZE 104
#define GLUT_WINDOW_STENCIL_SIZE 105
#define GLUT_WINDOW_DEPTH_SIZE 106
#define GLUT_WINDOW_RED_SIZE 107
#define GLUT_WINDOW_GREEN_SIZE 108
#define GLUT_WINDOW_BLUE_SIZE 109
#define GLUT_WINDOW_ALPHA_SIZE 110
#define GLUT_WINDOW_ACCUM_RED_SIZE 111
#define GLUT_WINDOW_ACCUM_GREEN_SIZE 112
#define GLUT_WINDOW_ACCUM_BLUE_SIZE 113
#define GLUT_WINDOW_ACCUM_ALPHA_SIZE 114
#define GLUT_WINDOW_DOUBLEBUFFER 115
#define GLUT_WINDOW_RGBA 116
#define GLUT_WINDOW_PARENT 117
#define GLUT_WINDOW_NUM_CHILDREN 118
#define GLUT_WINDOW_COLORMAP_SIZE 119
#define GLUT_WINDOW_NUM_SAMPLES 120
#define GLUT_WINDOW_STEREO 121
#define GLUT_WINDOW_CURSOR 122
#define GLUT_WINDOW_FORMAT_ID 123
#define GLUT_INIT_STATE 124
#define GLUT_SCREEN_WIDTH 200
#define GLUT_SCREEN_HEIGHT 201
#define GLUT_SCREEN_WIDTH_MM 202
#define GLUT_SCREEN_HEIGHT_MM 203
#define GLUT_MENU_NUM_ITEMS 300
#define GLUT_DISPLAY_MODE_POSSIBLE 400
#define GLUT_INIT_WINDOW_X 500
#define GLUT_INIT_WINDOW_Y 501
#define GLUT_INIT_WINDOW_WIDTH 502
#define GLUT_INIT_WINDOW_HEIGHT 503
#define GLUT_INIT_DISPLAY_MODE 504
#define GLUT_ACTION_ON_WINDOW_CLOSE 505
#define GLUT_WINDOW_BORDER_WIDTH 506
#define GLUT_WINDOW_BORDER_HEIGHT 507
#define GLUT_VERSION 508
#define GLUT_RENDERING_CONTEXT 509
#define GLUT_DIRECT_RENDERING 510
#define GLUT_FULL_SCREEN 511
#define GLUT_INIT_MAJOR_VERSION 512
#define GLUT_INIT_MINOR_VERSION 513
#define GLUT_INIT_FLAGS 514
#define GLUT_INIT_PROFILE 515
#define GLUT_SKIP_STALE_MOTION_EVENTS 516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS 517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS 518
#define GLUT_ELAPSED_TIME 700
#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2
#define GLUT_CREATE_NEW_CONTEXT 0
#define GLUT_USE_CURRENT_CONTEXT 1
#define GLUT_DEBUG 1
#define GLUT_FORWARD_COMPATIBLE 2
#define GLUT_CORE_PROFILE 1
#define GLUT_COMPATIBILITY_PROFILE 2
#define GLUT_HAS_KEYBOARD 600
#define GLUT_HAS_MOUSE 601
#define GLUT_HAS_SPACEBALL 602
#define GLUT_HAS_DIAL_AND_BUTTON_BOX 603
#define GLUT_HAS_TABLET 604
#define GLUT_NUM_MOUSE_BUTTONS 605
#define GLUT_NUM_SPACEBALL_BUTTONS 606
#define GLUT_NUM_BUTTON_BOX_BUTTONS 607
#define GLUT_NUM_DIALS 608
#define GLUT_NUM_TABLET_BUTTONS 609
#define GLUT_DEVICE_IGNORE_KEY_REPEAT 610
#define GLUT_DEVICE_KEY_REPEAT 611
#define GLUT_HAS_JOYSTICK 612
#define GLUT_OWNS_JOYSTICK 613
#define GLUT_JOYSTICK_BUTTONS 614
#define GLUT_JOYSTICK_AXES 615
#define GLUT_JOYSTICK_POLL_RATE 616
#define GLUT_OVERLAY_POSSIBLE 800
#define GLUT_LAYER_IN_USE 801
#define GLUT_HAS_OVERLAY 802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED 804
#define GLUT_OVERLAY_DAMAGED 805
#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1
#define GLUT_RED 0
#define GLUT_GREEN 1
#define GLUT_BLUE 2
#define GLUT_VIDEO_RESIZE_POSSIBLE 900
#define GLUT_VIDEO_RESIZE_IN_USE 901
#define GLUT_VIDEO_RESIZE_X_DELTA 902
#define GLUT_VIDEO_RESIZE_Y_DELTA 903
#define GLUT_VIDEO_RESIZE_WIDTH_DELTA 904
#define GLUT_VIDEO_RESIZE_HEIGHT_DELTA 905
#define GLUT_VIDEO_RESIZE_X 906
#define GLUT_VIDEO_RESIZE_Y 907
#define GLUT_VIDEO_RESIZE_WIDTH 908
#define GLUT_VIDEO_RESIZE_HEIGHT 909
#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6
#define GLUT_CURSOR_RIGHT_ARROW 0
#define GLUT_CURSOR_LEFT_ARROW 1
#define GLUT_CURSOR_INFO 2
#define GLUT_CURSOR_DESTROY 3
#define GLUT_CURSOR_HELP 4
#define GLUT_CURSOR_CYCLE 5
#define GLUT_CURSOR_SPRAY 6
#define GLUT_CURSOR_WAIT 7
#define GLUT_CURSOR_TEXT 8
#define GLUT_CURSOR_CROSSHAIR 9
#define GLUT_CURSOR_UP_DOWN 10
#define GLUT_CURSOR_LEFT_RIGHT 11
#define GLUT_CURSOR_TOP_SIDE 12
#define GLUT_CURSOR_BOTTOM_SIDE 13
#define GLUT_CURSOR_LEFT_SIDE 14
#define GLUT_CURSOR_RIGHT_SIDE 15
#define GLUT_CURSOR_TOP_LEFT_CORNER 16
#define GLUT_CURSOR_TOP_RIGHT_CORNER 17
#define GLUT_CURSOR_BOTTOM_RIGHT_CORNER 18
#define GLUT_CURSOR_BOTTOM_LEFT_CORNER 19
#define GLUT_CURSOR_INHERIT 100
#define GLUT_CURSOR_NONE 101
#define GLUT_CURSOR_FULL_CROSSHAIR 102

typedef void (*GLUTproc)(void);

extern void glutInit(int *argc, char **argv);
extern void glutInitWindowPosition(int x, int y);
extern void glutInitWindowSize(int width, int height);
extern void glutInitDisplayMode(unsigned int mode);
extern void glutInitDisplayString(const char *mode);
extern void glutInitContextVersion(int major, int minor);
extern void glutInitContextFlags(int flags);
extern void glutInitContextProfile(int profile);
extern void glutMainLoop(void);
extern void glutMainLoopEvent(void);
extern void glutLeaveMainLoop(void);
extern void glutExit(void);
extern int glutCreateWindow(const char *title);
extern int glutCreateSubWindow(int parent, int x, int y, int width, int height);
extern void glutDestroyWindow(int window);
extern void glutSetWindow(int window);
extern void glutPostWindowRedisplay(int window);
extern void glutPostWindowOverlayRedisplay(int window);
extern int glutGetWindow(void);
extern void glutSetWindowTitle(const char *title);
extern void glutSetIconTitle(const char *title);
extern void glutReshapeWindow(int width, int height);
extern void glutPositionWindow(int x, int y);
extern void glutWarpPointer(int x, int y);
extern void glutShowWindow(void);
extern void glutHideWindow(void);
extern void glutIconifyWindow(void);
extern void glutPushWindow(void);
extern void glutPopWindow(void);
extern void glutFullScreen(void);
extern void glutFullScreenToggle(void);
extern void glutLeaveFullScreen(void);
extern void glutPostRedisplay(void);
extern void glutSwapBuffers(void);
extern void glutEstablishOverlay(void);
extern void glutRemoveOverlay(void);
extern void glutPostOverlayRedisplay(void);
extern void glutShowOverlay(void);
extern void glutHideOverlay(void);
extern void glutUseLayer(GLenum layer);
extern void glutSetCursor(int cursor);
extern void *glutGetWindowData(void);
extern void *glutGetMenuData(void);
extern void glutSetWindowData(void *data);
extern void glutSetMenuData(void *data);
extern void glutSetColor(int index, float red, float green, float blue);
extern float glutGetColor(int index, int component);
extern void glutCopyColormap(int window);
extern int glutCreateMenu(void (*callback)(int));
extern void glutDestroyMenu(int menu);
extern void glutSetMenu(int menu);
extern int glutGetMenu(void);
extern void glutAddMenuEntry(const char *label, int value);
extern void glutAddSubMenu(const char *label, int menu);
extern void glutChangeToMenuEntry(int item, const char *label, int value);
extern void glutChangeToSubMenu(int item, const char *label, int menu);
extern void glutRemoveMenuItem(int item);
extern void glutAttachMenu(int button);
extern void glutDetachMenu(int button);
extern void glutSetMenuFont(int menu, void *font);
extern void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value);
extern void glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int interval);
extern void glutIdleFunc(void (*callback)(void));
extern void glutDisplayFunc(void (*callback)(void));
extern void glutOverlayDisplayFunc(void (*callback)(void));
extern void glutCloseFunc(void (*callback)(void));
extern void glutWMCloseFunc(void (*callback)(void));
extern void glutMenuDestroyFunc(void (*callback)(void));
extern void glutInitContextFunc(void (*callback)(void));
extern void glutKeyboardFunc(void (*callback)(uint8_t, int, int));
extern void glutKeyboardUpFunc(void (*callback)(uint8_t, int, int));
extern void glutSpecialFunc(void (*callback)(int, int, int));
extern void glutSpecialUpFunc(void (*callback)(int, int, int));
extern void glutMenuStatusFunc(void (*callback)(int, int, int));
extern void glutSpaceballMotionFunc(void (*callback)(int, int, int));
extern void glutSpaceballRotateFunc(void (*callback)(int, int, int));
extern void glutMultiMotionFunc(void (*callback)(int, int, int));
extern void glutMultiPassiveFunc(void (*callback)(int, int, int));
extern void glutReshapeFunc(void (*callback)(int, int));
extern void glutPositionFunc(void (*callback)(int, int));
extern void glutMotionFunc(void (*callback)(int, int));
extern void glutPassiveMotionFunc(void (*callback)(int, int));
extern void glutSpaceballButtonFunc(void (*callback)(int, int));
extern void glutButtonBoxFunc(void (*callback)(int, int));
extern void glutDialsFunc(void (*callback)(int, int));
extern void glutTabletMotionFunc(void (*callback)(int, int));
extern void glutMultiEntryFunc(void (*callback)(int, int));
extern void glutVisibilityFunc(void (*callback)(int));
extern void glutEntryFunc(void (*callback)(int));
extern void glutMenuStateFunc(void (*callback)(int));
extern void glutWindowStatusFunc(void (*callback)(int));
extern void glutAppStatusFunc(void (*callback)(int));
extern void glutMouseFunc(void (*callback)(int, int, int, int));
extern void glutMouseWheelFunc(void (*callback)(int, int, int, int));
extern void glutTabletButtonFunc(void (*callback)(int, int, int, int));
extern void glutMultiButtonFunc(void (*callback)(int, int, int, int, int));
extern int glutGet(GLenum query);
extern int glutDeviceGet(GLenum query);
extern int glutLayerGet(GLenum query);
extern int glutGameModeGet(GLenum query);
extern int glutVideoResizeGet(GLenum query);
extern int glutGetModifiers(void);
extern int glutEnterGameMode(void);
extern void glutSetOption(GLenum option, int value);
extern int *glutGetModeValues(GLenum mode, int *count);
extern int glutExtensionSupported(const char *name);
extern GLUTproc glutGetProcAddress(const char *name);
extern void glutGameModeString(const char *mode);
extern void glutLeaveGameMode(void);
extern void glutSetupVideoResizing(void);
extern void glutStopVideoResizing(void);
extern void glutForceJoystickFunc(void);
extern void glutReportErrors(void);
extern void glutVideoResize(int x, int y, int width, int height);
extern void glutVideoPan(int x, int y, int width, int height);
extern void glutIgnoreKeyRepeat(int ignore);
extern void glutSetKeyRepeat(int mode);
extern void glutBitmapCharacter(void *font, int character);
extern void glutStrokeCharacter(void *font, int character);
extern int glutBitmapWidth(void *font, int character);
extern int glutStrokeWidth(void *font, int character);
extern float glutStrokeWidthf(void *font, int character);
extern int glutBitmapLength(void *font, const uint8_t *text);
extern int glutStrokeLength(void *font, const uint8_t *text);
extern float glutStrokeLengthf(void *font, const uint8_t *text);
extern int glutBitmapHeight(void *font);
extern float glutStrokeHeight(void *font);
extern void glutBitmapString(void *font, const uint8_t *text);
extern void glutStrokeString(void *font, const uint8_t *text);
extern void glutSolidCube(double size);
extern void glutWireCube(double size);
extern void glutSolidTeapot(double size);
extern void glutWireTeapot(double size);
extern void glutSolidTeacup(double size);
extern void glutWireTeacup(double size);
extern void glutSolidTeaspoon(double size);
extern void glutWireTeaspoon(double size);
extern void glutSolidSphere(double radius, int slices, int stacks);
extern void glutWireSphere(double radius, int slices, int stacks);
extern void glutSolidCone(double radius, double height, int slices, int stacks);
extern void glutWireCone(double radius, double height, int slices, int stacks);
extern void glutSolidCylinder(double radius, double height, int slices, int stacks);
extern void glutWireCylinder(double radius, double height, int slices, int stacks);
extern void glutSolidTorus(double tube, double radius, int sides, int rings);
extern void glutWireTorus(double tube, double radius, int sides, int rings);
extern void glutSolidTetrahedron(void);
extern void glutWireTetrahedron(void);
extern void glutSolidOctahedron(void);
extern void glutWireOctahedron(void);
extern void glutSolidDodecahedron(void);
extern void glutWireDodecahedron(void);
extern void glutSolidIcosahedron(void);
extern void glutWireIcosahedron(void);
extern void glutSolidRhombicDodecahedron(void);
extern void glutWireRhombicDodecahedron(void);
extern void glutSolidSierpinskiSponge(int levels, double *offset, double scale);
extern void glutWireSierpinskiSponge(int levels, double *offset, double scale);
extern void glutSetVertexAttribCoord3(int attribute);
extern void glutSetVertexAttribNormal(int attribute);
extern void glutSetVertexAttribTexCoord2(int attribute);

#ifdef __cplusplus
}
#endif

#endif
