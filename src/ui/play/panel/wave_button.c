#include "ui/play/panel/wave_button.h"

#include "ui/play/flow/flow.h"
#include "ui/play/widgets/lesson.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    COUNTDOWN_BAR = 4,
    LONGEST_COUNTDOWN = 888, // seconds that the text has room for, so that the bar holds still
};

static const char *describe_call(Ui *ui, const Game *game, int32_t skipped)
{
    int32_t next = game->state.wave + 1 + skipped;
    if (game->state.wave == game->level->waves.count) {
        return ui_text(ui, "Last wave");
    }
    if (query_countdown(game) < 0) {
        return ui_format(ui, "Start wave %d", next);
    }
    // TRANSLATORS: The second number is the gold that calling early earns.
    return ui_format(ui, "Call wave %d early +%d", next, query_wave_bonus(game));
}

static const char *describe_wait(Ui *ui, int32_t seconds)
{
    // TRANSLATORS: The next wave comes in that many seconds.
    return ui_format(ui, "Next in %d s", seconds);
}

static const char *describe_field(Ui *ui, const State *state)
{
    if (state->wave == 0) {
        return ui_text(ui, "They wait until you are ready");
    }
    int32_t count = state->enemies.count;
    // TRANSLATORS: A number of enemies.
    return ui_plural(ui, count, "%d on the field", "%d on the field", count);
}

static void draw_countdown(Ui *ui, Rect row, const Game *game)
{
    Ticks left = query_countdown(game);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    if (left < 0) {
        style.align = ALIGN_CENTRE;
        label_fit(ui_gfx(ui), describe_field(ui, &game->state), row, style);
        return;
    }
    const char *text = describe_wait(ui, (left + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND);
    float width = label_width(ui_gfx(ui), describe_wait(ui, LONGEST_COUNTDOWN), style);
    label_fit(ui_gfx(ui), text, layout_left(&row, width, 0), style);
    int64_t whole = level_wave_duration(game->level, game->state.wave) + game->level->map.countdown;
    widget_meter(ui, layout_centre(row, row.w, COUNTDOWN_BAR), (float)left / (float)max64(whole, 1),
                 gfx_theme(ui_gfx(ui))->gold);
}

void wave_button_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    Game *game = play_game(play);
    Rect box = layout_bottom(&area, CONTROL_HEIGHT + 4, 2);
    draw_countdown(ui, area, game);
    Button button = {
        .name = "wave",
        .label = describe_call(ui, game, play->skipped_waves),
        .tip = ui_text(ui, "Call the next wave"),
        .action = ACTION_CALL_WAVE,
        .look = BUTTON_PRIMARY,
        .disabled = game_check(game, &(Command){.type = COMMAND_WAVE}) != REFUSAL_NONE,
    };
    if (widget_button(ui, box, button)) {
        flow_call_wave(play);
    }
    if (play->tutorial.lesson == LESSON_CALL) {
        lesson_point_at(play->app, game, box);
    }
}
