#include "ui/puzzle/puzzle_menu.h"

#include <stdio.h>
#include <string.h>

#include "puzzle/puzzle_list.h"
#include "puzzle/puzzle_record.h"
#include "ui/app/dialog.h"
#include "ui/board/land/draw_terrain.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/page.h"
#include "ui/puzzle/medals.h"
#include "ui/puzzle/puzzle_screen.h"
#include "ui/widgets/scroll.h"

enum {
    WIDTH = 1480,
    PANEL_WIDTH = 320,
    COMPACT_PANEL = 384, // for a week of days that a finger can press
    PANEL_HEIGHT = 540,
    CARD_WIDTH = 165, // at least
    CARD_HEIGHT = 148,
    CARD_GAP = 10,
    LINE_HEIGHT = 20,
    CARD_MEDAL = 42,
    TOTAL_WIDTH = 72,
    PLAY_HEIGHT = 54,
    DAYS_SHOWN = 7,
    DAY_HEIGHT = 40,
    NOTE_HEIGHT = 44,
};

typedef struct {
    PuzzleList list;
    Day today;
    Day day; // of `daily`
    Puzzle daily;
    Scroll scroll;
} PuzzleMenu;

static void draw_map(Ui *ui, Rect box, const Map *map)
{
    widget_inset(ui, box);
    draw_terrain_thumbnail(ui_gfx(ui), map, rect_inset(box, 1));
    shape_outline(ui_gfx(ui), box, 3, 2, COLOR_OUTLINE);
}

static const char *summary_of(const App *app, const Puzzle *puzzle)
{
    int32_t walls = puzzle->level->map.walls;
    int32_t best = puzzle_record_length(&app->profile->progress, puzzle->id);
    const char *allowed = ui_plural(app->ui, walls, "%d wall", "%d walls", walls);
    // TRANSLATORS: such as "8 walls", and the player's longest route with them
    return best > 0 ? ui_format(app->ui, "%s · best %d", allowed, best) : allowed;
}

static void open_run(App *app, Puzzle *puzzles, int32_t count)
{
    if (puzzles->level) {
        puzzle_screen_open(app, puzzles, count);
    } else {
        dialog_report(app, ui_text(app->ui, "This puzzle has errors"), &puzzles->report);
    }
}

// The widget is named puzzle-NUMBER.
static bool offer_card(App *app, Rect rect, const Puzzle *puzzle, int32_t number, bool is_next)
{
    Ui *ui = app->ui;
    char name[ID_SIZE];
    snprintf(name, sizeof name, "puzzle-%d", number);
    Touch touch = widget_card(ui, name, rect, is_next, is_next ? TOUCH_PREFERRED : TOUCH_PLAIN);
    Rect rest = rect_inset(rect, GAP - 1);
    Rect note = layout_bottom(&rest, LINE_HEIGHT - 2, 0);
    Rect title = layout_bottom(&rest, LINE_HEIGHT, GAP / 2.0f);
    label_fit(app->gfx, ui_text(ui, puzzle->name), title, widget_type(ui, TYPE_NAME));
    if (!puzzle->level) {
        int32_t errors = puzzle->report.errors;
        sprite_icon(app->gfx, "warning", rect_inset(rest, PADDING), gfx_theme(app->gfx)->bad);
        label_fit(app->gfx, ui_plural(ui, errors, "%d error", "%d errors", errors), note,
                  widget_type(ui, TYPE_NOTE));
        return touch.clicked;
    }
    draw_map(ui, rest, &puzzle->level->map);
    label_fit(app->gfx, summary_of(app, puzzle), note, widget_type(ui, TYPE_NOTE));
    widget_badge(ui, ui_format(ui, "%d", number), (Vec){rest.x + 4, rest.y + PADDING - 2},
                 ALIGN_LEFT, COLOR_RIBBON);
    Medal medal = puzzle_record_medal(&app->profile->progress, puzzle->id);
    if (medal != MEDAL_NONE) {
        medals_draw(app->gfx, medal,
                    (Rect){rest.x + rest.w - CARD_MEDAL, rest.y - 3, CARD_MEDAL, CARD_MEDAL}, 1);
    }
    return touch.clicked;
}

