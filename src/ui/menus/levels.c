// The level menu. Nothing is locked: it only points at the next level of the campaign.
#include <stdio.h>

#include "parse/paths.h"
#include "ui/app/launch.h"
#include "ui/app/resume.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_card.h"
#include "ui/menus/level_panel.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

#define CARD_SHAPE 0.56f // a map picture's height to its width

enum {
    WIDTH = 1480,
    PANEL_WIDTH = 350,
    TABS_WIDTH = 560,
    TOTAL_WIDTH = 116,
    FEWEST_COLUMNS = 2,
    WIDTH_PER_COLUMN = 400, // cards grow with the window, and so does their number
    EDIT_WIDTH = 100,
    CARD_WORDS_HEIGHT = 56,
    CARD_GAP = 12,
    TOTAL_STAR = 44,
    NONE = -1,
};

typedef enum {
    TAB_CAMPAIGN,
    TAB_CLASSIC,
    TAB_ENDLESS,
    TAB_OWN,
    TAB_COUNT,
} LevelsTab;

typedef struct {
    LevelList list;
    SavedGames saved;

    int32_t tab;
    LIST(int32_t) shown; // the tab's levels, as places in the list
    int32_t selected;    // a place in `shown`
    Scroll scroll;
    bool reveal; // the selected card is to be scrolled to
    bool stale;  // a game or the editor may have changed the levels and the progress
} Levels;

static LevelsTab tab_of(const ListedLevel *entry)
{
    if (entry->origin != ORIGIN_GAME) {
        return TAB_OWN;
    }
    return entry->level && entry->level->map.order == 0 ? TAB_CLASSIC : TAB_CAMPAIGN;
}

static const ListedLevel *shown_entry(const Levels *levels, int32_t place)
{
    return &levels->list.items[levels->shown.items[place]];
}

static const ListedLevel *selected_entry(const Levels *levels)
{
    return levels->shown.count > 0 ? shown_entry(levels, levels->selected) : NULL;
}

// NULL unless the level has a game in progress.
static const SavedGame *saved_game_of(const Levels *levels, const ListedLevel *entry)
{
    const SavedGame *saved = saved_games_find(&levels->saved, saved_game_key(entry->id, NULL));
    return saved_game_is_in_progress(saved) ? saved : NULL;
}

// The place of the first campaign level that has not been won.
static int32_t find_next(const Levels *levels, const App *app)
{
    for (int32_t i = 0; levels->tab == TAB_CAMPAIGN && i < levels->shown.count; i++) {
        const ListedLevel *entry = shown_entry(levels, i);
        if (entry->level && level_card_stars(&app->profile->progress, entry->id) == 0) {
            return i;
        }
    }
    return NONE;
}

static void show_tab(Levels *levels, const App *app)
{
    levels->shown.count = 0;
    for (int32_t i = 0; i < levels->list.count; i++) {
        if ((int32_t)tab_of(&levels->list.items[i]) == levels->tab) {
            LIST_PUSH(&levels->shown, i);
        }
    }
    levels->selected = max32(find_next(levels, app), 0);
    levels->reveal = true;
}

static void act_on(Levels *levels, App *app, PanelChoice choice)
{
    const ListedLevel *entry = selected_entry(levels);
    GameOptions options =
        game_options_new((Difficulty)app->profile->settings.of[SETTING_DIFFICULTY]);
    levels->stale = true;
    if (choice == PANEL_GO_ON) {
        resume_continue(app, saved_game_of(levels, entry)->path);
    } else {
        launch_listed(app, entry, options);
    }
}

// True if the card that was already selected is pressed.
static bool offer_grid(Levels *levels, App *app, Rect view)
{
    int32_t count = levels->shown.count;
    int32_t columns = FEWEST_COLUMNS + (int32_t)(view.w / WIDTH_PER_COLUMN);
    int32_t row_count = (count + columns - 1) / columns;
    float height = roundf(view.w / (float)columns * CARD_SHAPE) + CARD_WORDS_HEIGHT;
    if (levels->reveal) {
        int32_t row = levels->selected / columns;
        levels->scroll.offset = ((float)row + 0.5f) * (height + CARD_GAP) - view.h / 2;
        levels->reveal = false;
    }
    Rect content = scroll_begin(app->ui, &levels->scroll, view,
                                (float)row_count * (height + CARD_GAP) - CARD_GAP);
    RowRange rows = scroll_rows(&levels->scroll, height + CARD_GAP, row_count);
    int32_t next = find_next(levels, app);
    int32_t selected = levels->selected;
    bool pressed = false;
    for (int32_t i = rows.first * columns; i < min32(rows.end * columns, count); i++) {
        const ListedLevel *entry = shown_entry(levels, i);
        CardState state = {i == selected, i == next, saved_game_of(levels, entry)};
        Touch touch =
            level_card_offer(app, layout_grid(content, i, columns, height, CARD_GAP), entry, state);
        pressed = pressed || (touch.clicked && i == selected);
        if ((touch.clicked || touch.focused) && i != selected) {
            levels->selected = i;
            ui_wake(app->ui, 0);
        }
    }
    scroll_end(app->ui, &levels->scroll);
    return pressed;
}

