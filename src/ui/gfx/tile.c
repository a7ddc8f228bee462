#include "ui/gfx/tile.h"

#include "ui/gfx/canvas.h"

enum {
    TILE_SIDE = 128, // pixels; painting one is the smallest piece of work
    DRAFT_SHRINK = 8,
    MOST_SHRINK = 3, // of a stand-in; a finer one would have too many tiles in view
    MOST_STAND_INS = 3,
};

// The tiles of a picture at one zoom that cover a view of it.
typedef struct {
    const TiledPicture *picture;
    float zoom;
    float stretch;  // from its pixels to the view's
    SDL_Rect whole; // the picture, in its pixels
    SDL_Rect range; // in tiles
    SDL_Texture **textures;
} Layer;

// One call of tile_draw_picture. Rectangles are in pixels from the picture's corner.
typedef struct {
    Gfx *gfx;
    const TiledPicture *picture;
    float zoom;
    SDL_Point origin;
    SDL_Rect seen;
} View;

static SDL_Rect whole_at(const TiledPicture *picture, float zoom)
{
    return (SDL_Rect){0, 0, max32(1, (int32_t)ceilf(picture->size.x * zoom - 0.5f)),
                      max32(1, (int32_t)ceilf(picture->size.y * zoom - 0.5f))};
}

// The layer's pixels that lie under a part of the view. There is always at least one.
static SDL_Rect pixels_under(const Layer *layer, SDL_Rect part)
{
    double stretch = layer->stretch;
    int32_t left = clamp32((int32_t)(part.x / stretch), 0, layer->whole.w - 1);
    int32_t top = clamp32((int32_t)(part.y / stretch), 0, layer->whole.h - 1);
    int32_t right = clamp32((int32_t)ceil((part.x + part.w) / stretch), left + 1, layer->whole.w);
    int32_t bottom = clamp32((int32_t)ceil((part.y + part.h) / stretch), top + 1, layer->whole.h);
    return (SDL_Rect){left, top, right - left, bottom - top};
}

static SDL_Rect tiles_under(const Layer *layer, SDL_Rect part)
{
    SDL_Rect pixels = pixels_under(layer, part);
    SDL_Point first = {pixels.x / TILE_SIDE, pixels.y / TILE_SIDE};
    return (SDL_Rect){first.x, first.y, (pixels.x + pixels.w - 1) / TILE_SIDE - first.x + 1,
                      (pixels.y + pixels.h - 1) / TILE_SIDE - first.y + 1};
}

static Layer layer_at(const View *view, float zoom, SDL_Rect part)
{
    Layer layer = {view->picture, zoom, view->zoom / zoom, .whole = whole_at(view->picture, zoom)};
    layer.range = tiles_under(&layer, part);
    return layer;
}

static Tile tile_at(const Layer *layer, int32_t column, int32_t row)
{
    SDL_Point corner = {column * TILE_SIDE, row * TILE_SIDE};
    return (Tile){layer->zoom,
                  {corner.x, corner.y, min32(TILE_SIDE, layer->whole.w - corner.x),
                   min32(TILE_SIDE, layer->whole.h - corner.y)}};
}

static Tile nth_tile(const Layer *layer, int32_t index)
{
    SDL_Rect range = layer->range;
    return tile_at(layer, range.x + index % range.w, range.y + index / range.w);
}

// Call once the frame's painting is over, since that may push tiles out of the cache.
static void find_textures(Gfx *gfx, Layer *layer)
{
    int32_t count = layer->range.w * layer->range.h;
    layer->textures = mem_alloc((size_t)count, sizeof(SDL_Texture *));
    for (int32_t i = 0; i < count; i++) {
        uint64_t key = layer->picture->key(layer->picture->subject, nth_tile(layer, i));
        const Cached *kept = cache_find(&gfx->tiles, key);
        layer->textures[i] = kept != NULL ? kept->texture : NULL;
    }
}

typedef struct {
    Tile tile;
    uint64_t key;
    int32_t distance; // squared, from the middle of the view
} Gap;

typedef LIST(Gap) GapList;

static int nearest_first(const void *a, const void *b)
{
    return ((const Gap *)a)->distance - ((const Gap *)b)->distance;
}

