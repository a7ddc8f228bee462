#include "ui/app/owned_dialog.h"

// An empty screen beneath the dialog, there for its `close`.
typedef struct {
    void (*answer)(void *owner, App *app, int32_t choice);
    void (*release)(void *owner, App *app);
    void *owner;
} DialogOwner;

static void frame(void *self, App *app)
{
    (void)self;
    (void)app;
}

static void close_owner(void *self, App *app)
{
    DialogOwner *held = self;
    held->release(held->owner, app);
    free(held);
}

static void answer(void *self, App *app, int32_t choice)
{
    const DialogOwner *held = self;
    app_pop(app);
    held->answer(held->owner, app, choice);
}

// The dialog was closed for the player, as a dropped file does to all but the first screen.
static void resume(void *self, App *app)
{
    (void)self;
    app_pop(app);
}

void owned_dialog_open(App *app, Dialog dialog, void (*release)(void *owner, App *app))
{
    static const ScreenType type = {.name = "dialog",
                                    .context = CONTEXT_MENU,
                                    .overlay = true,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_owner};
    DialogOwner *held = mem_alloc(1, sizeof *held);
    *held = (DialogOwner){dialog.answer, release, dialog.owner};
    app_push(app, &type, held);
    dialog.answer = answer;
    dialog.owner = held;
    dialog_open(app, dialog);
}
