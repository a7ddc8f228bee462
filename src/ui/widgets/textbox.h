// A line of text to edit. A click, Confirm or typing starts; Enter, Tab or a click elsewhere keeps
// the change, and Escape drops it. An on-screen keyboard serves the mouse and the controller.
#pragma once

#include "ui/widgets/ui.h"

typedef struct {
    const char *name;
    const char *placeholder; // shown while it is empty; may be NULL
    bool numeric;            // its on-screen keys are digits
    bool invalid;            // marked as wrong
    bool starts;             // editing starts in this frame, unasked
} Textbox;

// True in the frame in which an edit is kept: only then is `text` written, within `size` bytes.
bool textbox_edit(Ui *ui, Rect rect, Textbox textbox, char *text, size_t size);
