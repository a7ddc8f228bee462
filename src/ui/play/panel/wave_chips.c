#include "ui/play/panel/wave_chips.h"

#include "sim/state/state.h"
#include "ui/play/widgets/enemy_portrait.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    CHIP_GAP = 3,
    MAX_CHIP_KINDS = 5,
    PICTURE_SIZE = 34,
    SMALLEST_PICTURE = 22,
    CAPTION_HEIGHT = 16,
    TEXT_SIZE = 15,
};

// How many of each kind a wave brings, in the order of their first groups, but a boss first.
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
    for (int32_t slot = 1; slot < mix.count; slot++) {
        Count kind = mix.kinds[slot];
        if (level->catalog.enemies.items[kind.key].boss) {
            mix.kinds[slot] = mix.kinds[0];
            mix.kinds[0] = kind;
        }
    }
    return mix;
}

// With their numbers, if all then fit. The pictures shrink before any is left out.
static void draw_mix(Ui *ui, Rect box, const Level *level, const WaveMix *mix, bool counted)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.size = mix->count > 2 ? TEXT_SIZE - 2 : TEXT_SIZE;
    const char *counts[MAX_CHIP_KINDS];
    float words = 0;
    for (int32_t i = 0; i < mix->count; i++) {
        counts[i] = ui_format(ui, "×%lld", (long long)mix->kinds[i].amount);
        words += label_width(gfx, counts[i], style) + CHIP_GAP;
    }
    counted = counted && words + (float)mix->count * SMALLEST_PICTURE <= box.w + CHIP_GAP;
    int32_t shown =
        counted ? mix->count : min32(mix->count, (int32_t)(box.w / (SMALLEST_PICTURE - 2)));
    float spare = counted ? box.w + CHIP_GAP - words : box.w;
    float side = fminf(PICTURE_SIZE, floorf(spare / (float)max32(shown, 1)));
    float gap = fminf(CHIP_GAP + spare / (float)max32(shown, 1) - side, PADDING);
    if (!counted && shown == mix->count && !mix->more) {
        box = layout_centre(box, side * (float)shown, box.h);
    }
    for (int32_t i = 0; i < shown; i++) {
        enemy_portrait_draw(gfx, &level->catalog, mix->kinds[i].key, layout_left(&box, side, 0));
        if (counted) {
            layout_left(&box, label_draw(gfx, counts[i], (Vec){box.x, rect_centre(box).y}, style),
                        gap);
        }
    }
    if ((shown < mix->count || mix->more) && box.w >= label_width(gfx, "…", style)) {
        label_fit(gfx, "…", box, style);
    }
}

bool wave_chip_frame(Ui *ui, Rect box, const Level *level, int32_t number, int32_t skipped,
                     bool is_next)
{
    char *name = text_printf("coming-%d", number + skipped);
    Touch touch = ui_touch(ui, name, box, TOUCH_PLAIN);
    Rect rest = layout_centre(box, box.w - 2 * CHIP_GAP, box.h - 2);
    widget_slip(ui, box);
    if (!is_next) {
        LabelStyle style = widget_type(ui, TYPE_CAPTION);
        style.align = ALIGN_CENTRE;
        label_fit(ui_gfx(ui), ui_format(ui, "Wave %d", number + skipped),
                  layout_top(&rest, CAPTION_HEIGHT + 2, -2), style);
    }
    free(name);
    widget_focus_ring(ui, box, touch);
    WaveMix mix = count_kinds(level, number);
    draw_mix(ui, rest, level, &mix, is_next);
    return touch.hovered || touch.focused;
}
