/* Written by `make headers` with cbindgen. Do not edit. */
/* tilegl's own functions: the off-screen windows of the headless GLUT, debugging, and facts about the driver. */
#ifndef TILEGL_H
#define TILEGL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define TILEGL_WINDOW_COLOR_INDEX 1
#define TILEGL_WINDOW_DOUBLE_BUFFER 2
#define TILEGL_WINDOW_STEREO 3
#define TILEGL_WINDOW_ALPHA_BITS 4
#define TILEGL_WINDOW_DEPTH_BITS 5
#define TILEGL_WINDOW_STENCIL_BITS 6
#define TILEGL_WINDOW_ACCUM_BITS 7
#define TILEGL_WINDOW_AUX_BUFFERS 8
#define TILEGL_WINDOW_SAMPLES 9
#define TILEGL_WINDOW_MAJOR_VERSION 10
#define TILEGL_WINDOW_MINOR_VERSION 11
#define TILEGL_WINDOW_CORE_PROFILE 12
#define TILEGL_WINDOW_FORWARD_COMPATIBLE 13
#define TILEGL_WINDOW_DEBUG 14
#define TILEGL_WINDOW_SRGB 15

/*
 The window uses the very context of `share`, with buffers of its own.
 */
#define TILEGL_WINDOW_SAME_CONTEXT 16

/*
 An off-screen window and its context.
 */
typedef void *TileglWindow;

/*
 `attributes` holds TILEGL_WINDOW_* keys with their values, and ends in 0. The context shares objects
 with that of `share`, unless it is NULL. Returns NULL on failure.
 */
extern TileglWindow tileglWindowCreate(const int *attributes, int width, int height, TileglWindow share);

/*
 If another thread has the context current, it lasts until that thread releases it.
 */
extern void tileglWindowDestroy(TileglWindow window);

/*
 NULL releases the current context. Returns 0 if the context is current in another thread.
 */
extern int tileglWindowMakeCurrent(TileglWindow window);

/*
 A new size empties the buffers. Returns 0, and keeps them, on failure.
 */
extern int tileglWindowResize(TileglWindow window, int width, int height);

/*
 Exchanges the front and back buffers, if there are both.
 */
extern void tileglWindowSwap(TileglWindow window);

/*
 Copies the front buffer as RGBA bytes, top row first; a colour index is in red.
 Returns 0 if they do not fit in `capacity` bytes.
 */
extern int tileglWindowRead(TileglWindow window, uint8_t *pixels, size_t capacity);

/*
 Saves what glReadPixels would read, the whole of the read buffer, as an RGB PNG.
 On failure it prints the reason and returns 0.
 */
extern int tileglSaveFrame(const char *path);

/*
 Starts a new history of the pixel at these window coordinates, counted from the bottom left, in whichever
 framebuffer is drawn to. A negative coordinate stops watching. Returns 0 if no context is current.
 */
extern int tileglWatchPixel(int x, int y);

/*
 Writes the history since tileglWatchPixel, as text or as JSON, in the manner of snprintf: at most `capacity`
 bytes with the NUL. Returns the length of the whole, or 0 if no pixel is watched.
 */
extern size_t tileglPixelHistory(int as_json, char *text, size_t capacity);

/*
 Under TILEGL_CHECK, writes what all contexts have found since the findings were last taken, as text or as a JSON
 array, in the manner of snprintf. They are forgotten if they fit. Returns the length of the whole, or 0 if none.
 */
extern size_t tileglTakeFindings(int as_json, char *text, size_t capacity);

/*
 "jit" if shaders run as machine code, and "portable" if they are interpreted.
 */
extern const char *tileglGetBackend(void);

/*
 What shaders are compiled for, as TILEGL_BACKEND spells it: "avx512", "avx2", "neon" or "portable".
 */
extern const char *tileglGetTarget(void);

/*
 How many threads render, the caller's included.
 */
extern int tileglGetThreadCount(void);

#ifdef __cplusplus
}
#endif

#endif
