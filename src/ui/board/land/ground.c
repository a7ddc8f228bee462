#include "ui/board/land/ground.h"

#include "ui/board/land/scenery.h"
#include "ui/gfx/rect.h"

#define SOFT_BLUR 0.45f // cells, on either side of an edge
#define HARD_BLUR 0.16f
#define MEANDER 0.11f     // cells, that a bank strays from its cell's edge
#define BANK_HEIGHT 0.09f // cells; how far a bank's shadow falls
#define WILD_SHADE 0.2f   // so that it is plain where the playable ground ends

enum {
    SALT_PATCHES = 100,
    SALT_WOBBLE,
    SALT_PUDDLES,
    SALT_STONES,
    MIDDLE = 4, // of the nine bits that stand for a cell and its neighbours, row by row
    ALL_NINE = 0x1ff,
    REACH = 3, // how many cells away a cell can change the picture
};

typedef struct {
    float r;
    float g;
    float b;
} Ink;

// What the pixels of one cell share.
typedef struct {
    const Scenery *scenery;
    float pixels; // to a cell
    Cell cell;
    uint32_t near[TERRAIN_LOOKS]; // which of the nine have each terrain
    Ink corners[4];               // of open ground, row by row
} Surroundings;

const Cell ground_sides[4] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

float ground_chance(Cell cell, uint32_t salt)
{
    uint32_t bits =
        (uint32_t)cell.x * 0x8da6b343u + (uint32_t)cell.y * 0xd8163841u + salt * 0x9e3779b9u;
    bits = (bits ^ bits >> 15) * 0x2c1b3c6du;
    bits = (bits ^ bits >> 12) * 0x297a2d39u;
    return (float)(bits >> 8) / (1 << 24);
}

static inline float smooth(float share)
{
    share = float_clamp(share, 0, 1);
    return share * share * (3 - 2 * share);
}

// Rolling hills from 0 to 1, about `frequency` of them to a cell.
static float noise(Vec place, float frequency, uint32_t salt)
{
    Vec at = vec_scale(place, frequency);
    Cell low = {(int32_t)floorf(at.x), (int32_t)floorf(at.y)};
    float across = smooth(at.x - (float)low.x);
    float above =
        float_mix(ground_chance(low, salt), ground_chance((Cell){low.x + 1, low.y}, salt), across);
    float below = float_mix(ground_chance((Cell){low.x, low.y + 1}, salt),
                            ground_chance((Cell){low.x + 1, low.y + 1}, salt), across);
    return float_mix(above, below, smooth(at.y - (float)low.y));
}

// Two layers, one of them turned, which hides the square lattice that noise is built on.
static float swirls(Vec place, float frequency, uint32_t salt)
{
    Vec turned = {0.8f * place.x + 0.6f * place.y, 0.8f * place.y - 0.6f * place.x + MAX_MAP_SIDE};
    return 0.6f * noise(turned, frequency, salt) + 0.4f * noise(place, 1.7f * frequency, ~salt);
}

static inline Ink ink_of(Color color)
{
    return (Ink){color.r, color.g, color.b};
}

static inline Ink ink_mix(Ink a, Ink b, float share)
{
    return (Ink){float_mix(a.r, b.r, share), float_mix(a.g, b.g, share),
                 float_mix(a.b, b.b, share)};
}

static inline Ink ink_lit(Ink ink, float light)
{
    return (Ink){ink.r * light, ink.g * light, ink.b * light};
}

static inline uint32_t ink_pack(Ink ink)
{
    return (uint32_t)min32((int32_t)ink.r, 255) << 16 | (uint32_t)min32((int32_t)ink.g, 255) << 8 |
           (uint32_t)min32((int32_t)ink.b, 255);
}

