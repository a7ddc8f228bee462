// Plaques for what only some levels have: the warden, a raid, a limit on towers, and modifiers.
#pragma once

#include "ui/play/flow/play_state.h"

// They take what they need from the top of the column.
void level_plaques_frame(Play *play, Rect *strip, Rect *column);
// Takes a plaque's place: that width from the strip of a compact layout while it lasts, or else
// that height from the column.
Rect level_plaques_place(const Ui *ui, Rect *strip, Rect *column, Vec size);
