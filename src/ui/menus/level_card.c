#include "ui/menus/level_card.h"

#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "ui/board/draw_terrain.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/page.h"

enum {
    LINE_HEIGHT = 20,
    STARS_WIDTH = 54,
    PLAY_HEIGHT = 48,
    RECORD_HEIGHT = 38,
    RECORD_GAP = 4,
    DIFFICULTY_WIDTH = 64,
    ENEMY_SIDE = 32,
    WORDS_HEIGHT = 180, // that a picture must leave in the panel
    SMALLEST_PICTURE = 80,
};

int32_t level_card_stars(const Progress *progress, const char *id)
{
    int32_t stars = 0;
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        const LevelRecord *record = progress_find(progress, id, difficulty);
        stars = max32(stars, record ? record->stars : 0);
    }
    return stars;
}

static Difficulty chosen_difficulty(const App *app)
{
    return (Difficulty)app->profile->settings.of[SETTING_DIFFICULTY];
}

static void draw_record(App *app, Rect box, const LevelRecord *record, const char *otherwise)
{
    const char *text = otherwise;
    if (record && record->stars > 0) {
        // TRANSLATORS: the highest score
        text = ui_format(app->ui, "Best %lld", (long long)record->score);
    } else if (record) {
        // TRANSLATORS: the wave that a lost game reached, and its score
        text = ui_format(app->ui, "Wave %d, %lld", record->wave, (long long)record->score);
    }
    LabelStyle style = widget_type(app->ui, TYPE_NOTE);
    style.align = ALIGN_RIGHT;
    if (record && record->rewound) {
        sprite_icon(app->gfx, "rewind", layout_right(&box, PADDING, RECORD_GAP), style.color);
    }
    label_fit(app->gfx, text, box, style);
}

// In the picture's top right corner.
static void draw_badge(Ui *ui, Rect picture, const char *text, Color color)
{
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.color = gfx_theme(ui_gfx(ui))->text_dark;
    style.align = ALIGN_CENTRE;
    float width = fminf(label_width(ui_gfx(ui), text, style) + LINE_HEIGHT, picture.w);
    Rect badge = {picture.x + picture.w - width, picture.y, width, LINE_HEIGHT};
    shape_round(ui_gfx(ui), badge, LINE_HEIGHT / 2.0f, color);
    label_fit(ui_gfx(ui), text, badge, style);
}

static void draw_errors(Ui *ui, Rect box, const ListedLevel *entry)
{
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.color = gfx_theme(ui_gfx(ui))->bad;
    size_t folder = entry->path ? (size_t)(paths_name(entry->path) - entry->path) : 0;
    for (int32_t i = 0; i < entry->report.problems.count && box.h > LINE_HEIGHT; i++) {
        Problem problem = entry->report.problems.items[i];
        if (folder > 0 && strncmp(problem.file, entry->path, folder) == 0) {
            problem.file += folder;
        }
        Text headline = {0};
        problem_translate_headline(&problem, ui_language(ui), &headline);
        page_paragraph(ui, &box, text_string(&headline), style);
        text_free(&headline);
    }
}

Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state)
{
    Ui *ui = app->ui;
    char widget[2 * NAME_SIZE];
    snprintf(widget, sizeof widget, "level-%s", entry->id);
    Touch touch = widget_card(ui, widget, rect, state.selected,
                              state.selected ? TOUCH_PREFERRED : TOUCH_PLAIN);
    Rect rest = rect_inset(rect, GAP);
    Rect foot = layout_bottom(&rest, LINE_HEIGHT, 2);
    Rect name = layout_bottom(&rest, LINE_HEIGHT, GAP);
    const char *title = ui_text(ui, entry->name);
    if (entry->level && entry->origin == ORIGIN_GAME) {
        // TRANSLATORS: a level's number in the campaign, and its name
        title = ui_format(ui, "%d. %s", entry->level->map.order, title);
    }
    label_fit(app->gfx, title, name, widget_type(ui, TYPE_STRONG));
    if (!entry->level) {
        sprite_icon(app->gfx, "warning", layout_centre(rest, PLAY_HEIGHT, PLAY_HEIGHT),
                    gfx_theme(app->gfx)->bad);
        int32_t errors = entry->report.errors;
        label_fit(app->gfx, ui_plural(ui, errors, "%d error", "%d errors", errors), foot,
                  widget_type(ui, TYPE_NOTE));
        return touch;
    }
    draw_terrain_thumbnail(app->gfx, &entry->level->map, rest);
    if (state.saved) {
        draw_badge(ui, rect_inset(rest, 2), ui_format(ui, "IN WAVE %d", state.saved->summary.wave),
                   gfx_theme(app->gfx)->text);
    } else if (state.next) {
        draw_badge(ui, rect_inset(rest, 2), ui_text(ui, "NEXT"), gfx_theme(app->gfx)->gold);
    }
    const Progress *progress = &app->profile->progress;
    widget_stars(ui, layout_left(&foot, STARS_WIDTH, GAP), level_card_stars(progress, entry->id));
    draw_record(app, foot, progress_find(progress, entry->id, chosen_difficulty(app)), "");
    return touch;
}

