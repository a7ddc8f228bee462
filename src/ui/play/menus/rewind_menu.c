#include "ui/play/menus/rewind_menu.h"

#include <inttypes.h>

#include "ui/gfx/sprite.h"
#include "ui/play/flow/flow.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    PANEL_WIDTH = 780,
    NOTE_HEIGHT = 22,
    COLUMNS = 5,
    ROWS_IN_VIEW = 4,
    CARD_HEIGHT = 72,
    PITCH = CARD_HEIGHT + GAP,
    LINE_HEIGHT = 22,
    ICON_SIZE = 15,
    BUTTON_WIDTH = 140,
};

typedef struct {
    Play *play;
    Scroll scroll;
} RewindMenu;

static void draw_amount(Ui *ui, Rect box, const char *icon, int32_t amount)
{
    char *text = text_printf("%d", amount);
    sprite_icon(ui_gfx(ui), icon, layout_left(&box, ICON_SIZE, GAP / 2.0f), COLOR_WHITE);
    label_fit(ui_gfx(ui), text, box, widget_type(ui, TYPE_STRONG));
    free(text);
}

// A card shows what the player had as the wave came, and what it then cost.
static bool card_frame(const Play *play, Rect box, int32_t wave)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const Mark *mark = &session->marks.items[wave - 1];
    char *name = text_printf("wave-%d", wave);
    Touch touch = widget_card(ui, name, box, false,
                              wave == session->marks.count ? TOUCH_PREFERRED : TOUCH_PLAIN);
    free(name);

    Rect rest = rect_inset(box, GAP + 2);
    Rect top = layout_top(&rest, LINE_HEIGHT, 2);
    int64_t lost = tally_get(&session->game->state.leaks, wave);
    if (lost > 0) {
        LabelStyle style = widget_type(ui, TYPE_CAPTION);
        style.color = gfx_theme(ui_gfx(ui))->bad;
        style.align = ALIGN_RIGHT;
        char *text = text_printf("−%" PRId64, lost);
        layout_right(&top, label_fit(ui_gfx(ui), text, top, style), 2);
        free(text);
    }
    const char *title = ui_format(ui, "Wave %d", wave + play->skipped_waves);
    label_fit(ui_gfx(ui), title, top, widget_type(ui, TYPE_NAME));
    Rect row = layout_top(&rest, LINE_HEIGHT - 2, 0);
    draw_amount(ui, layout_column(row, 0, 2, 0), "heart", mark->lives);
    draw_amount(ui, layout_column(row, 1, 2, 0), "coin", mark->gold);
    widget_meter(ui, layout_bottom(&rest, 3, 0),
                 (float)mark->lives / (float)session->level->map.lives, gfx_theme(ui_gfx(ui))->bad);
    return touch.clicked;
}

static int32_t rows_in_view(const Ui *ui)
{
    return ui_is_compact(ui) ? ROWS_IN_VIEW / 2 : ROWS_IN_VIEW;
}

static int32_t count_rows(const Play *play)
{
    return (play->match.session->marks.count + COLUMNS - 1) / COLUMNS;
}

// Returns the wave that was chosen, or 0.
static int32_t cards_frame(RewindMenu *menu, Rect view)
{
    const Play *play = menu->play;
    int32_t chosen = 0;
    float height = (float)count_rows(play) * PITCH - GAP;
    Rect grid = scroll_begin(play->app->ui, &menu->scroll, view, height);
    RowRange rows = scroll_rows(&menu->scroll, PITCH, count_rows(play));
    int32_t end = min32(rows.end * COLUMNS, play->match.session->marks.count);
    for (int32_t i = rows.first * COLUMNS; i < end; i++) {
        chosen = card_frame(play, layout_grid(grid, i, COLUMNS, CARD_HEIGHT, GAP), i + 1) ? i + 1
                                                                                          : chosen;
    }
    scroll_end(play->app->ui, &menu->scroll);
    return chosen;
}

static void frame(void *self, App *app)
{
    RewindMenu *menu = self;
    Ui *ui = app->ui;
    float view_height = (float)min32(count_rows(menu->play), rows_in_view(ui)) * PITCH - GAP;
    float height = 2 * WINDOW_INSET + WINDOW_TITLE_ROOM + NOTE_HEIGHT + view_height + 2 * PADDING +
                   ui_target(ui, CONTROL_HEIGHT);
    Rect panel = layout_centre(gfx_bounds(app->gfx), PANEL_WIDTH, height);
    Rect rest = widget_window(ui, panel, ui_text(ui, "Rewind"));
    LabelStyle note = widget_type(ui, TYPE_BODY);
    note.align = ALIGN_CENTRE;
    label_fit(app->gfx,
              ui_text(ui, "Go back to just before a wave. What came after is forgotten, and your "
                          "score notes it."),
              layout_top(&rest, NOTE_HEIGHT, PADDING), note);
    Rect foot = layout_bottom(&rest, ui_target(ui, CONTROL_HEIGHT), PADDING);

    int32_t wave = cards_frame(menu, rest);
    Button cancel = {.name = "cancel", .label = ui_text(ui, "Cancel"), .action = ACTION_BACK};
    bool cancelled = widget_button(ui, layout_centre(foot, BUTTON_WIDTH, foot.h), cancel);
    if (wave > 0) {
        flow_rewind(menu->play, wave);
    }
    if (wave > 0 || cancelled) {
        app_pop(app);
    }
}

static void close_screen(void *self, App *app)
{
    (void)app;
    free(self);
}

void rewind_menu_open(Play *play)
{
    static const ScreenType type = {
        .name = "rewind",
        .context = CONTEXT_MENU,
        .overlay = true,
        .frame = frame,
        .close = close_screen,
    };
    RewindMenu *menu = mem_alloc(1, sizeof *menu);
    menu->play = play;
    menu->scroll.offset = (float)max32(count_rows(play) - rows_in_view(play->app->ui), 0) * PITCH;
    app_push(play->app, &type, menu);
}