// The caller frees the items.
static GapList find_gaps(Gfx *gfx, Layer layer)
{
    GapList gaps = {0};
    for (int32_t i = 0; i < layer.range.w * layer.range.h; i++) {
        Gap gap = {.tile = nth_tile(&layer, i)};
        gap.key = layer.picture->key(layer.picture->subject, gap.tile);
        if (cache_find(&gfx->tiles, gap.key) == NULL) {
            int32_t across = 2 * (i % layer.range.w) + 1 - layer.range.w;
            int32_t down = 2 * (i / layer.range.w) + 1 - layer.range.h;
            gap.distance = across * across + down * down;
            LIST_PUSH(&gaps, gap);
        }
    }
    if (gaps.count > 1) {
        qsort(gaps.items, (size_t)gaps.count, sizeof *gaps.items, nearest_first);
    }
    return gaps;
}

// False if it must wait.
static bool paint_gap(const View *view, const Gap *gap)
{
    Gfx *gfx = view->gfx;
    if (!allowance_begin(&gfx->allowance, WORK_TILES)) {
        return false;
    }
    int32_t put_off = gfx->allowance.put_off;
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(0, gap->tile.area.w, gap->tile.area.h, 0,
                                                          SDL_PIXELFORMAT_RGB888);
    if (surface != NULL) {
        view->picture->paint(gfx, view->picture->subject, gap->tile, surface);
    }
    bool is_whole = gfx->allowance.put_off == put_off;
    if (is_whole) {
        cache_put(&gfx->tiles, gap->key, canvas_upload(gfx, surface, (SDL_Point){0, 0}));
    } else {
        SDL_FreeSurface(surface);
    }
    allowance_end(&gfx->allowance, WORK_TILES);
    return is_whole;
}

// False if some must wait. Frees the list.
static bool paint_gaps(const View *view, GapList gaps)
{
    int32_t done = 0;
    while (done < gaps.count && paint_gap(view, &gaps.items[done])) {
        done++;
    }
    free(gaps.items);
    return done == gaps.count;
}

static bool paint_layer(const View *view, float zoom, SDL_Rect part)
{
    return paint_gaps(view, find_gaps(view->gfx, layer_at(view, zoom, part)));
}

// A power of two, so that one draft serves several steps of a zoom.
static float draft_zoom(const View *view)
{
    return exp2f(roundf(log2f(view->zoom / DRAFT_SHRINK)));
}

// Where the layer's tile goes in the view. Those at the far edges reach them despite rounding.
static SDL_Rect stretched(const View *view, const Layer *layer, SDL_Rect area)
{
    double stretch = layer->stretch;
    SDL_Rect whole = whole_at(view->picture, view->zoom);
    int32_t left = (int32_t)lrint(area.x * stretch);
    int32_t top = (int32_t)lrint(area.y * stretch);
    int32_t right = area.x + area.w;
    int32_t bottom = area.y + area.h;
    right = right == layer->whole.w ? whole.w : (int32_t)lrint(right * stretch);
    bottom = bottom == layer->whole.h ? whole.h : (int32_t)lrint(bottom * stretch);
    return (SDL_Rect){left, top, right - left, bottom - top};
}

// Each piece of the part is drawn once, from the first of the layers that has it.
static void cover(const View *view, const Layer *layer, const Layer *end, SDL_Rect part)
{
    if (layer == end) {
        SDL_Rect target = {view->origin.x + part.x, view->origin.y + part.y, part.w, part.h};
        canvas_fill(view->gfx, &target, 1, view->picture->blank);
        return;
    }
    SDL_Rect range = tiles_under(layer, part);
    for (int32_t row = range.y; row < range.y + range.h; row++) {
        for (int32_t column = range.x; column < range.x + range.w; column++) {
            SDL_Rect area = tile_at(layer, column, row).area;
            SDL_Rect place = stretched(view, layer, area);
            SDL_Rect piece;
            if (!SDL_IntersectRect(&place, &part, &piece)) {
                continue;
            }
            SDL_Texture *texture =
                layer->textures[(row - layer->range.y) * layer->range.w + column - layer->range.x];
            if (texture == NULL) {
                cover(view, layer + 1, end, piece);
                continue;
            }
            SDL_Rect under = pixels_under(layer, piece);
            SDL_Rect source = {0};
            SDL_IntersectRect(&under, &area, &source);
            source.x -= area.x;
            source.y -= area.y;
            piece.x += view->origin.x;
            piece.y += view->origin.y;
            SDL_RenderCopy(view->gfx->renderer, texture, &source, &piece);
        }
    }
}

