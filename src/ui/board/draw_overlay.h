// Draws an Overlay, all but its routes.
#pragma once

#include "ui/board/fight/board_frame.h"
#include "ui/board/overlay.h"

// Under the towers' heads: plots in a road, the shortcuts, the cells that would block, and the
// inside of the range.
void draw_overlay_below(const BoardFrame *frame, const Overlay *overlay);
// Over the towers and the walkers: the heat map, the shortcuts' badges, the hints, the ghost and
// the rings.
void draw_overlay_among(const BoardFrame *frame, const Overlay *overlay);
// Over everything: the selection, a power's marks, the cursor and the label, which keeps within
// `room`.
void draw_overlay_above(const BoardFrame *frame, const Overlay *overlay, Rect room);