// Patchy, and darker toward the map's edges, as if lit from above its upper left.
static Ink open_ground(const Map *map, const Scenery *scenery, Vec place)
{
    float patches = swirls(place, 0.27f, SALT_PATCHES);
    Vec from_light = {place.x / (float)map->width - 0.46f, place.y / (float)map->height - 0.42f};
    float gloom = fminf(from_light.x * from_light.x + from_light.y * from_light.y, 0.5f);
    Ink ink = ink_mix(ink_of(scenery->dark), ink_of(scenery->light), smooth(patches));
    return ink_mix(ink, ink_of(scenery->shade), gloom * (0.1f + 0.4f * gloom));
}

// The blurred field at a place within the cell.
static inline float field(uint32_t near, Vec within, float blur)
{
    int32_t side = within.x < 0.5f ? -1 : 1;
    int32_t row = within.y < 0.5f ? -3 : 3;
    float across = smooth(0.5f + (fabsf(within.x - 0.5f) - 0.5f) / (2 * blur));
    float down = smooth(0.5f + (fabsf(within.y - 0.5f) - 0.5f) / (2 * blur));
    float level =
        float_mix((float)(near >> MIDDLE & 1), (float)(near >> (MIDDLE + side) & 1), across);
    float beside = float_mix((float)(near >> (MIDDLE + row) & 1),
                             (float)(near >> (MIDDLE + row + side) & 1), across);
    return float_mix(level, beside, down);
}

// How much of a pixel lies above a contour line.
static inline float above(const Surroundings *around, float height, float contour, float blur)
{
    return float_clamp(0.5f + (height - contour) * around->pixels * blur * 1.4f, 0, 1);
}

// The field, roughened where it slopes.
static float wobbly_field(uint32_t near, Vec within, Vec place)
{
    float height = near == ALL_NINE ? 1 : field(near, within, SOFT_BLUR);
    float slope = 4 * height * (1 - height);
    return slope > 0 ? height + 0.2f * slope * (noise(place, 1.9f, SALT_WOBBLE) - 0.5f) : height;
}

// 1 in the open, and less just below a hollow's upper edge.
static float bank_light(uint32_t near, Vec within, float height)
{
    if (near == ALL_NINE) {
        return 1;
    }

    float higher = field(near, (Vec){within.x, within.y - BANK_HEIGHT}, SOFT_BLUR);
    return 1 - 1.3f * float_clamp(field(near, within, SOFT_BLUR) - higher, 0, 1) * smooth(height);
}

static Ink with_water(const Surroundings *around, Ink ink, Vec within, Vec place)
{
    const Scenery *scenery = around->scenery;
    uint32_t near = around->near[TERRAIN_WATER];
    if (near != ALL_NINE) {
        within.x += MEANDER * sinf(1.7f * place.y + 0.6f * place.x);
        within.y += MEANDER * sinf(1.5f * place.x - 0.7f * place.y);
    }
    float height = wobbly_field(near, within, place);
    if (height <= 0) {
        return ink;
    }
    ink = ink_mix(ink, ink_of(scenery->margin), 0.4f * smooth(height * 2.2f));
    ink = ink_mix(ink, ink_of(scenery->shore), above(around, height, 0.24f, SOFT_BLUR));
    ink = ink_lit(ink, 1 - 0.45f * above(around, height, 0.46f, SOFT_BLUR));
    if (height < 0.4f) {
        return ink;
    }
    float swell = swirls(place, 1.2f, SALT_PUDDLES);
    float depth =
        0.45f * smooth((height - 0.7f) / 0.3f) + 0.55f * above(around, height, 0.93f, 1.2f);
    Ink water =
        ink_mix(ink_of(scenery->shallows), ink_of(scenery->deeps), depth * (0.7f + 0.4f * swell));
    // Where the swell crosses its mean: light on water, and the cracks in lava.
    float vein = smooth(1 - fabsf(swell - 0.5f) / 0.075f);
    water = ink_mix(water, ink_of(scenery->shallows), scenery->veins * vein);
    water = ink_lit(water, bank_light(near, within, height));
    // A broken line of it runs just off the bank.
    float foam = above(around, height, 0.6f, SOFT_BLUR) - above(around, height, 0.69f, SOFT_BLUR);
    water = ink_mix(water, ink_of(scenery->foam), foam * smooth((swell - 0.34f) / 0.08f));
    return ink_mix(ink, water, above(around, height, 0.52f, SOFT_BLUR));
}

