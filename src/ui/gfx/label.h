// Measured text, in any script that an installed font has. Any bytes are safe: what is not UTF-8
// shows as U+FFFD.
#pragma once

#include "ui/gfx/gfx.h"

typedef enum {
    ALIGN_LEFT,
    ALIGN_CENTRE,
    ALIGN_RIGHT,
} Align;

typedef struct {
    float size; // of the font's em
    bool bold;
    Color color;
    Align align;
    bool serif;    // Vollkorn, which is always bold; else Inter
    Color outline; // none if clear. With one, `color` is used as it is on every surface
    bool gilded;   // from white down to gold in place of `color`; it needs an outline
} LabelStyle;

float label_width(Gfx *gfx, const char *string, LabelStyle style);
// From one line of a paragraph to the next.
float label_line_height(LabelStyle style);

// One line. `at.y` is the middle of its capitals, and `at.x` its left, centre or right, as it is
// aligned. Returns its width.
float label_draw(Gfx *gfx, const char *string, Vec at, LabelStyle style);
// A label, midway down a box and never wider. Until it fits, it shrinks by up to a fifth, rounds
// long numbers ("2.3M"), takes two lines if the box is tall enough, is condensed, and
// at last loses words for a "…". A number is never cut in two. Returns its width.
float label_fit(Gfx *gfx, const char *string, Rect box, LabelStyle style);

// A paragraph from the top of a box, broken between words and at newlines; one that reads from
// right to left starts at the right. If it is too long it shrinks by up to a third, or failing that
// its last line ends in "…". Returns the height used.
float label_wrap(Gfx *gfx, const char *string, Rect box, LabelStyle style);
// The height that all of a paragraph needs.
float label_wrap_height(Gfx *gfx, const char *string, float width, LabelStyle style);

// As zh_CN. It decides among fonts, forms of letters and places to break a line.
void label_set_language(Gfx *gfx, const char *language);
// What to install for a character of the text that no font has; NULL if all of it can be drawn.
const char *label_package_for(Gfx *gfx, const char *string);
// The same, for the texts that were first drawn since the last call.
const char *label_take_missing_package(Gfx *gfx);

// For tests: `see` is given every text that is drawn from now on, whole, even if it is cut to fit.
typedef struct {
    void (*see)(void *self, const char *string);
    void *self;
    void (*see_fitted)(void *self, const char *string); // what label_fit made of it; may be NULL
    void (*see_cut)(void *self, const char *string);    // one that lost words; may be NULL
} LabelWatcher;

void label_set_watcher(Gfx *gfx, LabelWatcher watcher);
