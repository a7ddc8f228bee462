// The levels that are on no world map, as a grid of cards, after a card for each campaign.
#include <string.h>

#include "campaign/perks.h"
#include "language/translations.h"
#include "parse/paths.h"
#include "ui/app/launch.h"
#include "ui/app/resume.h"
#include "ui/menus/level_card.h"
#include "ui/menus/level_panel.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

#define CARD_SHAPE 0.56f // a map picture's height to its width

enum {
    WIDTH = 1480,
    PANEL_WIDTH = 350,
    FEWEST_COLUMNS = 2,
    WIDTH_PER_COLUMN = 400, // cards grow with the window, and so does their number
    EDIT_WIDTH = 100,
    CARD_WORDS_HEIGHT = 56,
    CARD_GAP = 12,
};

typedef struct {
    bool is_games;
    LIST(Campaign) campaigns;
    LevelList levels;
    SavedGames saved;

    int32_t selected; // among the levels
    int32_t challenge;
    Scroll scroll;
    bool stale; // a game or the editor may have changed the levels and the progress
} Shelf;

static void clear(Shelf *shelf)
{
    for (int32_t i = 0; i < shelf->campaigns.count; i++) {
        campaign_free(&shelf->campaigns.items[i]);
    }
    shelf->campaigns.count = 0;
    level_list_free(&shelf->levels);
    saved_games_free(&shelf->saved);
}

// Takes over a level that is on a world map, or returns false. Those of one folder come together.
static bool add_to_campaign(Shelf *shelf, const ListedLevel *entry)
{
    if (entry->order == 0) {
        return false;
    }
    Campaign found = {.folder = paths_folder(entry->path)};
    int32_t count = shelf->campaigns.count;
    if (count == 0 || strcmp(shelf->campaigns.items[count - 1].folder, found.folder) != 0) {
        if (!campaign_file_load(&found.title, found.folder, &found.report)) {
            campaign_free(&found);
            return false;
        }
        LIST_PUSH(&shelf->campaigns, found);
    } else {
        campaign_free(&found);
    }
    LIST_PUSH(&shelf->campaigns.items[shelf->campaigns.count - 1].levels, *entry);
    return true;
}

static void load(Shelf *shelf, App *app)
{
    clear(shelf);
    LevelList all = level_list_load();
    if (standing_follow_moves(&app->profile->progress, &all)) {
        profile_save_progress(app);
    }
    for (int32_t i = 0; i < all.count; i++) {
        ListedLevel *entry = &all.items[i];
        bool is_games = entry->origin == ORIGIN_GAME;
        char *folder = paths_folder(entry->path);
        translations_add_folder(app->translations, folder);
        free(folder);
        if (is_games != shelf->is_games || (is_games && entry->order > 0)) {
            level_list_free_entry(entry);
        } else if (!add_to_campaign(shelf, entry)) {
            LIST_PUSH(&shelf->levels, *entry);
        }
    }
    free(all.items);
    shelf->saved = saved_games_list();
    shelf->selected = clamp32(shelf->selected, 0, max32(shelf->levels.count - 1, 0));
}

// True if the level that was already selected is pressed.
static bool offer_level(Shelf *shelf, App *app, Rect rect, int32_t index)
{
    const ListedLevel *entry = &shelf->levels.items[index];
    CardState state = {index == shelf->selected, saved_games_in_progress(&shelf->saved, entry->id)};
    Touch touch = level_card_offer(app, rect, entry, state);
    if ((touch.clicked || touch.focused) && !state.selected) {
        shelf->selected = index;
        shelf->challenge = NO_KIND;
        ui_wake(app->ui, 0);
    }
    return touch.clicked && state.selected;
}

// As offer_level.
static bool offer_grid(Shelf *shelf, App *app, Rect view)
{
    int32_t count = shelf->campaigns.count + shelf->levels.count;
    int32_t columns = FEWEST_COLUMNS + (int32_t)(view.w / WIDTH_PER_COLUMN);
    int32_t row_count = (count + columns - 1) / columns;
    float height = roundf(view.w / (float)columns * CARD_SHAPE) + CARD_WORDS_HEIGHT;
    Rect content = scroll_begin(app->ui, &shelf->scroll, view,
                                (float)row_count * (height + CARD_GAP) - CARD_GAP);
    RowRange rows = scroll_rows(&shelf->scroll, height + CARD_GAP, row_count);
    bool pressed = false;
    for (int32_t i = rows.first * columns; i < min32(rows.end * columns, count); i++) {
        Rect rect = layout_grid(content, i, columns, height, CARD_GAP);
        if (i >= shelf->campaigns.count) {
            pressed |= offer_level(shelf, app, rect, i - shelf->campaigns.count);
        } else if (level_card_offer_campaign(app, rect, &shelf->campaigns.items[i]).clicked) {
            shelf->stale = true;
            app->open->campaign(app, shelf->campaigns.items[i].folder);
        }
    }
    scroll_end(app->ui, &shelf->scroll);
    return pressed;
}