static Ink with_mud(const Surroundings *around, Ink ink, Vec within, Vec place)
{
    uint32_t near = around->near[TERRAIN_MUD];
    float height = wobbly_field(near, within, place);
    if (height <= 0) {
        return ink;
    }
    Ink dry = ink_of(around->scenery->mud);
    Vec stretched = {place.x * 0.62f, place.y};
    float wetness = swirls(stretched, 3.0f, SALT_PUDDLES) * smooth((height - 0.55f) / 0.3f);
    Ink mud = ink_lit(dry, (1.08f - 0.2f * wetness) * bank_light(near, within, height));
    mud = ink_mix(mud, ink_lit(dry, 1.1f), above(around, wetness, 0.6f, 0.3f));
    mud = ink_mix(mud, ink_lit(dry, 0.79f), above(around, wetness, 0.64f, 0.3f));
    ink = ink_mix(ink, dry, 0.18f * smooth(height * 2));
    ink = ink_mix(ink, ink_mix(ink_lit(dry, 1.25f), ink, 0.25f),
                  above(around, height, 0.48f, SOFT_BLUR));
    return ink_mix(ink, mud, above(around, height, 0.58f, SOFT_BLUR));
}

// Flagstones in staggered courses, three to a cell.
static Ink flagstone(const Surroundings *around, Vec place)
{
    const float courses = 3;
    const float length = 0.5f;
    int32_t course = (int32_t)(place.y * courses);
    float along = place.x / length + (course % 2 == 0 ? 0.5f : 0);
    Cell stone = {(int32_t)along, course};
    float down = place.y * courses - (float)course;
    Vec inset = {(0.5f - fabsf(along - (float)stone.x - 0.5f)) * length,
                 (0.5f - fabsf(down - 0.5f)) / courses};
    const float rounding = 0.08f;
    Vec corner = {fmaxf(rounding - inset.x, 0), fmaxf(rounding - inset.y, 0)};
    float face = above(around, rounding - vec_length(corner), 0.018f, 0.7f);
    float light = 0.97f + 0.12f * ground_chance(stone, SALT_STONES) - 0.08f * down;
    return ink_lit(ink_of(around->scenery->paving), float_mix(0.78f, light, face));
}

static Ink with_paving(const Surroundings *around, Ink ink, Vec within, Vec place)
{
    float height = field(around->near[TERRAIN_PAVING], within, HARD_BLUR);
    if (height <= 0) {
        return ink;
    }
    Ink kerb = ink_lit(ink_of(around->scenery->paving), 0.68f);
    ink = ink_mix(ink, kerb, above(around, height, 0.52f, HARD_BLUR));
    return ink_mix(ink, flagstone(around, place), above(around, height, 0.72f, HARD_BLUR));
}

static Ink with_features(const Surroundings *around, Ink ink, Vec within)
{
    Vec place = {(float)around->cell.x + within.x, (float)around->cell.y + within.y};
    if (around->near[TERRAIN_PEAK] != 0) {
        float height = wobbly_field(around->near[TERRAIN_PEAK], within, place);
        float foothill = 0.25f * smooth(height) + 0.25f * above(around, height, 0.5f, SOFT_BLUR);
        ink = ink_mix(ink, ink_of(around->scenery->shade), foothill);
    }
    if (around->near[TERRAIN_MUD] != 0) {
        ink = with_mud(around, ink, within, place);
    }
    if (around->near[TERRAIN_WATER] != 0) {
        ink = with_water(around, ink, within, place);
    }
    if (around->near[TERRAIN_PAVING] != 0) {
        ink = with_paving(around, ink, within, place);
    }
    return ink;
}

