// The cells of the wave table that are picked from a list: the enemy, its rank and its trait.
#include <stdio.h>

#include "ui/describe/kind_stats.h"
#include "ui/editor/common/chooser.h"
#include "ui/editor/waves/waves_tab.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

enum {
    ENEMIES_WIDTH = 860,
    ENEMY_COLUMNS = 3,
    MODIFIERS_WIDTH = 720,
    MODIFIER_COLUMNS = 2,
    CHOICE_HEIGHT = 56,
};

static void choose_enemy(Editor *editor, int32_t index)
{
    waves_tab_set_cell(editor, editor->row, WAVE_ENEMY,
                       editor->analysis.catalog.enemies.items[index].id);
}

static void choose_modifier(Editor *editor, int32_t index)
{
    const Modifier *modifiers = editor->analysis.catalog.modifiers.items;
    waves_tab_set_cell(editor, editor->row, editor->column,
                       index == NO_KIND ? "" : modifiers[index].id);
}

static const char *enemy_note(Ui *ui, const EnemyKind *kind)
{
    const char *tag = kind_stats_tag(ui_language(ui), kind);
    Figure health = figure_whole(kind->health);
    // TRANSLATORS: The last %s is a tag such as "air" or "climbs".
    return tag[0] ? ui_format(ui, "%s health, %d gold · %s", health.text, kind->bounty, tag)
                  : ui_format(ui, "%s health, %d gold", health.text, kind->bounty);
}

static void pick_enemy(Editor *editor, int32_t present)
{
    const Catalog *catalog = &editor->analysis.catalog;
    Ui *ui = editor->app->ui;
    Chooser chooser = {ui_text(ui, "Choose the enemy"),
                       ENEMIES_WIDTH,
                       CHOICE_HEIGHT,
                       ENEMY_COLUMNS,
                       .present = present,
                       .choose = choose_enemy};
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (catalog_is_original(catalog, i)) {
            char name[NAME_SIZE];
            snprintf(name, sizeof name, "enemy-%s", kind->id);
            Choice *choice = chooser_add(&chooser, name, name_of_enemy(ui_language(ui), kind),
                                         enemy_note(ui, kind));
            choice->enemy = kind;
            choice->value = i;
        }
    }
    chooser_open(editor, chooser);
}

// Any modifier of enemies that is no rank can be a trait.
static void pick_modifier(Editor *editor, WaveColumn column, int32_t present)
{
    const Catalog *catalog = &editor->analysis.catalog;
    Ui *ui = editor->app->ui;
    bool wants_rank = column == WAVE_RANK;
    const char *prefix = wave_file_shape.fields[column].name;
    Chooser chooser = {wants_rank ? ui_text(ui, "Choose the rank")
                                  : ui_text(ui, "Choose the trait"),
                       MODIFIERS_WIDTH,
                       CHOICE_HEIGHT,
                       MODIFIER_COLUMNS,
                       .present = present,
                       .choose = choose_modifier};
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s-none", prefix);
    chooser_add(&chooser, name, wants_rank ? ui_text(ui, "No rank") : ui_text(ui, "No trait"), "")
        ->value = NO_KIND;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *row = &catalog->modifiers.items[i];
        if (row->table == MODIFY_ENEMIES &&
            (kind_stats_modifier_use(row) == MODIFIER_AS_RANK) == wants_rank) {
            snprintf(name, sizeof name, "%s-%s", prefix, row->id);
            chooser_add(&chooser, name, name_of_modifier(ui_language(ui), row),
                        about_modifier(ui_language(ui), row))
                ->value = i;
        }
    }
    editor->column = column;
    chooser_open(editor, chooser);
}

void wave_pickers_offer_enemy(Editor *editor, int32_t row, const char *name, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const char *id = editor->document->lines.items[row].cells[WAVE_ENEMY];
    int32_t index = catalog_find_enemy(&editor->analysis.catalog, id);
    Touch touch = widget_card(ui, name, rect, false, row == 0 ? TOUCH_PREFERRED : TOUCH_PLAIN);
    Rect rest = rect_inset(rect, 2);
    Rect picture = layout_left(&rest, rest.h + SMALL_GAP, 2);
    const char *label = id; // as the author wrote it, if there is no such enemy
    if (index == NO_KIND) {
        shape_outline(gfx, rect, CARD_RADIUS, 3, gfx_theme(gfx)->bad);
        sprite_icon(gfx, "warning", rect_inset(picture, SMALL_GAP), gfx_theme(gfx)->bad);
    } else {
        sprite_enemy(gfx, &editor->analysis.catalog.enemies.items[index], picture, 1);
        label = name_of_enemy(ui_language(ui), &editor->analysis.catalog.enemies.items[index]);
    }
    label_fit(gfx, label, rest, widget_type(ui, TYPE_NAME));
    if (touch.clicked) {
        editor->row = row;
        pick_enemy(editor, index);
    }
}

void wave_pickers_offer_modifier(Editor *editor, int32_t row, WaveColumn column, const char *name,
                                 Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Catalog *catalog = &editor->analysis.catalog;
    const char *id = editor->document->lines.items[row].cells[column];
    int32_t index = catalog_find_modifier(catalog, id);
    Touch touch = widget_card(ui, name, rect, false, TOUCH_PLAIN);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.align = ALIGN_CENTRE;
    const char *label = id;
    if (index != NO_KIND && catalog->modifiers.items[index].table == MODIFY_ENEMIES) {
        label = name_of_modifier(ui_language(ui), &catalog->modifiers.items[index]);
    } else if (id[0] && !text_same(id, "none")) {
        shape_outline(gfx, rect, CARD_RADIUS, 3, gfx_theme(gfx)->bad);
    } else {
        label = "–";
        style.color = gfx_theme(gfx)->text_dim;
    }
    label_fit(gfx, label, rect_inset(rect, 3), style);
    if ((touch.hovered || touch.focused) && id[0]) {
        ui_tip(ui, rect, label);
    }
    if (touch.clicked) {
        editor->row = row;
        pick_modifier(editor, column, index);
    }
}
