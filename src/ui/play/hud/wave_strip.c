#include "ui/play/hud/wave_strip.h"

#include <inttypes.h>
#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    CHIP_WIDTH = 190,
    CHIP_GAP = 6,
    MAX_CHIPS = 6,
    MAX_CHIP_KINDS = 5,
    PICTURE_SIZE = 28,
};

// How many of each kind a wave brings, in the order of their first groups.
typedef struct {
    Count kinds[MAX_CHIP_KINDS];
    int32_t count;
    bool more;
} WaveMix;

static WaveMix count_kinds(const Level *level, int32_t number)
{
    WaveMix mix = {0};
    Wave wave = level->waves.items[number - 1];
    for (int32_t i = 0; i < wave.count; i++) {
        const Group *group = &level->groups.items[wave.first + i];
        int32_t slot = 0;
        while (slot < mix.count && mix.kinds[slot].key != group->enemy) {
            slot++;
        }
        if (slot == MAX_CHIP_KINDS) {
            mix.more = true;
            continue;
        }
        mix.kinds[slot].key = group->enemy;
        mix.kinds[slot].amount += group->count;
        mix.count = max32(mix.count, slot + 1);
    }
    return mix;
}

static void draw_one_kind(Ui *ui, Rect box, const EnemyKind *kind, long long count,
                          LabelStyle style)
{
    const char *name = name_of_enemy(ui_language(ui), kind);
    const char *tag = kind_stats_tag(ui_language(ui), kind);
    sprite_enemy(ui_gfx(ui), kind, layout_left(&box, PICTURE_SIZE, CHIP_GAP), 1);
    // TRANSLATORS: An enemy, how many come, and a tag such as "air".
    const char *text = tag[0] ? ui_format(ui, "%s × %lld · %s", name, count, tag)
                              : ui_format(ui, "%s × %lld", name, count);
    label_fit(ui_gfx(ui), text, box, style);
}

static void draw_mix(Gfx *gfx, Rect box, const Level *level, const WaveMix *mix, LabelStyle style)
{
    float dots = label_width(gfx, "…", style);
    int32_t shown = 0;
    for (bool fits = true; fits && shown < mix->count; shown += fits) {
        char *count = text_printf("%" PRId64, mix->kinds[shown].amount);
        float width = label_width(gfx, count, style) + 1;
        bool is_last = shown == mix->count - 1 && !mix->more;
        fits = PICTURE_SIZE + width + (is_last ? 0 : CHIP_GAP + dots) <= box.w;
        if (fits) {
            const EnemyKind *kind = &level->catalog.enemies.items[mix->kinds[shown].key];
            sprite_enemy(gfx, kind, layout_left(&box, PICTURE_SIZE - 2, 2), 1);
            label_fit(gfx, count, layout_left(&box, width, CHIP_GAP), style);
        }
        free(count);
    }
    if (shown < mix->count || mix->more) {
        label_fit(gfx, "…", box, style);
    }
}

// True while the pointer or the focus is on it.
static bool chip_frame(Ui *ui, Rect box, const Level *level, int32_t number, int32_t skipped)
{
    Gfx *gfx = ui_gfx(ui);
    char *name = text_printf("coming-%d", number + skipped);
    Touch touch = ui_touch(ui, name, box, TOUCH_PLAIN);
    bool peeked = touch.hovered || touch.focused;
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
    WaveMix mix = count_kinds(level, number);
    if (mix.count == 1) {
        const EnemyKind *kind = &level->catalog.enemies.items[mix.kinds[0].key];
        draw_one_kind(ui, box, kind, mix.kinds[0].amount, style);
    } else {
        draw_mix(gfx, box, level, &mix, style);
    }
    return peeked;
}

int32_t wave_strip_frame(Ui *ui, Rect area, const Game *game, int32_t skipped)
{
    int32_t left = game->level->waves.count - game->state.wave;
    int32_t chips = clamp32((int32_t)(area.w / CHIP_WIDTH + 0.3f), 1, MAX_CHIPS);
    int32_t peeked = 0;
    for (int32_t i = 0; i < min32(chips, left); i++) {
        int32_t number = game->state.wave + i + 1;
        if (chip_frame(ui, layout_column(area, i, chips, CHIP_GAP), game->level, number, skipped)) {
            peeked = number;
        }
    }
    if (left == 0) {
        label_fit(ui_gfx(ui), ui_text(ui, "No more waves to come"), area,
                  widget_type(ui, TYPE_NOTE));
    }
    return peeked;
}
