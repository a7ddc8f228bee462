#include "ui/puzzle/puzzle_panel.h"

#include "ui/board/land/radiance.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/puzzle/medals.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    FIGURES_HEIGHT = 72,
    FIGURE_TYPE = 34,
    FIGURE_ICON = 30,
    LINE_HEIGHT = 20,
    MEDAL_SIDE = 52,
    METER_HEIGHT = 12,
    BUTTON_HEIGHT = 38,
    SMALL_GAP = 6,
};

static const Color medal_light = COLOR_HEX(0xffc83c);
static const float shine_seconds = 2;

static void draw_figure(Ui *ui, Rect box, const char *icon, const char *caption, int32_t figure)
{
    Gfx *gfx = ui_gfx(ui);
    widget_inset(ui, box);
    box = rect_inset(box, SMALL_GAP);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.align = ALIGN_CENTRE;
    label_fit(gfx, caption, layout_top(&box, LINE_HEIGHT, 0), style);
    style = widget_type(ui, TYPE_FIGURE);
    style.size = FIGURE_TYPE;
    const char *text = ui_format(ui, "%d", figure);
    box = layout_centre(box, label_width(gfx, text, style) + FIGURE_ICON + GAP, box.h);
    sprite_icon(gfx, icon, layout_left(&box, FIGURE_ICON, SMALL_GAP), style.color);
    label_fit(gfx, text, box, style);
}

// The medals stand evenly along the meter, whatever their lengths.
static float meter_share(const Puzzle *puzzle, int32_t length)
{
    Medal medal = puzzle_medal_for(puzzle, length);
    if (medal == MEDAL_GOLD) {
        return 1;
    }
    int32_t from = puzzle_medal_length(puzzle, medal);
    float part = (float)(length - from) / (float)(puzzle_medal_length(puzzle, medal + 1) - from);
    return medal == MEDAL_NONE ? part / 2 / MEDAL_GOLD : ((float)medal - 0.5f + part) / MEDAL_GOLD;
}

static void draw_medal(const PuzzleScreen *screen, Rect column, Medal medal)
{
    Ui *ui = screen->app->ui;
    Gfx *gfx = ui_gfx(ui);
    Rect box = layout_top(&column, MEDAL_SIDE, 2);
    if (medal == screen->medal && screen->since_medal < shine_seconds) {
        float left = 1 - screen->since_medal / shine_seconds;
        radiance_draw_rays(gfx, rect_centre(box), 2 * MEDAL_SIDE, screen->since_medal / 2,
                           color_fade(medal_light, left));
    }
    medals_draw(gfx, medal, box, medal <= screen->medal ? 1 : 0.3f);
    Vec mark = rect_centre(layout_top(&column, METER_HEIGHT, 2));
    shape_line(gfx, (Vec){mark.x, mark.y - SMALL_GAP}, (Vec){mark.x, mark.y + SMALL_GAP}, 2,
               COLOR_OUTLINE);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    const char *length =
        screen->planner ? "…" : ui_format(ui, "%d", puzzle_medal_length(screen->puzzle, medal));
    label_fit(gfx, length, column, style);
}

static void draw_medals(const PuzzleScreen *screen, Rect box)
{
    Ui *ui = screen->app->ui;
    float share =
        screen->planner ? 0 : meter_share(screen->puzzle, attempt_length(&screen->attempt));
    widget_meter(ui, (Rect){box.x, box.y + MEDAL_SIDE + 2, box.w, METER_HEIGHT}, share,
                 gfx_theme(ui_gfx(ui))->gold);
    for (Medal medal = MEDAL_BRONZE; medal <= MEDAL_GOLD; medal++) {
        draw_medal(screen, layout_column(box, (int32_t)medal - 1, MEDAL_GOLD, 0), medal);
    }
}

static const char *standing_of(const PuzzleScreen *screen)
{
    Ui *ui = screen->app->ui;
    const Puzzle *puzzle = screen->puzzle;
    if (screen->planner) {
        return ui_text(ui, "The planner is thinking…");
    }
    if (screen->best_length > puzzle->best) {
        return ui_text(ui, "You have beaten the planner!");
    }
    return screen->medal == MEDAL_GOLD ? ui_text(ui, "As good as the planner!")
                                       : medals_name(ui, screen->medal);
}

void puzzle_panel_draw_words(const PuzzleScreen *screen, Rect box)
{
    Ui *ui = screen->app->ui;
    const char *about = about_level(ui_language(ui), &screen->puzzle->level->map);
    about = about[0] ? about : ui_text(ui, "Place the walls to make their way as long as you can.");
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.align = ALIGN_CENTRE;
    float height = label_wrap_height(ui_gfx(ui), about, box.w, style) + 1;
    label_wrap(ui_gfx(ui), about, layout_centre(box, box.w, height), style);
}

