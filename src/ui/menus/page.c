#include "ui/menus/page.h"

#include "ui/menus/menus.h"

enum {
    MARGIN = 20,
    BACK_SIDE = 48,
    TITLE_TAIL = 26, // of its ribbon
    TITLE_SIZE = 25,
    WIDEST_TITLE = 220,
    CAPTION_HEIGHT = 24,
};

Page page_begin(App *app, const char *title, float most_width)
{
    widget_backdrop(app->ui);
    Rect bounds = rect_inset(gfx_bounds(app->gfx), MARGIN);
    Page page = {.body = layout_centre(bounds, most_width, bounds.h)};
    page.header = layout_top(&page.body, CONTROL_HEIGHT, PADDING);
    Button back = {.name = "back",
                   .icon = "back",
                   .tip = ui_text(app->ui, "Back"),
                   .action = ACTION_BACK,
                   .look = BUTTON_ROUND};
    Vec middle = rect_centre(layout_left(&page.header, BACK_SIDE, GAP + TITLE_TAIL));
    if (widget_button(app->ui, rect_around(middle, BACK_SIDE, BACK_SIDE), back)) {
        app_pop(app);
    }
    LabelStyle style = {TITLE_SIZE, .serif = true};
    float width = fminf(label_width(app->gfx, title, style) + CONTROL_HEIGHT, WIDEST_TITLE);
    Rect band = layout_left(&page.header, width, TITLE_TAIL + PADDING);
    band.y -= GAP / 2.0f;
    widget_ribbon(app->ui, band, title);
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
