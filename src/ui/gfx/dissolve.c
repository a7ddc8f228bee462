#include "ui/gfx/dissolve.h"

#include "ui/gfx/canvas.h"

static uint64_t size_key(const Gfx *gfx)
{
    return cache_key((uint64_t)gfx->output.w << 32, (uint64_t)gfx->output.h);
}

void dissolve_take(Gfx *gfx)
{
    const Cached *copy = cache_find(&gfx->dissolving, size_key(gfx));
    if (copy == NULL) {
        cache_clear(&gfx->dissolving);
        Cached made = {SDL_CreateTexture(gfx->renderer, SDL_PIXELFORMAT_RGB888,
                                         SDL_TEXTUREACCESS_STREAMING, gfx->output.w, gfx->output.h),
                       .area = gfx->output};
        SDL_SetTextureBlendMode(made.texture, SDL_BLENDMODE_BLEND);
        copy = cache_put(&gfx->dissolving, size_key(gfx), made);
    }
    void *pixels = NULL;
    int pitch = 0;
    if (copy->texture != NULL && SDL_LockTexture(copy->texture, NULL, &pixels, &pitch) == 0) {
        SDL_RenderReadPixels(gfx->renderer, &gfx->output, SDL_PIXELFORMAT_RGB888, pixels, pitch);
        SDL_UnlockTexture(copy->texture);
    }
}

void dissolve_draw(Gfx *gfx, float opacity)
{
    const Cached *copy = cache_find(&gfx->dissolving, size_key(gfx));
    if (copy != NULL) {
        canvas_copy(gfx, copy, (SDL_Point){0, 0}, color_fade(COLOR_WHITE, opacity).a);
    }
}
