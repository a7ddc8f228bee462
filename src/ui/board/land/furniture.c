#include "ui/board/land/furniture.h"

#include <stdio.h>

#include "ui/board/land/camera.h"
#include "ui/board/land/scenery.h"
#include "ui/gfx/sprite.h"

#define DECOR_FROM 14.0f // pixels to a cell
#define WILD_FROM 10.0f
#define TOPS_FROM 20.0f // logical units to a cell
#define WILD_SIZE 3.0f  // cells, of the square that each is drawn on
#define WILD_LIFT 1.0f
#define DUSK_REACH 6.0f // cells

typedef enum {
    PIECE_ROCK,
    PIECE_PEAK, // the last is low
    PIECE_TREE,
    PIECE_HIGH, // a frame for each way of joining
    PIECE_DECOR,
    PIECE_WATER,
    PIECE_BRIDGE, // joins likewise
    PIECE_TUFT,
    PIECE_BLIGHT, // round a portal
    PIECE_CLIFF,  // along the north of the map
    PIECE_FALL,   // in its place, where there is water
    PIECE_VERGE,  // low, along the other sides
    PIECE_BORDER,
    PIECE_CHARM,
    PIECE_COUNT,
} Piece;

typedef struct {
    const char *name;
    int32_t variants;
} PieceInfo;

static const PieceInfo piece_table[PIECE_COUNT] = {
    [PIECE_ROCK] = {"rock", 4},     [PIECE_PEAK] = {"peak", 3},     [PIECE_TREE] = {"tree", 3},
    [PIECE_HIGH] = {"high", 16},    [PIECE_DECOR] = {"decor", 6},   [PIECE_WATER] = {"water", 2},
    [PIECE_BORDER] = {"border", 8}, [PIECE_CHARM] = {"charm", 3},   [PIECE_BRIDGE] = {"bridge", 16},
    [PIECE_TUFT] = {"tuft", 4},     [PIECE_CLIFF] = {"cliff", 4},   [PIECE_FALL] = {"fall", 2},
    [PIECE_VERGE] = {"verge", 6},   [PIECE_BLIGHT] = {"blight", 1},
};

enum {
    SALT_PRESENCE,
    SALT_VARIANT,
    SALT_ACROSS,
    SALT_DOWN,
    SALT_CHARM,
    DUSK_DEPTH = 100, // in 256ths
};

typedef struct {
    Gfx *gfx;
    const Patch *patch;
    SDL_Surface *surface;
    Picture pieces[PIECE_COUNT];
} Stamper;

static int32_t variant_at(Piece piece, Cell cell)
{
    return (int32_t)(ground_chance(cell, SALT_VARIANT) * (float)piece_table[piece].variants);
}

static Vec scattered(Cell cell, float room)
{
    Vec shift = {ground_chance(cell, SALT_ACROSS) - 0.5f, ground_chance(cell, SALT_DOWN) - 0.5f};
    return vec_add(place_of_cell(cell), vec_scale(shift, room));
}

static void stamp(const Stamper *stamper, Piece piece, int32_t variant, Vec place)
{
    const Patch *patch = stamper->patch;
    bool is_wild = piece >= PIECE_BORDER;
    place.y -= is_wild ? WILD_LIFT : STANDING_LIFT;
    SDL_Point centre = {(int)floorf((place.x + 0.5f) * patch->cell) - patch->area.x,
                        (int)floorf((place.y + 0.5f) * patch->cell) - patch->area.y};
    Picture picture = sprite_frame(stamper->gfx, stamper->pieces[piece], variant, false);
    if (picture != NO_PICTURE) {
        sprite_stamp(stamper->gfx, picture, stamper->surface, centre,
                     (int32_t)ceilf((is_wild ? WILD_SIZE : STANDING_SIZE) * patch->cell));
    }
}

static bool looks(const Map *map, Cell cell, TerrainLook look)
{
    return map_contains(map, cell) && map_terrain(map, cell)->look == look;
}

// A bit for each side on which the neighbour has that look.
static int32_t sides_with(const Map *map, Cell cell, TerrainLook look)
{
    int32_t sides = 0;
    for (int32_t i = 0; i < COUNT_OF(ground_sides); i++) {
        sides |= (ground_look(map, cell_add(cell, ground_sides[i])) == look) << i;
    }
    return sides;
}

static void stamp_flat(const Stamper *stamper, Cell cell)
{
    const Map *map = stamper->patch->map;
    float presence = ground_chance(cell, SALT_PRESENCE);
    if (looks(map, cell, TERRAIN_WATER) && presence < 0.2f) {
        stamp(stamper, PIECE_WATER, variant_at(PIECE_WATER, cell), place_of_cell(cell));
    } else if (looks(map, cell, TERRAIN_GRASS) && presence < 0.32f) {
        stamp(stamper, PIECE_DECOR, variant_at(PIECE_DECOR, cell), scattered(cell, 0.35f));
    } else if (looks(map, cell, TERRAIN_SPAWN)) {
        stamp(stamper, PIECE_BLIGHT, 0, vec_add(place_of_cell(cell), (Vec){0, 0.6f}));
    } else if (looks(map, cell, TERRAIN_GRASS)) {
        stamp(stamper, PIECE_TUFT, variant_at(PIECE_TUFT, cell), scattered(cell, 0.1f));
    }
}

