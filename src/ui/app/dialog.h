// A question or a message over the present screen.
#pragma once

#include "ui/app/app.h"

enum {
    DIALOG_MAX_CHOICES = 3
};

typedef struct {
    const char *title;
    const char *text; // it scrolls if it is long
    // The first has the focus, and the last is what Back chooses. With none there is an "OK".
    // Their widgets are named choice-1, choice-2 and choice-3.
    const char *choices[DIALOG_MAX_CHOICES];
    // Gets the index of the choice, after the dialog's own app_pop. May be NULL.
    void (*answer)(void *owner, App *app, int32_t choice);
    void *owner;
    // For an owner that is not a screen. Called once, as the dialog goes: after the answer, or
    // without one if it is closed for the player. May be NULL.
    void (*release)(void *owner, App *app);
    bool ignores_back; // for when the last choice would lose something
} Dialog;

// The strings are copied, and shown as they are: the caller translates them.
void dialog_open(App *app, Dialog dialog);
// Every problem of a report.
void dialog_report(App *app, const char *title, const Report *report);
