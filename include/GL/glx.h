/* Written by `make headers` with cbindgen. Do not edit. */
/* GLX 1.4 and tilegl's extensions. */
#ifndef GLX_H
#define GLX_H

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#ifdef __cplusplus
extern "C" {
#endif

struct __GLXFBConfigRec;
struct __GLXcontextRec;
typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXDrawable;
typedef XID GLXWindow;
typedef XID GLXPixmap;
typedef XID GLXPbuffer;
typedef void (*__GLXextFuncPtr)(void);
typedef struct __GLXFBConfigRec *GLXFBConfigSGIX;
typedef XID GLXPbufferSGIX;

#define GLX_VERSION_1_0 1
#define GLX_PbufferClobber 0
#define GLX_BufferSwapComplete 1
#define __GLX_NUMBER_EVENTS 17
#define GLX_BAD_SCREEN 1
#define GLX_BAD_ATTRIBUTE 2
#define GLX_NO_EXTENSION 3
#define GLX_BAD_VISUAL 4
#define GLX_BAD_CONTEXT 5
#define GLX_BAD_VALUE 6
#define GLX_BAD_ENUM 7
#define GLX_USE_GL 1
#define GLX_BUFFER_SIZE 2
#define GLX_LEVEL 3
#define GLX_RGBA 4
#define GLX_DOUBLEBUFFER 5
#define GLX_STEREO 6
#define GLX_AUX_BUFFERS 7
#define GLX_RED_SIZE 8
#define GLX_GREEN_SIZE 9
#define GLX_BLUE_SIZE 10
#define GLX_ALPHA_SIZE 11
#define GLX_DEPTH_SIZE 12
#define GLX_STENCIL_SIZE 13
#define GLX_ACCUM_RED_SIZE 14
#define GLX_ACCUM_GREEN_SIZE 15
#define GLX_ACCUM_BLUE_SIZE 16
#define GLX_ACCUM_ALPHA_SIZE 17
#define GLX_VERSION_1_1 1
#define GLX_VENDOR 1
#define GLX_VERSION 2
#define GLX_EXTENSIONS 3
#define GLX_VERSION_1_2 1
#define GLX_VERSION_1_3 1
#define GLX_WINDOW_BIT 1
#define GLX_PIXMAP_BIT 2
#define GLX_PBUFFER_BIT 4
#define GLX_RGBA_BIT 1
#define GLX_COLOR_INDEX_BIT 2
#define GLX_PBUFFER_CLOBBER_MASK 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT 1
#define GLX_FRONT_RIGHT_BUFFER_BIT 2
#define GLX_BACK_LEFT_BUFFER_BIT 4
#define GLX_BACK_RIGHT_BUFFER_BIT 8
#define GLX_AUX_BUFFERS_BIT 16
#define GLX_DEPTH_BUFFER_BIT 32
#define GLX_STENCIL_BUFFER_BIT 64
#define GLX_ACCUM_BUFFER_BIT 128
#define GLX_CONFIG_CAVEAT 32
#define GLX_X_VISUAL_TYPE 34
#define GLX_TRANSPARENT_TYPE 35
#define GLX_TRANSPARENT_INDEX_VALUE 36
#define GLX_TRANSPARENT_RED_VALUE 37
#define GLX_TRANSPARENT_GREEN_VALUE 38
#define GLX_TRANSPARENT_BLUE_VALUE 39
#define GLX_TRANSPARENT_ALPHA_VALUE 40
#define GLX_DONT_CARE 0xFFFFFFFF
#define GLX_NONE 0x8000
#define GLX_SLOW_CONFIG 0x8001
#define GLX_TRUE_COLOR 0x8002
#define GLX_DIRECT_COLOR 0x8003
#define GLX_PSEUDO_COLOR 0x8004
#define GLX_STATIC_COLOR 0x8005
#define GLX_GRAY_SCALE 0x8006
#define GLX_STATIC_GRAY 0x8007
#define GLX_TRANSPARENT_RGB 0x8008
#define GLX_TRANSPARENT_INDEX 0x8009
#define GLX_VISUAL_ID 0x800B
#define GLX_SCREEN 0x800C
#define GLX_NON_CONFORMANT_CONFIG 0x800D
#define GLX_DRAWABLE_TYPE 0x8010
#define GLX_RENDER_TYPE 0x8011
#define GLX_X_RENDERABLE 0x8012
#define GLX_FBCONFIG_ID 0x8013
#define GLX_RGBA_TYPE 0x8014
#define GLX_COLOR_INDEX_TYPE 0x8015
#define GLX_MAX_PBUFFER_WIDTH 0x8016
#define GLX_MAX_PBUFFER_HEIGHT 0x8017
#define GLX_MAX_PBUFFER_PIXELS 0x8018
#define GLX_PRESERVED_CONTENTS 0x801B
#define GLX_LARGEST_PBUFFER 0x801C
#define GLX_WIDTH 0x801D
#define GLX_HEIGHT 0x801E
#define GLX_EVENT_MASK 0x801F
#define GLX_DAMAGED 0x8020
#define GLX_SAVED 0x8021
#define GLX_WINDOW 0x8022
#define GLX_PBUFFER 0x8023
#define GLX_PBUFFER_HEIGHT 0x8040
#define GLX_PBUFFER_WIDTH 0x8041
#define GLX_VERSION_1_4 1
#define GLX_SAMPLE_BUFFERS 0x186A0
#define GLX_SAMPLES 0x186A1
#define GLX_ARB_context_flush_control 1
#define GLX_CONTEXT_RELEASE_BEHAVIOR_ARB 0x2097
#define GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB 0
#define GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB 0x2098
#define GLX_ARB_create_context 1
#define GLX_CONTEXT_DEBUG_BIT_ARB 1
#define GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB 2
#define GLX_CONTEXT_MAJOR_VERSION_ARB 0x2091
#define GLX_CONTEXT_MINOR_VERSION_ARB 0x2092
#define GLX_CONTEXT_FLAGS_ARB 0x2094
#define GLX_ARB_create_context_no_error 1
#define GLX_CONTEXT_OPENGL_NO_ERROR_ARB 0x31B3
#define GLX_ARB_create_context_profile 1
#define GLX_CONTEXT_CORE_PROFILE_BIT_ARB 1
#define GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB 2
#define GLX_CONTEXT_PROFILE_MASK_ARB 0x9126
#define GLX_ARB_create_context_robustness 1
#define GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB 4
#define GLX_LOSE_CONTEXT_ON_RESET_ARB 0x8252
#define GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB 0x8256
#define GLX_NO_RESET_NOTIFICATION_ARB 0x8261
#define GLX_ARB_framebuffer_sRGB 1
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB 0x20B2
#define GLX_ARB_get_proc_address 1
#define GLX_ARB_multisample 1
#define GLX_SAMPLE_BUFFERS_ARB 0x186A0
#define GLX_SAMPLES_ARB 0x186A1
#define GLX_EXT_buffer_age 1
#define GLX_BACK_BUFFER_AGE_EXT 0x20F4
#define GLX_EXT_create_context_es_profile 1
#define GLX_CONTEXT_ES_PROFILE_BIT_EXT 4
#define GLX_EXT_create_context_es2_profile 1
#define GLX_CONTEXT_ES2_PROFILE_BIT_EXT 4
#define GLX_EXT_framebuffer_sRGB 1
#define GLX_FRAMEBUFFER_SRGB_CAPABLE_EXT 0x20B2
#define GLX_EXT_no_config_context 1
#define GLX_EXT_swap_control 1
#define GLX_SWAP_INTERVAL_EXT 0x20F1
#define GLX_MAX_SWAP_INTERVAL_EXT 0x20F2
#define GLX_EXT_texture_from_pixmap 1
#define GLX_TEXTURE_1D_BIT_EXT 1
#define GLX_TEXTURE_2D_BIT_EXT 2
#define GLX_TEXTURE_RECTANGLE_BIT_EXT 4
#define GLX_BIND_TO_TEXTURE_RGB_EXT 0x20D0
#define GLX_BIND_TO_TEXTURE_RGBA_EXT 0x20D1
#define GLX_BIND_TO_MIPMAP_TEXTURE_EXT 0x20D2
#define GLX_BIND_TO_TEXTURE_TARGETS_EXT 0x20D3
#define GLX_Y_INVERTED_EXT 0x20D4
#define GLX_TEXTURE_FORMAT_EXT 0x20D5
#define GLX_TEXTURE_TARGET_EXT 0x20D6
#define GLX_MIPMAP_TEXTURE_EXT 0x20D7
#define GLX_TEXTURE_FORMAT_NONE_EXT 0x20D8
#define GLX_TEXTURE_FORMAT_RGB_EXT 0x20D9
#define GLX_TEXTURE_FORMAT_RGBA_EXT 0x20DA
#define GLX_TEXTURE_1D_EXT 0x20DB
#define GLX_TEXTURE_2D_EXT 0x20DC
#define GLX_TEXTURE_RECTANGLE_EXT 0x20DD
#define GLX_FRONT_LEFT_EXT 0x20DE
#define GLX_FRONT_RIGHT_EXT 0x20DF
#define GLX_BACK_LEFT_EXT 0x20E0
#define GLX_BACK_RIGHT_EXT 0x20E1
#define GLX_FRONT_EXT 0x20DE
#define GLX_BACK_EXT 0x20E0
#define GLX_AUX0_EXT 0x20E2
#define GLX_AUX1_EXT 0x20E3
#define GLX_AUX2_EXT 0x20E4
#define GLX_AUX3_EXT 0x20E5
#define GLX_AUX4_EXT 0x20E6
#define GLX_AUX5_EXT 0x20E7
#define GLX_AUX6_EXT 0x20E8
#define GLX_AUX7_EXT 0x20E9
#define GLX_AUX8_EXT 0x20EA
#define GLX_AUX9_EXT 0x20EB
#define GLX_EXT_visual_info 1
#define GLX_X_VISUAL_TYPE_EXT 34
#define GLX_TRANSPARENT_TYPE_EXT 35
#define GLX_TRANSPARENT_INDEX_VALUE_EXT 36
#define GLX_TRANSPARENT_RED_VALUE_EXT 37
#define GLX_TRANSPARENT_GREEN_VALUE_EXT 38
#define GLX_TRANSPARENT_BLUE_VALUE_EXT 39
#define GLX_TRANSPARENT_ALPHA_VALUE_EXT 40
#define GLX_NONE_EXT 0x8000
#define GLX_TRUE_COLOR_EXT 0x8002
#define GLX_DIRECT_COLOR_EXT 0x8003
#define GLX_PSEUDO_COLOR_EXT 0x8004
#define GLX_STATIC_COLOR_EXT 0x8005
#define GLX_GRAY_SCALE_EXT 0x8006
#define GLX_STATIC_GRAY_EXT 0x8007
#define GLX_TRANSPARENT_RGB_EXT 0x8008
#define GLX_TRANSPARENT_INDEX_EXT 0x8009
#define GLX_EXT_visual_rating 1
#define GLX_VISUAL_CAVEAT_EXT 32
#define GLX_SLOW_VISUAL_EXT 0x8001
#define GLX_NON_CONFORMANT_VISUAL_EXT 0x800D
#define GLX_MESA_copy_sub_buffer 1
#define GLX_MESA_query_renderer 1
#define GLX_RENDERER_VENDOR_ID_MESA 0x8183
#define GLX_RENDERER_DEVICE_ID_MESA 0x8184
#define GLX_RENDERER_VERSION_MESA 0x8185
#define GLX_RENDERER_ACCELERATED_MESA 0x8186
#define GLX_RENDERER_VIDEO_MEMORY_MESA 0x8187
#define GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA 0x8188
#define GLX_RENDERER_PREFERRED_PROFILE_MESA 0x8189
#define GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA 0x818A
#define GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA 0x818B
#define GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA 0x818C
#define GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA 0x818D
#define GLX_RENDERER_ID_MESA 0x818E
#define GLX_MESA_swap_control 1
#define GLX_OML_swap_method 1
#define GLX_SWAP_METHOD_OML 0x8060
#define GLX_SWAP_EXCHANGE_OML 0x8061
#define GLX_SWAP_COPY_OML 0x8062
#define GLX_SWAP_UNDEFINED_OML 0x8063
#define GLX_SGI_make_current_read 1
#define GLX_SGI_swap_control 1
#define GLX_SGIS_multisample 1
#define GLX_SAMPLE_BUFFERS_SGIS 0x186A0
#define GLX_SAMPLES_SGIS 0x186A1
#define GLX_SGIX_fbconfig 1
#define GLX_WINDOW_BIT_SGIX 1
#define GLX_PIXMAP_BIT_SGIX 2
#define GLX_RGBA_BIT_SGIX 1
#define GLX_COLOR_INDEX_BIT_SGIX 2
#define GLX_DRAWABLE_TYPE_SGIX 0x8010
#define GLX_RENDER_TYPE_SGIX 0x8011
#define GLX_X_RENDERABLE_SGIX 0x8012
#define GLX_FBCONFIG_ID_SGIX 0x8013
#define GLX_RGBA_TYPE_SGIX 0x8014
#define GLX_COLOR_INDEX_TYPE_SGIX 0x8015
#define GLX_SCREEN_EXT 0x800C
#define GLX_SGIX_pbuffer 1
#define GLX_PBUFFER_BIT_SGIX 4
#define GLX_BUFFER_CLOBBER_MASK_SGIX 0x8000000
#define GLX_FRONT_LEFT_BUFFER_BIT_SGIX 1
#define GLX_FRONT_RIGHT_BUFFER_BIT_SGIX 2
#define GLX_BACK_LEFT_BUFFER_BIT_SGIX 4
#define GLX_BACK_RIGHT_BUFFER_BIT_SGIX 8
#define GLX_AUX_BUFFERS_BIT_SGIX 16
#define GLX_DEPTH_BUFFER_BIT_SGIX 32
#define GLX_STENCIL_BUFFER_BIT_SGIX 64
#define GLX_ACCUM_BUFFER_BIT_SGIX 128
#define GLX_SAMPLE_BUFFERS_BIT_SGIX 256
#define GLX_MAX_PBUFFER_WIDTH_SGIX 0x8016
#define GLX_MAX_PBUFFER_HEIGHT_SGIX 0x8017
#define GLX_MAX_PBUFFER_PIXELS_SGIX 0x8018
#define GLX_OPTIMAL_PBUFFER_WIDTH_SGIX 0x8019
#define GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX 0x801A
#define GLX_PRESERVED_CONTENTS_SGIX 0x801B
#define GLX_LARGEST_PBUFFER_SGIX 0x801C
#define GLX_WIDTH_SGIX 0x801D
#define GLX_HEIGHT_SGIX 0x801E
#define GLX_EVENT_MASK_SGIX 0x801F
#define GLX_DAMAGED_SGIX 0x8020
#define GLX_SAVED_SGIX 0x8021
#define GLX_WINDOW_SGIX 0x8022
#define GLX_PBUFFER_SGIX 0x8023
#define GLX_SGIX_visual_select_group 1
#define GLX_VISUAL_SELECT_GROUP_SGIX 0x8028

extern int glXQueryExtension(Display *dpy, int *errorBase, int *eventBase);
extern int glXQueryVersion(Display *dpy, int *major, int *minor);
extern const char *glXQueryExtensionsString(Display *dpy, int screen);
extern const char *glXQueryServerString(Display *dpy, int screen, int name);
extern const char *glXGetClientString(Display *dpy, int name);
extern GLXContext glXCreateContext(Display *dpy, XVisualInfo *vis, GLXContext shareList, int direct);
extern GLXContext glXCreateNewContext(Display *dpy, GLXFBConfig config, int renderType, GLXContext shareList, int direct);
extern GLXContext glXCreateContextAttribsARB(Display *dpy, GLXFBConfig config, GLXContext shareList, int direct, const int *attribList);
extern void glXDestroyContext(Display *dpy, GLXContext ctx);
extern int glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext ctx);
extern int glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
extern int glXMakeCurrentReadSGI(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
extern void glXCopyContext(Display *dpy, GLXContext src, GLXContext dst, unsigned long mask);
extern int glXIsDirect(Display *dpy, GLXContext ctx);
extern int glXQueryContext(Display *dpy, GLXContext ctx, int attribute, int *value);
extern GLXContext glXGetCurrentContext(void);
extern Display *glXGetCurrentDisplay(void);
extern GLXDrawable glXGetCurrentDrawable(void);
extern GLXDrawable glXGetCurrentReadDrawable(void);
extern GLXDrawable glXGetCurrentReadDrawableSGI(void);
extern void glXWaitGL(void);
extern void glXWaitX(void);
extern void glXUseXFont(XID font, int first, int count, int listBase);
extern __GLXextFuncPtr glXGetProcAddress(const GLubyte *procName);
extern __GLXextFuncPtr glXGetProcAddressARB(const GLubyte *procName);
extern XVisualInfo *glXChooseVisual(Display *dpy, int screen, int *attribList);
extern int glXGetConfig(Display *dpy, XVisualInfo *visual, int attribute, int *value);
extern GLXFBConfig *glXGetFBConfigs(Display *dpy, int screen, int *nelements);
extern GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attribList, int *nelements);
extern int glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int attribute, int *value);
extern XVisualInfo *glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config);
extern GLXWindow glXCreateWindow(Display *dpy, GLXFBConfig config, XID win, const int *attribList);
extern void glXDestroyWindow(Display *dpy, GLXWindow window);
extern GLXPixmap glXCreatePixmap(Display *dpy, GLXFBConfig config, XID pixmap, const int *attribList);
extern void glXDestroyPixmap(Display *dpy, GLXPixmap pixmap);
extern GLXPixmap glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, XID pixmap);
extern void glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap);
extern GLXPbuffer glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attribList);
extern void glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuffer);
extern void glXQueryDrawable(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value);
extern void glXSelectEvent(Display *dpy, GLXDrawable draw, unsigned long mask);
extern void glXGetSelectedEvent(Display *dpy, GLXDrawable draw, unsigned long *mask);
extern void glXSwapBuffers(Display *dpy, GLXDrawable draw);
extern void glXSwapIntervalEXT(Display *dpy, GLXDrawable draw, int interval);
extern int glXSwapIntervalSGI(int interval);
extern int glXSwapIntervalMESA(unsigned int interval);
extern int glXGetSwapIntervalMESA(void);
extern GLXFBConfigSGIX *glXChooseFBConfigSGIX(Display *dpy, int screen, int *attribList, int *nelements);
extern int glXGetFBConfigAttribSGIX(Display *dpy, GLXFBConfigSGIX config, int attribute, int *value);
extern XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *dpy, GLXFBConfigSGIX config);
extern GLXContext glXCreateContextWithConfigSGIX(Display *dpy, GLXFBConfigSGIX config, int renderType, GLXContext shareList, int direct);
extern GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *dpy, GLXFBConfigSGIX config, XID pixmap);
extern void glXDestroyGLXPbufferSGIX(Display *dpy, GLXPbufferSGIX pbuffer);
extern void glXQueryGLXPbufferSGIX(Display *dpy, GLXPbufferSGIX pbuffer, int attribute, unsigned int *value);
extern void glXSelectEventSGIX(Display *dpy, GLXDrawable draw, unsigned long mask);
extern void glXGetSelectedEventSGIX(Display *dpy, GLXDrawable draw, unsigned long *mask);
extern int glXQueryContextInfoEXT(Display *dpy, GLXContext ctx, int attribute, int *value);
extern Display *glXGetCurrentDisplayEXT(void);
extern GLXFBConfigSGIX glXGetFBConfigFromVisualSGIX(Display *dpy, XVisualInfo *vis);
extern GLXPbufferSGIX glXCreateGLXPbufferSGIX(Display *dpy, GLXFBConfigSGIX config, unsigned int width, unsigned int height, int *attribList);
extern void glXCopySubBufferMESA(Display *dpy, GLXDrawable draw, int x, int y, int width, int height);
extern void glXBindTexImageEXT(Display *dpy, GLXDrawable draw, int buffer, const int *attribList);
extern void glXReleaseTexImageEXT(Display *dpy, GLXDrawable draw, int buffer);
extern int glXQueryRendererIntegerMESA(Display *dpy, int screen, int renderer, int attribute, unsigned int *value);
extern const char *glXQueryRendererStringMESA(Display *dpy, int screen, int renderer, int attribute);
extern int glXQueryCurrentRendererIntegerMESA(int attribute, unsigned int *value);
extern const char *glXQueryCurrentRendererStringMESA(int attribute);

