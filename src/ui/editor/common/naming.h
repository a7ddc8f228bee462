// Asks for a name over the editor, and says what will come of it as it is given.
#pragma once

#include "ui/app/app.h"

typedef struct {
    bool is_for_saving; // the trace then calls it save-as
    const char *title;
    const char *placeholder;
    const char *verb; // on its button
    char name[NAME_SIZE];

    void *owner;
    // What that name would lead to, or NULL with the cause in the report. This module frees it.
    char *(*foresee)(void *owner, const char *name, Report *report);
    // Called after the overlay's own app_pop: with NULL if the author backs out.
    void (*answer)(void *owner, const char *name);
} Naming;

// Its widgets are file-name and file-confirm. The texts must outlive it.
void naming_open(App *app, Naming naming);
