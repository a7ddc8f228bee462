#include "ui/gfx/canvas.h"

#include "platform/platform.h"

enum {
    MEBIBYTE = 1 << 20,
    GLYPH_BUDGET = 16 * MEBIBYTE,
    LABEL_BUDGET = 24 * MEBIBYTE,
    SPRITE_BUDGET = 128 * MEBIBYTE,
    SKIN_BUDGET = 64 * MEBIBYTE,
    WASH_BUDGET = 4 * MEBIBYTE,
    MIN_TILE_BUDGET = 32 * MEBIBYTE,
    TILE_SCREENS = 4, // tiles that fill the screen must never push each other out
    WASH_SIDE = 128,
    LEAST_WASH = 400, // pixels; a smaller fill gains nothing from a texture
};

Gfx *gfx_create(SDL_Renderer *renderer)
{
    Fonts *fonts = fonts_open();
    if (fonts == NULL) {
        char *folder = platform_resource_path("fonts");
        SDL_SetError("cannot read the fonts in %s", folder);
        free(folder);
        return NULL;
    }
    Gfx *gfx = mem_alloc(1, sizeof *gfx);
    gfx->fonts = fonts;
    gfx->renderer = renderer;
    gfx->theme = theme_get(false);
    gfx->scale = 1;
    gfx->glyphs.budget = GLYPH_BUDGET;
    gfx->labels.budget = LABEL_BUDGET;
    gfx->sprites.budget = SPRITE_BUDGET;
    gfx->washes.budget = WASH_BUDGET;
    gfx->skins.budget = SKIN_BUDGET;
    gfx->dissolving.budget = SIZE_MAX;
    gfx->layer.opacity = SDL_ALPHA_OPAQUE;
    gfx->snapshot.textures.budget = SIZE_MAX;
    gfx->tiles.budget = MIN_TILE_BUDGET;
    return gfx;
}

void gfx_free(Gfx *gfx)
{
    if (gfx == NULL) {
        return;
    }
    gfx_drop_caches(gfx);
    gallery_free(&gfx->gallery);
    raster_free(&gfx->raster);
    loader_free(gfx->loader);
    loader_free(gfx->backdrop.loader);
    fonts_close(gfx->fonts);
    free(gfx->backings.items);
    free(gfx);
}

void gfx_drop_caches(Gfx *gfx)
{
    cache_clear(&gfx->glyphs);
    cache_clear(&gfx->labels);
    cache_clear(&gfx->sprites);
    cache_clear(&gfx->tiles);
    cache_clear(&gfx->washes);
    cache_clear(&gfx->skins);
    cache_clear(&gfx->dissolving);
    cache_clear(&gfx->snapshot.textures);
    cache_clear(&gfx->backdrop.textures);
}