typedef int (*PFNGLXQUERYEXTENSIONPROC)(Display *dpy, int *errorBase, int *eventBase);
typedef int (*PFNGLXQUERYVERSIONPROC)(Display *dpy, int *major, int *minor);
typedef const char *(*PFNGLXQUERYEXTENSIONSSTRINGPROC)(Display *dpy, int screen);
typedef const char *(*PFNGLXQUERYSERVERSTRINGPROC)(Display *dpy, int screen, int name);
typedef const char *(*PFNGLXGETCLIENTSTRINGPROC)(Display *dpy, int name);
typedef GLXContext (*PFNGLXCREATECONTEXTPROC)(Display *dpy, XVisualInfo *vis, GLXContext shareList, int direct);
typedef GLXContext (*PFNGLXCREATENEWCONTEXTPROC)(Display *dpy, GLXFBConfig config, int renderType, GLXContext shareList, int direct);
typedef GLXContext (*PFNGLXCREATECONTEXTATTRIBSARBPROC)(Display *dpy, GLXFBConfig config, GLXContext shareList, int direct, const int *attribList);
typedef void (*PFNGLXDESTROYCONTEXTPROC)(Display *dpy, GLXContext ctx);
typedef int (*PFNGLXMAKECURRENTPROC)(Display *dpy, GLXDrawable drawable, GLXContext ctx);
typedef int (*PFNGLXMAKECONTEXTCURRENTPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
typedef int (*PFNGLXMAKECURRENTREADSGIPROC)(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx);
typedef void (*PFNGLXCOPYCONTEXTPROC)(Display *dpy, GLXContext src, GLXContext dst, unsigned long mask);
typedef int (*PFNGLXISDIRECTPROC)(Display *dpy, GLXContext ctx);
typedef int (*PFNGLXQUERYCONTEXTPROC)(Display *dpy, GLXContext ctx, int attribute, int *value);
typedef GLXContext (*PFNGLXGETCURRENTCONTEXTPROC)(void);
typedef Display *(*PFNGLXGETCURRENTDISPLAYPROC)(void);
typedef GLXDrawable (*PFNGLXGETCURRENTDRAWABLEPROC)(void);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLEPROC)(void);
typedef GLXDrawable (*PFNGLXGETCURRENTREADDRAWABLESGIPROC)(void);
typedef void (*PFNGLXWAITGLPROC)(void);
typedef void (*PFNGLXWAITXPROC)(void);
typedef void (*PFNGLXUSEXFONTPROC)(XID font, int first, int count, int listBase);
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSPROC)(const GLubyte *procName);
typedef __GLXextFuncPtr (*PFNGLXGETPROCADDRESSARBPROC)(const GLubyte *procName);
typedef XVisualInfo *(*PFNGLXCHOOSEVISUALPROC)(Display *dpy, int screen, int *attribList);
typedef int (*PFNGLXGETCONFIGPROC)(Display *dpy, XVisualInfo *visual, int attribute, int *value);
typedef GLXFBConfig *(*PFNGLXGETFBCONFIGSPROC)(Display *dpy, int screen, int *nelements);
typedef GLXFBConfig *(*PFNGLXCHOOSEFBCONFIGPROC)(Display *dpy, int screen, const int *attribList, int *nelements);
typedef int (*PFNGLXGETFBCONFIGATTRIBPROC)(Display *dpy, GLXFBConfig config, int attribute, int *value);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGPROC)(Display *dpy, GLXFBConfig config);
typedef GLXWindow (*PFNGLXCREATEWINDOWPROC)(Display *dpy, GLXFBConfig config, XID win, const int *attribList);
typedef void (*PFNGLXDESTROYWINDOWPROC)(Display *dpy, GLXWindow window);
typedef GLXPixmap (*PFNGLXCREATEPIXMAPPROC)(Display *dpy, GLXFBConfig config, XID pixmap, const int *attribList);
typedef void (*PFNGLXDESTROYPIXMAPPROC)(Display *dpy, GLXPixmap pixmap);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPPROC)(Display *dpy, XVisualInfo *visual, XID pixmap);
typedef void (*PFNGLXDESTROYGLXPIXMAPPROC)(Display *dpy, GLXPixmap pixmap);
typedef GLXPbuffer (*PFNGLXCREATEPBUFFERPROC)(Display *dpy, GLXFBConfig config, const int *attribList);
typedef void (*PFNGLXDESTROYPBUFFERPROC)(Display *dpy, GLXPbuffer pbuffer);
typedef void (*PFNGLXQUERYDRAWABLEPROC)(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value);
typedef void (*PFNGLXSELECTEVENTPROC)(Display *dpy, GLXDrawable draw, unsigned long mask);
typedef void (*PFNGLXGETSELECTEDEVENTPROC)(Display *dpy, GLXDrawable draw, unsigned long *mask);
typedef void (*PFNGLXSWAPBUFFERSPROC)(Display *dpy, GLXDrawable draw);
typedef void (*PFNGLXSWAPINTERVALEXTPROC)(Display *dpy, GLXDrawable draw, int interval);
typedef int (*PFNGLXSWAPINTERVALSGIPROC)(int interval);
typedef int (*PFNGLXSWAPINTERVALMESAPROC)(unsigned int interval);
typedef int (*PFNGLXGETSWAPINTERVALMESAPROC)(void);
typedef GLXFBConfigSGIX *(*PFNGLXCHOOSEFBCONFIGSGIXPROC)(Display *dpy, int screen, int *attribList, int *nelements);
typedef int (*PFNGLXGETFBCONFIGATTRIBSGIXPROC)(Display *dpy, GLXFBConfigSGIX config, int attribute, int *value);
typedef XVisualInfo *(*PFNGLXGETVISUALFROMFBCONFIGSGIXPROC)(Display *dpy, GLXFBConfigSGIX config);
typedef GLXContext (*PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfigSGIX config, int renderType, GLXContext shareList, int direct);
typedef GLXPixmap (*PFNGLXCREATEGLXPIXMAPWITHCONFIGSGIXPROC)(Display *dpy, GLXFBConfigSGIX config, XID pixmap);
typedef void (*PFNGLXDESTROYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbufferSGIX pbuffer);
typedef void (*PFNGLXQUERYGLXPBUFFERSGIXPROC)(Display *dpy, GLXPbufferSGIX pbuffer, int attribute, unsigned int *value);
typedef void (*PFNGLXSELECTEVENTSGIXPROC)(Display *dpy, GLXDrawable draw, unsigned long mask);
typedef void (*PFNGLXGETSELECTEDEVENTSGIXPROC)(Display *dpy, GLXDrawable draw, unsigned long *mask);
typedef int (*PFNGLXQUERYCONTEXTINFOEXTPROC)(Display *dpy, GLXContext ctx, int attribute, int *value);
typedef Display *(*PFNGLXGETCURRENTDISPLAYEXTPROC)(void);
typedef GLXFBConfigSGIX (*PFNGLXGETFBCONFIGFROMVISUALSGIXPROC)(Display *dpy, XVisualInfo *vis);
typedef GLXPbufferSGIX (*PFNGLXCREATEGLXPBUFFERSGIXPROC)(Display *dpy, GLXFBConfigSGIX config, unsigned int width, unsigned int height, int *attribList);
typedef void (*PFNGLXCOPYSUBBUFFERMESAPROC)(Display *dpy, GLXDrawable draw, int x, int y, int width, int height);
typedef void (*PFNGLXBINDTEXIMAGEEXTPROC)(Display *dpy, GLXDrawable draw, int buffer, const int *attribList);
typedef void (*PFNGLXRELEASETEXIMAGEEXTPROC)(Display *dpy, GLXDrawable draw, int buffer);
typedef int (*PFNGLXQUERYRENDERERINTEGERMESAPROC)(Display *dpy, int screen, int renderer, int attribute, unsigned int *value);
typedef const char *(*PFNGLXQUERYRENDERERSTRINGMESAPROC)(Display *dpy, int screen, int renderer, int attribute);
typedef int (*PFNGLXQUERYCURRENTRENDERERINTEGERMESAPROC)(int attribute, unsigned int *value);
typedef const char *(*PFNGLXQUERYCURRENTRENDERERSTRINGMESAPROC)(int attribute);

#ifdef __cplusplus
}
#endif

#endif
