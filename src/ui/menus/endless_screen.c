// Setting up an endless game: the seed, its map, and the games in progress.
#include <inttypes.h>
#include <stdio.h>

#include "base/random.h"
#include "level/endless.h"
#include "level/level_file.h"
#include "puzzle/daily.h"
#include "session/ranking.h"
#include "ui/app/launch.h"
#include "ui/app/resume.h"
#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/level_panel.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/textbox.h"

enum {
    WIDTH = 1480,
    PANEL_WIDTH = 350,
    COMPACT_PANEL = 300,
    TRAIT_WIDTH = 68,
    SEED_SIZE = 10,
    SEED_WIDTH = 160,
    SAVED_SEED_WIDTH = 190,
    SEED_RANGE = 1000000,
};

typedef struct {
    int64_t seed;
    ListedLevel entry;
    Sources sources;
    SavedGames saved;
} EndlessScreen;

static void drop_level(EndlessScreen *screen)
{
    level_free(screen->entry.level);
    report_free(&screen->entry.report);
    sources_free(&screen->sources);
    screen->entry = (ListedLevel){0};
    screen->sources = (Sources){0};
}

static void make_level(EndlessScreen *screen, Ui *ui, int64_t seed)
{
    drop_level(screen);
    screen->seed = seed;
    ListedLevel *entry = &screen->entry;
    snprintf(entry->id, sizeof entry->id, "endless/%" PRId64, seed);
    if (endless_sources(&screen->sources, (uint64_t)seed, &entry->report)) {
        entry->level = level_file_parse(&screen->sources, &entry->report);
    }
    // TRANSLATORS: the name of the endless level that is made from that seed
    text_copy(entry->name, sizeof entry->name, ui_format(ui, "Endless %lld", (long long)seed));
}

static void offer_seed(EndlessScreen *screen, Ui *ui, Rect row)
{
    LabelStyle style = widget_type(ui, TYPE_NAME);
    layout_left(&row, label_fit(ui_gfx(ui), ui_text(ui, "Seed"), row, style), PADDING);
    float width = fminf(SEED_WIDTH, (row.w - 2 * GAP) / 3);
    char text[SEED_SIZE];
    snprintf(text, sizeof text, "%d", (int32_t)screen->seed);
    int64_t seed = 0;
    if (textbox_edit(ui, layout_left(&row, width, GAP), (Textbox){.name = "seed", .numeric = true},
                     text, sizeof text)) {
        if (text_to_integer(text, &seed)) {
            make_level(screen, ui, seed);
        } else {
            ui_toast(ui, TOAST_PROBLEM, ui_text(ui, "A seed is a whole number."));
        }
    }
    Button another = {.name = "another",
                      .label = ui_text(ui, "Another map"),
                      .icon = "redo",
                      .tip = ui_text(ui, "A seed gives the same game to everyone who types it")};
    if (widget_button(ui, layout_left(&row, width, GAP), another)) {
        Random random = {SDL_GetPerformanceCounter()};
        make_level(screen, ui, random_below(&random, SEED_RANGE));
    }
    Button today = {.name = "today",
                    .label = ui_text(ui, "Seed of the day"),
                    .tip = ui_text(ui, "Everyone has this map, these waves and these boons today"),
                    .on = screen->seed == daily_today()};
    if (widget_button(ui, layout_left(&row, width, 0), today)) {
        make_level(screen, ui, daily_today());
    }
}

// Nobody remembers a seed, so the latest with a game in progress are a press away.
static void offer_saved_seeds(EndlessScreen *screen, Ui *ui, Rect *body)
{
    Rect row = {0};
    bool has_row = false;
    for (int32_t i = 0; i < screen->saved.count; i++) {
        const SavedGame *saved = &screen->saved.items[i];
        int64_t seed = 0;
        if (!saved_game_is_in_progress(saved) || !ranking_endless_seed(saved->summary.id, &seed) ||
            saved != saved_games_find(&screen->saved, saved->summary.key)) {
            continue;
        }
        row = has_row ? row : layout_bottom(body, ui_target(ui, CONTROL_HEIGHT), GAP);
        has_row = true;
        if (row.w < SAVED_SEED_WIDTH) {
            break;
        }
        char name[ID_SIZE];
        snprintf(name, sizeof name, "seed-%" PRId64, seed);
        Button button = {
            .name = name,
            .label = ui_format(ui, "Seed %lld, wave %d", (long long)seed, saved->summary.wave),
            .on = seed == screen->seed};
        if (widget_button(ui, layout_left(&row, SAVED_SEED_WIDTH, GAP), button)) {
            make_level(screen, ui, seed);
        }
    }
}

