// The foot of the side panel: playing the level, and having the auto-player try it.

#include "ui/app/dialog.h"
#include "ui/editor/editor_parts.h"
#include "ui/editor/waves/waves_tab.h"

enum {
    PLAY_HEIGHT = 44,
    STEPPER_WIDTH = 32,
    WIN_CHECK_HEIGHT = 52,
    WATCH_WIDTH = 62,
    METER_HEIGHT = 5,
};

static void explain(Editor *editor, Report *report)
{
    if (report->errors > 0) {
        dialog_report(editor->app, ui_text(editor->app->ui, "Mend this first"), report);
    }
    report_free(report);
}

static void offer_play(Editor *editor, Rect row)
{
    Ui *ui = editor->app->ui;
    Button earlier = {"earlier", .icon = "minus", .tip = ui_text(ui, "Start a wave earlier"),
                      .action = ACTION_EARLIER, .disabled = editor->wave <= 1};
    Button later = {"later", .icon = "plus", .tip = ui_text(ui, "Start a wave later"),
                    .action = ACTION_LATER,
                    .disabled = editor->wave >= editor->document->last_wave};
    int32_t step = widget_button(ui, layout_right(&row, STEPPER_WIDTH, SMALL_GAP), later);
    step -= widget_button(ui, layout_left(&row, STEPPER_WIDTH, SMALL_GAP), earlier);
    if (step != 0) {
        waves_tab_show_wave(editor, editor->wave + step);
    }
    const char *label = ui_format(ui, "Play from wave %d", editor->wave);
    Button play = {"try", label, .tip = ui_text(ui, "Play it as it stands, and come back"),
                   .action = ACTION_PLAYTEST, .look = BUTTON_PRIMARY};
    if (widget_button(ui, row, play)) {
        Report report = {0};
        editor->app->open->playtest(editor->app, &editor->document->editable.sources, editor->wave,
                                    &report);
        explain(editor, &report);
    }
}

static void start_solving(Editor *editor)
{
    Report report = {0};
    win_check_free(editor->win_check);
    editor->win_check = win_check_start(&editor->document->editable.sources, &report);
    explain(editor, &report);
    ui_focus(editor->app->ui, "solve-cancel");
}

static void watch(Editor *editor)
{
    Report report = {0};
    Replay *replay = win_check_replay(editor->win_check, &report);
    if (replay) {
        editor->app->open->replay(editor->app, replay);
    }
    explain(editor, &report);
}

static void draw_progress(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    SolverProgress progress = solver_progress(editor->win_check->solver);
    const char *text =
        ui_format(ui, "Game %d of %d, wave %d", progress.attempt, progress.attempts, progress.wave);
    layout_bottom(&rest, SMALL_GAP, 0);
    widget_meter(ui, layout_bottom(&rest, METER_HEIGHT, SMALL_GAP),
                 win_check_progress(editor->win_check), COLOR_BRASS);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.color = gfx_theme(editor->app->gfx)->text;
    label_fit(editor->app->gfx, text, rest, style);
}

static void draw_result(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Game *game = editor->win_check->session->game;
    bool won = game->state.result == RESULT_WON;
    const char *detail = NULL;
    if (!win_check_is_about(editor->win_check, &editor->document->editable.sources)) {
        detail = ui_text(ui, "Before your edits");
    } else if (won) {
        detail = ui_plural(ui, game->level->map.lives, "%d of %d life", "%d of %d lives",
                           game->state.lives, game->level->map.lives);
    } else {
        detail = ui_format(ui, "Got to wave %d", game->state.wave);
    }
    label_fit(gfx, detail, layout_bottom(&rest, rest.h / 2, 0), widget_type(ui, TYPE_NOTE));
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.color = won ? gfx_theme(gfx)->good : gfx_theme(gfx)->bad;
    label_fit(gfx, won ? ui_text(ui, "Can be won") : ui_text(ui, "No win found"), rest, style);
}

static void offer_win_check(Editor *editor, Rect rect)
{
    Ui *ui = editor->app->ui;
    bool is_ready = editor->win_check->stage == WIN_CHECK_READY;
    widget_inset(ui, rect);
    Rect rest = rect_inset(rect, GAP);
    Button cancel = {"solve-cancel", .icon = "cross",
                     .tip = is_ready ? ui_text(ui, "Put it away") : ui_text(ui, "Cancel")};
    bool cancels = widget_button(ui, layout_right(&rest, STEPPER_WIDTH, SMALL_GAP), cancel);
    Button button = {"watch", ui_text(ui, "Watch"),
                     .tip = ui_text(ui, "Watch the auto-player's best game")};
    if (is_ready && widget_button(ui, layout_right(&rest, WATCH_WIDTH, SMALL_GAP), button)) {
        watch(editor);
    }
    layout_left(&rest, SMALL_GAP, 0);
    (is_ready ? draw_result : draw_progress)(editor, rest);
    if (input_take(ui_input(ui), ACTION_SOLVE)) {
        start_solving(editor);
    } else if (cancels) {
        win_check_free(editor->win_check);
        editor->win_check = NULL;
        ui_focus(ui, "solve");
    }
}

void playtest_panel_frame(Editor *editor, Rect *rest)
{
    Ui *ui = editor->app->ui;
    offer_play(editor, layout_bottom(rest, PLAY_HEIGHT, GAP));
    Rect rect = layout_bottom(rest, WIN_CHECK_HEIGHT, GAP);
    Button solve = {"solve", ui_text(ui, "Can it be won?"), "hint",
                    .tip = ui_text(ui, "The auto-player tries the level on normal while you work"),
                    .action = ACTION_SOLVE};
    if (editor->win_check) {
        offer_win_check(editor, rect);
    } else if (widget_button(ui, layout_bottom(&rect, PLAY_HEIGHT, 0), solve)) {
        start_solving(editor);
    }
}
