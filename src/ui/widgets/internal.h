// The inside of a Ui, for the files of this folder alone.
#pragma once

#include <stdio.h>

#include "ui/widgets/ui_frame.h"

enum {
    TARGET_NAME_SIZE = 2 * NAME_SIZE,
    EDIT_SIZE = 1024,
    MAX_TOASTS = 4,
};

// Where a widget was in one frame.
typedef struct {
    WidgetId id;
    char name[TARGET_NAME_SIZE]; // empty for a cover
    Rect rect;
    Rect shown;   // the part that is not scrolled out of view
    int32_t area; // which of the frame's scrolling areas it is in, from 1; else 0
    TouchFlags flags;
} HitArea;

typedef LIST(HitArea) TargetList;

typedef struct {
    WidgetId id;
    Rect rect;      // where it was last seen
    bool suspended; // for this frame
    int32_t grace;  // frames left for a widget that was given the focus to appear in
    bool moved;     // so its area should scroll to it
} Focus;

typedef enum {
    EDIT_GOING,
    EDIT_KEPT,
    EDIT_DROPPED,
} EditStatus;

// The text of the field that is being edited.
typedef struct {
    WidgetId field; // 0 if none is
    EditStatus status;
    char text[EDIT_SIZE];
    size_t size; // that the field's owner has room for
    size_t caret;
    bool all_selected;
    bool numeric;
    bool seen; // its field was drawn in this frame
    Rect anchor;
    Input input; // the keys, which the rest of the screen does not get

    bool keypad; // the on-screen keyboard is up
    bool capitals;
    Rect keypad_rect;
} Edit;

typedef struct {
    Text text;
    Rect anchor;
    bool wanted; // in this frame
    bool waiting;
    bool shown;
    double since;
} Tip;

typedef struct {
    char *text;
    ToastKind kind;
    double until;
    double since;
    bool shy; // the pointer has moved onto it
} Toast;

typedef struct {
    double frame_seconds;
    double worst_frame;
    double tick_seconds;
    int32_t frames;
    int32_t ticks;
} Timing;

typedef struct {
    bool shown;
    Timing sum;
    double since;
    Timing last; // of the period before, which is what is shown
    double last_span;
} Stats;

typedef struct {
    FILE *file;
    float density;
    uint64_t layout; // hashes of what was last written
    uint64_t board;
    WidgetId focus;
} Trace;

// What the last press of a mouse button landed on.
typedef struct {
    WidgetId widget;
    bool covered;
    bool on_this_screen;
    bool ignored[MOUSE_COUNT]; // until that button is pressed again
} LastPress;

struct Ui {
    Gfx *gfx;
    const Bindings *bindings;
    const Language *language;
    LIST(Text) texts; // made in this frame
    double clock;
    Input input;
    Input no_input;
    bool inert;
    bool interrupted;
    bool reduced_motion;
    FrameOutcome outcome;

    TargetList targets; // of this frame; between frames, of the last
    WidgetId hover;
    bool covered;
    WidgetId pressed;
    LastPress last_press;
    Focus focus;
    int32_t areas;
    bool in_area;
    Rect area_view;

    Edit edit;
    Tip tip;
    Toast toasts[MAX_TOASTS];
    int32_t toast_count;
    Stats stats;
    Trace trace;
};

WidgetId ui_id(const char *name);

// NULL if the focused widget has not been drawn in this frame.
const HitArea *focus_target(const Ui *ui);
// Answers the arrows, and finds the focus a widget if it has lost its own.
void focus_end_frame(Ui *ui);

// Takes the keys for the field that is being edited, if any is.
void textbox_begin_frame(Ui *ui);
void textbox_end_frame(Ui *ui);
void edit_insert(Edit *edit, const char *text);
void edit_erase_back(Edit *edit);
// Takes the typing and the editing keys of `edit->input`.
void edit_take_keys(Edit *edit);
void keypad_draw(Ui *ui);

// The tooltip and the toasts.
void notice_draw(Ui *ui);
void notice_free(Ui *ui);
void stats_draw(Ui *ui);

void trace_open(Trace *trace);
void trace_close(Trace *trace);
// Writes the widgets and the focus, if they have changed.
void trace_widgets(Ui *ui);

void ui_text_forget(Ui *ui);