static void choose_difficulty(App *app, Difficulty difficulty)
{
    app->profile->settings.of[SETTING_DIFFICULTY] = (int32_t)difficulty;
    profile_save_settings(app);
}

static void offer_difficulty(App *app, Rect row, const char *id, Difficulty difficulty)
{
    Ui *ui = app->ui;
    Touch touch = widget_card(ui, difficulty_names[difficulty], row,
                              difficulty == chosen_difficulty(app), TOUCH_PLAIN);
    if (touch.clicked) {
        choose_difficulty(app, difficulty);
    }
    const LevelRecord *record = progress_find(&app->profile->progress, id, difficulty);
    if (record && record->rewound && (touch.hovered || touch.focused)) {
        ui_tip(ui, row, ui_text(ui, "This score was made with rewind."));
    }
    Rect rest = {row.x + PADDING - RECORD_GAP, row.y, row.w - 2 * (PADDING - RECORD_GAP), row.h};
    label_fit(app->gfx, name_of_difficulty(ui_language(ui), difficulty),
              layout_left(&rest, DIFFICULTY_WIDTH, RECORD_GAP), widget_type(ui, TYPE_STRONG));
    widget_stars(ui, layout_left(&rest, STARS_WIDTH, GAP), record ? record->stars : 0);
    draw_record(app, rest, record, ui_text(ui, "Not played"));
}

// It has a key, since moving the focus here across the grid would select other levels on the way.
static void offer_difficulties(App *app, Rect *rest, const char *id)
{
    if (input_take(ui_input(app->ui), ACTION_DIFFICULTY)) {
        choose_difficulty(app, (chosen_difficulty(app) + 1) % DIFFICULTY_COUNT);
    }
    for (int32_t i = DIFFICULTY_COUNT - 1; i >= 0; i--) {
        offer_difficulty(app, layout_bottom(rest, RECORD_HEIGHT, RECORD_GAP), id, (Difficulty)i);
    }
    Rect row = layout_bottom(rest, LINE_HEIGHT, RECORD_GAP);
    LabelStyle style = widget_type(app->ui, TYPE_CAPTION);
    label_fit(app->gfx, ui_text(app->ui, "DIFFICULTY"), row, style);
    if (ui_input(app->ui)->device != DEVICE_MOUSE) {
        style.align = ALIGN_RIGHT;
        label_fit(app->gfx, ui_key_name(app->ui, ACTION_DIFFICULTY).text, row, style);
    }
}

// In the order in which they first come.
static void draw_enemies(Ui *ui, Rect area, const Level *level)
{
    bool drawn[MAX_KINDS] = {false};
    int32_t columns = (int32_t)(area.w / ENEMY_SIDE);
    int32_t room = columns * (int32_t)(area.h / ENEMY_SIDE);
    int32_t count = 0;
    for (int32_t i = 0; i < level->groups.count && count < room; i++) {
        int32_t kind = level->groups.items[i].enemy;
        if (!drawn[kind]) {
            drawn[kind] = true;
            const EnemyKind *enemy = &level->catalog.enemies.items[kind];
            Rect box = layout_grid(area, count++, columns, ENEMY_SIDE, 0);
            sprite_enemy(ui_gfx(ui), enemy, rect_inset(box, 1), 1);
            char name[NAME_SIZE];
            snprintf(name, sizeof name, "enemy-%s", enemy->id);
            if (ui_touch(ui, name, box, TOUCH_NO_FOCUS).hovered) {
                ui_tip(ui, box, name_of_enemy(ui_language(ui), enemy));
            }
        }
    }
}

