#include "ui/menus/guide_picture.h"

#include "ui/board/fight/creature.h"
#include "ui/board/land/draw_terrain.h"
#include "ui/board/land/route_line.h"
#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

#define STEPS_A_SECOND 8.0f
#define FRAME_TO_PORTRAIT 1.15f
#define SWATCH_CELLS 1.45f // that show across it
#define PLATE_CELLS 5.2f
#define FIGURE_SHARE 0.78f // of a plate's height

// A scrap of map, which the board draws, so that the guide's ground is the game's.
enum {
    SCRAP_WIDTH = 7,
    SCRAP_HEIGHT = 3,
};

typedef struct {
    uint8_t cells[SCRAP_HEIGHT][SCRAP_WIDTH];
    bool has_road; // along the middle row
} Scrap;

static Rect square_in(Rect box, float share)
{
    float side = floorf(fminf(box.w, box.h) * share);
    return layout_centre(box, side, side);
}

static void draw_sprite(Gfx *gfx, const char *folder, const char *name, Rect box)
{
    char *path = text_printf("%s%s", folder, name);
    sprite_draw(gfx, sprite_find(gfx, path), rect_centre(box),
                (SpriteStyle){.size = square_in(box, 1).w});
    free(path);
}

static void draw_enemy(Gfx *gfx, const EnemyKind *kind, Rect box, float seconds)
{
    int32_t step = (int32_t)(seconds * STEPS_A_SECOND) % CREATURE_STEPS;
    Picture picture = sprite_find_enemy(gfx, kind, step >= CREATURE_STEPS / 2);
    SpriteStyle style = {.size = square_in(box, 1).w};
    if (seconds > 0 && creature_has_frames(gfx, picture)) {
        picture = sprite_frame(gfx, picture, step, false);
        style.size *= FRAME_TO_PORTRAIT;
    }
    sprite_draw(gfx, picture, rect_centre(box), style);
}

static void draw_modifier(Ui *ui, const Modifier *modifier, Rect box)
{
    static const char *const icons[MODIFY_COUNT] = {[MODIFY_TOWERS] = "upgrade",
                                                    [MODIFY_ENEMIES] = "skull",
                                                    [MODIFY_POWERS] = "bolt",
                                                    [MODIFY_RULES] = "scroll"};
    ModifierUse use = kind_stats_modifier_use(modifier);
    Rect emblem = square_in(box, 0.58f);
    if (modifier->picture[0]) {
        sprite_modifier(ui_gfx(ui), modifier, square_in(box, 0.9f), 1);
        return;
    }
    widget_medallion(ui, square_in(box, 0.95f),
                     use == MODIFIER_FOR_LEVEL ? COLOR_WOOD : COLOR_RIBBON);
    if (use == MODIFIER_AS_RANK) {
        draw_sprite(ui_gfx(ui), "effects/",
                    text_same(modifier->id, "champion") ? "champion" : "veteran", emblem);
    } else {
        sprite_icon(ui_gfx(ui), icons[modifier->table], emblem, COLOR_WHITE);
    }
}

// The board finds landmarks by the course, and not by the cells.
static void place_landmark(Map *map, Cell *cell)
{
    TerrainLook look = map_terrain(map, *cell)->look;
    map->course.spawns = (CellList){.items = cell, .count = look == TERRAIN_SPAWN};
    map->course.bases = (CellList){.items = cell, .count = look == TERRAIN_BASE};
    map->course.checkpoints[0] = *cell;
    map->course.checkpoint_count = look == TERRAIN_CHECKPOINT;
    map->home = *cell;
    map->has_warden = look == TERRAIN_HOME;
}

