#include "ui/play/hud/hud_layout.h"

#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WIDE_WINDOW = 1100,
    EDGE = 6,
    TOP_HEIGHT = 50,
    FOOT_HEIGHT = 92,
    LEAST_TITLE = 300,
    WIDEST_TITLE = 420,
    WIDEST_LESSON = 820,
    LEAST_POWER_WIDTH = 40,
    COMPACT_TRAY = 108,
    COMPACT_STATUS = 350,
    COMPACT_HORN = 132,
};

typedef struct {
    float status;
    float speed;
    float column;
    float horn;
    float power;  // each
    float powers; // all, if they can shrink to it
    float lesson; // its height
} Sizes;

static const Sizes wide = {408, 272, 232, 264, 84, 280, 64};
static const Sizes narrow = {384, 262, 204, 204, 64, 200, 82};

// Trims the left of the field by as much as the column has taken from its right.
static Rect centre_board(Rect field, Rect window, const Map *map)
{
    float needed = field.h / (float)map->height * (float)map->width;
    float taken = window.x + window.w - (field.x + field.w) - (field.x - window.x);
    layout_left(&field, float_clamp(field.w - needed, 0, taken), 0);
    return field;
}

HudLayout hud_layout(Rect window, const Map *map, int32_t powers, bool has_lesson)
{
    const Sizes *sizes = window.w < WIDE_WINDOW ? &narrow : &wide;
    HudLayout layout = {0};
    Rect rest = rect_inset(window, EDGE);
    Rect top = layout_top(&rest, TOP_HEIGHT, EDGE);
    layout.status = layout_left(&top, sizes->status, PADDING);
    layout.speed = layout_right(&top, sizes->speed, PADDING);
    layout.title = layout_centre(top, top.w < LEAST_TITLE ? 0 : WIDEST_TITLE, top.h);

    Rect foot = layout_bottom(&rest, FOOT_HEIGHT, EDGE);
    float bar = fmaxf(fminf((float)powers * sizes->power + GAP, sizes->powers),
                      (float)powers * LEAST_POWER_WIDTH);
    layout.powers = layout_left(&foot, powers > 0 ? bar : 0, powers > 0 ? GAP : 0);
    layout.horn = layout_right(&foot, sizes->horn, GAP);
    layout.tray = foot;

    layout.column = layout_right(&rest, sizes->column, GAP);
    if (has_lesson) {
        Rect row = layout_top(&rest, sizes->lesson, EDGE);
        layout.lesson = layout_centre(row, WIDEST_LESSON, row.h);
    }
    layout.field = rest;
    layout.board = centre_board(rest, window, map);
    return layout;
}

HudLayout hud_layout_compact(Rect window, int32_t powers, bool has_lesson)
{
    HudLayout layout = {0};
    Rect rest = rect_inset(window, FINGER_GAP);
    layout.tray = layout_left(&rest, COMPACT_TRAY, FINGER_GAP);
    Rect rail = layout_right(&rest, FINGER_SIZE + FINGER_PITCH, FINGER_GAP);
    layout.speed = layout_top(&rail, FINGER_SIZE + FINGER_PITCH, -FINGER_SIZE);
    layout.tools = layout_top(&rail, FINGER_SIZE + FINGER_PITCH, FINGER_GAP);
    layout.horn = layout_bottom(&rail, COMPACT_HORN, 0);
    layout.powers = layout_bottom(&rail, (float)min32((powers + 1) / 2, 2) * FINGER_PITCH, 0);
    // More than four reach out over the field.
    float beyond = (float)max32((powers + 1) / 2 - 2, 0) * FINGER_PITCH;
    layout.powers.x -= beyond;
    layout.powers.w += beyond;

    layout.strip = layout_top(&rest, FINGER_SIZE, FINGER_GAP);
    layout.status = layout_left(&layout.strip, COMPACT_STATUS, FINGER_GAP);
    if (has_lesson) {
        layout.lesson = layout_top(&rest, wide.lesson, FINGER_GAP);
    }
    layout.field = layout.board = rest;
    layout.column = layout_right(&rest, wide.column, 0);
    return layout;
}
