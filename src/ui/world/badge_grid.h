// A scrolling grid of cards that each have a picture, a name and a sentence, as perks and
// achievements do.
#pragma once

#include "ui/widgets/scroll.h"
#include "ui/widgets/widget.h"

typedef struct {
    Rect content;
    int32_t columns;
    int32_t first; // of the cards to draw
    int32_t end;
} BadgeGrid;

typedef struct {
    const char *widget;
    const char *name;
    const char *about;
    bool is_lit;
    bool is_dim;
    float corner_width; // kept free beside the name
} Badge;

// Where the caller draws the rest.
typedef struct {
    Touch touch;
    Rect card;
    Rect picture;
    Rect corner;
} BadgeParts;

// Follow it with scroll_end.
BadgeGrid badge_grid_begin(Ui *ui, Scroll *scroll, Rect view, int32_t count);
BadgeParts badge_grid_offer(Ui *ui, const BadgeGrid *grid, int32_t index, const Badge *badge);
