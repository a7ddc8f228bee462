#include "ui/menus/page.h"

#include "ui/gfx/skin.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/menus.h"

#define LOGO_SHAPE 2.625f  // its width to its height
#define EMBLEM_SHARE 0.66f // of its medallion

enum {
    MARGIN = 20,
    BACK_SIDE = 48,
    TITLE_TAIL = 26, // of its ribbon
    TITLE_SIZE = 25,
    WIDEST_TITLE = 260,
    CAPTION_HEIGHT = 24,
    MEDALLION_FOOT = 24, // what its plaque takes
    TOTAL_STAR = 44,
};

void page_offer_heading(App *app, Rect *row, const char *title, float widest)
{
    Button back = {.name = "back",
                   .icon = "back",
                   .tip = ui_text(app->ui, "Back"),
                   .action = ACTION_BACK,
                   .look = BUTTON_ROUND};
    Vec middle = rect_centre(layout_left(row, BACK_SIDE, GAP + TITLE_TAIL));
    if (widget_button(app->ui, rect_around(middle, BACK_SIDE, BACK_SIDE), back)) {
        app_pop(app);
    }
    if (!title) {
        return;
    }
    LabelStyle style = {TITLE_SIZE, .serif = true};
    float width = fminf(label_width(app->gfx, title, style) + CONTROL_HEIGHT, widest);
    Rect band = layout_left(row, width, TITLE_TAIL + PADDING);
    band.y -= GAP / 2.0f;
    widget_ribbon(app->ui, band, title);
}

Page page_begin(App *app, const char *title, float most_width)
{
    widget_backdrop(app->ui);
    Rect bounds = rect_inset(gfx_bounds(app->gfx), ui_length(app->ui, MARGIN, GAP));
    Page page = {.body = layout_centre(bounds, most_width, bounds.h)};
    page.header = layout_top(&page.body, ui_target(app->ui, CONTROL_HEIGHT),
                             ui_length(app->ui, PADDING, GAP));
    page_offer_heading(app, &page.header, title, WIDEST_TITLE);
    return page;
}

void page_caption(Ui *ui, Rect *rest, const char *caption)
{
    widget_caption(ui, layout_top(rest, CAPTION_HEIGHT, 2), caption);
}

void page_paragraph(Ui *ui, Rect *rest, const char *text, LabelStyle style)
{
    if (text[0]) {
        layout_top(rest, label_wrap(ui_gfx(ui), text, *rest, style), GAP);
    }
}

void page_offer_help(App *app)
{
    if (input_take(ui_input(app->ui), ACTION_HELP)) {
        help_open(app, CONTEXT_MENU);
    }
}

bool page_offer_medallion(Ui *ui, Rect rect, const Medallion *medallion)
{
    Button button = {.name = medallion->name,
                     .detail = ui_text(ui, medallion->label),
                     .look = BUTTON_ROUND,
                     .color = medallion->color};
    bool pressed = widget_button(ui, rect, button);
    rect.h -= MEDALLION_FOOT;
    sprite_draw(ui_gfx(ui), sprite_find(ui_gfx(ui), medallion->emblem), rect_centre(rect),
                (SpriteStyle){.size = rect.h * EMBLEM_SHARE});
    return pressed;
}

void page_draw_stars(Ui *ui, Rect box, int32_t count, int32_t of)
{
    Gfx *gfx = ui_gfx(ui);
    layout_left(&box, TOTAL_STAR / 2.0f, 0);
    Vec star = {box.x, rect_centre(box).y - 1};
    widget_plaque(ui, layout_centre(box, box.w, box.h - GAP / 2.0f));
    sprite_icon(gfx, "star", rect_around(star, TOTAL_STAR, TOTAL_STAR), COLOR_WHITE);
    layout_left(&box, TOTAL_STAR / 3.0f, 0);
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.color = gfx_theme(gfx)->gold;
    style.align = ALIGN_CENTRE;
    // TRANSLATORS: a count, and the most that it can be
    label_fit(gfx, ui_format(ui, "%d / %d", count, of), rect_inset(box, GAP), style);
}

void page_draw_logo(Gfx *gfx, Rect box)
{
    static const Skin logo = {"logo", SKIN_SCALES, 160, .corner = 210};
    skin_draw(gfx, &logo, layout_centre(box, box.h * LOGO_SHAPE, box.h), (SkinStyle){0});
}