// The first with no medal; failing that, the first without gold.
static int32_t find_next(const PuzzleList *list, const Progress *progress)
{
    int32_t next = -1;
    for (int32_t i = 0; i < list->built_in; i++) {
        Medal medal = puzzle_record_medal(progress, list->items[i].id);
        if (medal == MEDAL_NONE) {
            return i;
        }
        next = next < 0 && medal != MEDAL_GOLD ? i : next;
    }
    return next;
}

static void offer_grid(PuzzleMenu *menu, App *app, Rect view)
{
    PuzzleList *list = &menu->list;
    int32_t columns = max32((int32_t)(view.w / CARD_WIDTH), 1);
    int32_t row_count = (list->count + columns - 1) / columns;
    int32_t next = find_next(list, &app->profile->progress);
    if (menu->scroll.height == 0) {
        int32_t row = next / columns;
        menu->scroll.offset = ((float)row + 0.5f) * (CARD_HEIGHT + CARD_GAP) - view.h / 2;
    }
    Rect content = scroll_begin(app->ui, &menu->scroll, view,
                                (float)row_count * (CARD_HEIGHT + CARD_GAP) + NOTE_HEIGHT + GAP);
    content = rect_inset(content, GAP / 2.0f);
    RowRange rows = scroll_rows(&menu->scroll, CARD_HEIGHT + CARD_GAP, row_count);
    for (int32_t i = rows.first * columns; i < min32(rows.end * columns, list->count); i++) {
        Rect rect = layout_grid(content, i, columns, CARD_HEIGHT, CARD_GAP);
        if (offer_card(app, rect, &list->items[i], i + 1, i == next)) {
            open_run(app, &list->items[i], list->count - i);
        }
    }
    char *folder = puzzle_list_user_folder();
    label_wrap(app->gfx, ui_format(app->ui, "Puzzles of your own in %s appear here.", folder),
               layout_bottom(&content, NOTE_HEIGHT, 0), widget_type(app->ui, TYPE_NOTE));
    free(folder);
    scroll_end(app->ui, &menu->scroll);
}

static void show_day(PuzzleMenu *menu, Day day)
{
    puzzle_free(&menu->daily);
    menu->day = day;
    menu->daily = daily_puzzle(day);
}

// A day that was missed can still be played. The widgets are day-0 for today, day-1 for
// yesterday...
static void offer_week(PuzzleMenu *menu, App *app, Rect row)
{
    for (int32_t ago = 0; ago < min32(DAYS_SHOWN, menu->today + 1); ago++) {
        Rect box = layout_column(row, DAYS_SHOWN - 1 - ago, DAYS_SHOWN, 2);
        char name[ID_SIZE];
        snprintf(name, sizeof name, "day-%d", ago);
        Day day = menu->today - ago;
        Button button = {.name = name,
                         .tip = ago == 0
                                    ? ui_text(app->ui, "Today")
                                    : ui_plural(app->ui, ago, "%d day ago", "%d days ago", ago),
                         .look = BUTTON_FLAT,
                         .on = day == menu->day};
        if (widget_button(app->ui, box, button)) {
            show_day(menu, day);
        }
        DailyId id = daily_id(day);
        Medal medal = puzzle_record_medal(&app->profile->progress, id.text);
        LabelStyle style = widget_type(app->ui, TYPE_STRONG);
        style.align = ALIGN_CENTRE;
        if (medal == MEDAL_NONE) {
            label_fit(app->gfx, strrchr(id.text, '-') + 1, box, style);
        } else {
            medals_draw(app->gfx, medal, rect_inset(box, 1), 1);
        }
    }
}