// A tree, a rock or a peak.
typedef struct {
    Piece piece; // PIECE_COUNT if the cell has none
    int32_t variant;
    Vec place;
} Upright;

static Upright upright_at(const Map *map, Cell cell)
{
    TerrainLook look = map_terrain(map, cell)->look;
    if (look == TERRAIN_ROCK || look == TERRAIN_TREES) {
        Piece piece = look == TERRAIN_ROCK ? PIECE_ROCK : PIECE_TREE;
        return (Upright){piece, variant_at(piece, cell), scattered(cell, 0.05f)};
    }
    if (look != TERRAIN_PEAK) {
        return (Upright){.piece = PIECE_COUNT};
    }
    // A tall one would hide whatever is behind it.
    bool may_be_tall = cell.y == 0 || looks(map, (Cell){cell.x, cell.y - 1}, TERRAIN_PEAK);
    int32_t low = piece_table[PIECE_PEAK].variants - 1;
    return (Upright){PIECE_PEAK, may_be_tall ? variant_at(PIECE_PEAK, cell) : low,
                     scattered(cell, 0.12f)};
}

static void stamp_standing(const Stamper *stamper, Cell cell)
{
    const Map *map = stamper->patch->map;
    Upright upright = upright_at(map, cell);
    if (upright.piece != PIECE_COUNT) {
        stamp(stamper, upright.piece, upright.variant, upright.place);
    } else if (looks(map, cell, TERRAIN_HIGH)) {
        stamp(stamper, PIECE_HIGH, sides_with(map, cell, TERRAIN_HIGH), place_of_cell(cell));
    } else if (ground_is_bridge(map, cell)) {
        int32_t all = piece_table[PIECE_BRIDGE].variants - 1;
        stamp(stamper, PIECE_BRIDGE, all & ~sides_with(map, cell, TERRAIN_WATER),
              place_of_cell(cell));
    }
}

// Whether something tall on that cell would stand in water or in front of it.
static bool hides_water(const Map *map, Cell cell)
{
    return ground_look(map, cell) == TERRAIN_WATER || sides_with(map, cell, TERRAIN_WATER) != 0;
}

// What is too near the map or the water to be tall.
static void stamp_low(const Stamper *stamper, Cell cell)
{
    float presence = ground_chance(cell, SALT_PRESENCE);
    if (ground_look(stamper->patch->map, cell) != TERRAIN_WATER && presence < 0.8f) {
        stamp(stamper, PIECE_VERGE, variant_at(PIECE_VERGE, cell), scattered(cell, 0.3f));
    } else if (presence < 0.1f) {
        stamp(stamper, PIECE_WATER, variant_at(PIECE_WATER, cell), place_of_cell(cell));
    }
}

// The tall ones keep far enough from the map to hide none of it, and furthest in front.
static void stamp_wild(const Stamper *stamper, Cell cell)
{
    const Map *map = stamper->patch->map;
    if (map_contains(map, cell)) {
        return;
    }
    if (cell.y == CLIFF_ROW) {
        Piece piece = ground_look(map, cell) == TERRAIN_WATER ? PIECE_FALL : PIECE_CLIFF;
        stamp(stamper, piece, variant_at(piece, cell), place_of_cell(cell));
        return;
    }
    bool is_beside = cell.y >= 0 && cell.y < map->height + 2;
    if ((is_beside && cell.x > -2 && cell.x <= map->width) || hides_water(map, cell)) {
        stamp_low(stamper, cell);
        return;
    }
    if (ground_chance(cell, SALT_PRESENCE) > scenery_get(map->landscape)->wildness) {
        return;
    }
    bool is_charm = !is_beside && ground_chance(cell, SALT_CHARM) < 0.04f;
    Piece piece = is_charm ? PIECE_CHARM : PIECE_BORDER;
    Vec place = scattered(cell, 0.6f);
    if (is_beside) {
        place.x += cell.x < 0 ? 0.35f : -0.35f;
    } else if (cell.y < 0) {
        place.y += 0.3f;
    }
    stamp(stamper, piece, variant_at(piece, cell), place);
}

static void stamp_each(const Stamper *stamper, Box cells, void (*visit)(const Stamper *, Cell))
{
    for (Cell cell = cells.low; cell.y <= cells.high.y; cell.y++) {
        for (cell.x = cells.low.x; cell.x <= cells.high.x; cell.x++) {
            visit(stamper, cell);
        }
    }
}

