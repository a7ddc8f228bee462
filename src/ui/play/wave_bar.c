#include <inttypes.h>
#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/play/flow.h"
#include "ui/play/parts.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    CHIP_WIDTH = 190,
    CHIP_GAP = 6,
    MAX_CHIPS = 6,
    MAX_CHIP_KINDS = 5,
    PICTURE_SIZE = 28,
    COUNTDOWN_BAR = 4,
};

// How many of each kind a wave brings, in the order of their first groups.
typedef struct {
    Count kinds[MAX_CHIP_KINDS];
    int32_t count;
    bool more;
} Roll;

static Roll call_roll(const Level *level, int32_t number)
{
    Roll roll = {0};
    Wave wave = level->waves.items[number - 1];
    for (int32_t i = 0; i < wave.count; i++) {
        const Group *group = &level->groups.items[wave.first + i];
        int32_t slot = 0;
        while (slot < roll.count && roll.kinds[slot].key != group->enemy) {
            slot++;
        }
        if (slot == MAX_CHIP_KINDS) {
            roll.more = true;
            continue;
        }
        roll.kinds[slot].key = group->enemy;
        roll.kinds[slot].amount += group->count;
        roll.count = max32(roll.count, slot + 1);
    }
    return roll;
}

static void draw_one_kind(Gfx *gfx, Rect box, const EnemyKind *kind, int64_t count,
                          LabelStyle style)
{
    sprite_enemy(gfx, kind, layout_left(&box, PICTURE_SIZE, CHIP_GAP), 1);
    const char *tag = kind_stats_enemy_tag(kind);
    char *text = text_printf("%s × %" PRId64 "%s%s", kind->name, count, tag[0] ? " · " : "", tag);
    label_fit(gfx, text, box, style);
    free(text);
}

static void draw_roll(Gfx *gfx, Rect box, const Level *level, const Roll *roll, LabelStyle style)
{
    float dots = label_width(gfx, "…", style);
    int32_t shown = 0;
    for (bool fits = true; fits && shown < roll->count; shown += fits) {
        char *count = text_printf("%" PRId64, roll->kinds[shown].amount);
        float width = label_width(gfx, count, style) + 1;
        bool is_last = shown == roll->count - 1 && !roll->more;
        fits = PICTURE_SIZE + width + (is_last ? 0 : CHIP_GAP + dots) <= box.w;
        if (fits) {
            const EnemyKind *kind = &level->catalog.enemies.items[roll->kinds[shown].key];
            sprite_enemy(gfx, kind, layout_left(&box, PICTURE_SIZE - 2, 2), 1);
            label_fit(gfx, count, layout_left(&box, width, CHIP_GAP), style);
        }
        free(count);
    }
    if (shown < roll->count || roll->more) {
        label_fit(gfx, "…", box, style);
    }
}

static void chip_frame(Play *play, Rect box, int32_t number)
{
    Ui *ui = play->app->ui;
    Gfx *gfx = play->app->gfx;
    const Level *level = play_level(play);
    char *name = text_printf("coming-%" PRId32, number + play->skipped_waves);
    Touch touch = ui_touch(ui, name, box, TOUCH_PLAIN);
    bool peeked = touch.hovered || touch.focused;
    if (peeked) {
        play->peek.wave = number;
    }
    shape_round(gfx, box, CARD_RADIUS, peeked ? gfx_theme(gfx)->card : gfx_theme(gfx)->panel);
    widget_focus_ring(ui, box, touch);

    const char *digits = strchr(name, '-') + 1;
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    layout_left(&box, GAP + 2, 0);
    layout_right(&box, CHIP_GAP, 0);
    label_fit(gfx, digits, layout_left(&box, label_width(gfx, digits, style) + 1, CHIP_GAP), style);
    free(name);

    style = widget_type(ui, TYPE_NOTE);
    style.color = gfx_theme(gfx)->text;
    Roll roll = call_roll(level, number);
    if (roll.count == 1) {
        const EnemyKind *kind = &level->catalog.enemies.items[roll.kinds[0].key];
        draw_one_kind(gfx, box, kind, roll.kinds[0].amount, style);
    } else {
        draw_roll(gfx, box, level, &roll, style);
    }
}

void wave_strip_frame(Play *play, Rect area)
{
    int32_t called = play_game(play)->state.wave;
    int32_t left = play_level(play)->waves.count - called;
    int32_t chips = clamp32((int32_t)(area.w / CHIP_WIDTH + 0.3f), 1, MAX_CHIPS);
    for (int32_t i = 0; i < min32(chips, left); i++) {
        chip_frame(play, layout_column(area, i, chips, CHIP_GAP), called + i + 1);
    }
    if (left == 0) {
        label_fit(play->app->gfx, "No more waves to come", area,
                  widget_type(play->app->ui, TYPE_NOTE));
    }
}

static void describe_call(const Play *play, Text *label)
{
    const Game *game = play_game(play);
    int32_t next = game->state.wave + 1 + play->skipped_waves;
    Ticks countdown = query_countdown(game);
    if (game->state.wave == game->level->waves.count) {
        text_add(label, "Last wave");
    } else if (countdown < 0) {
        text_format(label, "Start wave %" PRId32, next);
    } else {
        text_format(label, "Call wave %" PRId32 " early +%" PRId32, next, query_wave_bonus(game));
    }
}

static void draw_countdown(Play *play, Rect row)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    Ticks left = query_countdown(game);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    if (left < 0) {
        char *text = text_printf("%" PRId32 " on the field", game->state.enemies.count);
        style.align = ALIGN_CENTRE;
        label_fit(ui_gfx(ui), game->state.wave == 0 ? "They wait until you are ready" : text, row,
                  style);
        free(text);
        return;
    }
    char *text =
        text_printf("Next in %" PRId32 " s", (left + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND);
    float width = label_width(ui_gfx(ui), "Next in 000 s", style);
    label_fit(ui_gfx(ui), text, layout_left(&row, width, 0), style);
    free(text);
    int64_t whole = level_wave_duration(game->level, game->state.wave) + game->level->map.countdown;
    widget_meter(ui, layout_centre(row, row.w, COUNTDOWN_BAR), (float)left / (float)max64(whole, 1),
                 gfx_theme(ui_gfx(ui))->gold);
}

void wave_button_frame(Play *play, Rect area)
{
    Text label = {0};
    describe_call(play, &label);
    Rect box = layout_bottom(&area, CONTROL_HEIGHT + 4, 2);
    draw_countdown(play, area);
    Button button = {
        .name = "wave",
        .label = text_string(&label),
        .tip = "Call the next wave",
        .action = ACTION_CALL_WAVE,
        .look = BUTTON_PRIMARY,
        .disabled = game_check(play_game(play), &(Command){.type = COMMAND_WAVE}) != REFUSAL_NONE,
    };
    if (widget_button(play->app->ui, box, button)) {
        flow_call_wave(play);
    }
    if (play->tutorial.lesson == LESSON_CALL) {
        notices_point_at(play, box);
    }
    text_free(&label);
}