static Cell nearest_on(const Map *map, Cell cell)
{
    return (Cell){clamp32(cell.x, 0, map->width - 1), clamp32(cell.y, 0, map->height - 1)};
}

TerrainLook ground_look(const Map *map, Cell cell)
{
    TerrainLook look = map_terrain(map, nearest_on(map, cell))->look;
    return map_contains(map, cell) || look == TERRAIN_WATER ? look : TERRAIN_GRASS;
}

bool ground_is_bridge(const Map *map, Cell cell)
{
    if (ground_look(map, cell) != TERRAIN_PAVING) {
        return false;
    }
    bool is_wet[COUNT_OF(ground_sides)];
    for (int32_t i = 0; i < COUNT_OF(ground_sides); i++) {
        is_wet[i] = ground_look(map, cell_add(cell, ground_sides[i])) == TERRAIN_WATER;
    }
    return (is_wet[0] && is_wet[2]) || (is_wet[1] && is_wet[3]);
}

Color ground_wild_color(const Map *map)
{
    const Scenery *scenery = scenery_get(map->landscape);
    return color_mix(scenery->dark, scenery->shade, WILD_SHADE);
}

// Water runs under a bridge, and a landmark that touches paving stands on it.
static TerrainLook surface_of(const Map *map, Cell cell)
{
    TerrainLook terrain = ground_is_bridge(map, cell) ? TERRAIN_WATER : ground_look(map, cell);
    for (int32_t i = 0; terrain >= TERRAIN_SPAWN && i < COUNT_OF(ground_sides); i++) {
        if (ground_look(map, cell_add(cell, ground_sides[i])) == TERRAIN_PAVING) {
            return TERRAIN_PAVING;
        }
    }
    return terrain;
}

static Surroundings look_around(const Patch *patch, Cell cell)
{
    const Map *map = patch->map;
    Surroundings around = {
        .scenery = scenery_get(map->landscape), .pixels = patch->cell, .cell = cell};
    for (int32_t i = 0; i <= 2 * MIDDLE; i++) {
        Cell beside = {cell.x + i % 3 - 1, cell.y + i / 3 - 1};
        around.near[surface_of(map, beside)] |= 1u << i;
    }
    float checker = (cell.x + cell.y) % 2 == 0 ? 1.014f : 0.986f;
    for (int32_t i = 0; i < COUNT_OF(around.corners); i++) {
        Cell corner = {cell.x + i % 2, cell.y + i / 2};
        Ink ink = open_ground(map, around.scenery, (Vec){(float)corner.x, (float)corner.y});
        around.corners[i] = map_contains(map, cell)
                                ? ink_lit(ink, checker)
                                : ink_mix(ink, ink_of(around.scenery->shade), WILD_SHADE);
    }
    return around;
}

static int32_t offset_of(const Patch *patch, int32_t stride, int32_t x, int32_t y)
{
    return (y - patch->area.y) * stride + x - patch->area.x;
}

// The first pixel whose centre is in that row or column.
static int32_t first_pixel(const Patch *patch, int32_t cells)
{
    return (int32_t)ceilf((float)cells * patch->cell - 0.5f);
}

