#include "ui/board/draw_terrain.h"

#include <stdio.h>

#include "base/hash.h"
#include "ui/board/ground.h"
#include "ui/board/scenery.h"
#include "ui/gfx/cache.h"
#include "ui/gfx/label.h"
#include "ui/gfx/sprite.h"
#include "ui/gfx/tile.h"

#define DECOR_FROM 14.0f        // pixels to a cell
#define SMALLEST_LANDMARK 14.0f // logical units, so that they show on the largest map
#define DIGITS_FROM 14.0f

enum {
    ROCK_VARIANTS = 3,
    PEAK_VARIANTS = 3,
    DECOR_VARIANTS = 4,
};

enum {
    SALT_PRESENCE,
    SALT_VARIANT,
    SALT_ACROSS,
    SALT_DOWN,
    SALT_SIZE,
};

// The sprites of one landscape.
typedef struct {
    Picture rocks[ROCK_VARIANTS];
    Picture peaks[PEAK_VARIANTS];
    Picture decor[DECOR_VARIANTS];
    Picture ripple;
} Furniture;

// In cells. A sprite must stay within the cells next to its own.
typedef struct {
    Picture picture;
    float size;
    float lift;
    float scatter;
} Placing;

static void find_variants(Gfx *gfx, const Scenery *scenery, const char *stem, Picture *variants,
                          int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "%s/%s%d", scenery->folder, stem, i + 1);
        variants[i] = sprite_find(gfx, name);
    }
}

static Furniture find_furniture(Gfx *gfx, const Scenery *scenery)
{
    Furniture furniture = {.ripple = sprite_find(gfx, "effects/ripple")};
    find_variants(gfx, scenery, "rock", furniture.rocks, ROCK_VARIANTS);
    find_variants(gfx, scenery, "peak", furniture.peaks, PEAK_VARIANTS);
    find_variants(gfx, scenery, "decor", furniture.decor, DECOR_VARIANTS);
    return furniture;
}

static Picture pick(const Picture *variants, int32_t count, float chance)
{
    return variants[(int32_t)(chance * (float)count)];
}

// Its size is 0 where the cell is bare.
static Placing furnish(const Patch *patch, const Furniture *furniture, Cell cell)
{
    float variant = ground_chance(cell, SALT_VARIANT);
    float presence = patch->cell >= DECOR_FROM ? ground_chance(cell, SALT_PRESENCE) : 1;
    TerrainLook terrain = map_terrain(patch->map, cell)->look;
    if (terrain == TERRAIN_ROCK) {
        return (Placing){pick(furniture->rocks, ROCK_VARIANTS, variant), 1.05f, 0, 0.04f};
    }
    if (terrain == TERRAIN_PEAK) {
        float size = ground_chance(cell, SALT_SIZE) < 0.5f ? 1.2f : 1.4f;
        return (Placing){pick(furniture->peaks, PEAK_VARIANTS, variant), size, (size - 1) / 2,
                         0.12f};
    }
    if (terrain == TERRAIN_WATER && presence < 0.4f &&
        scenery_get(patch->map->landscape)->has_ripples) {
        return (Placing){furniture->ripple, 0.45f, 0, 0.25f};
    }
    if (terrain == TERRAIN_GRASS && presence < 0.3f) {
        // Squared, so that the plainer kinds are the commoner.
        return (Placing){pick(furniture->decor, DECOR_VARIANTS, variant * variant), 0.9f, 0, 0.45f};
    }
    return (Placing){0};
}

static void paint_tile(Gfx *gfx, const void *map, Tile tile, SDL_Surface *surface)
{
    const Patch *patch = &(Patch){map, tile.zoom, tile.area};
    ground_paint(patch, surface->pixels, surface->pitch / (int32_t)sizeof(uint32_t));
    if (patch->cell < DETAIL_FROM) {
        return;
    }
    Furniture furniture = find_furniture(gfx, scenery_get(patch->map->landscape));
    Box cells = ground_cells(patch);
    for (Cell cell = cells.low; cell.y <= cells.high.y; cell.y++) {
        for (cell.x = cells.low.x; cell.x <= cells.high.x; cell.x++) {
            Placing placing = furnish(patch, &furniture, cell);
            if (placing.size == 0) {
                continue;
            }
            Vec shift = {ground_chance(cell, SALT_ACROSS) - 0.5f,
                         ground_chance(cell, SALT_DOWN) - 0.5f};
            Vec at = vec_add(place_of_cell(cell), vec_scale(shift, placing.scatter));
            SDL_Point centre = {(int)((at.x + 0.5f) * patch->cell) - patch->area.x,
                                (int)((at.y + 0.5f - placing.lift) * patch->cell) - patch->area.y};
            sprite_stamp(gfx, placing.picture, surface, centre,
                         (int32_t)(placing.size * patch->cell));
        }
    }
}