static void offer_daily(PuzzleMenu *menu, App *app, Rect panel)
{
    Ui *ui = app->ui;
    Rect rest = widget_window(ui, panel, ui_text(ui, "Puzzle of the day"));
    Button play = {
        .name = "daily", .label = ui_text(ui, "Play"), .icon = "play", .look = BUTTON_PRIMARY};
    if (widget_button(ui, layout_bottom(&rest, PLAY_HEIGHT, GAP), play)) {
        open_run(app, &menu->daily, 1);
        return;
    }
    int32_t streak = puzzle_record_streak(&app->profile->progress, menu->today);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    label_fit(app->gfx,
              streak > 0 ? ui_plural(ui, streak, "%d day in a row", "%d days in a row", streak)
                         : ui_text(ui, "The same for everyone"),
              layout_bottom(&rest, LINE_HEIGHT, GAP), style);
    offer_week(menu, app, layout_bottom(&rest, ui_target(ui, DAY_HEIGHT), GAP));
    if (menu->daily.level) {
        label_fit(app->gfx, summary_of(app, &menu->daily), layout_bottom(&rest, LINE_HEIGHT, GAP),
                  style);
        style = widget_type(ui, TYPE_HEADING);
        style.align = ALIGN_CENTRE;
        label_fit(app->gfx, menu->daily.name, layout_top(&rest, CONTROL_HEIGHT - GAP, GAP), style);
        if (!ui_is_compact(ui)) {
            draw_map(ui, rest, &menu->daily.level->map);
        }
    }
}

static void draw_totals(const PuzzleMenu *menu, App *app, Rect header)
{
    int32_t totals[MEDAL_COUNT] = {0};
    for (int32_t i = 0; i < menu->list.built_in; i++) {
        totals[puzzle_record_medal(&app->profile->progress, menu->list.items[i].id)]++;
    }
    Rect plaque = layout_right(&header, MEDAL_GOLD * TOTAL_WIDTH + PADDING, 0);
    widget_plaque(app->ui, plaque);
    layout_left(&plaque, GAP, 0);
    for (Medal medal = MEDAL_GOLD; medal > MEDAL_NONE; medal--) {
        Rect box = layout_left(&plaque, TOTAL_WIDTH, 0);
        medals_draw(app->gfx, medal, rect_inset(layout_left(&box, box.h, 0), 3), 1);
        label_fit(app->gfx, ui_format(app->ui, "%d", totals[medal]), box,
                  widget_type(app->ui, TYPE_FIGURE));
    }
}

static void frame(void *self, App *app)
{
    PuzzleMenu *menu = self;
    Page page = page_begin(app, ui_text(app->ui, "Puzzles"), WIDTH);
    draw_totals(menu, app, page.header);
    Rect side = layout_right(&page.body, ui_length(app->ui, PANEL_WIDTH, COMPACT_PANEL), PADDING);
    layout_top(&side, GAP, 0);
    offer_grid(menu, app, page.body);
    offer_daily(menu, app, layout_top(&side, PANEL_HEIGHT, 0));
    page_offer_help(app);
}

// Midnight may have passed.
static void resume(void *self, App *app)
{
    (void)app;
    PuzzleMenu *menu = self;
    if (menu->today != daily_today()) {
        menu->today = daily_today();
        show_day(menu, menu->today);
    }
}

static void close_menu(void *self, App *app)
{
    (void)app;
    PuzzleMenu *menu = self;
    puzzle_list_free(&menu->list);
    puzzle_free(&menu->daily);
    free(menu);
}

void puzzle_menu_open(App *app)
{
    static const ScreenType type = {.name = "puzzles",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_menu};
    PuzzleMenu *menu = mem_alloc(1, sizeof *menu);
    menu->list = puzzle_list_load();
    menu->today = -1;
    resume(menu, app);
    app_push(app, &type, menu);
}
