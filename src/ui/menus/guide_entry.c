#include "ui/menus/guide_entry.h"

#include "ui/describe/kind_stats.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/page.h"

enum {
    PICTURE_SIDE = 88,
    LINE_HEIGHT = 22,
    METER_HEIGHT = 5,
    BULLET_ROOM = 14,
};

// Returns the box for the picture.
static Rect draw_heading(Ui *ui, Rect *rest, const char *name, const char *note)
{
    Gfx *gfx = ui_gfx(ui);
    Rect row = layout_top(rest, PICTURE_SIDE, PADDING);
    Rect picture = layout_left(&row, PICTURE_SIDE, PADDING);
    shape_round(gfx, picture, PANEL_RADIUS, gfx_theme(gfx)->card);
    Rect words = layout_centre(row, row.w, 2 * LINE_HEIGHT + GAP);
    label_fit(gfx, name, layout_top(&words, LINE_HEIGHT, GAP), widget_type(ui, TYPE_HEADING));
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.color = gfx_theme(gfx)->gold;
    label_fit(gfx, note, words, style);
    return rect_inset(picture, GAP);
}

static void draw_stats(Ui *ui, Rect *rest, const KindStats *stats)
{
    Gfx *gfx = ui_gfx(ui);
    const Theme *theme = gfx_theme(gfx);
    LabelStyle number = widget_type(ui, TYPE_STRONG);
    number.align = ALIGN_RIGHT;
    layout_top(rest, GAP, 0);
    for (int32_t i = 0; i < stats->stat_count; i++) {
        const Stat *stat = &stats->stats[i];
        Rect line = layout_top(rest, LINE_HEIGHT, 2);
        line.w -= label_fit(gfx, stat->text, line, number) + GAP;
        label_fit(gfx, stat->label, line, widget_type(ui, TYPE_BODY));
        widget_meter(ui, layout_top(rest, METER_HEIGHT, GAP), stat->share, theme->accent);
    }
    layout_top(rest, GAP, 0);
    LabelStyle body = widget_type(ui, TYPE_BODY);
    for (int32_t i = 0; i < stats->trait_count; i++) {
        shape_disc(gfx, (Vec){rest->x + 3, rest->y + label_line_height(body) / 2}, 3, theme->gold);
        Rect indented = {rest->x + BULLET_ROOM, rest->y, rest->w - BULLET_ROOM, rest->h};
        layout_top(rest, label_wrap(gfx, stats->traits[i], indented, body), GAP / 2.0f);
    }
}

static void draw_about(Ui *ui, Rect *rest, const char *about)
{
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.color = gfx_theme(ui_gfx(ui))->text_dim;
    page_paragraph(ui, rest, about, style);
}

static const char *price_of(Ui *ui, const TowerKind *tower)
{
    int32_t cost = tower->cost;
    if (tower->health > 0) {
        return ui_text(ui, "Your own fighter");
    }
    return tower->tier > 1 ? ui_plural(ui, cost, "%d gold to upgrade", "%d gold to upgrade", cost)
                           : ui_plural(ui, cost, "%d gold to build", "%d gold to build", cost);
}

float guide_entry_tower(Ui *ui, Rect area, const Catalog *catalog, int32_t kind)
{
    const TowerKind *tower = &catalog->towers.items[kind];
    Rect rest = area;
    sprite_tower(
        ui_gfx(ui), tower,
        draw_heading(ui, &rest, name_of_tower(ui_language(ui), tower), price_of(ui, tower)), 1);
    draw_about(ui, &rest, about_tower(ui_language(ui), tower));
    KindStats stats = kind_stats_tower(ui_language(ui), catalog, kind, NULL);
    draw_stats(ui, &rest, &stats);
    return rest.y - area.y;
}

float guide_entry_enemy(Ui *ui, Rect area, const Catalog *catalog, int32_t kind)
{
    const EnemyKind *enemy = &catalog->enemies.items[kind];
    Rect rest = area;
    static const char *const notes[2][2] = {{TRANSLATABLE("Walks"), TRANSLATABLE("Flies")},
                                            {TRANSLATABLE("Boss"), TRANSLATABLE("Flying boss")}};
    const char *note = ui_text(ui, notes[enemy->boss][enemy->flies]);
    sprite_enemy(ui_gfx(ui), enemy,
                 draw_heading(ui, &rest, name_of_enemy(ui_language(ui), enemy), note), 1);
    draw_about(ui, &rest, about_enemy(ui_language(ui), enemy));
    KindStats stats = kind_stats_enemy(ui_language(ui), catalog, kind, MILLI);
    draw_stats(ui, &rest, &stats);
    layout_top(&rest, GAP, 0);
    page_paragraph(ui, &rest, ui_text(ui, "Later waves and harder games multiply its health."),
                   widget_type(ui, TYPE_NOTE));
    return rest.y - area.y;
}
