#include "ui/world/world_screen.h"

#include "parse/paths.h"
#include "ui/app/launch.h"
#include "ui/app/resume.h"
#include "ui/audio/audio.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_panel.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/world/achievements_screen.h"
#include "ui/world/workshop.h"
#include "ui/world/world_map.h"

// In seconds.
#define BOUNCE_TIME 0.4f
#define BOUNCE_FOR (2 * BOUNCE_TIME)

enum {
    MARGIN = 12,
    PANEL_WIDTH = 300,
    PANEL_HEIGHT = 430,
    RIBBON_ROOM = 10, // above the panel
    WIDEST_TITLE = 320,
    LOGO_HEIGHT = 120,
    LOGO_FROM_WIDTH = 1200, // in a narrower window it would cover the land
    TOTAL_WIDTH = 140,
    CUP_SIDE = 48,
    WAY_WIDTH = 98,
    WAY_HEIGHT = 88,
    COMPACT_WAY_HEIGHT = 72,
};

typedef struct {
    bool is_own;
    Campaign campaign;
    char *picture;
    SavedGames saved;
    WorldView view;
    int32_t selected;
    int32_t challenge;
    float selected_for; // seconds
    bool was_won;       // the selected level, when it was last shown
    bool stale;         // a game may have changed the levels and the progress
} WorldScreen;

typedef enum {
    WAY_WORKSHOP,
    WAY_PUZZLES,
    WAY_ENDLESS,
    WAY_CLASSIC,
    WAY_OWN_LEVELS,
    WAY_COUNT,
} Way;

// The last three were once tabs, and scripts know them by those names.
static const Medallion ways[WAY_COUNT] = {
    {"workshop", TRANSLATABLE("Workshop"), "ui/anvil", COLOR_HEX(0xc4652c)},
    {"puzzles", TRANSLATABLE("Puzzles"), "ui/jigsaw", COLOR_HEX(0x2f9488)},
    {"tab-3", TRANSLATABLE("Endless"), "ui/infinity", COLOR_HEX(0x8450c4)},
    {"tab-2", TRANSLATABLE("Classic"), "ui/maze", COLOR_HEX(0xb5382e)},
    {"tab-4", TRANSLATABLE("Your levels"), "ui/chart", COLOR_HEX(0x3f7fd0)},
};

static int32_t count_open(const WorldScreen *screen, const App *app)
{
    const LevelList *levels = &screen->campaign.levels;
    if (app->profile->settings.of[SETTING_ALL_LEVELS_OPEN]) {
        return levels->count;
    }
    int32_t open = standing_open_count(&app->profile->progress, &screen->campaign);
    for (int32_t i = open; i < levels->count; i++) {
        open = saved_games_in_progress(&screen->saved, levels->items[i].id) ? i + 1 : open;
    }
    return open;
}

static void select_level(WorldScreen *screen, int32_t index)
{
    screen->selected = clamp32(index, 0, max32(screen->campaign.levels.count - 1, 0));
    screen->challenge = NO_KIND;
    screen->selected_for = 0;
}

static void clear(WorldScreen *screen)
{
    campaign_free(&screen->campaign);
    saved_games_free(&screen->saved);
    free(screen->picture);
}

// Puzzles earn achievements too, and so does the progress of an earlier release.
static void announce_achievements(App *app)
{
    AchievementList earned = profile_award(app, NULL);
    if (earned.count > 0) {
        const char *name = ui_text(app->ui, earned.items[0].name);
        ui_toast(app->ui, TOAST_NOTE,
                 earned.count == 1 ? ui_format(app->ui, "Achievement: %s", name)
                                   : ui_plural(app->ui, earned.count, "%d new achievement",
                                               "%d new achievements", earned.count));
    }
    free(earned.items);
}

static void load(WorldScreen *screen, App *app, const char *folder)
{
    Campaign campaign = folder ? campaign_load(folder) : campaign_load_own();
    clear(screen);
    screen->campaign = campaign;
    screen->picture = paths_find_picture(campaign.folder, CAMPAIGN_WORLD_NAME, "");
    screen->saved = saved_games_list();
    announce_achievements(app);
}

