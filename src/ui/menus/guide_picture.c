#include "ui/menus/guide_picture.h"

#include "ui/board/draw_terrain.h"
#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

#define STRIDES_A_SECOND 4.0f
#define SWATCH_ZOOM 2.1f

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
    bool striding = (int32_t)(seconds * STRIDES_A_SECOND) % 2 == 1;
    sprite_draw(gfx, sprite_find_enemy(gfx, kind, striding), rect_centre(box),
                (SpriteStyle){.size = square_in(box, 1).w});
}

static void draw_power(Ui *ui, const PowerKind *kind, Rect box)
{
    widget_medallion(ui, square_in(box, 0.95f), gfx_theme(ui_gfx(ui))->accent);
    draw_sprite(ui_gfx(ui), "powers/", kind->picture, square_in(box, 0.66f));
}

static void draw_modifier(Ui *ui, const Modifier *modifier, Rect box)
{
    static const char *const icons[MODIFY_COUNT] = {[MODIFY_TOWERS] = "upgrade",
                                                    [MODIFY_ENEMIES] = "skull",
                                                    [MODIFY_POWERS] = "bolt",
                                                    [MODIFY_RULES] = "scroll"};
    ModifierUse use = kind_stats_modifier_use(modifier);
    Rect emblem = square_in(box, 0.58f);
    widget_medallion(ui, square_in(box, 0.95f),
                     use == MODIFIER_FOR_LEVEL ? COLOR_WOOD : COLOR_RIBBON);
    if (modifier->picture[0]) {
        draw_sprite(ui_gfx(ui), "traits/", modifier->picture, emblem);
    } else if (use == MODIFIER_AS_RANK) {
        draw_sprite(ui_gfx(ui), "effects/",
                    text_same(modifier->id, "champion") ? "champion" : "veteran", emblem);
    } else {
        sprite_icon(ui_gfx(ui), icons[modifier->table], emblem, COLOR_WHITE);
    }
}

static void draw_ground(Gfx *gfx, const Level *level, int32_t kind, Rect box)
{
    uint8_t cells[3 * 3] = {[4] = (uint8_t)kind};
    Map map = {.landscape = level->map.landscape, .width = 3, .height = 3};
    map.terrains = level->map.terrains;
    map.terrain = cells;
    Camera camera = {0};
    camera_frame(&camera, &map, square_in(box, 1), gfx_scale(gfx));
    camera_zoom(&camera, SWATCH_ZOOM, rect_centre(box));
    draw_terrain(gfx, &camera, &map);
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
        draw_power(ui, &catalog->powers.items[item.index], box);
        break;
    case GUIDE_MODIFIERS:
        draw_modifier(ui, &catalog->modifiers.items[item.index], box);
        break;
    case GUIDE_GROUND:
        draw_ground(gfx, level, item.index, box);
        break;
    default:
        draw_rule(gfx, catalog, guide_contents_rule(item.index), box, seconds);
    }
}

void guide_picture_draw_plate(Ui *ui, const Level *level, GuideItem item, Rect box, float seconds)
{
    widget_inset(ui, box);
    guide_picture_draw(ui, level, item, rect_inset(box, GAP), seconds);
}

bool guide_picture_moves(GuideItem item)
{
    return item.tab == GUIDE_ENEMIES || item.tab == GUIDE_RULES;
}
