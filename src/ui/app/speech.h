// Keeps the window in the language of its setting, and tells of bad PO files and missing fonts.
#pragma once

#include "ui/app/app.h"

typedef struct {
    bool has_begun;
    char setting[ID_SIZE]; // as last followed
    float since_look;      // seconds since the files were looked at
    LIST(const char *) packages_named;
} Speech;

// Call at the start of every frame.
void speech_follow(Speech *speech, App *app, float seconds);
void speech_free(Speech *speech);
