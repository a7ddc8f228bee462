// The running program: a stack of screens, and the few services that every screen uses.
#pragma once

#include "ui/app/profile.h"
#include "ui/app/screen_table.h"
#include "ui/widgets/ui.h"

typedef struct Audio Audio;
typedef struct ScreenStack ScreenStack;
typedef struct Translations Translations;

struct App {
    Gfx *gfx;
    Ui *ui;
    Audio *audio;
    Profile *profile;
    Translations *translations;
    ScreenStack *screens;
    const ScreenTable *open;
    bool focused; // the window has the keyboard
};

// Only `name`, `context` and `frame` are required. `self` is what was given to app_push.
typedef struct {
    const char *name;
    Context context;
    bool overlay;    // the screen beneath shows through, dimmed
    bool needs_room; // it has no compact layout, so a phone shows the usual one shrunk

    // Moves the screen's world on. Only the top screen is updated, just before it is drawn, and
    // also while the window is minimised.
    void (*update)(void *self, App *app);
    // Draws, and answers its widgets. Beneath an overlay it gets an empty Input, with no time.
    void (*frame)(void *self, App *app);
    // The screen is on top again.
    void (*resume)(void *self, App *app);
    // The player wants to quit. False keeps the screen: it then asks its question, and calls
    // app_quit once it would answer true.
    bool (*may_close)(void *self, App *app);
    // Always called when the screen leaves the stack, on a signal too. It saves and frees.
    void (*close)(void *self, App *app);
} ScreenType;

// Takes pictures and translations from the folder of a level first; NULL is for none.
void app_use_folder(App *app, const char *folder);

// The stack changes in the order asked, once the running callback has returned, so `self` stays
// valid until then. The program ends when the stack is empty.
void app_push(App *app, const ScreenType *type, void *self);
void app_pop(App *app);
// Pops down to the first screen, or to one that has a may_close.
void app_unwind(App *app);
// Closes every screen, unless one of them objects.
void app_quit(App *app);
// Whether the picture of a screen that has closed is still moving out.
bool app_is_changing(const App *app);
