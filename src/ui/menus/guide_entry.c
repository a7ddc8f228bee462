#include "ui/menus/guide_entry.h"

#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/menus/guide_picture.h"
#include "ui/menus/page.h"

#define PLATE_SHAPE 0.4f // its height, to its width
#define LABEL_SHARE 0.44f

enum {
    LINE_HEIGHT = 22,
    METER_HEIGHT = 10,
    FIGURE_WIDTH = 46,
    BULLET_ROOM = 14,
    PHASE_PICTURE = 72,
};

static KindStats stats_of(const Language *language, const Level *level, GuideItem item)
{
    const TerrainKind *terrains = level->map.terrains.items;
    switch (item.tab) {
    case GUIDE_TOWERS:
        return kind_stats_tower(language, &level->catalog, item.index, NULL);
    case GUIDE_ENEMIES:
        return kind_stats_enemy(language, &level->catalog, item.index, MILLI);
    case GUIDE_POWERS:
        return kind_stats_power(language, &level->catalog, item.index);
    case GUIDE_MODIFIERS:
        return kind_stats_modifier(language, &level->catalog, item.index);
    case GUIDE_GROUND:
        return kind_stats_terrain(language, &terrains[item.index]);
    default:
        return (KindStats){0};
    }
}

static void draw_bar(Ui *ui, Rect *rest, const Stat *stat)
{
    LabelStyle figure = widget_type(ui, TYPE_STRONG);
    figure.align = ALIGN_RIGHT;
    Rect line = layout_top(rest, LINE_HEIGHT, 0);
    label_fit(ui_gfx(ui), stat->label, layout_left(&line, line.w * LABEL_SHARE, GAP),
              widget_type(ui, TYPE_BODY));
    label_fit(ui_gfx(ui), stat->text, layout_right(&line, FIGURE_WIDTH, GAP / 2.0f), figure);
    widget_meter(ui, layout_centre(line, line.w, METER_HEIGHT), stat->share, COLOR_RIBBON);
}

static void draw_point(Ui *ui, Rect *rest, const char *text, TypeRole role)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = widget_type(ui, role);
    shape_disc(gfx, (Vec){rest->x + 4, rest->y + label_line_height(style) / 2}, 2.5f,
               gfx_theme(gfx)->caption);
    Rect indented = {rest->x + BULLET_ROOM, rest->y, rest->w - BULLET_ROOM, rest->h};
    layout_top(rest, label_wrap(gfx, text, indented, style), 2);
}

static bool has_trait(const KindStats *stats, const char *trait)
{
    for (int32_t i = 0; i < stats->trait_count; i++) {
        if (strcmp(stats->traits[i], trait) == 0) {
            return true;
        }
    }
    return false;
}

// The phases are set out in full below, so the trait that only says when the next comes is left
// out.
static void drop_phase_trait(KindStats *stats, const Level *level, GuideItem item)
{
    stats->trait_count -=
        item.tab == GUIDE_ENEMIES && level->catalog.enemies.items[item.index].next_phase != NO_KIND;
}

static void draw_stats(Ui *ui, Rect *rest, const KindStats *stats)
{
    if (stats->stat_count + stats->trait_count > 0) {
        widget_rule(ui, layout_top(rest, 1, GAP));
    }
    for (int32_t i = 0; i < stats->stat_count; i++) {
        draw_bar(ui, rest, &stats->stats[i]);
    }
    layout_top(rest, stats->stat_count > 0 ? GAP : 0, 0);
    for (int32_t i = 0; i < stats->trait_count; i++) {
        draw_point(ui, rest, stats->traits[i], TYPE_BODY);
    }
    for (int32_t i = 0; i < stats->detail_count; i++) {
        draw_point(ui, rest, stats->details[i], TYPE_NOTE);
    }
}

