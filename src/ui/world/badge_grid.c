#include "ui/world/badge_grid.h"

#include "base/fixed.h"
#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"

#define DIMMING 0.22f

enum {
    LEAST_WIDTH = 370,
    HEIGHT = 102,
    CARD_GAP = 12,
    GLOW_ROOM = 4, // round a lit card
    PICTURE_SIDE = 64,
    NAME_HEIGHT = 26,
    ABOUT_TEXT = 14,
};

BadgeGrid badge_grid_begin(Ui *ui, Scroll *scroll, Rect view, int32_t count)
{
    int32_t columns = max32((int32_t)(view.w / LEAST_WIDTH), 1);
    int32_t row_count = (count + columns - 1) / columns;
    float height = (float)row_count * (HEIGHT + CARD_GAP) - CARD_GAP + 2 * GLOW_ROOM;
    Rect content = rect_inset(scroll_begin(ui, scroll, view, height), GLOW_ROOM);
    RowRange rows = scroll_rows(scroll, HEIGHT + CARD_GAP, row_count);
    return (BadgeGrid){content, columns, rows.first * columns, min32(rows.end * columns, count)};
}

BadgeParts badge_grid_offer(Ui *ui, const BadgeGrid *grid, int32_t index, const Badge *badge)
{
    Gfx *gfx = ui_gfx(ui);
    BadgeParts parts = {.card = layout_grid(grid->content, index, grid->columns, HEIGHT, CARD_GAP)};
    parts.touch = widget_card(ui, badge->widget, parts.card, badge->is_lit, TOUCH_PLAIN);
    if (badge->is_dim) {
        shape_round(gfx, parts.card, CARD_RADIUS, color_fade(COLOR_OUTLINE, DIMMING));
    }
    Rect rest = rect_inset(parts.card, GAP + 2);
    parts.picture =
        layout_centre(layout_left(&rest, PICTURE_SIDE, CARD_GAP), PICTURE_SIDE, PICTURE_SIDE);
    Rect row = layout_top(&rest, NAME_HEIGHT, 0);
    parts.corner = layout_right(&row, badge->corner_width, GAP / 2.0f);
    label_fit(gfx, badge->name, row, widget_type(ui, TYPE_HEADING));
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.size = ABOUT_TEXT;
    rest.h += GAP / 2.0f;
    label_wrap(gfx, badge->about, rest, style);
    return parts;
}