static void paint_cell(const Patch *patch, uint32_t *pixels, int32_t stride, Cell cell)
{
    SDL_Rect whole = {first_pixel(patch, cell.x), first_pixel(patch, cell.y), 0, 0};
    whole.w = first_pixel(patch, cell.x + 1) - whole.x;
    whole.h = first_pixel(patch, cell.y + 1) - whole.y;
    SDL_Rect part;
    if (!SDL_IntersectRect(&whole, &patch->area, &part)) {
        return;
    }
    Surroundings around = look_around(patch, cell);
    bool is_plain = (around.near[TERRAIN_PEAK] | around.near[TERRAIN_MUD] |
                     around.near[TERRAIN_WATER] | around.near[TERRAIN_PAVING]) == 0;
    float step = 1 / patch->cell;
    for (int32_t y = part.y; y < part.y + part.h; y++) {
        Vec within = {0, ((float)y + 0.5f) * step - (float)cell.y};
        Ink left = ink_mix(around.corners[0], around.corners[2], within.y);
        Ink right = ink_mix(around.corners[1], around.corners[3], within.y);
        uint32_t *pixel = pixels + offset_of(patch, stride, part.x, y);
        for (int32_t x = part.x; x < part.x + part.w; x++) {
            within.x = ((float)x + 0.5f) * step - (float)cell.x;
            Ink ink = ink_mix(left, right, within.x);
            *pixel++ = ink_pack(is_plain ? ink : with_features(&around, ink, within));
        }
    }
}

static Cell cell_of_pixel(const Patch *patch, int32_t x, int32_t y)
{
    return (Cell){(int32_t)floorf(((float)x + 0.5f) / patch->cell),
                  (int32_t)floorf(((float)y + 0.5f) / patch->cell)};
}

static void paint_flat(const Patch *patch, uint32_t *pixels, int32_t stride)
{
    const Scenery *scenery = scenery_get(patch->map->landscape);
    uint32_t colors[TERRAIN_LOOKS];
    for (int32_t i = 0; i < TERRAIN_LOOKS; i++) {
        colors[i] = ink_pack(ink_mix(ink_of(scenery->dark), ink_of(scenery->light), 0.5f));
    }
    colors[TERRAIN_PAVING] = ink_pack(ink_of(scenery->paving));
    colors[TERRAIN_MUD] = ink_pack(ink_of(scenery->mud));
    colors[TERRAIN_WATER] = ink_pack(ink_of(scenery->deeps));
    colors[TERRAIN_ROCK] = ink_pack(ink_lit(ink_of(scenery->paving), 0.6f));
    colors[TERRAIN_PEAK] = ink_pack(ink_of(scenery->shade));
    colors[TERRAIN_HIGH] = ink_pack(ink_lit(ink_of(scenery->light), 1.15f));
    colors[TERRAIN_TREES] = ink_pack(ink_lit(ink_of(scenery->dark), 0.65f));
    uint32_t wild = ink_pack(ink_of(ground_wild_color(patch->map)));
    SDL_Rect area = patch->area;
    for (int32_t y = area.y; y < area.y + area.h; y++) {
        for (int32_t x = area.x; x < area.x + area.w; x++) {
            Cell cell = cell_of_pixel(patch, x, y);
            TerrainLook look = ground_look(patch->map, cell);
            bool is_wild = look == TERRAIN_GRASS && !map_contains(patch->map, cell);
            pixels[offset_of(patch, stride, x, y)] = is_wild ? wild : colors[look];
        }
    }
}

static Box cells_within(const Patch *patch, int32_t reach)
{
    SDL_Rect area = patch->area;
    return (Box){cell_add(cell_of_pixel(patch, area.x, area.y), (Cell){-reach, -reach}),
                 cell_add(cell_of_pixel(patch, area.x + area.w - 1, area.y + area.h - 1),
                          (Cell){reach, reach})};
}

Box ground_cells(const Patch *patch)
{
    Box cells = cells_within(patch, REACH);
    return (Box){nearest_on(patch->map, cells.low), nearest_on(patch->map, cells.high)};
}

void ground_paint(const Patch *patch, uint32_t *pixels, int32_t stride)
{
    if (patch->cell < DETAIL_FROM) {
        paint_flat(patch, pixels, stride);
        return;
    }
    Box cells = cells_within(patch, 1);
    for (int32_t y = cells.low.y; y <= cells.high.y; y++) {
        for (int32_t x = cells.low.x; x <= cells.high.x; x++) {
            paint_cell(patch, pixels, stride, (Cell){x, y});
        }
    }
}
