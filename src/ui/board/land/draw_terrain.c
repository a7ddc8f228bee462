#include "ui/board/land/draw_terrain.h"

#include "base/hash.h"
#include "ui/board/land/draw_landmarks.h"
#include "ui/board/land/furniture.h"
#include "ui/gfx/cache.h"
#include "ui/gfx/tile.h"

#define LARGEST_SWATCH 200.0f // logical units; a view this small is never panned

// Cells of wild land on each side: enough for any window, since only what shows is painted.
static int32_t margin_of(const Map *map)
{
    return 2 * max32(map->width, map->height) + 16;
}

static int32_t margin_pixels(const Map *map, float cell)
{
    return (int32_t)lrintf((float)margin_of(map) * cell);
}

static Patch patch_of(const Map *map, Tile tile)
{
    tile.area.x -= margin_pixels(map, tile.zoom);
    tile.area.y -= margin_pixels(map, tile.zoom);
    return (Patch){map, tile.zoom, tile.area};
}

static void paint_tile(Gfx *gfx, const void *map, Tile tile, SDL_Surface *surface)
{
    Patch patch = patch_of(map, tile);
    ground_paint(&patch, surface->pixels, surface->pitch / (int32_t)sizeof(uint32_t));
    if (patch.cell >= DETAIL_FROM) {
        furniture_stamp(gfx, &patch, surface);
    }
}

static uint64_t tile_key(const void *subject, Tile tile)
{
    const Map *map = subject;
    Patch patch = patch_of(map, tile);
    const int32_t facts[] = {map->width, map->height, (int32_t)map->landscape, patch.area.x,
                             patch.area.y};
    uint64_t key = hash_bytes(HASH_START, facts, sizeof facts);
    key = hash_bytes(key, &patch.cell, sizeof patch.cell);
    for (int32_t i = 0; i < map->terrains.count; i++) {
        key = cache_key(key, map->terrains.items[i].look);
    }
    Box cells = ground_cells(&patch);
    int32_t width = cells.high.x - cells.low.x + 1;
    for (Cell row = cells.low; row.y <= cells.high.y; row.y++) {
        key = cache_key_bytes(key, &map->terrain[map_index(map, row)], (size_t)width);
    }
    return key;
}

void draw_terrain_ground(Gfx *gfx, const Camera *camera, const Map *map)
{
    float scale = camera->scale;
    // Rounded, so that a whole number of pixels is exactly that whatever the scale.
    float cell = roundf(camera->cell * scale * 4096) / 4096;
    SDL_Point origin = {(int)lrintf(camera->origin.x * scale) - margin_pixels(map, cell),
                        (int)lrintf(camera->origin.y * scale) - margin_pixels(map, cell)};
    TiledPicture picture = {
        .name = cache_key((uintptr_t)map->terrain, map_size(map)),
        .size = {(float)(map->width + 2 * margin_of(map)),
                 (float)(map->height + 2 * margin_of(map))},
        .blank = ground_wild_color(map),
        .may_pan = camera->zoom > 1 && camera->view.h > LARGEST_SWATCH,
        .key = tile_key,
        .paint = paint_tile,
        .subject = map,
    };
    Rect outer = gfx_clip(gfx, camera->view);
    tile_draw_picture(gfx, &picture, cell, origin);
    gfx_unclip(gfx, outer);
}

void draw_terrain(Gfx *gfx, const Camera *camera, const Map *map)
{
    Rect outer = gfx_clip(gfx, camera->view);
    draw_terrain_ground(gfx, camera, map);
    draw_landmarks(gfx, camera, map, (LandmarkState){0});
    gfx_unclip(gfx, outer);
}

void draw_terrain_thumbnail(Gfx *gfx, const Map *map, Rect box)
{
    Camera camera = {0};
    camera_frame(&camera, map, box, gfx_scale(gfx));
    draw_terrain(gfx, &camera, map);
}