static void go_to(WorldScreen *screen, App *app, Way way)
{
    screen->stale = way != WAY_WORKSHOP;
    if (way == WAY_WORKSHOP) {
        workshop_open(app, &screen->campaign);
    } else if (way == WAY_PUZZLES) {
        app->open->puzzles(app);
    } else if (way == WAY_ENDLESS) {
        app->open->endless(app);
    } else {
        level_shelf_open(app, way == WAY_CLASSIC);
    }
}

static void offer_ways(WorldScreen *screen, App *app, Rect row)
{
    int32_t count = screen->is_own ? WAY_COUNT : 1;
    float width = row.w / (float)count - GAP / 2.0f;
    for (Way way = 0; way < (Way)count; way++) {
        Rect rect = layout_left(&row, width, GAP / 2.0f);
        if (page_offer_medallion(app->ui, rect, &ways[way])) {
            go_to(screen, app, way);
        }
        int32_t spare = way == WAY_WORKSHOP ? workshop_stars_to_use(app, &screen->campaign) : 0;
        if (spare > 0) {
            widget_badge(app->ui, ui_format(app->ui, "%d", spare),
                         (Vec){rect.x + rect.w - PADDING, rect.y + GAP}, ALIGN_CENTRE,
                         COLOR_RIBBON);
        }
    }
}

static void offer_header(WorldScreen *screen, App *app, Rect row)
{
    Ui *ui = app->ui;
    const Campaign *campaign = &screen->campaign;
    page_draw_stars(ui, layout_right(&row, TOTAL_WIDTH, GAP),
                    standing_stars(&app->profile->progress, campaign),
                    MAX_STARS * campaign->levels.count);
    if (screen->is_own) {
        Rect cup = rect_around(rect_centre(layout_right(&row, CUP_SIDE, GAP)), CUP_SIDE, CUP_SIDE);
        Button button = {.name = "achievements",
                         .tip = ui_text(ui, "Achievements"),
                         .look = BUTTON_ROUND,
                         .color = COLOR_HEX(0x3b74c4)};
        if (widget_button(ui, cup, button)) {
            achievements_screen_open(app, campaign);
        }
        sprite_icon(app->gfx, "cup", rect_inset(cup, GAP + 1), COLOR_WHITE);
    }
    Rect bounds = gfx_bounds(app->gfx);
    bool has_logo = screen->is_own && bounds.w >= LOGO_FROM_WIDTH && !ui_is_compact(ui);
    page_offer_heading(app, &row, has_logo ? NULL : ui_text(ui, campaign->title.name),
                       WIDEST_TITLE);
    if (has_logo) {
        page_draw_logo(app->gfx, (Rect){row.x - 2 * PADDING, GAP, WIDEST_TITLE, LOGO_HEIGHT});
    }
    if (campaign->title.author[0]) {
        LabelStyle style = widget_type(ui, TYPE_NAME);
        style.outline = COLOR_OUTLINE;
        label_fit(app->gfx, ui_format(ui, "by %s", campaign->title.author), row, style);
    }
}

static void offer_panel(WorldScreen *screen, App *app, Rect panel, bool pressed)
{
    const ListedLevel *entry = &screen->campaign.levels.items[screen->selected];
    const SavedGame *saved = saved_games_in_progress(&screen->saved, entry->id);
    PanelChoice choice = level_panel_offer(app, panel, entry, saved, true, &screen->challenge);
    screen->was_won = standing_level_stars(&app->profile->progress, entry->id) > 0;
    screen->stale |= pressed || choice != PANEL_NO_CHOICE;
    if (saved && (choice == PANEL_GO_ON || (pressed && screen->challenge == NO_KIND))) {
        resume_continue(app, saved->path);
    } else if (pressed || choice == PANEL_START) {
        launch_campaign_level(app, &screen->campaign, screen->selected,
                              (Difficulty)app->profile->settings.of[SETTING_DIFFICULTY],
                              screen->challenge);
    }
}

