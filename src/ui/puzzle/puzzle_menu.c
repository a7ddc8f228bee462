#include "ui/puzzle/puzzle_menu.h"

#include "ui/menus/page.h"

enum {
    WIDTH = 1480
};

static void frame(void *self, App *app)
{
    (void)self;
    page_begin(app, ui_text(app->ui, "Puzzles"), WIDTH);
    page_offer_help(app);
}

void puzzle_menu_open(App *app)
{
    static const ScreenType type = {.name = "puzzles", .context = CONTEXT_MENU, .frame = frame};
    app_push(app, &type, NULL);
}
