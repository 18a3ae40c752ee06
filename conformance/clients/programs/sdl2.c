/* SDL makes the context. glad's own loader opens libGL, and closes it again before the first call.
 * With a second argument, it keeps the scene on the screen. */
#define GLAD_GL_IMPLEMENTATION
#include <glad/gl.h>

#include <SDL.h>

#include "scene.h"

int main(int argc, char **argv) {
    REQUIRE(argc >= 2 && SDL_Init(SDL_INIT_VIDEO) == 0);
    const SDL_GLattr channels[] = {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE};
    for (int i = 0; i < 3; i++) SDL_GL_SetAttribute(channels[i], 8);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_Window *window = SDL_CreateWindow("SDL", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    REQUIRE(window && SDL_GL_CreateContext(window) && gladLoaderLoadGL());
    render(argv[1]);
    SDL_GL_SwapWindow(window);
    while (argc > 2) {
        SDL_WaitEventTimeout(&(SDL_Event){0}, 100);
        draw_scene();
        SDL_GL_SwapWindow(window);
    }
    SDL_Quit();
}
