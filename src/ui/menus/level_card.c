#include "ui/menus/level_card.h"

#include <stdio.h>

#include "ui/board/land/draw_terrain.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/skin.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"

#define SAVED_BLUE ((Color)COLOR_HEX(0x3b74c4))

enum {
    LINE_HEIGHT = 20,
    STARS_WIDTH = 60,
    WARNING_SIDE = 48,
    PENNANT_WIDTH = 28,
    PENNANT_HEIGHT = 38,
    PENNANT_FACE = 26, // the square at its top
    FRAME_RADIUS = 3,
};

static const Skin pennant = {"pennant", SKIN_SCALES, PENNANT_HEIGHT, .corner = PENNANT_WIDTH};

void level_card_draw_map(Gfx *gfx, const Map *map, Rect box)
{
    draw_terrain_thumbnail(gfx, map, rect_inset(box, 1));
    shape_outline(gfx, box, FRAME_RADIUS, 2, COLOR_OUTLINE);
}

void level_card_draw_record(Ui *ui, Rect box, const LevelRecord *record, const char *otherwise)
{
    const char *text = otherwise;
    if (record && record->stars > 0) {
        // TRANSLATORS: the highest score
        text = ui_format(ui, "Best %lld", (long long)record->score);
    } else if (record) {
        // TRANSLATORS: the waves that a lost game cleared, and its score
        text = ui_plural(ui, record->wave, "%d wave, %lld", "%d waves, %lld", record->wave,
                         (long long)record->score);
    }
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_RIGHT;
    if (record && record->rewound) {
        sprite_icon(ui_gfx(ui), "rewind", layout_right(&box, PADDING, GAP / 2.0f), style.color);
    }
    label_fit(ui_gfx(ui), text, box, style);
}

// It hangs from the top of the picture.
static void draw_number(Ui *ui, Rect picture, int32_t number)
{
    Rect box = {picture.x + GAP, picture.y - 3, PENNANT_WIDTH, PENNANT_HEIGHT};
    skin_draw(ui_gfx(ui), &pennant, box, (SkinStyle){0});
    char text[ID_SIZE];
    snprintf(text, sizeof text, "%d", number);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    style.outline = COLOR_OUTLINE;
    label_fit(ui_gfx(ui), text, rect_inset((Rect){box.x, box.y + 1, PENNANT_FACE, PENNANT_FACE}, 3),
              style);
}

static void draw_picture(Ui *ui, Rect box, const ListedLevel *entry, CardState state)
{
    widget_inset(ui, box);
    level_card_draw_map(ui_gfx(ui), &entry->level->map, box);
    if (entry->order > 0) {
        draw_number(ui, box, entry->order);
    }
    Vec corner = {box.x + box.w - GAP, box.y + PADDING};
    if (state.saved) {
        widget_badge(ui, ui_format(ui, "In wave %d", state.saved->summary.wave), corner,
                     ALIGN_RIGHT, SAVED_BLUE);
    }
}

Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state)
{
    Ui *ui = app->ui;
    char widget[2 * NAME_SIZE];
    snprintf(widget, sizeof widget, "level-%s", entry->id);
    Touch touch = widget_card(ui, widget, rect, state.selected,
                              state.selected ? TOUCH_PREFERRED : TOUCH_PLAIN);
    Rect rest = rect_inset(rect, GAP - 1);
    Rect foot = layout_bottom(&rest, LINE_HEIGHT, 2);
    Rect name = layout_bottom(&rest, LINE_HEIGHT, GAP - 2);
    layout_left(&name, 2, 0);
    label_fit(app->gfx, ui_text(ui, entry->name), name, widget_type(ui, TYPE_NAME));
    if (!entry->level) {
        sprite_icon(app->gfx, "warning", layout_centre(rest, WARNING_SIDE, WARNING_SIDE),
                    gfx_theme(app->gfx)->bad);
        int32_t errors = entry->report.errors;
        label_fit(app->gfx, ui_plural(ui, errors, "%d error", "%d errors", errors), foot,
                  widget_type(ui, TYPE_NOTE));
        return touch;
    }
    draw_picture(ui, rest, entry, state);
    const Profile *profile = app->profile;
    widget_stars(ui, layout_left(&foot, STARS_WIDTH, GAP),
                 standing_level_stars(&profile->progress, entry->id));
    Difficulty difficulty = (Difficulty)profile->settings.of[SETTING_DIFFICULTY];
    level_card_draw_record(ui, foot, progress_find(&profile->progress, entry->id, difficulty), "");
    return touch;
}

Touch level_card_offer_campaign(App *app, Rect rect, const Campaign *campaign)
{
    Ui *ui = app->ui;
    const ListedLevel *first = &campaign->levels.items[0];
    char widget[2 * NAME_SIZE];
    snprintf(widget, sizeof widget, "campaign-%s", first->id);
    Touch touch = widget_card(ui, widget, rect, false, TOUCH_PLAIN);
    Rect rest = rect_inset(rect, GAP - 1);
    Rect foot = layout_bottom(&rest, LINE_HEIGHT, 2);
    label_fit(app->gfx, ui_text(ui, campaign->title.name),
              layout_bottom(&rest, LINE_HEIGHT, GAP - 2), widget_type(ui, TYPE_NAME));
    widget_inset(ui, rest);
    if (first->level) {
        level_card_draw_map(app->gfx, &first->level->map, rest);
    }
    sprite_draw(app->gfx, sprite_find(app->gfx, "ui/chart"), rect_centre(rest),
                (SpriteStyle){.size = 0.7f * rest.h});
    int32_t count = campaign->levels.count;
    widget_badge(ui, ui_plural(ui, count, "%d level", "%d levels", count),
                 (Vec){rest.x + rest.w - GAP, rest.y + PADDING}, ALIGN_RIGHT, COLOR_RIBBON);
    sprite_icon(app->gfx, "star", layout_left(&foot, LINE_HEIGHT, 2), COLOR_WHITE);
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    const char *stars = ui_format(ui, "%d / %d", standing_stars(&app->profile->progress, campaign),
                                  MAX_STARS * count);
    layout_left(&foot, label_fit(app->gfx, stars, foot, note), GAP);
    note.align = ALIGN_RIGHT;
    label_fit(app->gfx, campaign->title.author, foot, note);
    if (campaign->title.about[0] && (touch.hovered || touch.focused)) {
        ui_tip(ui, rect, ui_text(ui, campaign->title.about));
    }
    return touch;
}
