#include "ui/menus/rebind.h"

#include "ui/app/dialog.h"
#include "ui/menus/page.h"

enum {
    WIDTH = 520,
    HEIGHT = 216,
};

typedef struct {
    Action action;
    int32_t slot;
    Chord chord; // the key that was pressed, while a clash is being asked about
} Rebinding;

// Without a key for each of these, the keyboard could not find its way back to this screen.
static bool is_essential(Action action)
{
    return action >= ACTION_UP && action <= ACTION_BACK;
}

// An essential action that the change would leave with no key, or ACTION_NONE.
static Action stranded_by(const Bindings *bindings, const Rebinding *change)
{
    Bindings after = *bindings;
    bindings_assign(&after, change->action, change->slot, change->chord);
    for (Action action = ACTION_UP; is_essential(action); action++) {
        if (!bindings_action_name(&after, action).text[0]) {
            return action;
        }
    }
    return ACTION_NONE;
}

static void commit(const Rebinding *change, App *app)
{
    bindings_assign(&app->profile->bindings, change->action, change->slot, change->chord);
    profile_save_settings(app);
    app_pop(app);
}

static void answer_clash(void *owner, App *app, int32_t choice)
{
    if (choice == 0) {
        commit(owner, app);
    } else {
        app_pop(app);
    }
}

static void propose(Rebinding *change, App *app, Chord chord)
{
    const Bindings *bindings = &app->profile->bindings;
    change->chord = chord;
    Action stranded = stranded_by(bindings, change);
    Action rival = bindings_conflict(bindings, change->action, chord);
    if (stranded != ACTION_NONE) {
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "“%s” must keep a key. Give it another one first.",
                           ui_text(app->ui, action_table[stranded].label)));
    } else if (rival != ACTION_NONE) {
        // TRANSLATORS: a key, the action that has it, and the action that wants it
        const char *text =
            ui_format(app->ui, "%s is the key for “%s”. Use it for “%s” instead?",
                      bindings_chord_name(chord).text, ui_text(app->ui, action_table[rival].label),
                      ui_text(app->ui, action_table[change->action].label));
        dialog_open(
            app, (Dialog){.title = ui_text(app->ui, "That key is in use"),
                          .text = text,
                          .choices = {ui_text(app->ui, "Use it here"), ui_text(app->ui, "Cancel")},
                          .answer = answer_clash,
                          .owner = change});
    } else {
        commit(change, app);
    }
}

// Takes the key before any widget can.
static void capture(Rebinding *change, App *app)
{
    Input *input = ui_input(app->ui);
    Chord chord = input->chord;
    if (chord.key == 0) {
        return;
    }
    input->action = ACTION_NONE;
    if (input->repeated) {
        return;
    }
    if (chord.key == SDLK_ESCAPE && change->action != ACTION_BACK) {
        app_pop(app);
    } else {
        propose(change, app, chord.key == SDLK_BACKSPACE ? (Chord){0} : chord);
    }
}

static void frame(void *self, App *app)
{
    Rebinding *change = self;
    Ui *ui = app->ui;
    capture(change, app);
    if (ui_input(ui)->device != DEVICE_PAD) {
        ui_suspend_focus(ui);
    }
    Rect panel = layout_centre(gfx_bounds(app->gfx), WIDTH, HEIGHT);
    Rect rest =
        rect_inset(widget_window(ui, panel, ui_text(ui, action_table[change->action].label)), GAP);
    Rect row = layout_bottom(&rest, CONTROL_HEIGHT, GAP);
    label_wrap(
        app->gfx,
        ui_text(ui,
                "Press the new key, with Ctrl, Alt or Shift if you like. Backspace leaves it with "
                "none."),
        rest, widget_type(ui, TYPE_BODY));
    if (widget_button(ui, layout_column(row, 0, 2, GAP),
                      (Button){.name = "no-key", .label = ui_text(ui, "No key")})) {
        propose(change, app, (Chord){0});
    }
    Button cancel = {.name = "cancel",
                     .label = ui_text(ui, "Cancel"),
                     .action = ACTION_BACK,
                     .flags = TOUCH_PREFERRED};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), cancel)) {
        app_pop(app);
    }
}

static void close_rebinding(void *self, App *app)
{
    (void)app;
    free(self);
}

void rebind_open(App *app, Action action, int32_t slot)
{
    static const ScreenType type = {.name = "rebind",
                                    .context = CONTEXT_MENU,
                                    .overlay = true,
                                    .frame = frame,
                                    .close = close_rebinding};
    Rebinding change = {.action = action, .slot = slot};
    app_push(app, &type, mem_copy(&change, 1, sizeof change));
}