// From 0 on the map to 1 far from it, along one axis.
static float remoteness(const Patch *patch, int32_t pixel, int32_t cells)
{
    float at = (float)pixel / patch->cell;
    return float_clamp(fmaxf(-at, at - (float)cells) / DUSK_REACH, 0, 1);
}

// The light fails away from the map, which keeps the eye on it.
static void shade_wilds(const Patch *patch, SDL_Surface *surface)
{
    const Map *map = patch->map;
    Color shade = scenery_get(map->landscape)->shade;
    uint32_t outer = (uint32_t)shade.r << 16 | shade.b;
    uint32_t *across = mem_alloc((size_t)patch->area.w, sizeof *across);
    for (int32_t x = 0; x < patch->area.w; x++) {
        across[x] = (uint32_t)(DUSK_DEPTH * remoteness(patch, patch->area.x + x, map->width));
    }
    for (int32_t y = 0; y < patch->area.h; y++) {
        uint32_t down = (uint32_t)(DUSK_DEPTH * remoteness(patch, patch->area.y + y, map->height));
        uint32_t *row = (uint32_t *)surface->pixels + (ptrdiff_t)y * surface->pitch / 4;
        for (int32_t x = 0; x < patch->area.w; x++) {
            uint32_t share = across[x] + down - across[x] * down / DUSK_DEPTH;
            if (share > 0) {
                // Red and blue are mixed in one multiplication.
                uint32_t ends = (row[x] & 0xff00ff) * (256 - share) + outer * share;
                uint32_t green = (row[x] >> 8 & 0xff) * (256 - share) + shade.g * share;
                row[x] = (ends >> 8 & 0xff00ff) | (green & 0xff00);
            }
        }
    }
    free(across);
}

static Picture find_piece(Gfx *gfx, const Map *map, Piece piece)
{
    const Scenery *scenery = scenery_get(map->landscape);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s/%s", scenery->folder, piece_table[piece].name);
    if (piece == PIECE_BLIGHT) {
        return sprite_find(gfx, "terrain/blight");
    }
    return sprite_find(gfx, piece == PIECE_BRIDGE ? scenery->bridge : name);
}

void furniture_stamp(Gfx *gfx, const Patch *patch, SDL_Surface *surface)
{
    Stamper stamper = {gfx, patch, .surface = surface};
    for (Piece piece = 0; piece < PIECE_COUNT; piece++) {
        stamper.pieces[piece] = find_piece(gfx, patch->map, piece);
    }
    if (patch->cell >= DECOR_FROM) {
        stamp_each(&stamper, ground_cells(patch), stamp_flat);
    }
    if (patch->cell >= WILD_FROM) {
        SDL_Rect area = patch->area;
        Cell low = {(int32_t)floorf((float)area.x / patch->cell) - 2,
                    (int32_t)floorf((float)area.y / patch->cell) - 1};
        Cell span = {(int32_t)((float)area.w / patch->cell) + 5,
                     (int32_t)((float)area.h / patch->cell) + 5};
        stamp_each(&stamper, (Box){low, cell_add(low, span)}, stamp_wild);
        shade_wilds(patch, surface);
    }
    stamp_each(&stamper, ground_cells(patch), stamp_standing);
}

// On the very pixels that it was stamped on, or it would show twice.
static void draw_as_stamped(Gfx *gfx, const Camera *camera, Picture picture, Vec place)
{
    float cell = roundf(camera->cell * camera->scale * 4096) / 4096;
    float size = ceilf(STANDING_SIZE * cell);
    float odd = fmodf(size, 2) / 2;
    Vec pixels = {floorf((place.x + 0.5f) * cell) + odd,
                  floorf((place.y - STANDING_LIFT + 0.5f) * cell) + odd};
    sprite_draw(gfx, picture, vec_add(camera->origin, vec_scale(pixels, 1 / camera->scale)),
                (SpriteStyle){.size = size / camera->scale});
}

void furniture_draw_tops(Gfx *gfx, const Camera *camera, const Map *map, int32_t row)
{
    if (camera->cell < TOPS_FROM || row == 0) {
        return;
    }
    // Their shadows lie lower than this, and so are not drawn twice.
    Rect above = camera->view;
    above.h = camera_place(camera, (Vec){0, (float)row - 0.3f}).y - above.y;
    Rect outer = gfx_clip(gfx, above);
    Box seen = camera_visible(camera, 1);
    for (Cell cell = {seen.low.x, row}; cell.x <= seen.high.x; cell.x++) {
        Upright upright = upright_at(map, cell);
        if (upright.piece == PIECE_COUNT ||
            upright_at(map, (Cell){cell.x, row - 1}).piece != PIECE_COUNT) {
            continue;
        }
        Picture picture =
            sprite_frame(gfx, find_piece(gfx, map, upright.piece), upright.variant, false);
        if (picture != NO_PICTURE) {
            draw_as_stamped(gfx, camera, picture, upright.place);
        }
    }
    gfx_unclip(gfx, outer);
}