// It blends only if it must, since that is slower.
static void set_color(SDL_Renderer *renderer, Color color)
{
    bool opaque = color.a == SDL_ALPHA_OPAQUE;
    SDL_SetRenderDrawBlendMode(renderer, opaque ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(renderer, color.r, color.g, color.b, color.a);
}

void gfx_begin(Gfx *gfx, float scale)
{
    gfx->scale = scale;
    SDL_GetRendererOutputSize(gfx->renderer, &gfx->output.w, &gfx->output.h);
    size_t screen = (size_t)gfx->output.w * (size_t)gfx->output.h * sizeof(uint32_t);
    gfx->tiles.budget = MIN_TILE_BUDGET + TILE_SCREENS * screen;
    gfx->frame++;
    gfx->backings.count = 0;
    allowance_renew(&gfx->allowance, gfx->output.w * gfx->output.h);
    if (gfx->loader != NULL) {
        canvas_collect_pictures(gfx);
    }
    gfx_unclip(gfx, gfx_bounds(gfx));
    set_color(gfx->renderer, gfx->theme->background);
    SDL_RenderClear(gfx->renderer);
}

float gfx_scale(const Gfx *gfx)
{
    return gfx->scale;
}

static Rect logical_rect(const Gfx *gfx, SDL_Rect pixels)
{
    return (Rect){(float)pixels.x / gfx->scale, (float)pixels.y / gfx->scale,
                  (float)pixels.w / gfx->scale, (float)pixels.h / gfx->scale};
}

Rect gfx_bounds(const Gfx *gfx)
{
    return logical_rect(gfx, gfx->output);
}

void gfx_set_stopwatch(Gfx *gfx, Stopwatch *stopwatch)
{
    gfx->allowance.stopwatch = stopwatch;
}

void gfx_start_loader(Gfx *gfx)
{
    gfx->loader = loader_create();
}

void gfx_allow_longer(Gfx *gfx)
{
    gfx->allowance.extends_next = true;
}

bool gfx_is_behind(const Gfx *gfx)
{
    return gfx->allowance.put_off > 0;
}

const Theme *gfx_theme(const Gfx *gfx)
{
    return gfx->theme;
}

void gfx_set_theme(Gfx *gfx, const Theme *theme)
{
    gfx->theme = theme;
}

void gfx_mark_backing(Gfx *gfx, Rect rect, Backing backing)
{
    BackedArea marked = {canvas_pixel_rect(gfx, rect), backing};
    if (backing != BACKING_NONE && SDL_IntersectRect(&gfx->clip, &marked.area, &marked.area)) {
        LIST_PUSH(&gfx->backings, marked);
    }
}

Backing gfx_backing(const Gfx *gfx, Rect rect)
{
    SDL_Rect pixels = canvas_pixel_rect(gfx, rect);
    SDL_Rect shown;
    if (!SDL_IntersectRect(&pixels, &gfx->clip, &shown)) {
        return BACKING_NONE;
    }
    for (int32_t i = gfx->backings.count - 1; i >= 0; i--) {
        const SDL_Rect *area = &gfx->backings.items[i].area;
        if (shown.x >= area->x && shown.x + shown.w <= area->x + area->w && shown.y >= area->y &&
            shown.y + shown.h <= area->y + area->h) {
            return gfx->backings.items[i].backing;
        }
    }
    return BACKING_NONE;
}

Color gfx_ink(const Gfx *gfx, Rect rect, Color color)
{
    bool is_light = gfx->backings.count > 0 && gfx_backing(gfx, rect) == BACKING_LIGHT;
    return is_light ? theme_on_parchment(gfx->theme, color) : color;
}

// The viewport moves the clip along with what is drawn.
static void set_layer(Gfx *gfx, GfxLayer layer)
{
    if (layer.offset.x != gfx->layer.offset.x || layer.offset.y != gfx->layer.offset.y) {
        SDL_Rect viewport = {layer.offset.x, layer.offset.y, gfx->output.w, gfx->output.h};
        bool is_home = layer.offset.x == 0 && layer.offset.y == 0;
        SDL_RenderSetViewport(gfx->renderer, is_home ? NULL : &viewport);
    }
    gfx->layer = layer;
}

GfxLayer gfx_begin_layer(Gfx *gfx, Vec offset, float opacity)
{
    GfxLayer outer = gfx->layer;
    set_layer(gfx, (GfxLayer){{outer.offset.x + canvas_pixel(gfx, offset.x),
                               outer.offset.y + canvas_pixel(gfx, offset.y)},
                              color_fade((Color){.a = outer.opacity}, opacity).a});
    return outer;
}

void gfx_end_layer(Gfx *gfx, GfxLayer outer)
{
    set_layer(gfx, outer);
}

static uint8_t in_layer(const Gfx *gfx, uint8_t opacity)
{
    return (uint8_t)(opacity * gfx->layer.opacity / SDL_ALPHA_OPAQUE);
}

static void clip_within(Gfx *gfx, Rect rect, SDL_Rect limit)
{
    SDL_Rect pixels = canvas_pixel_rect(gfx, rect);
    if (!SDL_IntersectRect(&pixels, &limit, &gfx->clip)) {
        // SDL takes an empty clip to mean none, so drawing checks gfx->clip for itself as well.
        gfx->clip = (SDL_Rect){0};
    }
    SDL_RenderSetClipRect(gfx->renderer, &gfx->clip);
}

Rect gfx_clip(Gfx *gfx, Rect rect)
{
    Rect previous = logical_rect(gfx, gfx->clip);
    clip_within(gfx, rect, gfx->clip);
    return previous;
}

void gfx_unclip(Gfx *gfx, Rect previous)
{
    clip_within(gfx, previous, gfx->output);
}

SDL_Rect canvas_pixel_rect(const Gfx *gfx, Rect rect)
{
    int32_t left = canvas_pixel(gfx, rect.x);
    int32_t top = canvas_pixel(gfx, rect.y);
    return (SDL_Rect){left, top, canvas_pixel(gfx, rect.x + rect.w) - left,
                      canvas_pixel(gfx, rect.y + rect.h) - top};
}

Cached canvas_upload(Gfx *gfx, SDL_Surface *surface, SDL_Point corner)
{
    if (surface == NULL) {
        return (Cached){0};
    }
    // A streaming texture, because the software renderer run-length codes an opaque static one,
    // which only slows it down.
    Cached item = {
        .texture = SDL_CreateTexture(gfx->renderer, surface->format->format,
                                     SDL_TEXTUREACCESS_STREAMING, surface->w, surface->h),
        .area = {corner.x, corner.y, surface->w, surface->h},
    };
    if (item.texture != NULL) {
        bool opaque = surface->format->Amask == 0;
        SDL_UpdateTexture(item.texture, NULL, surface->pixels, surface->pitch);
        SDL_SetTextureBlendMode(item.texture, opaque ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    }
    SDL_FreeSurface(surface);
    return item;
}

// A square of one colour. The software renderer blends a texture much faster than it does a fill.
static SDL_Texture *find_wash(Gfx *gfx, Color color)
{
    uint32_t argb = (uint32_t)color.a << 24 | (uint32_t)(color.r << 16 | color.g << 8 | color.b);
    uint64_t key = cache_key(UINT64_MAX, argb);
    const Cached *wash = cache_find(&gfx->washes, key);
    if (wash == NULL) {
        SDL_Surface *surface =
            SDL_CreateRGBSurfaceWithFormat(0, WASH_SIDE, WASH_SIDE, 0, SDL_PIXELFORMAT_ARGB8888);
        SDL_FillRect(surface, NULL, argb);
        wash = cache_put(&gfx->washes, key, canvas_upload(gfx, surface, (SDL_Point){0, 0}));
    }
    return wash->texture;
}

static void wash_over(Gfx *gfx, SDL_Rect rect, Color color)
{
    SDL_Texture *wash = find_wash(gfx, color);
    for (int32_t y = 0; y < rect.h; y += WASH_SIDE) {
        for (int32_t x = 0; x < rect.w; x += WASH_SIDE) {
            SDL_Rect part = {0, 0, min32(WASH_SIDE, rect.w - x), min32(WASH_SIDE, rect.h - y)};
            SDL_RenderCopy(gfx->renderer, wash, &part,
                           &(SDL_Rect){rect.x + x, rect.y + y, part.w, part.h});
        }
    }
}

void canvas_fill(Gfx *gfx, const SDL_Rect *rects, int32_t count, Color color)
{
    color.a = in_layer(gfx, color.a);
    set_color(gfx->renderer, color);
    int32_t done = 0;
    for (int32_t i = 0; i < count && color.a != SDL_ALPHA_OPAQUE; i++) {
        if (rects[i].w * rects[i].h >= LEAST_WASH) {
            SDL_RenderFillRects(gfx->renderer, rects + done, i - done);
            wash_over(gfx, rects[i], color);
            done = i + 1;
        }
    }
    SDL_RenderFillRects(gfx->renderer, rects + done, count - done);
}

void canvas_copy(Gfx *gfx, const Cached *item, SDL_Point at, uint8_t opacity)
{
    SDL_Rect target = {at.x + item->area.x, at.y + item->area.y, item->area.w, item->area.h};
    if (item->texture != NULL && SDL_HasIntersection(&target, &gfx->clip)) {
        SDL_SetTextureAlphaMod(item->texture, in_layer(gfx, opacity));
        SDL_RenderCopy(gfx->renderer, item->texture, NULL, &target);
    }
}
