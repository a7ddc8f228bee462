#include "ui/play/panel/replay_panel.h"

#include "ui/app/dialog.h"
#include "ui/app/resume.h"
#include "ui/describe/names.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    LINE_HEIGHT = 20,
    MARGIN = 10,
    SECONDS_PER_MINUTE = 60,
};

static const char *describe_progress(Ui *ui, const Replay *replay)
{
    const State *state = &replay->session->game->state;
    if (state->tick >= replay->end) {
        return state->result == RESULT_RUNNING ? ui_text(ui, "The recording ends here")
                                               : name_of_result(ui_language(ui), state->result);
    }
    int32_t now = state->tick / TICKS_PER_SECOND;
    int32_t end = replay->end / TICKS_PER_SECOND;
    // TRANSLATORS: Minutes and seconds played, and those of the whole replay.
    return ui_format(ui, "%d:%02d of %d:%02d", now / SECONDS_PER_MINUTE, now % SECONDS_PER_MINUTE,
                     end / SECONDS_PER_MINUTE, end % SECONDS_PER_MINUTE);
}

static void draw_status(Ui *ui, Rect rest, const Replay *replay)
{
    Gfx *gfx = ui_gfx(ui);
    const State *state = &replay->session->game->state;
    const char *difficulty = name_of_difficulty(ui_language(ui), state->options.difficulty);
    // TRANSLATORS: %s is a difficulty.
    const char *facts = ui_format(ui, "On %s · score %lld", difficulty, (long long)state->score);
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    label_fit(gfx, describe_progress(ui, replay), layout_top(&rest, LINE_HEIGHT, 0), style);
    style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    label_fit(gfx, facts, rest, style);
}

static void answer_take_over(void *owner, App *app, int32_t choice)
{
    (void)app;
    Play *play = owner;
    play->taking_over = choice == 0;
}

static void ask_to_take_over(Play *play)
{
    Ui *ui = play->app->ui;
    play->taking_over = !resume_ask(
        play->app, (Dialog){.choices = {ui_text(ui, "Take over"), ui_text(ui, "Cancel")},
                            .answer = answer_take_over,
                            .owner = play});
}

void replay_panel_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    Button button = {.name = "take-over",
                     .label = ui_text(ui, "Take over from here"),
                     .tip = ui_text(ui, "Play on yourself. Such a game earns no stars."),
                     .action = ACTION_TAKE_OVER,
                     .look = BUTTON_PRIMARY,
                     .disabled = play_game(play)->state.result != RESULT_RUNNING};
    widget_panel(ui, area);
    Rect rest = rect_inset(area, MARGIN);
    if (widget_button(ui, layout_bottom(&rest, CONTROL_HEIGHT - 4, 0), button)) {
        ask_to_take_over(play);
    }
    draw_status(ui, rest, play->replay);
}
