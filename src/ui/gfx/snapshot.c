#include "ui/gfx/snapshot.h"

#include "ui/gfx/canvas.h"

// One as large as the canvas serves for every snapshot, since fresh memory is slow to come by.
static SDL_Texture *find_texture(Gfx *gfx)
{
    uint64_t key = cache_key((uint64_t)gfx->output.w << 32, (uint64_t)gfx->output.h);
    const Cached *kept = cache_find(&gfx->snapshot.textures, key);
    if (kept == NULL) {
        cache_clear(&gfx->snapshot.textures);
        Cached made = {SDL_CreateTexture(gfx->renderer, SDL_PIXELFORMAT_RGB888,
                                         SDL_TEXTUREACCESS_STREAMING, gfx->output.w, gfx->output.h),
                       .area = gfx->output};
        kept = cache_put(&gfx->snapshot.textures, key, made);
        gfx->snapshot.area = (SDL_Rect){0};
    }
    return kept->texture;
}

void snapshot_take(Gfx *gfx, uint64_t key)
{
    SDL_Texture *texture = find_texture(gfx);
    void *pixels = NULL;
    int pitch = 0;
    gfx->snapshot.area = (SDL_Rect){0};
    bool is_moved = gfx->layer.offset.x != 0 || gfx->layer.offset.y != 0;
    if (texture == NULL || is_moved || SDL_RectEmpty(&gfx->clip) || gfx_is_behind(gfx) ||
        SDL_LockTexture(texture, &gfx->clip, &pixels, &pitch) != 0) {
        return;
    }
    if (SDL_RenderReadPixels(gfx->renderer, &gfx->clip, SDL_PIXELFORMAT_RGB888, pixels, pitch) ==
        0) {
        gfx->snapshot.key = key;
        gfx->snapshot.area = gfx->clip;
    }
    SDL_UnlockTexture(texture);
}

bool snapshot_draw(Gfx *gfx, uint64_t key)
{
    SDL_Texture *texture = find_texture(gfx);
    const SDL_Rect *area = &gfx->snapshot.area;
    if (gfx->snapshot.key != key || SDL_RectEmpty(area) || !SDL_RectEquals(area, &gfx->clip)) {
        return false;
    }
    SDL_RenderCopy(gfx->renderer, texture, area, area);
    return true;
}
