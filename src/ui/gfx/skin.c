#include "ui/gfx/skin.h"

#include <SDL_image.h>
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "platform/platform.h"
#include "ui/gfx/canvas.h"

enum {
    TALLEST_SHEET = 4096 // pixels
};

// A skin's picture as it is to be made, in pixels.
typedef struct {
    SDL_Point corner;     // from the edge of the picture
    int32_t drawn_height; // before it is stretched
    int32_t height;
} SheetCut;

// A length of a sheet that is copied in one go.
typedef struct {
    int32_t from;
    int32_t length;
    bool is_middle;
} SheetSpan;

static int32_t zoomed(float length, float zoom)
{
    return (int32_t)lrintf(length * zoom);
}

static SheetCut cut_for(const Skin *skin, float zoom, int32_t height)
{
    int32_t drawn = skin->fit == SKIN_SCALES ? height : zoomed(skin->height, zoom);
    return (SheetCut){
        {zoomed(skin->margin.x + skin->corner, zoom), zoomed(skin->margin.y + skin->corner, zoom)},
        clamp32(drawn, 1, TALLEST_SHEET),
        clamp32(skin->fit == SKIN_REPEATS ? drawn : height, 1, TALLEST_SHEET),
    };
}

static SDL_Surface *rasterise(const char *path, int32_t height)
{
    SDL_RWops *file = SDL_RWFromFile(path, "rb");
    if (file == NULL) {
        return NULL;
    }
    SDL_Surface *decoded = IMG_LoadSizedSVG_RW(file, 0, height);
    SDL_RWclose(file);
    SDL_Surface *sheet =
        decoded ? SDL_ConvertSurfaceFormat(decoded, SDL_PIXELFORMAT_ARGB8888, 0) : NULL;
    SDL_FreeSurface(decoded);
    return sheet;
}

// Frees the source. The rows within `border` of its top and bottom keep their height.
static SDL_Surface *stretch(SDL_Surface *source, int32_t height, int32_t border)
{
    SDL_Surface *sheet =
        SDL_CreateRGBSurfaceWithFormat(0, source->w, height, 0, SDL_PIXELFORMAT_ARGB8888);
    border = min32(border, (min32(height, source->h) - 1) / 2);
    const int32_t from[] = {0, border, source->h - border, source->h};
    const int32_t to[] = {0, border, height - border, height};
    for (int32_t i = 0; i < 3 && sheet != NULL; i++) {
        if (to[i + 1] > to[i]) {
            SDL_SoftStretchLinear(source, &(SDL_Rect){0, from[i], source->w, from[i + 1] - from[i]},
                                  sheet, &(SDL_Rect){0, to[i], source->w, to[i + 1] - to[i]});
        }
    }
    SDL_FreeSurface(source);
    return sheet;
}

static void recolor(SDL_Surface *sheet, SkinStyle style)
{
    Color dye = style.dye.a > 0 ? style.dye : COLOR_WHITE;
    const uint8_t shares[] = {dye.b, dye.g, dye.r};
    uint32_t *pixels = sheet->pixels;
    for (int32_t channel = 0; channel < COUNT_OF(shares); channel++) {
        int32_t shift = 8 * channel;
        int32_t factor = zoomed(shares[channel], 1 + style.light);
        for (int32_t i = 0; i < sheet->w * sheet->h && factor != 255; i++) {
            int32_t value = min32((int32_t)(pixels[i] >> shift & 255) * factor / 255, 255);
            pixels[i] = (pixels[i] & ~(255u << shift)) | (uint32_t)value << shift;
        }
    }
}

// The same picture without its alpha, since copying is several times as fast as blending.
static uint64_t opaque_key(uint64_t key)
{
    return cache_key(key, 1);
}

typedef struct {
    SkinFit fit;
    SkinStyle style;
    SheetCut cut;
} SheetRecipe;

static SDL_Surface *read_sheet(char *path, const void *data)
{
    const SheetRecipe *recipe = data;
    SDL_Surface *sheet = rasterise(path, recipe->cut.drawn_height);
    if (sheet != NULL && recipe->fit == SKIN_STRETCHES) {
        sheet = stretch(sheet, recipe->cut.height, recipe->cut.corner.y);
    }
    if (sheet != NULL) {
        recolor(sheet, recipe->style);
    }
    return sheet;
}

// Frees the sheet, which may be NULL.
static void keep_sheet(Gfx *gfx, uint64_t key, const Skin *skin, SDL_Surface *sheet, SheetCut cut)
{
    if (sheet != NULL && skin->backing != BACKING_NONE) {
        SDL_Surface *opaque = SDL_ConvertSurfaceFormat(sheet, SDL_PIXELFORMAT_RGB888, 0);
        cache_put(&gfx->skins, opaque_key(key), canvas_upload(gfx, opaque, (SDL_Point){0, 0}));
    }
    Cached made = canvas_upload(gfx, sheet, (SDL_Point){0, 0});
    // The rasteriser rounds up, and so may add an empty row.
    made.area.h = cut.height;
    cache_put(&gfx->skins, key, made);
}

static uint64_t look_key(const Skin *skin, SkinStyle style)
{
    return hash_bytes(hash_bytes(HASH_START, skin->name, strlen(skin->name)), &style, sizeof style);
}

static uint64_t sheet_key(uint64_t look, SheetCut cut)
{
    return hash_bytes(look, &cut, sizeof cut);
}