static void offer_own_footer(Levels *levels, App *app, Rect *body)
{
    char *folder = level_list_user_folder();
    const char *text = ui_format(
        app->ui, "Maps in %s appear here. You can also drop a map on this window.", folder);
    LabelStyle style = widget_type(app->ui, TYPE_NOTE);
    float height = label_wrap_height(app->gfx, text, body->w - EDIT_WIDTH - PADDING, style) + 1;
    Rect footer = layout_bottom(body, fmaxf(height, CONTROL_HEIGHT), PADDING);
    Rect corner =
        layout_centre(layout_right(&footer, EDIT_WIDTH, PADDING), EDIT_WIDTH, CONTROL_HEIGHT);
    label_wrap(app->gfx, text, layout_centre(footer, footer.w, height), style);
    free(folder);

    const ListedLevel *entry = selected_entry(levels);
    if (entry &&
        widget_button(
            app->ui, corner,
            (Button){.name = "edit", .label = ui_text(app->ui, "Edit"), .icon = "brush"})) {
        levels->stale = true;
        app->open->editor(app, entry);
    }
}

static void draw_total(const Levels *levels, App *app, Rect box)
{
    int32_t earned = 0;
    int32_t possible = 0;
    for (int32_t i = 0; i < levels->list.count; i++) {
        const ListedLevel *entry = &levels->list.items[i];
        if (tab_of(entry) == TAB_CAMPAIGN) {
            earned += level_card_stars(&app->profile->progress, entry->id);
            possible += MAX_STARS;
        }
    }
    char text[ID_SIZE];
    snprintf(text, sizeof text, "%d / %d", earned, possible);
    layout_left(&box, TOTAL_STAR / 2.0f, 0);
    Vec star = {box.x, rect_centre(box).y - 1};
    widget_plaque(app->ui, layout_centre(box, box.w, box.h - GAP / 2.0f));
    sprite_icon(app->gfx, "star", rect_around(star, TOTAL_STAR, TOTAL_STAR), COLOR_WHITE);
    layout_left(&box, TOTAL_STAR / 3.0f, 0);
    LabelStyle style = widget_type(app->ui, TYPE_STRONG);
    style.color = gfx_theme(app->gfx)->gold;
    style.align = ALIGN_CENTRE;
    label_fit(app->gfx, text, rect_inset(box, GAP), style);
}

static void offer_tabs(Levels *levels, App *app, Rect row)
{
    Ui *ui = app->ui;
    const char *labels[TAB_COUNT] = {ui_text(ui, "Campaign"), ui_text(ui, "Classic"),
                                     ui_text(ui, "Endless"), ui_text(ui, "Your levels")};
    int32_t tab = levels->tab;
    if (!widget_tabs(ui, "tab", row, (Options){labels, TAB_COUNT}, &tab)) {
        return;
    }
    if (tab == TAB_ENDLESS) {
        app->open->endless(app);
    } else {
        levels->tab = tab;
        show_tab(levels, app);
    }
}

static void frame(void *self, App *app)
{
    Levels *levels = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Levels"), WIDTH);
    draw_total(levels, app, layout_right(&page.header, TOTAL_WIDTH, GAP));
    offer_tabs(levels, app, layout_left(&page.header, TABS_WIDTH, 0));
    Rect panel = layout_right(&page.body, PANEL_WIDTH, PADDING);
    layout_top(&panel, GAP, 0);
    if (levels->tab == TAB_OWN) {
        offer_own_footer(levels, app, &page.body);
    }
    bool in_grid = levels->shown.count > 1 || levels->tab == TAB_OWN;
    bool pressed = in_grid && offer_grid(levels, app, page.body);
    const ListedLevel *entry = selected_entry(levels);
    if (entry && entry->level && !in_grid) {
        widget_panel(ui, page.body);
        level_card_draw_map(app->gfx, &entry->level->map, rect_inset(page.body, PADDING));
    }
    if (entry) {
        char *folder = entry->path ? paths_beside(entry->path, ".") : NULL;
        sprite_set_folder(app->gfx, folder);
        free(folder);
        const SavedGame *saved = saved_game_of(levels, entry);
        PanelChoice choice = level_panel_offer(app, panel, entry, saved, in_grid);
        if (pressed) {
            choice = saved ? PANEL_GO_ON : PANEL_START;
        }
        if (choice != PANEL_NO_CHOICE) {
            act_on(levels, app, choice);
        }
    }
    page_offer_help(app);
}

static void resume(void *self, App *app)
{
    Levels *levels = self;
    if (!levels->stale) {
        return;
    }
    levels->stale = false;
    int32_t selected = levels->selected;
    level_list_free(&levels->list);
    levels->list = level_list_load();
    saved_games_free(&levels->saved);
    levels->saved = saved_games_list();
    show_tab(levels, app);
    bool is_unfinished =
        selected < levels->shown.count && saved_game_of(levels, shown_entry(levels, selected));
    if (is_unfinished || find_next(levels, app) < selected) {
        levels->selected = clamp32(selected, 0, max32(levels->shown.count - 1, 0));
    }
}

static void close_levels(void *self, App *app)
{
    (void)app;
    Levels *levels = self;
    level_list_free(&levels->list);
    saved_games_free(&levels->saved);
    free(levels->shown.items);
    free(levels);
}

void levels_open(App *app)
{
    static const ScreenType type = {.name = "levels",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_levels};
    Levels *levels = mem_alloc(1, sizeof *levels);
    levels->list = level_list_load();
    levels->saved = saved_games_list();
    show_tab(levels, app);
    app_push(app, &type, levels);
}