static float advance_bounce(WorldScreen *screen, App *app)
{
    screen->selected_for += ui_input(app->ui)->seconds;
    if (screen->selected_for >= BOUNCE_FOR || app->profile->settings.of[SETTING_REDUCED_MOTION]) {
        return 0;
    }
    ui_wake(app->ui, 1.0f / 30);
    return fabsf(sinf(screen->selected_for / BOUNCE_TIME * TURN / 2));
}

static void frame(void *self, App *app)
{
    WorldScreen *screen = self;
    Ui *ui = app->ui;
    Rect rest = rect_inset(gfx_bounds(app->gfx), ui_length(ui, MARGIN, FINGER_GAP));
    Rect header = {rest.x, rest.y + GAP / 2.0f, rest.w, CONTROL_HEIGHT};
    layout_top(&rest, RIBBON_ROOM, ui_length(ui, CONTROL_HEIGHT + MARGIN, 0));
    layout_right(&rest, GAP, 0); // for the tail of the panel's ribbon
    Rect column = layout_right(&rest, PANEL_WIDTH, GAP);
    Rect panel = layout_bottom(&column, PANEL_HEIGHT, 0);
    Rect foot = layout_bottom(&rest, ui_length(ui, WAY_HEIGHT, COMPACT_WAY_HEIGHT), 0);
    foot.w = fminf(foot.w, (float)(screen->is_own ? WAY_COUNT : 1) * (WAY_WIDTH + GAP / 2.0f));
    if (ui_is_compact(ui)) {
        header.w = rest.w - GAP; // the panel takes the whole height
        layout_top(&rest, CONTROL_HEIGHT, 0);
    }
    if (screen->campaign.levels.count == 0) {
        widget_backdrop(app->ui);
    } else {
        WorldMap world = {&screen->campaign,       screen->picture,  &screen->saved,
                          count_open(screen, app), screen->selected, advance_bounce(screen, app)};
        const Rect covered[] = {header, foot, rect_inset(panel, -GAP)};
        SiteTouch touch = ui_is_compact(ui)
                              ? world_map_offer_compact(app, &world, &screen->view, rest)
                              : world_map_offer(app, &world, covered, COUNT_OF(covered));
        bool pressed = touch.clicked && touch.index == screen->selected;
        if (touch.index != NO_LEVEL && touch.index != screen->selected) {
            select_level(screen, touch.index);
            ui_wake(app->ui, 0);
        }
        offer_panel(screen, app, panel, pressed);
    }
    offer_ways(screen, app, foot);
    offer_header(screen, app, header);
    page_offer_help(app);
}

// The first level from `from` on that is open and not won; failing that, any such; or else `from`.
static int32_t find_next(const WorldScreen *screen, const App *app, int32_t from)
{
    const Progress *progress = &app->profile->progress;
    for (int32_t i = from; i < count_open(screen, app); i++) {
        if (standing_level_stars(progress, screen->campaign.levels.items[i].id) == 0) {
            return i;
        }
    }
    int32_t next = standing_next(progress, &screen->campaign);
    return next != NO_LEVEL ? next : from;
}

static void resume(void *self, App *app)
{
    WorldScreen *screen = self;
    if (screen->stale) {
        screen->stale = false;
        load(screen, app, screen->campaign.folder);
        // A first win moves the player on. One who came back for stars or a seal stays.
        int32_t next =
            screen->was_won ? screen->selected : find_next(screen, app, screen->selected);
        select_level(screen, next);
    }
    app_use_folder(app, screen->campaign.folder);
    audio_set_folder(app->audio, NULL);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    clear(self);
    free(self);
}

void world_screen_open(App *app, const char *folder)
{
    static const ScreenType type = {.name = "levels",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_screen};
    WorldScreen *screen = mem_alloc(1, sizeof *screen);
    screen->is_own = folder == NULL;
    load(screen, app, folder);
    select_level(screen, find_next(screen, app, 0));
    resume(screen, app);
    app_push(app, &type, screen);
    if (screen->campaign.report.errors > 0) {
        dialog_report(app, ui_text(app->ui, "This campaign has errors"), &screen->campaign.report);
    }
}
