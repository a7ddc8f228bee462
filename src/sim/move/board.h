// The map with all that stands on it, as the searches see it. Private to src/sim, and derived from
// the state.
//
// A change is tried before it is made: board_try alters the grids and puts spare searches in
// place of the live ones. Keeping the change keeps the search that approved it, and undoing it
// brings back the live ones untouched.
#pragma once

#include "sim/move/gait.h"
#include "sim/state/game_data.h"

enum {
    ORDINARY_GAIT // the one that refusals go by
};

typedef struct {
    Cell cell;
    Square before;
} SquareChange;

struct Board {
    Map map;            // the level's, with terrain of its own in which cleared trees are grass
    Square *squares;    // by map_index
    LIST(Gait *) gaits; // each is made when it is first needed
    LIST(SquareChange) tried;

    Grid air;
    Sky *sky;
    Sky *spare_sky;
    bool sky_is_changed; // by what is being tried
    Grid bare_air;       // with no towers; these two are made for the first flyer that rages
    Sky *bare_sky;

    Beeline hunt;   // to the warden
    Beeline errand; // to where the warden was sent

    int32_t *tower_at; // by map_index: 1 + an index into the state's towers, or 0
    CellList boosters;
    uint32_t version;
};

// With the state's towers and clearings, but not its casts.
Board *board_create(const Level *level, const State *state);
void board_free(Board *board);

// An index into `gaits`.
int32_t board_find_gait(Board *board, GaitRules rules);
Sky *board_bare_sky(Board *board);

static inline Gait *board_ordinary(const Board *board)
{
    return board->gaits.items[ORDINARY_GAIT];
}

static inline Square board_square(const Board *board, Cell cell)
{
    return board->squares[map_index(&board->map, cell)];
}

// Any number of these, and then board_keep or board_undo.
void board_try(Board *board, Cell cell, Square square);
void board_try_fill(Board *board, Cell cell, Fill fill);
void board_keep(Board *board);
void board_undo(Board *board);

Fill board_fill_of(const Catalog *catalog, int32_t tower);
// NULL if there is none, or the cell is off the map.
Tower *board_tower(const Game *game, Cell cell);
// These two keep the state's list, and leave the cell's fill to the caller.
Tower *board_add_tower(Game *game, Cell cell, int32_t kind);
// It leaves rubble if enemies are about.
void board_remove_tower(Game *game, Cell cell);
