#include "ui/menus/level_panel.h"

#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "ui/describe/figure.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/page.h"

enum {
    LINE_HEIGHT = 20,
    SMALL_GAP = 4,
    ABOUT_TEXT = 14,
    PLAY_HEIGHT = 50,
    DIFFICULTY_HEIGHT = 44,
    CHALLENGE_HEIGHT = 32,
    SEAL_SIDE = 24,
    ENEMY_SIDE = 30,
    FACTS_HEIGHT = 3 * LINE_HEIGHT,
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

// What is chosen in the panel: a challenge, or else the difficulty in the settings.
typedef struct {
    App *app;
    const ListedLevel *entry;
    int32_t challenge;
    int32_t challenge_count;
    bool is_won; // so that its challenges are open
} Terms;

static const Modifier *challenge_of(const Terms *terms, int32_t challenge)
{
    const Level *level = terms->entry->level;
    return &level->catalog.modifiers.items[level->challenges[challenge]];
}

static void offer_difficulty(Terms *terms, Rect box, Difficulty difficulty)
{
    App *app = terms->app;
    Ui *ui = app->ui;
    const LevelRecord *record =
        progress_find(&app->profile->progress, terms->entry->id, difficulty);
    Button button = {.name = difficulty_names[difficulty],
                     .look = BUTTON_FLAT,
                     .on = terms->challenge == NO_KIND && difficulty == chosen_difficulty(app)};
    GameOptions options = game_options_new(difficulty);
    Milli health = level_health_scale(terms->entry->level, &(Group){.health = MILLI}, &options);
    button.tip = ui_format(ui, "Enemies have %s%% of their health.", figure_percent(health).text);
    if (record && record->rewound) {
        button.tip =
            ui_format(ui, "%s\n%s", button.tip, ui_text(ui, "This score was made with rewind."));
    }
    if (widget_button(ui, box, button)) {
        terms->challenge = NO_KIND;
        choose_difficulty(app, difficulty);
    }
    Rect rest = rect_inset(box, SMALL_GAP);
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    label_fit(app->gfx, name_of_difficulty(ui_language(ui), difficulty),
              layout_top(&rest, LINE_HEIGHT, 0), style);
    widget_stars(ui, rest, record ? record->stars : 0);
}

void level_panel_draw_seal(Gfx *gfx, Vec centre, float size, int32_t challenge, bool is_won)
{
    static const char *const seals[MAX_CHALLENGES][2] = {
        {"world/seal_red_empty", "world/seal_red"},
        {"world/seal_blue_empty", "world/seal_blue"},
    };
    sprite_draw(gfx, sprite_find(gfx, seals[challenge][is_won]), centre,
                (SpriteStyle){.size = size});
}

static void offer_challenge(Terms *terms, Rect box, int32_t challenge)
{
    Ui *ui = terms->app->ui;
    const Modifier *modifier = challenge_of(terms, challenge);
    const char *title = name_of_modifier(ui_language(ui), modifier);
    const char *about = about_modifier(ui_language(ui), modifier);
    char name[ID_SIZE];
    snprintf(name, sizeof name, "challenge-%d", challenge + 1);
    Button button = {
        .name = name,
        // TRANSLATORS: the name of a challenge, and what it asks
        .tip = terms->is_won
                   ? ui_format(ui, "Challenge: %s\n%s", title, about)
                   : ui_format(ui, "Challenge: %s\n%s\nWin the level to open it.", title, about),
        .look = BUTTON_FLAT,
        .on = terms->challenge == challenge};
    if (widget_button(ui, box, button) && terms->is_won) {
        terms->challenge = button.on ? NO_KIND : challenge;
    }
    Rect rest = rect_inset(box, SMALL_GAP);
    Rect seal = layout_left(&rest, SEAL_SIDE, SMALL_GAP);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.color = terms->is_won ? gfx_theme(ui_gfx(ui))->text : gfx_theme(ui_gfx(ui))->text_dim;
    if (terms->is_won) {
        level_panel_draw_seal(
            ui_gfx(ui), rect_centre(seal), SEAL_SIDE, challenge,
            standing_has_challenge(&terms->app->profile->progress, terms->entry, challenge));
    } else {
        sprite_icon(ui_gfx(ui), "lock", rect_inset(seal, 3), style.color);
    }
    label_fit(ui_gfx(ui), title, rest, style);
}

// It has a key, since moving the focus to the panel would select other levels on the way.
static void choose_next_terms(Terms *terms)
{
    Difficulty difficulty = chosen_difficulty(terms->app);
    bool is_last = terms->challenge != NO_KIND || difficulty == DIFFICULTY_HARD;
    if (is_last && terms->is_won && terms->challenge + 1 < terms->challenge_count) {
        terms->challenge++;
    } else {
        terms->challenge = NO_KIND;
        choose_difficulty(terms->app, is_last ? DIFFICULTY_EASY : difficulty + 1);
    }
}

static void offer_terms(Terms *terms, Rect *rest)
{
    App *app = terms->app;
    Ui *ui = app->ui;
    if (input_take(ui_input(ui), ACTION_DIFFICULTY)) {
        choose_next_terms(terms);
    }
    Rect row = terms->challenge_count > 0
                   ? layout_bottom(rest, ui_target(ui, CHALLENGE_HEIGHT), SMALL_GAP)
                   : *rest;
    for (int32_t i = 0; i < terms->challenge_count; i++) {
        offer_challenge(terms, layout_column(row, i, terms->challenge_count, SMALL_GAP), i);
    }
    row = layout_bottom(rest, DIFFICULTY_HEIGHT, 2);
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        offer_difficulty(terms,
                         layout_column(row, (int32_t)difficulty, DIFFICULTY_COUNT, SMALL_GAP),
                         difficulty);
    }
    row = layout_bottom(rest, LINE_HEIGHT, 2);
    if (ui_input(ui)->device != DEVICE_MOUSE) {
        Vec left = {row.x, rect_centre(row).y};
        layout_left(&row,
                    widget_key_cap(ui, ui_key_name(ui, ACTION_DIFFICULTY).text, left, ALIGN_LEFT),
                    SMALL_GAP);
    }
    level_card_draw_record(
        ui, layout_right(&row, row.w / 2, GAP),
        progress_find(&app->profile->progress, terms->entry->id, chosen_difficulty(app)),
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
    if (!ui_is_compact(ui) && ui_touch(ui, name, box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, name_of_enemy(ui_language(ui), enemy));
    }
}

// Off the bottom of `rest`, in as many rows as leave `spared` of it. Where that is too few, those
// that come last are shown: they are the new ones, and the boss.
static void offer_enemies(Ui *ui, Rect *rest, const Level *level, float spared)
{
    int32_t kinds[MAX_KINDS];
    int32_t count = list_enemies(level, kinds);
    int32_t columns = max32((int32_t)(rest->w / ENEMY_SIDE), 1);
    int32_t rows =
        clamp32((int32_t)((rest->h - spared) / ENEMY_SIDE), 0, (count + columns - 1) / columns);
    int32_t shown = min32(count, rows * columns);
    Rect area = layout_bottom(rest, (float)rows * ENEMY_SIDE, 2);
    area = layout_centre(area, (float)min32(shown, columns) * ENEMY_SIDE, area.h);
    for (int32_t i = 0; i < shown; i++) {
        offer_enemy(ui, layout_grid(area, i, min32(shown, columns), ENEMY_SIDE, 0),
                    &level->catalog.enemies.items[kinds[count - shown + i]]);
    }
}

// One under another in a tall box, or side by side in a wide one.
static void draw_facts(Ui *ui, Rect box, const Level *level)
{
    const Map *map = &level->map;
    int32_t waves = level->waves.count;
    const char *const facts[][2] = {
        {"flag", ui_plural(ui, waves, "%d wave", "%d waves", waves)},
        {"heart", ui_plural(ui, map->lives, "%d life", "%d lives", map->lives)},
        {"coin", ui_plural(ui, map->gold, "%d gold", "%d gold", map->gold)},
    };
    int32_t columns = box.h < FACTS_HEIGHT ? COUNT_OF(facts) : 1;
    for (int32_t i = 0; i < COUNT_OF(facts); i++) {
        Rect row = layout_grid(box, i, columns, LINE_HEIGHT, 0);
        sprite_icon(ui_gfx(ui), facts[i][0], layout_left(&row, LINE_HEIGHT - 2, SMALL_GAP),
                    COLOR_WHITE);
        label_fit(ui_gfx(ui), facts[i][1], row, widget_type(ui, TYPE_NOTE));
    }
}

// The words come first: the enemies, and then the picture, have what room is left.
static void draw_level(Ui *ui, Rect rest, const Level *level, const char *about, bool with_picture)
{
    Gfx *gfx = ui_gfx(ui);
    const Map *map = &level->map;
    LabelStyle body = widget_type(ui, TYPE_BODY);
    body.size = ABOUT_TEXT;
    body.align = ALIGN_CENTRE;
    if (map->author[0]) {
        LabelStyle credit = widget_type(ui, TYPE_NOTE);
        credit.align = ALIGN_CENTRE;
        // TRANSLATORS: who made a level
        label_fit(gfx, ui_format(ui, "by %s", map->author), layout_top(&rest, LINE_HEIGHT, 0),
                  credit);
    }
    float words = label_wrap_height(gfx, about, rest.w, body) + 1;
    bool has_picture = with_picture && rest.h >= words + FACTS_HEIGHT + GAP + ENEMY_SIDE;
    offer_enemies(ui, &rest, level,
                  words + GAP + (float)(has_picture ? FACTS_HEIGHT : LINE_HEIGHT));
    float shape = (float)map->height / (float)map->width;
    float room = rest.h - words - GAP;
    if (has_picture && room < shape * rest.w * 0.7f + LINE_HEIGHT) {
        Rect row = layout_top(&rest, room, SMALL_GAP);
        level_card_draw_map(gfx, map,
                            layout_left(&row, fminf(room / shape, 0.58f * row.w), GAP + 2));
        draw_facts(ui, layout_centre(row, row.w, FACTS_HEIGHT), level);
    } else {
        if (has_picture) {
            level_card_draw_map(
                gfx, map, layout_top(&rest, fminf(room - LINE_HEIGHT, shape * rest.w), SMALL_GAP));
        }
        draw_facts(ui, layout_top(&rest, LINE_HEIGHT, 0), level);
    }
    label_wrap(gfx, about, layout_centre(rest, rest.w, words), body);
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
    Rect row = layout_bottom(rest, PLAY_HEIGHT, saved ? 2 : GAP);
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
    label_fit(ui_gfx(ui), describe_saved(ui, saved), layout_bottom(rest, LINE_HEIGHT, 2), style);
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
                              const SavedGame *saved, bool with_picture, int32_t *challenge)
{
    Ui *ui = app->ui;
    Rect rest = widget_window(ui, panel, ui_text(ui, entry->name));
    PanelChoice choice =
        offer_buttons(ui, &rest, entry, saved, with_picture ? TOUCH_PLAIN : TOUCH_PREFERRED);
    if (!entry->level) {
        draw_errors(ui, rest, entry);
        return choice;
    }
    Terms terms = {app, entry, NO_KIND,
                   .is_won = standing_level_stars(&app->profile->progress, entry->id) > 0};
    if (challenge) {
        terms.challenge_count = entry->level->challenge_count;
        terms.challenge = *challenge < terms.challenge_count ? *challenge : NO_KIND;
    }
    offer_terms(&terms, &rest);
    const char *about =
        terms.challenge == NO_KIND
            ? about_level(ui_language(ui), &entry->level->map)
            : about_modifier(ui_language(ui), challenge_of(&terms, terms.challenge));
    draw_level(ui, rest, entry->level, about, with_picture);
    if (challenge) {
        *challenge = terms.challenge;
    }
    return choice;
}
