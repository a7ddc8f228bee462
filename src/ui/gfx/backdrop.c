#include "ui/gfx/backdrop.h"

#include <string.h>

#include "base/hash.h"
#include "platform/platform.h"
#include "ui/gfx/canvas.h"
#include "ui/gfx/shape.h"

// Frees the image, which may be NULL.
static void keep(Gfx *gfx, uint64_t file, SDL_Surface *image, SDL_Rect area)
{
    Backdrop *backdrop = &gfx->backdrop;
    SDL_Surface *sized =
        image ? SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 0, image->format->format) : NULL;
    SDL_Surface *opaque =
        SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 0, SDL_PIXELFORMAT_RGB888);
    if (sized && opaque && SDL_SoftStretchLinear(image, NULL, sized, NULL) == 0) {
        Color wood = gfx->theme->background;
        SDL_FillRect(opaque, NULL, SDL_MapRGB(opaque->format, wood.r, wood.g, wood.b));
        SDL_BlitSurface(sized, NULL, opaque, NULL);
        Color *edge = &backdrop->edge;
        SDL_GetRGBA(*(const uint32_t *)opaque->pixels, opaque->format, &edge->r, &edge->g, &edge->b,
                    &edge->a);
    }
    SDL_FreeSurface(sized);
    SDL_FreeSurface(image);
    cache_clear(&backdrop->textures);
    cache_put(&backdrop->textures, file, canvas_upload(gfx, opaque, (SDL_Point){0, 0}));
}

static void fetch(Gfx *gfx, const char *path, uint64_t file, SDL_Rect area)
{
    Backdrop *backdrop = &gfx->backdrop;
    Exhibit exhibit = {.path = text_duplicate(path), .is_levels = true, .is_backdrop = true};
    uint64_t wanted = cache_key(file, (uint64_t)area.w);
    if (gfx->loader && !backdrop->loader) {
        backdrop->loader = loader_create();
    }
    if (!backdrop->loader) {
        keep(gfx, file, gallery_read(&exhibit, area.w), area);
        free(exhibit.path);
        return;
    }
    loader_order_exhibit(backdrop->loader, wanted, &exhibit, area.w, false);
    loader_renew(backdrop->loader);
    gfx->allowance.put_off++;
    uint64_t key;
    SDL_Surface *image;
    while (loader_take(backdrop->loader, &key, &image)) {
        if (key == wanted) {
            keep(gfx, file, image, area);
        } else {
            SDL_FreeSurface(image);
        }
    }
    free(exhibit.path);
}

bool backdrop_draw(Gfx *gfx, const char *path, Rect box)
{
    Backdrop *backdrop = &gfx->backdrop;
    SDL_Rect area = canvas_pixel_rect(gfx, box);
    uint64_t file =
        hash_number(hash_bytes(HASH_START, path, strlen(path)), platform_file_facts(path).changed);
    const Cached *kept = cache_find(&backdrop->textures, file);
    if (!kept || (kept->texture && kept->area.w != area.w)) {
        fetch(gfx, path, file, area);
        kept = cache_find(&backdrop->textures, file);
    }
    if (!kept || !kept->texture) {
        return false;
    }
    shape_rect(gfx, gfx_bounds(gfx), backdrop->edge);
    SDL_RenderCopy(gfx->renderer, kept->texture, NULL, &area);
    return true;
}
