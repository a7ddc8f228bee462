// The coming waves, in a row under the board.
#pragma once

#include "sim/game.h"
#include "ui/widgets/ui.h"

// Returns the wave that the pointer or the focus is on, or 0. Numbers start after `skipped`.
int32_t wave_strip_frame(Ui *ui, Rect area, const Game *game, int32_t skipped);
