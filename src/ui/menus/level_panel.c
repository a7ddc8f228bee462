#include "ui/menus/level_panel.h"

#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/page.h"

enum {
    LINE_HEIGHT = 20,
    SMALL_GAP = 4,
    PLAY_HEIGHT = 54,
    DIFFICULTY_HEIGHT = 48,
    ENEMY_SIDE = 36,
    ENEMY_ROWS = 5,
    SMALLEST_PICTURE = 64,
};

static Difficulty chosen_difficulty(const App *app)
{
    return (Difficulty)app->profile->settings.of[SETTING_DIFFICULTY];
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

static void choose_difficulty(App *app, Difficulty difficulty)
{
    app->profile->settings.of[SETTING_DIFFICULTY] = (int32_t)difficulty;
    profile_save_settings(app);
}

static void offer_difficulty(App *app, Rect box, const char *id, Difficulty difficulty)
{
    Ui *ui = app->ui;
    const LevelRecord *record = progress_find(&app->profile->progress, id, difficulty);
    Button button = {.name = difficulty_names[difficulty],
                     .look = BUTTON_FLAT,
                     .on = difficulty == chosen_difficulty(app)};
    if (record && record->rewound) {
        button.tip = ui_text(ui, "This score was made with rewind.");
    }
    if (widget_button(ui, box, button)) {
        choose_difficulty(app, difficulty);
    }
    Rect rest = rect_inset(box, GAP - 2);
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    label_fit(app->gfx, name_of_difficulty(ui_language(ui), difficulty),
              layout_top(&rest, LINE_HEIGHT, 0), style);
    widget_stars(ui, rest, record ? record->stars : 0);
}

// It has a key, since moving the focus here across the grid would select other levels on the way.
static void offer_difficulties(App *app, Rect *rest, const char *id)
{
    Ui *ui = app->ui;
    if (input_take(ui_input(ui), ACTION_DIFFICULTY)) {
        choose_difficulty(app, (chosen_difficulty(app) + 1) % DIFFICULTY_COUNT);
    }
    Rect row = layout_bottom(rest, DIFFICULTY_HEIGHT, SMALL_GAP);
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        offer_difficulty(app, layout_column(row, (int32_t)difficulty, DIFFICULTY_COUNT, SMALL_GAP),
                         id, difficulty);
    }
    row = layout_bottom(rest, LINE_HEIGHT, GAP);
    if (ui_input(ui)->device != DEVICE_MOUSE) {
        Vec left = {row.x, rect_centre(row).y};
        layout_left(&row,
                    widget_key_cap(ui, ui_key_name(ui, ACTION_DIFFICULTY).text, left, ALIGN_LEFT),
                    SMALL_GAP);
    }
    level_card_draw_record(ui, layout_right(&row, row.w / 2, GAP),
                           progress_find(&app->profile->progress, id, chosen_difficulty(app)),
                           ui_text(ui, "Not played"));
    widget_caption(ui, row, ui_text(ui, "Difficulty"));
}

// In the order in which they first come, whatever their ranks. Returns how many there are.
static int32_t list_enemies(const Level *level, int32_t kinds[MAX_KINDS])
{
    bool listed[MAX_KINDS] = {false};
    int32_t count = 0;
    for (int32_t i = 0; i < level->groups.count; i++) {
        int32_t kind = level->catalog.enemies.items[level->groups.items[i].enemy].original;
        if (!listed[kind]) {
            listed[kind] = true;
            kinds[count++] = kind;
        }
    }
    return count;
}

static void offer_enemy(Ui *ui, Rect box, const EnemyKind *enemy)
{
    const Theme *theme = gfx_theme(ui_gfx(ui));
    shape_disc(ui_gfx(ui), rect_centre(box), box.h / 2 - 1, theme->card);
    shape_ring(ui_gfx(ui), rect_centre(box), box.h / 2 - 1, 1, theme->line);
    sprite_enemy(ui_gfx(ui), enemy, rect_inset(box, 2), 1);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "enemy-%s", enemy->id);
    if (ui_touch(ui, name, box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, name_of_enemy(ui_language(ui), enemy));
    }
}

