#include "ui/play/widgets/boon_card.h"

#include <stdio.h>

#include "level/tables/modifier_file.h"
#include "ui/board/land/radiance.h"
#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/showcase.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    NOTE_HEIGHT = 30,
    NOTE_ICON = 20,
    LINE_HEIGHT = 18,
    MOST_LINES = 3,
    ABOUT_HEIGHT = 78,
    BADGE_SIDE = 40,
};

static const Color glow = COLOR_HEX(0xffd866);
static const Color skies[MODIFY_COUNT] = {
    [MODIFY_TOWERS] = COLOR_HEX(0x1f4488),
    [MODIFY_ENEMIES] = COLOR_HEX(0x84261f),
    [MODIFY_POWERS] = COLOR_HEX(0x55298a),
    [MODIFY_RULES] = COLOR_HEX(0x246a38),
};

// An icon for the first column that it changes, so that a boon needs no picture of its own.
static const char *icon_of(const Modifier *row)
{
    static const char *const icons[][2] = {
        {"damage", "axe"},        {"rate", "gear"},           {"range", "target"},
        {"radius", "target"},     {"splash", "target"},       {"cost", "sell"},
        {"bounty", "coin"},       {"gold", "coin"},           {"refund", "swap"},
        {"lives", "heart"},       {"health", "skull"},        {"speed", "hourglass"},
        {"slow", "hourglass"},    {"recharge", "hourglass"},  {"stun", "hourglass"},
        {"chain", "bolt"},        {"chain_keep", "bolt"},     {"power_limit", "book"},
        {"hits", "wing"},         {"pierce", "line"},         {"armour_pierce", "shield"},
        {"boost_damage", "flag"}, {"breach_bonus", "breach"}, {"resist_pierce", "shield"},
    };
    const Field *fields = modifier_file_columns(row->table)->fields;
    for (int32_t i = 0; row->change_count > 0 && i < COUNT_OF(icons); i++) {
        if (text_same(fields[row->changes[0].column].name, icons[i][0])) {
            return icons[i][1];
        }
    }
    return "upgrade";
}

// Its own picture, or else the first thing that it is for, or else its icon.
static void draw_emblem(Gfx *gfx, Rect box, const Catalog *catalog, const Modifier *row)
{
    int32_t kind = row->which[0];
    if (row->picture[0]) {
        sprite_modifier(gfx, row, box, 1);
    } else if (row->which_count == 0) {
        sprite_icon(gfx, icon_of(row), rect_inset(box, box.h / 8), COLOR_WHITE);
    } else if (row->table == MODIFY_TOWERS) {
        sprite_tower(gfx, &catalog->towers.items[kind], box, 1);
    } else if (row->table == MODIFY_ENEMIES) {
        sprite_enemy(gfx, &catalog->enemies.items[kind], box, 1);
    } else {
        sprite_power(gfx, &catalog->powers.items[kind], box, 1);
    }
}

static void draw_picture(Ui *ui, Rect box, const Catalog *catalog, const Modifier *row)
{
    Gfx *gfx = ui_gfx(ui);
    showcase_draw_stage(gfx, box, skies[row->table]);
    Rect emblem = rect_inset(box, GAP);
    if (row->which_count == 0 && !row->picture[0]) {
        float side = fminf(emblem.w, emblem.h);
        emblem = layout_centre(emblem, side, side);
        widget_medallion(ui, emblem, skies[row->table]);
        emblem = rect_inset(emblem, side / 8);
    }
    draw_emblem(gfx, emblem, catalog, row);
    if (row->which_count > 0) {
        Rect badge = {box.x + box.w - BADGE_SIDE - 2, box.y + box.h - BADGE_SIDE - 2, BADGE_SIDE,
                      BADGE_SIDE};
        widget_medallion(ui, badge, skies[row->table]);
        sprite_icon(gfx, icon_of(row), rect_inset(badge, GAP + 1), COLOR_WHITE);
    }
}