static void offer_footer(Shelf *shelf, App *app, Rect *body)
{
    char *folder = level_list_user_folder();
    const char *text = ui_format(
        app->ui, "Maps and zips in %s appear here. You can also drop one on this window.", folder);
    LabelStyle style = widget_type(app->ui, TYPE_NOTE);
    float height = label_wrap_height(app->gfx, text, body->w - EDIT_WIDTH - PADDING, style) + 1;
    Rect footer = layout_bottom(body, fmaxf(height, ui_target(app->ui, CONTROL_HEIGHT)), PADDING);
    Rect corner = layout_centre(layout_right(&footer, EDIT_WIDTH, PADDING), EDIT_WIDTH,
                                ui_target(app->ui, CONTROL_HEIGHT));
    label_wrap(app->gfx, text, layout_centre(footer, footer.w, height), style);
    free(folder);

    Button edit = {.name = "edit", .label = ui_text(app->ui, "Edit"), .icon = "brush"};
    bool is_map = shelf->levels.count > 0 &&
                  paths_has_extension(shelf->levels.items[shelf->selected].path, ".map");
    if (is_map && widget_button(app->ui, corner, edit)) {
        shelf->stale = true;
        app->open->editor(app, &shelf->levels.items[shelf->selected]);
    }
}

static void offer_panel(Shelf *shelf, App *app, Rect panel, bool in_grid, bool pressed)
{
    const ListedLevel *entry = &shelf->levels.items[shelf->selected];
    char *folder = paths_folder(entry->path);
    app_use_folder(app, folder);
    free(folder);
    const SavedGame *saved = saved_games_in_progress(&shelf->saved, entry->id);
    PanelChoice choice = level_panel_offer(app, panel, entry, saved, in_grid, &shelf->challenge);
    shelf->stale |= pressed || choice != PANEL_NO_CHOICE;
    if (saved && (pressed || choice == PANEL_GO_ON)) {
        resume_continue(app, saved->path);
    } else if (pressed || choice == PANEL_START) {
        Difficulty difficulty = (Difficulty)app->profile->settings.of[SETTING_DIFFICULTY];
        launch_listed(app, entry,
                      entry->level ? perks_game_options(&(Perks){.count = 0}, entry->level,
                                                        difficulty, shelf->challenge)
                                   : game_options_new(difficulty));
    }
}

static void frame(void *self, App *app)
{
    Shelf *shelf = self;
    Ui *ui = app->ui;
    Page page = page_begin(
        app, shelf->is_games ? ui_text(ui, "Classic") : ui_text(ui, "Your levels"), WIDTH);
    Rect panel = layout_right(&page.body, PANEL_WIDTH, PADDING);
    layout_top(&panel, GAP, 0);
    if (!shelf->is_games) {
        offer_footer(shelf, app, &page.body);
    }
    bool in_grid = shelf->levels.count != 1 || !shelf->is_games;
    bool pressed = in_grid && offer_grid(shelf, app, page.body);
    if (!in_grid && shelf->levels.items[0].level) {
        widget_panel(ui, page.body);
        level_card_draw_map(app->gfx, &shelf->levels.items[0].level->map,
                            rect_inset(page.body, PADDING));
    }
    if (shelf->levels.count > 0) {
        offer_panel(shelf, app, panel, in_grid, pressed);
    }
    page_offer_help(app);
}

static void resume(void *self, App *app)
{
    Shelf *shelf = self;
    if (shelf->stale) {
        shelf->stale = false;
        load(shelf, app);
    }
}

static void close_shelf(void *self, App *app)
{
    (void)app;
    Shelf *shelf = self;
    clear(shelf);
    free(shelf->campaigns.items);
    free(shelf);
}

void level_shelf_open(App *app, bool is_games)
{
    static const ScreenType type = {.name = "levels",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_shelf};
    Shelf *shelf = mem_alloc(1, sizeof *shelf);
    shelf->is_games = is_games;
    shelf->challenge = NO_KIND;
    load(shelf, app);
    app_push(app, &type, shelf);
}
