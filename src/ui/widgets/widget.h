// The common controls. Each draws itself and says what the player did with it in this frame.
// Texts are drawn as they are given, so the caller translates them.
#pragma once

#include "ui/widgets/ui.h"

// Sizes that keep the screens alike.
enum {
    GAP = 8,
    PADDING = 16,
    CARD_RADIUS = 8,
    PANEL_RADIUS = 12,
    CONTROL_HEIGHT = 40,
};

typedef enum {
    TYPE_TITLE,   // 28, bold
    TYPE_HEADING, // 20, bold
    TYPE_STRONG,  // 15, bold
    TYPE_BODY,    // 15
    TYPE_NOTE,    // 13, dim
    TYPE_CAPTION, // 12, bold and dim: for capitals over a group
} TypeRole;

LabelStyle widget_type(const Ui *ui, TypeRole role);

typedef enum {
    BUTTON_PLAIN,
    BUTTON_PRIMARY, // gold
    BUTTON_DANGER,
} ButtonLook;

typedef struct {
    const char *name;
    const char *label; // may be NULL, as may the next two
    const char *icon;
    const char *tip;
    Action action; // presses it too, and its key is added to the tip
    ButtonLook look;
    bool on;       // lit, as the chosen one of several
    bool disabled; // it still takes the focus and shows its tip
    TouchFlags flags;
} Button;

bool widget_button(Ui *ui, Rect rect, Button button);

// A panel's background, which covers what is beneath from the pointer.
void widget_panel(Ui *ui, Rect rect);
// A button's background, for the caller to fill. A selected one is edged in gold.
Touch widget_card(Ui *ui, const char *name, Rect rect, bool selected, TouchFlags flags);
// For widgets made with ui_touch.
void widget_focus_ring(Ui *ui, Rect rect, Touch touch);
// A bar filled from 0 to 1.
void widget_meter(Ui *ui, Rect rect, float share, Color color);
// A row of MAX_STARS, as large as fits in the middle of the box.
void widget_stars(Ui *ui, Rect box, int32_t stars);

typedef struct {
    int32_t low;
    int32_t high;
    int32_t step;
    const char *unit; // after the number; may be NULL
} SliderRange;

typedef struct {
    const char *const *labels;
    int32_t count;
} Options;

// Rows with a label, which may be NULL, on the left. Each is true when it changes its value.
bool widget_toggle(Ui *ui, const char *name, Rect rect, const char *label, bool *value);
bool widget_slider(Ui *ui, const char *name, Rect rect, const char *label, SliderRange range,
                   int32_t *value);
// One option at a time, between arrows.
bool widget_choice(Ui *ui, const char *name, Rect rect, const char *label, Options options,
                   int32_t *index);
// All the options side by side, as buttons named NAME-1, NAME-2...
bool widget_segments(Ui *ui, const char *name, Rect rect, Options options, int32_t *index);
// Segments that also answer the actions for the previous and the next tab.
bool widget_tabs(Ui *ui, const char *name, Rect rect, Options options, int32_t *index);
