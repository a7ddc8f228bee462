// The loop's side of a Ui: making one, and opening and closing each of its frames.
#pragma once

#include "ui/widgets/ui.h"

// The hash of a widget's name; 0 is no widget.
typedef uint64_t WidgetId;

typedef struct {
    float wake; // seconds until another frame is wanted; infinite if none is
    bool clicked;
    Rect text_field; // the one that typing would go to; empty if there is none
} FrameOutcome;

// Both must outlive it.
Ui *ui_frame_create_ui(Gfx *gfx, const Bindings *bindings);
void ui_frame_free_ui(Ui *ui);

// `seconds` is all the time since the last frame, however long. `density` is as in window.h.
void ui_frame_begin(Ui *ui, const Input *input, float seconds, float density);
// While it is inert, widgets are drawn but get no input.
void ui_frame_set_inert(Ui *ui, bool inert);
void ui_frame_set_reduced_motion(Ui *ui, bool reduced);
// Moves the focus, and draws what floats above the screens.
FrameOutcome ui_frame_end(Ui *ui);
// How long a frame took to make, for the times that ACTION_STATS shows.
void ui_frame_note_time(Ui *ui, double seconds);

// The smallest rectangle round this frame's widgets and panels so far.
Rect ui_frame_extent(const Ui *ui);
WidgetId ui_frame_focus(const Ui *ui);
// Forgets the widgets of the screen before.
void ui_frame_enter_screen(Ui *ui, const char *name, WidgetId focus);
