/* SDL's 2D renderer on OpenGL: a render target, blending and a rotated copy. Writes a BMP file. */
#include <SDL.h>

int main(int argc, char **argv) {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_RendererInfo info;
    const char *wanted = SDL_getenv("SDL_RENDER_DRIVER");
    if (argc != 2 || SDL_Init(SDL_INIT_VIDEO) || SDL_CreateWindowAndRenderer(160, 120, 0, &window, &renderer) ||
        SDL_GetRendererInfo(renderer, &info) || SDL_strcmp(info.name, wanted ? wanted : "opengl")) {
        SDL_Log("no OpenGL renderer: %s", SDL_GetError());
        return 1;
    }
    SDL_Texture *card = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_TARGET, 32, 32);
    SDL_SetRenderTarget(renderer, card);
    SDL_SetRenderDrawColor(renderer, 250, 180, 20, 160);
    SDL_RenderClear(renderer);
    SDL_SetRenderDrawColor(renderer, 200, 30, 30, 255);
    SDL_RenderFillRect(renderer, &(SDL_Rect){4, 4, 12, 20});
    SDL_SetRenderTarget(renderer, NULL);

    SDL_SetRenderDrawColor(renderer, 30, 60, 120, 255);
    SDL_RenderClear(renderer);
    SDL_SetTextureBlendMode(card, SDL_BLENDMODE_BLEND);
    SDL_RenderCopy(renderer, card, NULL, &(SDL_Rect){10, 10, 64, 64});
    SDL_RenderCopyEx(renderer, card, NULL, &(SDL_Rect){60, 30, 80, 64}, 30, NULL, SDL_FLIP_NONE);

    SDL_Surface *picture = SDL_CreateRGBSurfaceWithFormat(0, 160, 120, 24, SDL_PIXELFORMAT_RGB24);
    SDL_RenderReadPixels(renderer, NULL, SDL_PIXELFORMAT_RGB24, picture->pixels, picture->pitch);
    SDL_RenderPresent(renderer);
    int status = SDL_SaveBMP(picture, argv[1]);
    SDL_Quit();
    return status;
}