static void draw_note(Ui *ui, Rect box, BoonCard card)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    widget_inset(ui, box);
    box = rect_inset(box, GAP / 2.0f);
    if (card.icon) {
        box = layout_centre(box, label_width(gfx, card.note, style) + NOTE_ICON + GAP, box.h);
        sprite_icon(gfx, card.icon, layout_left(&box, NOTE_ICON, GAP / 2.0f), COLOR_WHITE);
    }
    label_fit(gfx, card.note, box, style);
}

static void draw_changes(Ui *ui, Rect box, const Catalog *catalog, int32_t modifier)
{
    KindStats stats = kind_stats_modifier(ui_language(ui), catalog, modifier);
    // The last lines say whom it is for, which the picture shows.
    int32_t lines =
        min32(stats.trait_count - catalog->modifiers.items[modifier].which_count, MOST_LINES);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    style.bold = true;
    style.color = gfx_theme(ui_gfx(ui))->caption;
    box = layout_centre(box, box.w, (float)lines * LINE_HEIGHT);
    for (int32_t i = 0; i < lines; i++) {
        label_fit(ui_gfx(ui), stats.traits[i], layout_top(&box, LINE_HEIGHT, 0), style);
    }
}

void boon_card_draw(Ui *ui, Rect rect, const Catalog *catalog, BoonCard card)
{
    Gfx *gfx = ui_gfx(ui);
    const Modifier *row = &catalog->modifiers.items[card.modifier];
    if (card.is_lit) {
        radiance_draw_glow(gfx, rect_centre(rect), 0.72f * rect.h, glow);
    }
    Rect rest = widget_window(ui, rect, name_of_modifier(ui_language(ui), row));
    if (card.note[0]) {
        draw_note(ui, layout_bottom(&rest, NOTE_HEIGHT, GAP / 2.0f), card);
    } else if (!ui_is_compact(ui)) {
        layout_bottom(&rest, NOTE_HEIGHT, GAP / 2.0f);
    }
    draw_changes(ui, layout_bottom(&rest, MOST_LINES * LINE_HEIGHT, 0), catalog, card.modifier);

    Rect words = layout_bottom(&rest, ABOUT_HEIGHT, GAP / 2.0f);
    const char *about = about_modifier(ui_language(ui), row);
    LabelStyle style = widget_type(ui, TYPE_BODY);
    if (label_wrap_height(gfx, about, words.w, style) > words.h) {
        style.size = widget_type(ui, TYPE_NOTE).size;
    }
    style.align = ALIGN_CENTRE;
    float height = label_wrap_height(gfx, about, words.w, style) + 1;
    label_wrap(gfx, about, layout_centre(words, words.w, height), style);

    if (rest.h < BADGE_SIDE) {
        return;
    }
    draw_picture(ui, rect_inset(rest, 3), catalog, row);
    if (card.is_dimmed) {
        shape_rect(gfx, rect_inset(rest, 3), color_fade(COLOR_OUTLINE, 0.55f));
    }
}

void boon_card_medallion(Ui *ui, Rect rect, const Catalog *catalog, int32_t modifier, int32_t count,
                         TouchFlags flags)
{
    const Modifier *row = &catalog->modifiers.items[modifier];
    const Language *language = ui_language(ui);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "taken-%s", row->id);
    Touch touch = ui_touch(ui, name, rect, flags);
    widget_medallion(ui, rect, skies[row->table]);
    draw_emblem(ui_gfx(ui), rect_inset(rect, rect.h / 7), catalog, row);
    widget_focus_ring(ui, rect, touch);
    if (count > 1) {
        LabelStyle style = widget_type(ui, TYPE_STRONG);
        style.align = ALIGN_RIGHT;
        style.outline = COLOR_OUTLINE;
        label_draw(ui_gfx(ui), ui_format(ui, "%d", count),
                   (Vec){rect.x + rect.w, rect.y + rect.h - GAP}, style);
    }
    if (touch.hovered || touch.focused) {
        char *tip =
            text_printf("%s\n%s", name_of_modifier(language, row), about_modifier(language, row));
        ui_tip(ui, rect, tip);
        free(tip);
    }
}