// False if it must wait, which only one that `can_wait` does: for the loader, or for its turn.
static bool make_sheet(Gfx *gfx, const Skin *skin, SkinStyle style, SheetCut cut, bool can_wait)
{
    uint64_t look = look_key(skin, style);
    uint64_t key = sheet_key(look, cut);
    char *name = text_printf("assets/sprites/ui/%s.svg", skin->name);
    char *path = platform_resource_path(name);
    SheetRecipe recipe = {skin->fit, style, cut};
    const Cached *loaded = cache_find(&gfx->sprites, key);
    Allowance *allowance = can_wait ? &gfx->allowance : &(Allowance){0};
    bool is_made = false;
    if (loaded == NULL && gfx->loader != NULL && !allowance_is_ample(allowance, WORK_SPRITES)) {
        loader_order(gfx->loader,
                     (LoadOrder){key, look, false, read_sheet, path, &recipe, sizeof recipe});
        allowance->put_off++;
    } else if (allowance_begin(allowance, WORK_SPRITES)) {
        SDL_Surface *sheet = loaded ? loaded->surface : read_sheet(path, &recipe);
        if (loaded != NULL && sheet != NULL) {
            sheet->refcount++; // the cache has it too
        }
        keep_sheet(gfx, key, skin, sheet, cut);
        allowance_end(allowance, WORK_SPRITES);
        is_made = true;
    }
    free(path);
    free(name);
    return is_made;
}

// Returns the cut of a sheet that is in the cache. While the window is being resized, the one that
// was last made for that logical height stands in until there is time to make another.
static SheetCut prepare_sheet(Gfx *gfx, const Skin *skin, SkinStyle style, SheetCut cut,
                              float height)
{
    uint64_t look = look_key(skin, style);
    if (cache_find(&gfx->skins, sheet_key(look, cut)) != NULL) {
        return cut;
    }
    // This item has no picture: its area holds a cut.
    uint64_t latest_key = cache_key(look, skin->fit == SKIN_REPEATS ? 0 : (uint64_t)lrintf(height));
    const Cached *latest = cache_find(&gfx->skins, latest_key);
    SDL_Rect held = latest != NULL ? latest->area : (SDL_Rect){0};
    SheetCut old = {{held.x, held.y}, held.w, held.h};
    bool can_wait = cache_find(&gfx->skins, sheet_key(look, old)) != NULL;
    if (!make_sheet(gfx, skin, style, cut, can_wait)) {
        return old;
    }
    cache_put(&gfx->skins, latest_key,
              (Cached){.area = {cut.corner.x, cut.corner.y, cut.drawn_height, cut.height}});
    return cut;
}

// The span of a sheet `size` long that goes `at` pixels along a side `length` long.
static SheetSpan span_at(int32_t at, int32_t length, int32_t size, int32_t corner)
{
    corner = min32(corner, (size - 1) / 2);
    int32_t head = min32(corner, length / 2);
    int32_t tail = min32(corner, length - head);
    if (at < head) {
        return (SheetSpan){0, head, false};
    }
    if (at >= length - tail) {
        return (SheetSpan){size - tail, tail, false};
    }
    return (SheetSpan){corner, min32(size - 2 * corner, length - tail - at), true};
}

static void lay(Gfx *gfx, const Cached *sheet, const Cached *opaque, SDL_Point corner,
                SDL_Rect area)
{
    SheetSpan down;
    for (int32_t y = 0; y < area.h; y += down.length) {
        down = span_at(y, area.h, sheet->area.h, corner.y);
        SheetSpan across;
        for (int32_t x = 0; x < area.w; x += across.length) {
            across = span_at(x, area.w, sheet->area.w, corner.x);
            SDL_Rect part = {across.from, down.from, across.length, down.length};
            SDL_Rect target = {area.x + x, area.y + y, part.w, part.h};
            bool is_solid = opaque != NULL && across.is_middle && down.is_middle;
            if (SDL_HasIntersection(&target, &gfx->clip)) {
                SDL_Texture *texture = is_solid ? opaque->texture : sheet->texture;
                SDL_SetTextureAlphaMod(texture, gfx->layer.opacity);
                SDL_RenderCopy(gfx->renderer, texture, &part, &target);
            }
        }
    }
}

static SDL_Rect with_margin(SDL_Rect area, const Skin *skin, float zoom)
{
    SDL_Point margin = {zoomed(skin->margin.x, zoom), zoomed(skin->margin.y, zoom)};
    return (SDL_Rect){area.x - margin.x, area.y - margin.y, area.w + 2 * margin.x,
                      area.h + 2 * margin.y};
}

void skin_draw(Gfx *gfx, const Skin *skin, Rect rect, SkinStyle style)
{
    SDL_Rect inner = canvas_pixel_rect(gfx, rect);
    float zoom = skin->fit == SKIN_SCALES ? (float)inner.h / (skin->height - 2 * skin->margin.y)
                                          : gfx->scale;
    SDL_Rect area = with_margin(inner, skin, zoom);
    if (SDL_RectEmpty(&inner) || !SDL_HasIntersection(&area, &gfx->clip)) {
        return;
    }
    gfx_mark_backing(gfx, rect, skin->backing);
    SheetCut cut = prepare_sheet(gfx, skin, style, cut_for(skin, zoom, area.h), rect.h);
    uint64_t key = sheet_key(look_key(skin, style), cut);
    const Cached *sheet = cache_find(&gfx->skins, key);
    bool is_fading = gfx->layer.opacity != SDL_ALPHA_OPAQUE;
    if (sheet->texture != NULL) {
        lay(gfx, sheet, is_fading ? NULL : cache_find(&gfx->skins, opaque_key(key)), cut.corner,
            area);
    }
}