// Its middle fills the box, with that many cells across.
static void draw_scrap(Gfx *gfx, const Level *level, Scrap *scrap, Rect box, float across)
{
    Map map = {.landscape = level->map.landscape, .width = SCRAP_WIDTH, .height = SCRAP_HEIGHT};
    map.terrains = level->map.terrains;
    map.terrain = (uint8_t *)scrap->cells;
    Cell middle = {SCRAP_WIDTH / 2, SCRAP_HEIGHT / 2};
    place_landmark(&map, &middle);
    float side = box.w / across;
    Camera camera = {0};
    camera_frame(&camera, &map,
                 rect_around(rect_centre(box), SCRAP_WIDTH * side, SCRAP_HEIGHT * side),
                 gfx_scale(gfx));
    Rect outer = gfx_clip(gfx, box);
    draw_terrain(gfx, &camera, &map);
    if (scrap->has_road) {
        Cell cells[SCRAP_WIDTH];
        for (int32_t x = 0; x < SCRAP_WIDTH; x++) {
            cells[x] = (Cell){x, middle.y};
        }
        Route road = {.cells = {.items = cells, .count = SCRAP_WIDTH}};
        route_line_draw_bands(gfx, &camera, &map, &road, 1);
    }
    gfx_unclip(gfx, outer);
    shape_outline(gfx, rect_inset(box, -2), 4, 3, COLOR_WOOD);
}

static void draw_ground(Gfx *gfx, const Level *level, int32_t kind, Rect box, float across)
{
    Scrap scrap = {0};
    scrap.cells[SCRAP_HEIGHT / 2][SCRAP_WIDTH / 2] = (uint8_t)kind;
    draw_scrap(gfx, level, &scrap, rect_inset(box, 2), across);
}

static void draw_glade(Gfx *gfx, const Level *level, Rect box, bool has_road)
{
    uint8_t tree =
        (uint8_t)max32(terrain_find_look(&level->map.terrains, TERRAIN_TREES), OPEN_GROUND);
    uint8_t rock =
        (uint8_t)max32(terrain_find_look(&level->map.terrains, TERRAIN_ROCK), OPEN_GROUND);
    Scrap scrap = {{{[1] = tree, [2] = tree, [5] = rock}, {0}, {[1] = rock, [5] = tree}}, has_road};
    draw_scrap(gfx, level, &scrap, rect_inset(box, 2), PLATE_CELLS);
}

static void draw_rule(Gfx *gfx, const Catalog *catalog, const GuideRule *rule, Rect box,
                      float seconds)
{
    Rect square = square_in(box, 1);
    draw_enemy(gfx, &catalog->enemies.items[max32(catalog_find_enemy(catalog, rule->enemy), 0)],
               square, seconds);
    if (rule->picture) {
        draw_sprite(gfx, "", rule->picture, layout_top(&square, square.h * 0.4f, 0));
    }
}

void guide_picture_draw(Ui *ui, const Level *level, GuideItem item, Rect box, float seconds)
{
    const Catalog *catalog = &level->catalog;
    Gfx *gfx = ui_gfx(ui);
    switch (item.tab) {
    case GUIDE_TOWERS:
        sprite_tower(gfx, &catalog->towers.items[item.index], box, 1);
        break;
    case GUIDE_ENEMIES:
        draw_enemy(gfx, &catalog->enemies.items[item.index], box, seconds);
        break;
    case GUIDE_POWERS:
        sprite_power(gfx, &catalog->powers.items[item.index], box, 1);
        break;
    case GUIDE_MODIFIERS:
        draw_modifier(ui, &catalog->modifiers.items[item.index], box);
        break;
    case GUIDE_GROUND:
        draw_ground(gfx, level, item.index, square_in(box, 1), SWATCH_CELLS);
        break;
    default:
        draw_rule(gfx, catalog, guide_contents_rule(item.index), box, seconds);
    }
}

void guide_picture_draw_plate(Ui *ui, const Level *level, GuideItem item, Rect box, float seconds)
{
    if (item.tab == GUIDE_GROUND) {
        draw_ground(ui_gfx(ui), level, item.index, box, PLATE_CELLS);
        return;
    }
    draw_glade(ui_gfx(ui), level, box, guide_picture_moves(item));
    guide_picture_draw(ui, level, item, square_in(box, FIGURE_SHARE), seconds);
}

bool guide_picture_moves(GuideItem item)
{
    return item.tab == GUIDE_ENEMIES || item.tab == GUIDE_RULES;
}
