#include "ui/menus/page.h"

#include "ui/menus/menus.h"

enum {
    MARGIN = 20,
    BACK_WIDTH = 44,
    CAPTION_HEIGHT = 24,
};

Page page_begin(App *app, const char *title, float most_width)
{
    widget_backdrop(app->ui);
    Rect bounds = rect_inset(gfx_bounds(app->gfx), MARGIN);
    Page page = {.body = layout_centre(bounds, most_width, bounds.h)};
    page.header = layout_top(&page.body, CONTROL_HEIGHT, PADDING);
    Button back = {
        .name = "back", .icon = "back", .tip = ui_text(app->ui, "Back"), .action = ACTION_BACK};
    if (widget_button(app->ui, layout_left(&page.header, BACK_WIDTH, PADDING), back)) {
        app_pop(app);
    }
    float width = label_fit(app->gfx, title, page.header, widget_type(app->ui, TYPE_TITLE));
    layout_left(&page.header, width, MARGIN);
    return page;
}

void page_caption(Ui *ui, Rect *rest, const char *caption)
{
    label_fit(ui_gfx(ui), caption, layout_top(rest, CAPTION_HEIGHT, 2),
              widget_type(ui, TYPE_CAPTION));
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
