// What immediate-mode widgets share: the frame's input, the pointer's target and the focus.
//
// A widget is known by a name that is unique on its screen. The arrows and the pad move the focus
// to the nearest widget that way, and Confirm clicks it, so a screen needs no code of its own to be
// usable without a mouse. Frames are drawn only after input or ui_wake.
#pragma once

#include "base/report.h"
#include "ui/gfx/label.h"
#include "ui/input/bindings.h"

typedef struct Ui Ui;

// gfx_bounds is never smaller than the first size, except in a window as low as a phone held
// sideways: there it is compact, and never smaller than the second. In a 16:9 window it is 1280 by
// 720 unless scaled.
enum {
    UI_MIN_WIDTH = 880,
    UI_MIN_HEIGHT = 560,
    UI_COMPACT_WIDTH = 800,
    UI_COMPACT_HEIGHT = 380,
    FINGER_SIZE = 44, // the least width and height of a widget in a compact layout
};

// Flags for ui_touch.
typedef enum {
    TOUCH_PLAIN = 0,
    TOUCH_PREFERRED = 1, // takes the focus when nothing has it
    TOUCH_NO_FOCUS = 2,  // for the pointer only
    TOUCH_SIDEWAYS = 4,  // answers Left and Right itself while it has the focus
    TOUCH_RISKY = 8,     // gets the focus only when the player moves it there
} TouchFlags;

typedef struct {
    bool hovered;
    bool focused; // and the player is using the keys or a controller
    bool held;    // by a press that began on it, wherever the pointer is now
    bool clicked; // by the pointer or by Confirm
} Touch;

// Widgets take what they answer out of it. It is empty while text is being edited.
Input *ui_input(Ui *ui);
Gfx *ui_gfx(const Ui *ui);
bool ui_is_compact(const Ui *ui);
// One of two lengths, by the layout.
float ui_length(const Ui *ui, float usual, float compact);
// A widget's usual width or height, or in a compact layout at least FINGER_SIZE.
float ui_target(const Ui *ui, float usual);
// The key, or the button if a controller is in use, for showing to the player. It is empty for a
// finger.
KeyName ui_key_name(const Ui *ui, Action action);

// Every text that is shown passes through base/translate.h, most of them by way of these. What they
// return is valid until the next frame begins.
const Language *ui_language(const Ui *ui);
const char *ui_text(const Ui *ui, const char *english) __attribute__((format_arg(2)));
const char *ui_format(Ui *ui, const char *english, ...) PRINTF_LIKE(2);
const char *ui_plural(Ui *ui, int64_t count, const char *one, const char *many, ...) PRINTF_LIKE(4);
// The place and the message of the first error, or "".
const char *ui_first_error(Ui *ui, const Report *report);
// The language must outlive its use.
void ui_set_language(Ui *ui, const Language *language);

// Asks for another frame within that time, even with no input; 0 is as soon as the display can.
// It lasts for one frame.
void ui_wake(Ui *ui, float seconds);

// Makes an area a widget and draws nothing. Where two overlap, the later one has the pointer.
Touch ui_touch(Ui *ui, const char *name, Rect rect, TouchFlags flags);
// Keeps the pointer from whatever was drawn under a panel.
void ui_cover(Ui *ui, Rect rect);
// Whether a widget or a cover has the pointer, so that a board should leave it alone.
bool ui_has_pointer(const Ui *ui);
// Whether a drag must end where it stands: the screen is covered, or has been since its last frame,
// or the window has lost the focus.
bool ui_is_interrupted(const Ui *ui);

// Call before the first widget of a frame to keep the arrows and Confirm for a board's cursor.
void ui_suspend_focus(Ui *ui);
// Gives the focus to a widget of this frame or the next.
void ui_focus(Ui *ui, const char *name);

// A tooltip near `anchor`, where it hides least. Call while a widget is hovered or focused; it
// appears after a moment. The text is copied, and may have several lines.
void ui_tip(Ui *ui, Rect anchor, const char *text);

typedef enum {
    TOAST_NOTE,
    TOAST_PROBLEM, // stays longer
} ToastKind;

// A message that goes away by itself, and outlives the screen. The text is copied.
void ui_toast(Ui *ui, ToastKind kind, const char *text);

// Counts ticks of the rules, and the time they took, toward the times that ACTION_STATS shows.
void ui_note_ticks(Ui *ui, int32_t count, double seconds);

// Adds a line to the file that LONGWAY_TRACE names, if any. Screens, toasts and the places of
// widgets are traced already.
void ui_trace(Ui *ui, const char *format, ...) PRINTF_LIKE(2);
// Tells the trace where a map's cells are. Call in every frame that shows one.
void ui_trace_board(Ui *ui, Vec origin, float cell);
