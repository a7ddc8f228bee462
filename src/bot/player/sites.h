// Where the auto-player may put a tower without harm to its maze, and where it posts the warden.
#pragma once

#include "bot/maze/blueprint.h"
#include "bot/player/forecast.h"

// Walls, trees, and free ground that no route needs: those near a lane, and all high ground.
void sites_find(CellList *sites, const Game *game, const Blueprint *blueprint, const Lanes *lanes);
// The cell on a route from which the warden could do most. While it has levels to gain, it leans to
// where enemies have been dying.
Cell sites_warden_post(const Game *game, const Blueprint *blueprint, const Forecast *forecast);