// The traits that this seed brings first, as many as fit.
static void offer_traits(const Level *level, Ui *ui, Rect row)
{
    const Language *language = ui_language(ui);
    widget_plaque(ui, row);
    row = rect_inset(row, GAP / 2.0f);
    layout_left(&row, GAP, 0);
    const char *caption = ui_text(ui, "The enemy learns");
    layout_left(&row, label_fit(ui_gfx(ui), caption, row, widget_type(ui, TYPE_CAPTION)), PADDING);
    for (Debut debut = level_next_trait(level, 0); debut.trait != NO_KIND && row.w >= TRAIT_WIDTH;
         debut = level_next_trait(level, debut.wave)) {
        const Modifier *trait = &level->catalog.modifiers.items[debut.trait];
        Rect box = layout_left(&row, TRAIT_WIDTH, 0);
        if (ui_touch(ui, trait->id, rect_around(rect_centre(box), box.w, ui_target(ui, box.h)),
                     TOUCH_NO_FOCUS)
                .hovered) {
            ui_tip(ui, box,
                   ui_format(ui, "New from wave %d: %s. %s", debut.wave,
                             name_of_modifier(language, trait), about_modifier(language, trait)));
        }
        sprite_modifier(ui_gfx(ui), trait, layout_left(&box, box.h - 2, GAP / 2.0f), 1);
        label_fit(ui_gfx(ui), ui_format(ui, "%d", debut.wave), box, widget_type(ui, TYPE_STRONG));
    }
}

// On any seed, at the chosen difficulty.
static void draw_record(const App *app, Rect header)
{
    const Profile *profile = app->profile;
    int32_t most = 0;
    for (int32_t i = 0; i < profile->progress.records.count; i++) {
        const LevelRecord *record = &profile->progress.records.items[i];
        int64_t seed = 0;
        if (ranking_endless_seed(record->level, &seed) &&
            (int32_t)record->difficulty == profile->settings.of[SETTING_DIFFICULTY]) {
            most = max32(most, record->wave);
        }
    }
    LabelStyle style = widget_type(app->ui, TYPE_NAME);
    style.align = ALIGN_RIGHT;
    label_fit(app->gfx,
              most > 0 ? ui_plural(app->ui, most, "Your longest stand: %d wave",
                                   "Your longest stand: %d waves", most)
                       : ui_text(app->ui, "Every five waves, a choice of three boons"),
              header, style);
}

static void offer_start(EndlessScreen *screen, App *app, Rect panel)
{
    const ListedLevel *entry = &screen->entry;
    const SavedGame *saved = saved_games_in_progress(&screen->saved, entry->id);
    PanelChoice choice = level_panel_offer(app, panel, entry, saved, false, NULL);
    if (choice == PANEL_GO_ON && saved) {
        resume_continue(app, saved->path);
    } else if (choice == PANEL_START) {
        Difficulty difficulty = (Difficulty)app->profile->settings.of[SETTING_DIFFICULTY];
        launch_sources(app, &screen->sources, entry->id, game_options_new(difficulty));
    }
}

static void frame(void *self, App *app)
{
    EndlessScreen *screen = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Endless"), WIDTH);
    draw_record(app, page.header);
    Rect panel = layout_right(&page.body, ui_length(ui, PANEL_WIDTH, COMPACT_PANEL), PADDING);
    layout_top(&panel, GAP, 0);
    offer_seed(
        screen, ui,
        layout_bottom(&page.body, ui_target(ui, CONTROL_HEIGHT), ui_length(ui, PADDING, GAP)));
    offer_saved_seeds(screen, ui, &page.body);
    if (screen->entry.level) {
        offer_traits(screen->entry.level, ui,
                     layout_bottom(&page.body, ui_target(ui, CONTROL_HEIGHT), GAP));
        widget_panel(ui, page.body);
        level_card_draw_map(app->gfx, &screen->entry.level->map, rect_inset(page.body, PADDING));
    }
    offer_start(screen, app, panel);
    page_offer_help(app);
}

static void resume(void *self, App *app)
{
    EndlessScreen *screen = self;
    saved_games_free(&screen->saved);
    screen->saved = saved_games_list();
    app_use_folder(app, NULL);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    EndlessScreen *screen = self;
    saved_games_free(&screen->saved);
    drop_level(screen);
    free(screen);
}

void endless_screen_open(App *app)
{
    endless_screen_open_seed(app, daily_today());
}

void endless_screen_open_seed(App *app, int32_t seed)
{
    static const ScreenType type = {.name = "endless",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_screen};
    EndlessScreen *screen = mem_alloc(1, sizeof *screen);
    make_level(screen, app->ui, seed);
    resume(screen, app);
    app_push(app, &type, screen);
}