static int finest_first(const void *a, const void *b)
{
    return (*(const float *)a < *(const float *)b) - (*(const float *)a > *(const float *)b);
}

static void draw_layers(const View *view, const TileHistory *history, bool is_sharp)
{
    Layer layers[1 + MOST_STAND_INS] = {layer_at(view, view->zoom, view->seen)};
    int32_t count = 1;
    float zooms[MOST_STAND_INS] = {history->sharp_zoom, history->widest_zoom, draft_zoom(view)};
    qsort(zooms, MOST_STAND_INS, sizeof *zooms, finest_first);
    for (int32_t i = 0; i < MOST_STAND_INS && !is_sharp; i++) {
        bool is_new = zooms[i] != view->zoom && zooms[i] != layers[count - 1].zoom;
        if (is_new && zooms[i] > 0 && zooms[i] <= MOST_SHRINK * view->zoom) {
            layers[count++] = layer_at(view, zooms[i], view->seen);
        }
    }
    for (int32_t i = 0; i < count; i++) {
        find_textures(view->gfx, &layers[i]);
    }
    cover(view, layers, layers + count, view->seen);
    for (int32_t i = 0; i < count; i++) {
        free(layers[i].textures);
    }
}

// A picture that is drawn twice in a frame has a history for each. One that has none takes the
// place of the one drawn longest ago.
static TileHistory *find_history(const View *view)
{
    Gfx *gfx = view->gfx;
    TileHistory *oldest = gfx->tile_histories;
    for (int32_t i = 0; i < COUNT_OF(gfx->tile_histories); i++) {
        TileHistory *history = &gfx->tile_histories[i];
        if (history->name == view->picture->name && history->frame != gfx->frame) {
            return history;
        }
        oldest = history->frame < oldest->frame ? history : oldest;
    }
    *oldest = (TileHistory){.name = view->picture->name, .zoom = view->zoom, .seen = view->seen};
    return oldest;
}

// What is in view, after a draft if it is catching up. True once all of that is sharp.
static bool paint_view(const View *view, const TileHistory *history)
{
    GapList gaps = find_gaps(view->gfx, layer_at(view, view->zoom, view->seen));
    // It has only a draft to show until it has once been sharp.
    if (gaps.count > 0 && history->sharp_zoom == 0) {
        allowance_hurry(&view->gfx->allowance);
    }
    if (gaps.count > 0 && !history->is_catching_up) {
        allowance_extend(&view->gfx->allowance);
    } else if (gaps.count > 0 && !paint_layer(view, draft_zoom(view), view->seen)) {
        free(gaps.items);
        return false;
    }
    return paint_gaps(view, gaps);
}

void tile_draw_picture(Gfx *gfx, const TiledPicture *picture, float zoom, SDL_Point origin)
{
    View view = {gfx, picture, zoom, .origin = origin};
    SDL_Rect whole = whole_at(picture, zoom);
    SDL_Rect clip = {gfx->clip.x - origin.x, gfx->clip.y - origin.y, gfx->clip.w, gfx->clip.h};
    if (!SDL_IntersectRect(&whole, &clip, &view.seen)) {
        return;
    }
    TileHistory *history = find_history(&view);
    history->is_catching_up |= history->zoom != zoom || !SDL_RectEquals(&history->seen, &view.seen);
    bool is_sharp = paint_view(&view, history);
    draw_layers(&view, history, is_sharp);

    history->frame = gfx->frame;
    history->zoom = zoom;
    history->seen = view.seen;
    if (is_sharp) {
        history->sharp_zoom = zoom;
        history->widest_zoom = SDL_RectEquals(&view.seen, &whole) ? zoom : history->widest_zoom;
    }
    // With time to spare it paints a border too, so that a slow pan never shows a draft.
    SDL_Rect near = {view.seen.x - TILE_SIDE, view.seen.y - TILE_SIDE, view.seen.w + 2 * TILE_SIDE,
                     view.seen.h + 2 * TILE_SIDE};
    history->is_catching_up = !is_sharp || (history->is_catching_up && picture->may_pan &&
                                            !paint_layer(&view, zoom, near));
}
