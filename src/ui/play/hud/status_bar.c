#include "ui/play/hud/status_bar.h"

#include "level/endless.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"

enum {
    ICON_SIZE = 28,
    COMPACT_ICON = 20,
    ICON_GAP = 5,
    CAPTION_HEIGHT = 17,
    CAPTIONED_FIGURE = 16, // its type size
};

typedef struct {
    const char *name;
    const char *icon;
    const char *caption; // may be NULL
    const char *tip;
    const char *value;
    Color color;
    float share; // of the plaque's width
} Reading;

// Returns where its icon is.
static Vec reading_frame(Ui *ui, Rect box, const Reading *reading)
{
    Gfx *gfx = ui_gfx(ui);
    Rect target = rect_around(rect_centre(box), box.w, ui_target(ui, box.h));
    if (ui_touch(ui, reading->name, target, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, reading->tip);
    }
    layout_left(&box, GAP - 1, 0);
    layout_right(&box, 2, 0);
    Rect icon = layout_left(&box, ui_length(ui, ICON_SIZE, COMPACT_ICON), ICON_GAP);
    sprite_icon(gfx, reading->icon, icon, COLOR_WHITE);
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.color = reading->color;
    style.outline = COLOR_OUTLINE;
    if (reading->caption) {
        style.size = CAPTIONED_FIGURE;
        label_fit(gfx, reading->caption, layout_top(&box, CAPTION_HEIGHT, 0),
                  widget_type(ui, TYPE_CAPTION));
    }
    label_fit(gfx, reading->value, box, style);
    return rect_centre(icon);
}

static const char *wave_count(const Play *play)
{
    int32_t called = play_game(play)->state.wave + play->skipped_waves;
    int32_t all = play_level(play)->waves.count + play->skipped_waves;
    return all >= ENDLESS_WAVES ? ui_format(play->app->ui, "%d", called)
                                : ui_format(play->app->ui, "%d / %d", called, all);
}

void status_bar_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    const Theme *theme = gfx_theme(ui_gfx(ui));
    const State *state = &play_game(play)->state;
    int32_t steps = board_facts_steps(&play->facts, play_game(play));
    const Reading readings[] = {
        {"lives", "heart", NULL, ui_text(ui, "Lives"), ui_format(ui, "%d", state->lives),
         theme->text, 0.19f},
        {"gold", "coin", NULL, ui_text(ui, "Gold"), ui_format(ui, "%d", state->gold), theme->gold,
         0.24f},
        {"wave-count", "flag", ui_text(ui, "Wave"), ui_text(ui, "Waves called so far"),
         wave_count(play), theme->text, 0.26f},
        {"route", "route", ui_text(ui, "Route"), ui_text(ui, "The shortest route to a base"),
         ui_plural(ui, steps, "%d step", "%d steps", steps), theme->text, 0.31f},
    };
    widget_panel(ui, area);
    Rect row = rect_inset(area, ui_length(ui, GAP - 1, ICON_GAP));
    float width = row.w - ICON_GAP;
    for (int32_t i = 0; i < COUNT_OF(readings); i++) {
        Rect box = layout_left(&row, width * readings[i].share, 0);
        if (i > 0) {
            widget_rule(ui, (Rect){box.x, box.y + 3, 1, box.h - 6});
        }
        Vec icon = reading_frame(ui, box, &readings[i]);
        play->hud.purse = i == 1 ? icon : play->hud.purse;
    }
}
