// An area whose content may be taller than it is. The wheel, its bar, a finger, the page keys and
// the right stick move it, and it follows the focus. Areas do not nest.
#pragma once

#include "ui/widgets/ui.h"

enum {
    SCROLL_BAR_ROOM = 16 // the width that a bar takes from the content
};

// All zeros is at the top.
typedef struct {
    float offset;
    bool grabbed; // by a finger
    float speed;  // that the finger gave it, a second
    Rect view;    // the rest is kept from scroll_begin for scroll_end
    float height;
    Rect outer_clip;
} Scroll;

// From `first` up to but not including `end`.
typedef struct {
    int32_t first;
    int32_t end;
} RowRange;

// Returns where the whole content lies. It is narrower than the view when there is a bar.
Rect scroll_begin(Ui *ui, Scroll *scroll, Rect view, float height);
void scroll_end(Ui *ui, Scroll *scroll);
// Of `count` rows that start `pitch` apart, those to draw: the ones in view, and one more each way
// for the focus to move to.
RowRange scroll_rows(const Scroll *scroll, float pitch, int32_t count);
