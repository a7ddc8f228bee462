#include "ui/play/widgets/banner.h"

#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    SIDE_MARGIN = 12,
    TITLE_HEIGHT = 22,
    PICTURE_SIZE = 52,
    ICON_SIZE = 32,
    TALLEST_TEXT = 110,
};

static const float backing_opacity = 0.93f;
static const float shy_opacity = 0.2f;

static LabelStyle body_style(const Ui *ui)
{
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.size += 1;
    style.color = gfx_theme(ui_gfx(ui))->text;
    return style;
}

static float picture_size(const Banner *banner)
{
    if (banner->enemy) {
        return PICTURE_SIZE;
    }
    return banner->icon ? ICON_SIZE : 0;
}

static float margins(const Banner *banner)
{
    return picture_size(banner) + (picture_size(banner) > 0 ? 3.0f : 2.0f) * SIDE_MARGIN;
}

Vec banner_size(Ui *ui, const Banner *banner, float widest)
{
    Gfx *gfx = ui_gfx(ui);
    float natural = fmaxf(label_width(gfx, banner->title, widget_type(ui, TYPE_STRONG)),
                          label_width(gfx, banner->text, body_style(ui)));
    float width = fminf(natural + GAP, widest - margins(banner));
    float height = fminf(label_wrap_height(gfx, banner->text, width, body_style(ui)), TALLEST_TEXT);
    return (Vec){width + margins(banner),
                 fmaxf(TITLE_HEIGHT + height, picture_size(banner)) + 2 * GAP};
}

void banner_draw(Ui *ui, const Banner *banner, Rect box, float opacity)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle title = widget_type(ui, TYPE_STRONG);
    LabelStyle body = body_style(ui);
    title.color = color_fade(banner->color, opacity);
    body.color = color_fade(body.color, opacity);
    shape_round(gfx, box, PANEL_RADIUS,
                color_fade(gfx_theme(gfx)->background, backing_opacity * opacity));
    shape_outline(gfx, box, PANEL_RADIUS, 1.5f, title.color);

    Rect picture = {box.x + SIDE_MARGIN, box.y, picture_size(banner), box.h};
    if (banner->enemy) {
        sprite_enemy(gfx, banner->enemy, picture, opacity);
    } else if (banner->icon) {
        sprite_icon(gfx, banner->icon, picture, title.color);
    }
    float width = box.w - margins(banner);
    float height =
        fminf(TITLE_HEIGHT + label_wrap_height(gfx, banner->text, width, body), box.h - GAP);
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
