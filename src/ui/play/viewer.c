// What a replay has in place of the build panel, the coming waves and the call button.
#include <inttypes.h>

#include "ui/app/dialog.h"
#include "ui/app/resume.h"
#include "ui/gfx/shape.h"
#include "ui/play/flow.h"
#include "ui/play/parts.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    TRACK_HEIGHT = 6,
    NOTCH_SPACING = 5, // closer than this, waves are not marked
    LINE_HEIGHT = 22,
    SECONDS_PER_MINUTE = 60,
};

static float share_of(const Replay *replay, Ticks tick)
{
    return float_clamp((float)tick / (float)max32(replay->end, 1), 0, 1);
}

static int32_t nearest_wave(const Replay *replay, float share)
{
    int32_t best = 0;
    for (int32_t i = 1; i < replay->marks.count; i++) {
        float distance = fabsf(share_of(replay, replay->marks.items[i].tick) - share);
        if (distance < fabsf(share_of(replay, replay->marks.items[best].tick) - share)) {
            best = i;
        }
    }
    return best + 1;
}

// Returns the wave that was clicked, or 0.
static int32_t track_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    Gfx *gfx = play->app->gfx;
    const Theme *theme = gfx_theme(gfx);
    const Replay *replay = play->replay;
    Touch touch = ui_touch(ui, "track", area, TOUCH_NO_FOCUS);
    shape_round(gfx, area, CARD_RADIUS, theme->panel);
    Rect track = layout_centre(area, area.w - 2 * PADDING, TRACK_HEIGHT);
    float played = share_of(replay, play_game(play)->state.tick);
    widget_meter(ui, track, played, theme->accent);

    bool points = (touch.hovered || touch.clicked) && replay->marks.count > 0;
    int32_t pointed =
        points ? nearest_wave(replay, (ui_input(ui)->pointer.x - track.x) / track.w) : 0;
    bool notched = (float)replay->marks.count * NOTCH_SPACING < track.w;
    for (int32_t wave = 1; wave <= replay->marks.count; wave++) {
        float x = track.x + track.w * share_of(replay, replay->marks.items[wave - 1].tick);
        Rect notch = rect_around((Vec){x, rect_centre(track).y}, 2, PADDING);
        if (wave == pointed) {
            char *tip = text_printf("Go to wave %" PRId32, wave);
            ui_tip(ui, (Rect){x, area.y, 1, area.h}, tip);
            free(tip);
            shape_rect(gfx, rect_inset(notch, -1), theme->gold);
        } else if (notched) {
            shape_rect(gfx, notch, theme->text_dim);
        }
    }
    shape_disc(gfx, (Vec){track.x + track.w * played, rect_centre(track).y}, GAP - 1, theme->text);
    return touch.clicked ? pointed : 0;
}

void viewer_timeline_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    const Replay *replay = play->replay;
    const State *state = &play_game(play)->state;
    // Just after a wave has begun, "previous" means the one before it and not its own start.
    int32_t previous = min32(state->wave, replay->marks.count);
    if (previous > 1 &&
        state->tick - replay->marks.items[previous - 1].tick < 2 * TICKS_PER_SECOND) {
        previous--;
    }
    int32_t next = state->wave + 1;
    next += next <= replay->marks.count && replay->marks.items[next - 1].tick == state->tick;

    Button back = {.name = "previous-wave",
                   .icon = "rewind",
                   .tip = "Back a wave",
                   .action = ACTION_PREVIOUS_WAVE,
                   .disabled = previous < 1};
    Button forward = {.name = "next-wave",
                      .icon = "step",
                      .tip = "On to the next wave",
                      .action = ACTION_NEXT_WAVE,
                      .disabled = next > replay->marks.count};
    bool goes_back = widget_button(ui, layout_left(&area, area.h, GAP / 2.0f), back);
    bool goes_on = widget_button(ui, layout_left(&area, area.h, GAP), forward);
    int32_t wave = track_frame(play, area);
    wave = goes_back ? previous : (goes_on ? next : wave);
    if (wave > 0) {
        flow_rewind(play, wave);
    }
}

void viewer_status_draw(Play *play, Rect *rest)
{
    static const char *const endings[RESULT_COUNT] = {"The recording ends here", "Won", "Lost"};
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    int32_t now = state->tick / TICKS_PER_SECOND;
    int32_t end = play->replay->end / TICKS_PER_SECOND;
    char *time =
        text_printf("%" PRId32 ":%02" PRId32 " of %" PRId32 ":%02" PRId32, now / SECONDS_PER_MINUTE,
                    now % SECONDS_PER_MINUTE, end / SECONDS_PER_MINUTE, end % SECONDS_PER_MINUTE);
    char *facts = text_printf("On %s · score %" PRId64, difficulty_names[state->options.difficulty],
                              state->score);
    bool ended = state->tick >= play->replay->end;
    Gfx *gfx = ui_gfx(ui);
    label_fit(gfx, "REPLAY", layout_top(rest, LINE_HEIGHT, 0), widget_type(ui, TYPE_CAPTION));
    label_fit(gfx, ended ? endings[state->result] : time, layout_top(rest, LINE_HEIGHT, 2),
              widget_type(ui, TYPE_HEADING));
    label_fit(gfx, facts, layout_top(rest, LINE_HEIGHT, GAP), widget_type(ui, TYPE_NOTE));
    shape_rect(gfx, layout_top(rest, 1, GAP), gfx_theme(gfx)->line);
    free(time);
    free(facts);
}

static void answer_take_over(void *owner, App *app, int32_t choice)
{
    (void)app;
    Play *play = owner;
    play->taking_over = choice == 0;
}

static void ask_to_take_over(Play *play)
{
    play->taking_over = !resume_ask(
        play->app,
        (Dialog){.choices = {"Take over", "Cancel"}, .answer = answer_take_over, .owner = play});
}

void viewer_button_frame(Play *play, Rect area)
{
    Button button = {.name = "take-over",
                     .label = "Take over from here",
                     .tip = "Play on yourself. Such a game earns no stars.",
                     .action = ACTION_TAKE_OVER,
                     .look = BUTTON_PRIMARY,
                     .disabled = play_game(play)->state.result != RESULT_RUNNING};
    if (widget_button(play->app->ui, layout_bottom(&area, CONTROL_HEIGHT + 4, 0), button)) {
        ask_to_take_over(play);
    }
}