// Takes its room off the bottom of `rest`, but leaves `spared` of it.
static void offer_enemies(Ui *ui, Rect *rest, const Level *level, float spared)
{
    int32_t kinds[MAX_KINDS];
    int32_t count = list_enemies(level, kinds);
    int32_t columns = max32((int32_t)(rest->w / ENEMY_SIDE), 1);
    int32_t room = (int32_t)((rest->h - spared - LINE_HEIGHT - 2 * GAP) / ENEMY_SIDE);
    int32_t rows = min32((count + columns - 1) / columns, clamp32(room, 0, ENEMY_ROWS));
    if (rows == 0) {
        return;
    }
    Rect area = layout_bottom(rest, (float)rows * ENEMY_SIDE, 2);
    widget_caption(ui, layout_bottom(rest, LINE_HEIGHT, GAP), ui_text(ui, "Enemies"));
    for (int32_t i = 0; i < min32(count, rows * columns); i++) {
        offer_enemy(ui, layout_grid(area, i, columns, ENEMY_SIDE, 0),
                    &level->catalog.enemies.items[kinds[i]]);
    }
}

// The words come first: the enemies, and then the picture, have what room is left.
static void draw_level(Ui *ui, Rect rest, const Level *level, bool with_picture)
{
    Gfx *gfx = ui_gfx(ui);
    const Map *map = &level->map;
    const char *about = about_level(ui_language(ui), map);
    LabelStyle body = widget_type(ui, TYPE_BODY);
    body.align = ALIGN_CENTRE;
    float words = label_wrap_height(gfx, about, rest.w, body) + SMALL_GAP + LINE_HEIGHT;
    offer_enemies(ui, &rest, level, words);
    float height = fminf(rest.h - words - GAP, rest.w * (float)map->height / (float)map->width);
    if (with_picture && height >= SMALLEST_PICTURE) {
        level_card_draw_map(gfx, map, layout_top(&rest, height, GAP));
    }
    rest = layout_centre(rest, rest.w, words);
    int32_t waves = level->waves.count;
    // TRANSLATORS: three facts of a level, such as "12 waves", "20 lives" and "90 gold"
    const char *facts =
        ui_format(ui, "%s  ·  %s  ·  %s", ui_plural(ui, waves, "%d wave", "%d waves", waves),
                  ui_plural(ui, map->lives, "%d life", "%d lives", map->lives),
                  ui_plural(ui, map->gold, "%d gold", "%d gold", map->gold));
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    note.align = ALIGN_CENTRE;
    label_fit(gfx, facts, layout_bottom(&rest, LINE_HEIGHT, SMALL_GAP), note);
    label_wrap(gfx, about, rest, body);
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
static PanelChoice offer_buttons(Ui *ui, Rect *rest, const ListedLevel *entry,
                                 const SavedGame *saved, TouchFlags main_flags)
{
    Rect row = layout_bottom(rest, PLAY_HEIGHT, saved ? GAP : GAP + SMALL_GAP);
    Button start = {.name = "start", .label = ui_text(ui, "Show the errors")};
    if (entry->level) {
        start.label = saved ? ui_text(ui, "Start afresh") : ui_text(ui, "Play");
    }
    if (!saved) {
        start.icon = entry->level ? "play" : "warning";
        start.look = entry->level ? BUTTON_PRIMARY : BUTTON_PLAIN;
        start.flags = main_flags;
        return widget_button(ui, row, start) ? PANEL_START : PANEL_NO_CHOICE;
    }
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), describe_saved(ui, saved), layout_bottom(rest, LINE_HEIGHT, GAP), style);
    Button go_on = {.name = "continue",
                    .label = ui_text(ui, "Continue"),
                    .look = BUTTON_PRIMARY,
                    .flags = main_flags};
    bool goes_on = widget_button(ui, layout_column(row, 0, 2, GAP), go_on);
    if (widget_button(ui, layout_column(row, 1, 2, GAP), start)) {
        return PANEL_START;
    }
    return goes_on ? PANEL_GO_ON : PANEL_NO_CHOICE;
}

PanelChoice level_panel_offer(App *app, Rect panel, const ListedLevel *entry,
                              const SavedGame *saved, bool with_picture)
{
    Ui *ui = app->ui;
    Rect rest = widget_window(ui, panel, ui_text(ui, entry->name));
    PanelChoice choice =
        offer_buttons(ui, &rest, entry, saved, with_picture ? TOUCH_PLAIN : TOUCH_PREFERRED);
    if (entry->level) {
        offer_difficulties(app, &rest, entry->id);
        draw_level(ui, rest, entry->level, with_picture);
    } else {
        draw_errors(ui, rest, entry);
    }
    return choice;
}
