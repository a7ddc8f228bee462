#include "ui/editor/common/naming.h"

#include "ui/editor/common/chooser.h"

enum {
    WIDTH = 560,
    NOTE_HEIGHT = 54,
};

typedef struct {
    Naming naming;
    bool is_shown;
} Asking;

static void frame(void *self, App *app)
{
    Asking *asking = self;
    Naming *naming = &asking->naming;
    bool closed = false;
    Rect rest =
        chooser_panel(app, naming->title, WIDTH, 2 * (CONTROL_HEIGHT + GAP) + NOTE_HEIGHT, &closed);
    Textbox box = {.name = "file-name", .placeholder = naming->placeholder};
    // A controller would get the on-screen keys, though the name offered is often the one wanted.
    box.starts = !asking->is_shown && ui_input(app->ui)->device != DEVICE_PAD;
    asking->is_shown = true;
    if (textbox_edit(app->ui, layout_top(&rest, CONTROL_HEIGHT, GAP), box, naming->name,
                     sizeof naming->name)) {
        ui_focus(app->ui, "file-confirm");
    }
    Report report = {0};
    char *outcome = naming->foresee(naming->owner, naming->name, &report);
    bool is_good = outcome != NULL;
    LabelStyle note = widget_type(app->ui, TYPE_NOTE);
    note.color = is_good ? note.color : gfx_theme(app->gfx)->bad;
    label_wrap(app->gfx, is_good ? outcome : ui_first_error(app->ui, &report),
               layout_top(&rest, NOTE_HEIGHT, GAP), note);
    report_free(&report);
    free(outcome);
    Button confirm = {"file-confirm", naming->verb, .look = BUTTON_PRIMARY, .disabled = !is_good};
    bool confirms = widget_button(app->ui, layout_column(rest, 1, 2, GAP), confirm) && is_good;
    if (confirms || closed) {
        app_pop(app);
        naming->answer(naming->owner, confirms ? naming->name : NULL);
    }
}

static void close_naming(void *self, App *app)
{
    (void)app;
    free(self);
}

void naming_open(App *app, Naming naming)
{
    static const ScreenType types[] = {
        {"naming", CONTEXT_MENU, .overlay = true, .frame = frame, .close = close_naming},
        {"save-as", CONTEXT_MENU, .overlay = true, .frame = frame, .close = close_naming},
    };
    Asking asking = {.naming = naming};
    app_push(app, &types[naming.is_for_saving], mem_copy(&asking, 1, sizeof asking));
}