static void tools_frame(PuzzleScreen *screen, Rect row)
{
    Ui *ui = screen->app->ui;
    Attempt *attempt = &screen->attempt;
    Button undo = {.name = "undo",
                   .icon = "undo",
                   .tip = ui_text(ui, "Undo"),
                   .action = ACTION_UNDO,
                   .disabled = attempt->earlier.count == 0,
                   .flags = TOUCH_PREFERRED};
    if (widget_button(ui, layout_left(&row, row.w / 4, SMALL_GAP), undo)) {
        attempt_undo(attempt);
    }
    Button redo = {.name = "redo",
                   .icon = "redo",
                   .tip = ui_text(ui, "Redo"),
                   .action = ACTION_REDO,
                   .disabled = attempt->undone.count == 0};
    if (widget_button(ui, layout_left(&row, (row.w + SMALL_GAP) / 3, SMALL_GAP), redo)) {
        attempt_redo(attempt);
    }
    Button clear = {.name = "clear",
                    .label = ui_text(ui, "Lift all"),
                    .tip = ui_text(ui, "Take every wall away"),
                    .action = ACTION_SELL,
                    .disabled = attempt->game->state.towers.count == 0};
    if (widget_button(ui, row, clear)) {
        attempt_lay_out(attempt, &(CellList){0});
    }
}

static bool record_frame(PuzzleScreen *screen, Rect *rest)
{
    Ui *ui = screen->app->ui;
    bool has_record = screen->best_length > 0;
    Button next = {.name = "next",
                   .label = screen->next ? ui_text(ui, "Next puzzle") : ui_text(ui, "All puzzles"),
                   .action = ACTION_CALL_WAVE,
                   .look = screen->medal != MEDAL_NONE ? BUTTON_PRIMARY : BUTTON_PLAIN};
    // In a compact layout the three share a row, and two of them give up their words.
    bool in_row = ui_is_compact(ui);
    Rect row = layout_bottom(rest, ui_target(ui, CONTROL_HEIGHT), SMALL_GAP);
    Rect best_box = in_row ? layout_left(&row, row.h, SMALL_GAP) : row;
    Rect copy_box = in_row ? layout_left(&row, row.h, SMALL_GAP)
                           : layout_bottom(rest, BUTTON_HEIGHT, SMALL_GAP);
    best_box = in_row ? best_box : layout_bottom(rest, BUTTON_HEIGHT, SMALL_GAP);
    bool goes_on = widget_button(ui, row, next);
    Button copy = {.name = "copy",
                   .label = ui_text(ui, "Copy my result"),
                   .icon = "scroll",
                   .tip = ui_text(ui, "To paste to a friend. It does not give your maze away"),
                   .disabled = !has_record || screen->planner};
    copy.label = in_row ? NULL : copy.label;
    if (widget_button(ui, copy_box, copy)) {
        medals_copy_result(ui, screen->puzzle, screen->best_length);
    }
    Button best = {.name = "best",
                   .label = has_record ? ui_format(ui, "Your best: %d", screen->best_length)
                                       : ui_text(ui, "Your best"),
                   .icon = "cup",
                   .tip = ui_text(ui, "Put back the walls of your longest route"),
                   .action = ACTION_REWIND,
                   .disabled = screen->best_walls.count == 0};
    best.label = in_row ? NULL : best.label;
    if (widget_button(ui, best_box, best)) {
        attempt_lay_out(&screen->attempt, &screen->best_walls);
    }
    return goes_on;
}

bool puzzle_panel_frame(PuzzleScreen *screen, Rect panel)
{
    Ui *ui = screen->app->ui;
    Rect rest = widget_window(ui, panel, ui_text(ui, screen->puzzle->name));
    bool goes_on = record_frame(screen, &rest);
    tools_frame(screen, layout_bottom(&rest, ui_target(ui, BUTTON_HEIGHT), GAP));

    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), standing_of(screen), layout_bottom(&rest, LINE_HEIGHT, 2), style);
    draw_medals(screen, layout_bottom(&rest, MEDAL_SIDE + METER_HEIGHT + LINE_HEIGHT + 4, GAP));
    Rect figures = layout_bottom(&rest, FIGURES_HEIGHT, SMALL_GAP);
    draw_figure(ui, layout_column(figures, 0, 2, GAP), "rampart", ui_text(ui, "Walls left"),
                attempt_walls_left(&screen->attempt));
    draw_figure(ui, layout_column(figures, 1, 2, GAP), "route", ui_text(ui, "Route"),
                attempt_length(&screen->attempt));
    if (!ui_is_compact(ui)) {
        puzzle_panel_draw_words(screen, rest);
    }
    return goes_on;
}