// Only what differs from the phase before.
static void draw_changes(Ui *ui, Rect *rest, const KindStats *before, const KindStats *after)
{
    for (StatId id = 0; id < STAT_COUNT; id++) {
        const Stat *was = kind_stats_find(before, id);
        const Stat *is = kind_stats_find(after, id);
        if ((was ? was->value : 0) != (is ? is->value : 0)) {
            // TRANSLATORS: A label such as "Speed", with its figure before and after.
            const char *text = ui_format(ui, "%s %s → %s", (is ? is : was)->label,
                                         was ? was->text : "0", is ? is->text : "0");
            draw_point(ui, rest, text, TYPE_NOTE);
        }
    }
    for (int32_t i = 0; i < after->trait_count; i++) {
        if (!has_trait(before, after->traits[i])) {
            draw_point(ui, rest, after->traits[i], TYPE_NOTE);
        }
    }
}

static void draw_phases(Ui *ui, Rect *rest, const Level *level, int32_t first, float seconds)
{
    const EnemyKind *kinds = level->catalog.enemies.items;
    for (int32_t last = first; kinds[last].next_phase != NO_KIND; last = kinds[last].next_phase) {
        GuideItem phase = {GUIDE_ENEMIES, kinds[last].next_phase};
        KindStats before = stats_of(ui_language(ui), level, (GuideItem){GUIDE_ENEMIES, last});
        KindStats after = stats_of(ui_language(ui), level, phase);
        drop_phase_trait(&after, level, phase);
        layout_top(rest, GAP, 0);
        widget_caption(
            ui, layout_top(rest, LINE_HEIGHT, 2),
            ui_format(ui, "At %s%% health", figure_percent(kinds[phase.index].phase_at).text));
        Rect words = *rest;
        Rect picture = layout_left(&words, PHASE_PICTURE, GAP);
        picture.h = PHASE_PICTURE;
        guide_picture_draw(ui, level, phase, picture, seconds);
        page_paragraph(ui, &words, omen_of_phase(ui_language(ui), &kinds[phase.index]),
                       widget_type(ui, TYPE_STRONG));
        draw_changes(ui, &words, &before, &after);
        layout_top(rest, fmaxf(PHASE_PICTURE, words.y - rest->y), 0);
    }
}

// What is true of everything on the tab; "" if there is nothing to add.
static const char *footnote_of(Ui *ui, const Level *level, GuideItem item)
{
    if (item.tab == GUIDE_ENEMIES) {
        return ui_text(ui, "Ranks, later waves and harder games multiply its health.");
    }
    if (item.tab == GUIDE_POWERS) {
        return ui_text(
            ui,
            "Powers can be cast while paused, and recharge only while enemies are on the field.");
    }
    const TowerKind *tower =
        item.tab == GUIDE_TOWERS ? &level->catalog.towers.items[item.index] : NULL;
    if (!tower || tower->health > 0) {
        return "";
    }
    int32_t cost = tower->cost;
    return tower->tier > 1 ? ui_plural(ui, cost, "%d gold to upgrade", "%d gold to upgrade", cost)
                           : ui_plural(ui, cost, "%d gold to build", "%d gold to build", cost);
}

float guide_entry_draw(Ui *ui, Rect area, const Level *level, GuideItem item, float seconds)
{
    Rect rest = area;
    guide_picture_draw_plate(ui, level, item,
                             layout_top(&rest, roundf(area.w * PLATE_SHAPE), GAP + 2), seconds);
    page_paragraph(ui, &rest, guide_contents_words(ui, level, item).about,
                   widget_type(ui, TYPE_BODY));
    KindStats stats = stats_of(ui_language(ui), level, item);
    drop_phase_trait(&stats, level, item);
    draw_stats(ui, &rest, &stats);
    if (item.tab == GUIDE_ENEMIES) {
        draw_phases(ui, &rest, level, item.index, seconds);
    }
    layout_top(&rest, GAP, 0);
    LabelStyle note = widget_type(ui, item.tab == GUIDE_TOWERS ? TYPE_NAME : TYPE_NOTE);
    note.align = ALIGN_CENTRE;
    page_paragraph(ui, &rest, footnote_of(ui, level, item), note);
    return rest.y - area.y;
}
