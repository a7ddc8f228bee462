#include "ui/play/widgets/banner.h"

#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    SIDE_MARGIN = 12,
    TITLE_HEIGHT = 22,
    ICON_SIZE = 32,
    MARGINS = ICON_SIZE + 3 * SIDE_MARGIN,
    TALLEST_TEXT = 110,
    NOTE_ICON = 16,
    NOTE_MARGIN = 6,
};

static const float shy_opacity = 0.2f;

static LabelStyle body_style(const Ui *ui, float size)
{
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.size = size;
    return style;
}

Vec banner_size(Ui *ui, const Banner *banner, float widest)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle body = body_style(ui, 14);
    float natural = fmaxf(label_width(gfx, banner->title, widget_type(ui, TYPE_NAME)),
                          label_width(gfx, banner->text, body));
    float width = fminf(natural + GAP, widest - MARGINS);
    float height = fminf(label_wrap_height(gfx, banner->text, width, body), TALLEST_TEXT);
    return (Vec){width + MARGINS, TITLE_HEIGHT + height + 2 * GAP};
}

void banner_draw(Ui *ui, const Banner *banner, Rect box)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle title = widget_type(ui, TYPE_NAME);
    LabelStyle body = body_style(ui, 14);
    title.color = banner->color;
    widget_slip(ui, box);
    sprite_icon(gfx, banner->icon, (Rect){box.x + SIDE_MARGIN, box.y, ICON_SIZE, box.h},
                banner->color);
    float width = box.w - MARGINS;
    float height =
        fminf(TITLE_HEIGHT + label_wrap_height(gfx, banner->text, width, body), box.h - 2);
    Rect words = {box.x + box.w - SIDE_MARGIN - width, box.y + (box.h - height) / 2, width,
                  height + 1};
    label_fit(gfx, banner->title, layout_top(&words, TITLE_HEIGHT, 0), title);
    label_wrap(gfx, banner->text, words, body);
}

float banner_opacity(Rect box, const Camera *camera, const Hand *hand)
{
    Rect cell = camera_cell_rect(camera, hand->cursor);
    bool beneath = rect_contains(rect_inset(box, -cell.w / 2), rect_centre(cell));
    return hand->on_board && hand->grip != GRIP_EMPTY && beneath ? shy_opacity : 1;
}

void banner_note(Ui *ui, Rect *column, const char *icon, const char *text)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = body_style(ui, 13);
    float width = column->w - NOTE_ICON - 3 * GAP;
    float height = label_wrap_height(gfx, text, width, style);
    if (height + 2 * NOTE_MARGIN > column->h) {
        return;
    }
    Rect box = layout_top(column, height + 2 * NOTE_MARGIN, GAP / 2.0f);
    widget_plaque(ui, box);
    ui_cover(ui, box);
    sprite_icon(gfx, icon, (Rect){box.x + GAP, box.y, NOTE_ICON, box.h}, gfx_theme(gfx)->gold);
    label_wrap(gfx, text,
               (Rect){box.x + NOTE_ICON + 2 * GAP, box.y + NOTE_MARGIN, width, height + 1}, style);
}
