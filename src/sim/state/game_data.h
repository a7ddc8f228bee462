// What a game in progress is made of. sim/game.h has what can be done with one.
#pragma once

#include "sim/state/event.h"
#include "sim/state/state.h"

typedef struct Board Board;
typedef struct Healing Healing;
typedef struct SpatialGrid SpatialGrid;

typedef struct {
    const Level *level;       // as the boons have changed it; its address never changes
    const Level *plain_level; // as it was given, which is the one to resume a state on
    Level *own_level;         // `level` if that has boons to give, else NULL
    State state;
    EventList events; // of the last game_apply or game_step only
    Board *board;     // derived from the state, as are the rest
    SpatialGrid *spatial_grid;
    Healing *healing;
    int32_t *left_of_wave; // by its number: enemies on the field, and groups still setting out
    int32_t waves_cleared;
} Game;
