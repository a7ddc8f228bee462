// The statistics of a finished game, as pictures.
#pragma once

#include "sim/game.h"
#include "ui/widgets/ui.h"

// A bar for each kind of tower, the greatest first, as many as fit.
void charts_draw_damage(Ui *ui, Rect box, const Game *game);
// A column for each wave, or for each run of waves if there are many. Numbers start after
// `skipped`.
void charts_draw_leaks(Ui *ui, Rect box, const Game *game, int32_t skipped);
