// Whether an enemy flies or walks just now, and by which gait. Private to src/sim.
//
// That is mostly as its kind says. But a spider's young may hatch on a tower, and a flyer may be
// dragged down over a lake. So an enemy that is to move in a new way keeps the old one until it
// reaches a place from which the new one leads somewhere.
#pragma once

#include "sim/move/board.h"

// Works out `flies` and `gait`. Call after anything that they depend on has changed.
void footing_derive(Game *game, Enemy *enemy);
// For an enemy that has a new kind, and is still moving as `before` was.
void footing_inherit(Game *game, Enemy *enemy, const Enemy *before);

// Whether it has a new way of moving still to take up.
static inline bool footing_is_unsettled(const Enemy *enemy, Ticks now)
{
    return enemy->moves_as > 0 || enemy->grounded != (now <= enemy->grounded_until);
}

// In flight: turns down to the cell below, if it can walk from there.
void footing_seek_landing(Game *game, Enemy *enemy);
// At the end of a stretch: takes up the new way, if it can.
void footing_settle(Game *game, Enemy *enemy);

static inline Gait *footing_gait(const Game *game, const Enemy *enemy)
{
    return game->board->gaits.items[enemy->gait];
}

Sky *footing_sky(Game *game, const Enemy *enemy);
// Whether a walker can get from that cell to where it is going, and in a raid out again.
bool footing_has_way(Game *game, const Enemy *enemy, Cell from);
// Whether it is on its way into a tower or water.
bool footing_is_breaching(const Game *game, const Enemy *enemy);