static uint64_t tile_key(const void *subject, Tile tile)
{
    const Map *map = subject;
    const Patch *patch = &(Patch){map, tile.zoom, tile.area};
    const int32_t facts[] = {map->width, map->height, (int32_t)map->landscape, patch->area.x,
                             patch->area.y};
    uint64_t key = hash_bytes(HASH_START, facts, sizeof facts);
    key = hash_bytes(key, &patch->cell, sizeof patch->cell);
    for (int32_t i = 0; i < map->terrains.count; i++) {
        key = cache_key(key, map->terrains.items[i].look);
    }
    Box cells = ground_cells(patch);
    int32_t width = cells.high.x - cells.low.x + 1;
    for (Cell row = cells.low; row.y <= cells.high.y; row.y++) {
        key = hash_bytes(key, &map->terrain[map_index(map, row)], (size_t)width);
    }
    return key;
}

void draw_terrain_ground(Gfx *gfx, const Camera *camera, const Map *map)
{
    float scale = camera->scale;
    // Rounded, so that a whole number of pixels is exactly that whatever the scale.
    float cell = roundf(camera->cell * scale * 4096) / 4096;
    SDL_Point origin = {(int)lrintf(camera->origin.x * scale),
                        (int)lrintf(camera->origin.y * scale)};
    const Scenery *scenery = scenery_get(map->landscape);
    TiledPicture picture = {
        .name = cache_key((uintptr_t)map->terrain, map_size(map)),
        .size = {(float)map->width, (float)map->height},
        .blank = color_mix(scenery->dark, scenery->light, 0.5f),
        .key = tile_key,
        .paint = paint_tile,
        .subject = map,
    };
    Rect outer = gfx_clip(gfx, camera->view);
    tile_draw_picture(gfx, &picture, cell, origin);
    gfx_unclip(gfx, outer);
}

static void draw_landmark(Gfx *gfx, const Camera *camera, const char *name, Cell cell,
                          SpriteStyle style)
{
    // An editor's map may hold a checkpoint that has no place yet.
    if (cell.x >= 0 && cell.y >= 0) {
        style.size = fmaxf(style.size * camera->cell, SMALLEST_LANDMARK);
        sprite_draw(gfx, sprite_find(gfx, name), camera_place(camera, place_of_cell(cell)), style);
    }
}

static void draw_number(Gfx *gfx, const Camera *camera, Cell cell, int32_t number, float size)
{
    if (camera->cell >= DIGITS_FROM && cell.x >= 0) {
        char digits[ID_SIZE];
        snprintf(digits, sizeof digits, "%d", number);
        label_draw(gfx, digits, camera_place(camera, place_of_cell(cell)),
                   (LabelStyle){size * camera->cell, true, COLOR_WHITE, .align = ALIGN_CENTRE});
    }
}

void draw_terrain_landmarks(Gfx *gfx, const Camera *camera, const Map *map, float seconds)
{
    const Course *course = &map->course;
    const SpriteStyle spawn_glow = {.size = 2, .tint = COLOR_HEX(0xe040c0), .fade = 0.45f};
    const SpriteStyle base_glow = {.size = 2.2f, .tint = COLOR_HEX(0xffefb0), .fade = 0.4f};
    for (int32_t i = 0; i < course->spawns.count; i++) {
        Cell cell = course->spawns.items[i];
        draw_landmark(gfx, camera, "effects/glow", cell, spawn_glow);
        draw_landmark(gfx, camera, "terrain/spawn", cell,
                      (SpriteStyle){.size = 1.1f, .angle = -2 * seconds});
        if (course->spawns.count > 1) {
            draw_landmark(gfx, camera, "effects/glow", cell,
                          (SpriteStyle){.size = 0.8f, .tint = COLOR_BLACK});
            draw_number(gfx, camera, cell, i + 1, 0.34f);
        }
    }
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        draw_landmark(gfx, camera, "terrain/checkpoint", course->checkpoints[i],
                      (SpriteStyle){.size = 1});
        draw_number(gfx, camera, course->checkpoints[i], i + 1, 0.44f);
    }
    if (map->has_warden) {
        draw_landmark(gfx, camera, "terrain/home", map->home, (SpriteStyle){.size = 1});
    }
    for (int32_t i = 0; i < course->bases.count; i++) {
        draw_landmark(gfx, camera, "effects/glow", course->bases.items[i], base_glow);
        draw_landmark(gfx, camera, "terrain/base", course->bases.items[i],
                      (SpriteStyle){.size = 1.15f});
    }
}

void draw_terrain(Gfx *gfx, const Camera *camera, const Map *map)
{
    Rect outer = gfx_clip(gfx, camera_board(camera));
    draw_terrain_ground(gfx, camera, map);
    draw_terrain_landmarks(gfx, camera, map, 0);
    gfx_unclip(gfx, outer);
}

Rect draw_terrain_thumbnail(Gfx *gfx, const Map *map, Rect box)
{
    Camera camera = {0};
    camera_frame(&camera, map, box, gfx_scale(gfx));
    draw_terrain(gfx, &camera, map);
    return camera_board(&camera);
}
