#include "ui/play/hud/tool_bar.h"

#include "ui/audio/audio.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    TOOL_GAP = 4
};

static bool tool(Play *play, Rect *rest, Button button)
{
    return widget_button(play->app->ui, layout_right(rest, rest->h, TOOL_GAP), button);
}

static void lens_tool(Play *play, Rect *rest)
{
    Button lens = {.name = "lens",
                   .icon = "lens",
                   .tip = ui_text(play->app->ui, "Lens: see how the route is found"),
                   .action = ACTION_LENS,
                   .on = play->lens != NULL};
    if (!tool(play, rest, lens)) {
        return;
    }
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
                   .icon = "hint",
                   .tip = ui_text(play->app->ui, "Hint: walls that would lengthen the route"),
                   .action = ACTION_HINT,
                   .on = play->shown_hint.on};
    if (!tool(play, rest, hint)) {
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

static void undo_tools(Play *play, Rect *rest)
{
    Hand *hand = &play->hand;
    Button redo = {.name = "redo",
                   .icon = "redo",
                   .tip = ui_text(play->app->ui, "Redo"),
                   .action = ACTION_REDO,
                   .disabled = undo_count_forward(&hand->undo, play_game(play)) == 0};
    if (tool(play, rest, redo)) {
        hand_redo(hand);
    }
    Button back = {.name = "undo",
                   .icon = "undo",
                   .tip = ui_text(play->app->ui, "Undo what has had no effect on an enemy yet"),
                   .action = ACTION_UNDO,
                   .disabled = !undo_can_go_back(&hand->undo, play->match.session)};
    if (tool(play, rest, back)) {
        go_back(play);
    }
}

void tool_bar_frame(Play *play, Rect *rest)
{
    lens_tool(play, rest);
    if (!play->replay) {
        hint_tool(play, rest);
        Button rewind = {.name = "rewind",
                         .icon = "rewind",
                         .tip = ui_text(play->app->ui, "Rewind to an earlier wave"),
                         .action = ACTION_REWIND,
                         .disabled = play->match.session->marks.count == 0};
        if (tool(play, rest, rewind)) {
            rewind_menu_open(play);
        }
        undo_tools(play, rest);
    }
    Button warden = {.name = "warden",
                     .icon = "shield",
                     .tip = ui_text(play->app->ui, "Send the warden"),
                     .action = ACTION_WARDEN,
                     .on = play->hand.grip == GRIP_WARDEN};
    if (!play->replay && play_level(play)->map.has_warden && tool(play, rest, warden)) {
        hand_take_warden(&play->hand);
        play->in_panels = false;
    }
    layout_right(rest, GAP, 0);
}