static void draw_facts(Ui *ui, Rect rest, const Level *level)
{
    const Map *map = &level->map;
    int32_t waves = level->waves.count;
    // TRANSLATORS: three facts of a level, such as "12 waves", "20 lives" and "90 gold"
    const char *facts =
        ui_format(ui, "%s  ·  %s  ·  %s", ui_plural(ui, waves, "%d wave", "%d waves", waves),
                  ui_plural(ui, map->lives, "%d life", "%d lives", map->lives),
                  ui_plural(ui, map->gold, "%d gold", "%d gold", map->gold));
    label_fit(ui_gfx(ui), facts, layout_top(&rest, LINE_HEIGHT, GAP), widget_type(ui, TYPE_NOTE));
    page_paragraph(ui, &rest, about_level(ui_language(ui), map), widget_type(ui, TYPE_BODY));
    draw_enemies(ui, rest, level);
}

static void draw_picture(Gfx *gfx, Rect *rest, const Map *map)
{
    float room = rest->h - WORDS_HEIGHT;
    if (room >= SMALLEST_PICTURE) {
        float height = fminf(room, rest->w * (float)map->height / (float)map->width);
        draw_terrain_thumbnail(gfx, map, layout_top(rest, height, PADDING));
    }
}

static const char *describe_saved(Ui *ui, const SavedGame *saved)
{
    const SaveSummary *summary = &saved->summary;
    if (saved->health != SAVE_SOUND) {
        return ui_text(ui, "The save needs attention");
    }
    // TRANSLATORS: %s is a difficulty
    return ui_plural(ui, summary->lives, "In wave %d on %s, with %d life",
                     "In wave %d on %s, with %d lives", summary->wave,
                     name_of_difficulty(ui_language(ui), summary->difficulty), summary->lives);
}

// A save has its own copy of the level, so it can go on even if the files now have errors.
static CardChoice offer_buttons(Ui *ui, Rect *rest, const ListedLevel *entry,
                                const SavedGame *saved, TouchFlags main_flags)
{
    Rect row = layout_bottom(rest, PLAY_HEIGHT, saved ? GAP : PADDING);
    Button start = {.name = "start", .label = ui_text(ui, "Show the errors")};
    if (entry->level) {
        start.label = saved ? ui_text(ui, "Start afresh") : ui_text(ui, "Play");
    }
    if (!saved) {
        start.icon = entry->level ? "play" : "warning";
        start.look = entry->level ? BUTTON_PRIMARY : BUTTON_PLAIN;
        start.flags = main_flags;
        return widget_button(ui, row, start) ? CARD_START : CARD_NO_CHOICE;
    }
    label_fit(ui_gfx(ui), describe_saved(ui, saved), layout_bottom(rest, LINE_HEIGHT, GAP),
              widget_type(ui, TYPE_BODY));
    Button go_on = {.name = "continue",
                    .label = ui_text(ui, "Continue"),
                    .icon = "play",
                    .look = BUTTON_PRIMARY,
                    .flags = main_flags};
    bool goes_on = widget_button(ui, layout_column(row, 0, 2, GAP), go_on);
    if (widget_button(ui, layout_column(row, 1, 2, GAP), start)) {
        return CARD_START;
    }
    return goes_on ? CARD_GO_ON : CARD_NO_CHOICE;
}

CardChoice level_card_offer_panel(App *app, Rect panel, const ListedLevel *entry,
                                  const SavedGame *saved, bool with_picture)
{
    Ui *ui = app->ui;
    widget_panel(ui, panel);
    Rect rest = rect_inset(panel, PADDING);
    CardChoice choice =
        offer_buttons(ui, &rest, entry, saved, with_picture ? TOUCH_PLAIN : TOUCH_PREFERRED);
    if (entry->level) {
        offer_difficulties(app, &rest, entry->id);
    }
    if (entry->level && with_picture) {
        draw_picture(app->gfx, &rest, &entry->level->map);
    }
    LabelStyle heading = widget_type(ui, TYPE_HEADING);
    Rect two_lines = {rest.x, rest.y, rest.w, 2 * label_line_height(heading) + 1};
    layout_top(&rest, label_wrap(app->gfx, ui_text(ui, entry->name), two_lines, heading),
               RECORD_GAP);
    if (entry->level) {
        draw_facts(ui, rest, entry->level);
    } else {
        draw_errors(ui, rest, entry);
    }
    return choice;
}
