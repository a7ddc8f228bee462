// Setting up an endless game: the seed, its map, and the games in progress.
#include <inttypes.h>
#include <stdio.h>

#include "base/random.h"
#include "level/endless.h"
#include "level/level_file.h"
#include "platform/platform.h"
#include "session/ranking.h"
#include "ui/app/launch.h"
#include "ui/app/resume.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/level_panel.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/textbox.h"

enum {
    WIDTH = 1480,
    PANEL_WIDTH = 350,
    SEED_SIZE = 10,
    SEED_WIDTH = 160,
    SAVED_SEED_WIDTH = 190,
    SEED_RANGE = 1000000,
    SECONDS_PER_DAY = 86400,
};

typedef struct {
    int64_t seed;
    ListedLevel entry;
    Sources sources;
    SavedGames saved;
} EndlessScreen;

// Everyone is offered the same map on the same day.
static int64_t seed_of_the_day(void)
{
    return platform_calendar_seconds() / SECONDS_PER_DAY;
}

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
                    .on = screen->seed == seed_of_the_day()};
    if (widget_button(ui, layout_left(&row, width, 0), today)) {
        make_level(screen, ui, seed_of_the_day());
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
        row = has_row ? row : layout_bottom(body, CONTROL_HEIGHT, GAP);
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
    Rect panel = layout_right(&page.body, PANEL_WIDTH, PADDING);
    layout_top(&panel, GAP, 0);
    offer_seed(screen, ui, layout_bottom(&page.body, CONTROL_HEIGHT, PADDING));
    offer_saved_seeds(screen, ui, &page.body);
    if (screen->entry.level) {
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
    sprite_set_folder(app->gfx, NULL);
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
    static const ScreenType type = {.name = "endless",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_screen};
    EndlessScreen *screen = mem_alloc(1, sizeof *screen);
    make_level(screen, app->ui, seed_of_the_day());
    resume(screen, app);
    app_push(app, &type, screen);
}
