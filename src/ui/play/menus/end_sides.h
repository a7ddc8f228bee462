// What stands on either side of a victory: the rest of the story with any achievements, and a tower
// or a power to look forward to.
#pragma once

#include "ui/play/flow/play_state.h"

bool end_sides_has_story(const Play *play);
// 0 if the level has none.
float end_sides_outro_height(const Play *play, float width);
void end_sides_draw_outro(const Play *play, Rect box);
// As many as fit, off the bottom of the column.
void end_sides_draw_achievements(const Play *play, Rect *column);
// Both, from the bottom of a column of their own.
void end_sides_draw_story(const Play *play, Rect column);

// What the next level brings, after a first win; else the tower that did best.
typedef struct {
    const Catalog *catalog; // NULL if there is nothing to show
    Novelty shown;
    const char *title; // these two are valid for the frame
    const char *note;
} Showpiece;

Showpiece end_sides_showpiece(const Play *play);
