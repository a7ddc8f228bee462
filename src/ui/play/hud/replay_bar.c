#include "ui/play/hud/replay_bar.h"

#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    BAR_HEIGHT = 56,
    TRACK_HEIGHT = 10,
    NOTCH_SPACING = 5, // closer than this, waves are not marked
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
static int32_t track_frame(Ui *ui, Rect area, const Replay *replay)
{
    Gfx *gfx = ui_gfx(ui);
    const Theme *theme = gfx_theme(gfx);
    Touch touch = ui_touch(ui, "track", area, TOUCH_NO_FOCUS);
    Rect track = layout_centre(area, area.w - 2 * PADDING, TRACK_HEIGHT);
    float played = share_of(replay, replay->session->game->state.tick);
    widget_meter(ui, track, played, COLOR_BRASS);

    bool points = (touch.hovered || touch.clicked) && replay->marks.count > 0;
    int32_t pointed =
        points ? nearest_wave(replay, (ui_input(ui)->pointer.x - track.x) / track.w) : 0;
    bool notched = (float)replay->marks.count * NOTCH_SPACING < track.w;
    for (int32_t wave = 1; wave <= replay->marks.count; wave++) {
        float x = track.x + track.w * share_of(replay, replay->marks.items[wave - 1].tick);
        Rect notch = rect_around((Vec){x, rect_centre(track).y}, 2, PADDING);
        if (wave == pointed) {
            ui_tip(ui, (Rect){x, area.y, 1, area.h}, ui_format(ui, "Go to wave %d", wave));
            shape_rect(gfx, rect_inset(notch, -1), theme->gold);
        } else if (notched) {
            shape_rect(gfx, notch, theme->text_dim);
        }
    }
    Vec knob = {track.x + track.w * played, rect_centre(track).y};
    widget_medallion(ui, rect_around(knob, 2 * TRACK_HEIGHT + 2, 2 * TRACK_HEIGHT + 2),
                     COLOR_RIBBON);
    return touch.clicked ? pointed : 0;
}

int32_t replay_bar_frame(Ui *ui, Rect area, const Replay *replay, int32_t sought)
{
    const State *state = &replay->session->game->state;
    // Just after a wave has begun, "previous" means the one before it and not its own start.
    int32_t previous = min32(state->wave, replay->marks.count);
    if (previous > 1 &&
        state->tick - replay->marks.items[previous - 1].tick < 2 * TICKS_PER_SECOND) {
        previous--;
    }
    int32_t next = state->wave + 1;
    next += next <= replay->marks.count && replay->marks.items[next - 1].tick == state->tick;
    if (sought > 0) {
        previous = sought - 1;
        next = sought + 1;
    }

    Button back = {.name = "previous-wave",
                   .icon = "rewind",
                   .tip = ui_text(ui, "Back a wave"),
                   .action = ACTION_PREVIOUS_WAVE,
                   .disabled = previous < 1};
    Button forward = {.name = "next-wave",
                      .icon = "step",
                      .tip = ui_text(ui, "On to the next wave"),
                      .action = ACTION_NEXT_WAVE,
                      .disabled = next > replay->marks.count};
    area = layout_bottom(&area, BAR_HEIGHT, 0);
    widget_panel(ui, area);
    area = rect_inset(area, GAP + 2);
    bool goes_back = widget_button(ui, layout_left(&area, area.h, GAP / 2.0f), back);
    bool goes_on = widget_button(ui, layout_left(&area, area.h, GAP), forward);
    int32_t wave = track_frame(ui, area, replay);
    return goes_back ? previous : (goes_on ? next : wave);
}
