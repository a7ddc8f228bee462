#include "ui/play/hud/tool_bar.h"

#include "ui/audio/audio.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    TOOL_SIZE = 36,
    TOOL_GAP = 4,
    ROUND_TOOLS = 4,
    HINT_WIDTH = 76,
    MENU_MARGIN = 10,
    MENU_ROW = 34,
    MENU_ROWS = 2,
    COMPACT_MENU_ROWS = 4,
};

static bool tool(Play *play, Rect *rest, Button button)
{
    button.look = BUTTON_ROUND;
    return widget_button(play->app->ui, layout_right(rest, rest->h, TOOL_GAP), button);
}

static void toggle_lens(Play *play)
{
    if (play->lens) {
        lens_free(play->lens);
        play->lens = NULL;
    } else {
        play->lens = lens_create(play_game(play));
    }
    ui_trace(play->app->ui, "lens %s", play->lens ? "open" : "closed");
}

static void hint_tool(Play *play, Rect *rest)
{
    Button hint = {.name = "hint",
                   .label = ui_text(play->app->ui, "Hint"),
                   .tip = ui_text(play->app->ui, "Hint: walls that would lengthen the route"),
                   .action = ACTION_HINT,
                   .on = play->shown_hint.on};
    if (ui_is_compact(play->app->ui)) {
        hint.label = NULL;
        hint.icon = "hint";
    }
    if (hint.label ? !widget_button(play->app->ui, layout_left(rest, HINT_WIDTH, TOOL_GAP), hint)
                   : !tool(play, rest, hint)) {
        return;
    }
    if (play->shown_hint.on) {
        shown_hint_stop(&play->shown_hint);
    } else {
        shown_hint_start(&play->shown_hint, play_game(play));
    }
}

static void go_back(Play *play)
{
    Ui *ui = play->app->ui;
    if (!hand_undo(&play->hand)) {
        audio_play(play->app->audio, SOUND_REFUSE);
        ui_toast(ui, TOAST_NOTE,
                 ui_text(ui, "Too late to undo: it has already changed the fight."));
    } else if (play->hand.undo.in_fight) {
        // No command was given, so nothing else tells of it.
        audio_play(play->app->audio, SOUND_COIN);
        ui_trace(ui, "undone");
    }
}

static Button redo_button(const Play *play)
{
    return (Button){.name = "redo",
                    .icon = "redo",
                    .tip = ui_text(play->app->ui, "Redo"),
                    .action = ACTION_REDO,
                    .disabled = undo_count_forward(&play->hand.undo, play_game(play)) == 0};
}

static Button rewind_button(const Play *play)
{
    return (Button){.name = "rewind",
                    .icon = "rewind",
                    .tip = ui_text(play->app->ui, "Rewind to an earlier wave"),
                    .action = ACTION_REWIND,
                    .disabled = play->match.session->marks.count == 0};
}

static void undo_tool(Play *play, Rect *rest)
{
    Button back = {.name = "undo",
                   .icon = "undo",
                   .tip = ui_text(play->app->ui, "Undo what has had no effect on an enemy yet"),
                   .action = ACTION_UNDO,
                   .disabled = !undo_can_go_back(&play->hand.undo, play->match.session)};
    if (tool(play, rest, back)) {
        go_back(play);
    }
}

static void menu_tool(Play *play, Rect *rest)
{
    Ui *ui = play->app->ui;
    Button tools = {.name = "tools",
                    .icon = "gear",
                    .tip = play->hud.tools_open ? NULL : ui_text(ui, "More tools"),
                    .on = play->hud.tools_open};
    if (tool(play, rest, tools)) {
        play->hud.tools_open = !play->hud.tools_open;
        ui_focus(ui, play->hud.tools_open ? "lens" : "tools");
    }
}

void tool_bar_frame(Play *play, Rect rail, Rect *column)
{
    if (ui_is_compact(play->app->ui)) {
        Rect row = layout_top(&rail, FINGER_SIZE, TOOL_GAP);
        menu_tool(play, &row);
        hint_tool(play, &rail);
        undo_tool(play, &rail);
        return;
    }
    Rect row = layout_top(column, TOOL_SIZE, GAP - 2);
    row = layout_centre(row, row.w,
                        fminf(row.h, floorf((row.w - HINT_WIDTH) / ROUND_TOOLS) - TOOL_GAP));
    menu_tool(play, &row);
    if (play->replay) {
        return;
    }
    hint_tool(play, &row);
    if (tool(play, &row, rewind_button(play))) {
        rewind_menu_open(play);
    }
    if (tool(play, &row, redo_button(play))) {
        hand_redo(&play->hand);
    }
    undo_tool(play, &row);
}

static bool menu_item(Ui *ui, Rect *rest, Button button)
{
    Rect row = layout_top(rest, ui_target(ui, MENU_ROW), TOOL_GAP);
    button.look = BUTTON_FLAT;
    bool pressed = widget_button(ui, row, button);
    widget_key_cap(ui, ui_key_name(ui, button.action).text,
                   (Vec){row.x + row.w - TOOL_GAP, rect_centre(row).y}, ALIGN_RIGHT);
    return pressed;
}

// The two that a compact layout has no room for beside the others.
static void extra_items(Play *play, Rect *rest)
{
    Ui *ui = play->app->ui;
    Button redo = redo_button(play);
    Button rewind = rewind_button(play);
    redo.label = redo.tip;
    rewind.label = ui_text(ui, "Rewind");
    bool is_open = play->hud.tools_open;
    if (is_open ? menu_item(ui, rest, redo)
                : input_take(ui_input(ui), redo.action) && !redo.disabled) {
        hand_redo(&play->hand);
    }
    if (is_open ? menu_item(ui, rest, rewind)
                : input_take(ui_input(ui), rewind.action) && !rewind.disabled) {
        play->hud.tools_open = false;
        rewind_menu_open(play);
    }
}

void tool_bar_menu_frame(Play *play, Rect column)
{
    Ui *ui = play->app->ui;
    HudState *hud = &play->hud;
    bool looks = input_take(ui_input(ui), ACTION_LENS);
    bool steps = input_take(ui_input(ui), ACTION_STEP);
    Rect rest = {0};
    if (slide_begin(ui, &hud->tools_slide, hud->tools_open, (Vec){0, -PADDING})) {
        layout_top(&column, ui_length(ui, TOOL_SIZE + TOOL_GAP, 0), 0);
        float rows =
            ui_length(ui, MENU_ROWS * (MENU_ROW + TOOL_GAP), COMPACT_MENU_ROWS * FINGER_PITCH);
        Rect box = layout_top(&column, rows - TOOL_GAP + 2 * MENU_MARGIN, 0);
        widget_panel(ui, box);
        rest = rect_inset(box, MENU_MARGIN);
        Button lens = {"lens",      ui_text(ui, "Search lens"),
                       "lens",      ui_text(ui, "See how the route is found"),
                       ACTION_LENS, .on = play->lens != NULL};
        Button step = {"step", ui_text(ui, "One step"), "step",
                       ui_text(ui, "Play one step, and pause"), .action = ACTION_STEP};
        looks = menu_item(ui, &rest, lens) || looks;
        steps = menu_item(ui, &rest, step) || steps;
        slide_end(ui, &hud->tools_slide);
    }
    if (ui_is_compact(ui)) {
        extra_items(play, &rest);
    }
    if (looks) {
        toggle_lens(play);
        hud->tools_open = false;
    }
    if (steps) {
        clock_step(&play->clock, play_level(play));
    }
}
