#include "ui/play/panel/wave_horn.h"

#include "ui/gfx/sprite.h"
#include "ui/play/flow/flow.h"
#include "ui/play/panel/wave_chips.h"
#include "ui/play/widgets/dial.h"
#include "ui/play/widgets/lesson.h"
#include "ui/play/widgets/tower_tile.h"
#include "ui/widgets/layout.h"

#define HORN_COLOR ((Color)COLOR_HEX(0xc8402e))

enum {
    LARGEST_HORN = 86,
    PLAQUE_HEIGHT = 80,
    MARGIN = 12,
    TITLE_HEIGHT = 22,
    BONUS_WIDTH = 42,
    CHIP_HEIGHT = 38,
    LATER_CHIP_HEIGHT = 54,
    HOLD_HEIGHT = 28,
    LATER_WAVES = 3,
};

static const float horn_share = 0.33f; // of the area's width

static const char *describe_call(Ui *ui, const Game *game, int32_t skipped)
{
    int32_t next = game->state.wave + 1 + skipped;
    if (game->state.wave == game->level->waves.count) {
        return ui_text(ui, "Last wave");
    }
    return game->state.wave == 0 ? ui_format(ui, "Start wave %d", next)
                                 : ui_format(ui, "Call wave %d", next);
}

static void chip_frame(Play *play, Rect box, int32_t number, bool is_next)
{
    if (number <= play_level(play)->waves.count &&
        wave_chip_frame(play->app->ui, box, play_level(play), number, play->skipped_waves,
                        is_next)) {
        play->peek = (Peek){PEEK_WAVE, number};
    }
}

static void plaque_frame(Play *play, Rect rest)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    Rect title = layout_top(&rest, TITLE_HEIGHT, 0);
    if (query_countdown(game) >= 0 && query_wave_bonus(game) > 0) {
        tower_tile_draw_price(ui, layout_right(&title, BONUS_WIDTH, 0),
                              ui_format(ui, "+%d", query_wave_bonus(game)),
                              gfx_theme(ui_gfx(ui))->gold);
    }
    label_fit(ui_gfx(ui), describe_call(ui, game, play->skipped_waves), title,
              widget_type(ui, TYPE_NAME));
    Rect chip = layout_bottom(&rest, CHIP_HEIGHT, 0);
    chip_frame(play, chip, game->state.wave + 1, true);
    if (game->state.wave == game->level->waves.count) {
        int32_t count = game->state.enemies.count;
        // TRANSLATORS: A number of enemies.
        label_fit(ui_gfx(ui), ui_plural(ui, count, "%d on the field", "%d on the field", count),
                  chip, widget_type(ui, TYPE_NOTE));
    }
}

static void horn_frame(Play *play, Rect box)
{
    Ui *ui = play->app->ui;
    Game *game = play_game(play);
    Button button = {
        .name = "wave",
        .action = ACTION_CALL_WAVE,
        .look = BUTTON_ROUND,
        .color = HORN_COLOR,
        .disabled = game_check(game, &(Command){.type = COMMAND_WAVE}) != REFUSAL_NONE,
    };
    if (widget_button(ui, box, button)) {
        flow_call_wave(play);
    }
    const Input *input = ui_input(ui);
    if (!button.disabled && input->device == DEVICE_MOUSE && input->has_pointer &&
        input->finger != FINGER_TAPS && rect_contains(box, input->pointer)) {
        play->peek = (Peek){PEEK_WAVE, game->state.wave + 1};
    }
    Ticks left = query_countdown(game);
    Rect picture = rect_inset(box, 0.17f * box.w);
    picture.y -= left >= 0 ? 0.06f * box.h : 0;
    sprite_icon(ui_gfx(ui), "horn", picture, color_fade(COLOR_WHITE, button.disabled ? 0.4f : 1));
    Ticks grace = flow_auto_call_left(play);
    if (grace >= 0) {
        dial_draw(ui, box, (float)grace / AUTO_CALL_GRACE, grace);
    } else if (left >= 0) {
        int64_t whole =
            level_wave_duration(game->level, game->state.wave) + game->level->map.countdown;
        dial_draw(ui, box, (float)left / (float)max64(whole, 1), left);
    }
    if (!button.disabled) {
        widget_key_cap(ui, ui_key_name(ui, ACTION_CALL_WAVE).text,
                       (Vec){box.x + box.w, box.y + GAP + 2}, ALIGN_RIGHT);
    }
    if (play->tutorial.lesson == LESSON_CALL) {
        lesson_point_at(play->app, game, box);
    }
}

static void hold_frame(Play *play, Rect box)
{
    Ui *ui = play->app->ui;
    Ticks left = query_countdown(play_game(play));
    Button button = {
        .name = "hold",
        .label =
            ui_format(ui, "Wait the full %d s", (left + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND),
    };
    if (widget_button(ui, box, button)) {
        auto_call_hold(&play->auto_call, play_game(play));
    }
}

// The next wave over the horn, and the bonus for calling it on the horn's shoulder.
static void rail_frame(Play *play, Rect area, Rect *column)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    chip_frame(play, layout_top(&area, FINGER_SIZE, FINGER_GAP), game->state.wave + 1, true);
    horn_frame(play, layout_centre(area, area.h, area.h));
    if (query_countdown(game) >= 0 && query_wave_bonus(game) > 0) {
        tower_tile_draw_price(ui, (Rect){area.x, area.y, BONUS_WIDTH, TITLE_HEIGHT},
                              ui_format(ui, "+%d", query_wave_bonus(game)),
                              gfx_theme(ui_gfx(ui))->gold);
    }
    if (flow_auto_call_left(play) >= 0) {
        hold_frame(play, layout_bottom(column, FINGER_SIZE, FINGER_GAP));
    }
}

void wave_horn_frame(Play *play, Rect area, Rect *column)
{
    if (ui_is_compact(play->app->ui)) {
        rail_frame(play, area, column);
        return;
    }
    float side = fminf(LARGEST_HORN, area.w * horn_share);
    Rect horn = {area.x + area.w - side, area.y + area.h - (side + fmaxf(side, PLAQUE_HEIGHT)) / 2,
                 side, side};
    Rect plaque = {area.x, area.y + area.h - PLAQUE_HEIGHT, area.w - side / 2, PLAQUE_HEIGHT};
    widget_panel(play->app->ui, plaque);
    plaque_frame(play, (Rect){plaque.x + MARGIN, plaque.y + GAP + 1, horn.x - plaque.x - MARGIN - 2,
                              plaque.h - 2 * GAP - 3});
    horn_frame(play, horn);

    int32_t later = play_game(play)->state.wave + 2;
    if (flow_auto_call_left(play) >= 0) {
        hold_frame(play, layout_bottom(column, HOLD_HEIGHT, GAP - 2));
    } else if (later <= play_level(play)->waves.count) {
        Rect row = layout_bottom(column, LATER_CHIP_HEIGHT, GAP - 2);
        for (int32_t i = 0; i < LATER_WAVES; i++) {
            chip_frame(play, layout_column(row, i, LATER_WAVES, 3), later + i, false);
        }
    }
}
