// The map with its towers, as the searches see it. Private to src/sim, and derived from the state.
//
// A change is tried before it is made: board_try alters the grids and puts spare searches in
// place of the live ones. Keeping the change keeps the search that approved it, and undoing it
// brings back the live ones untouched.
#pragma once

#include "sim/state/game_data.h"

// What fills a cell.
typedef enum {
    FILL_NOTHING,
    FILL_LOW,
    FILL_TALL,
} Fill;

// A router to a single cell, which may move.
typedef struct {
    Course course;
    Cell start;
    Cell goal;
    Router *router;
} Beeline;

struct Board {
    const Map *map;
    Grid ground;
    Grid air;
    Router *router;
    Router *spare_router;
    Sky *sky;
    Sky *spare_sky;
    Beeline hunt;   // to the warden
    Beeline errand; // to where the warden was sent

    int32_t *tower_at; // by map_index: 1 + an index into the state's towers, or 0
    CellList boosters;
    uint32_t version;
};

// A change that is being tried, and how to undo it.
typedef struct {
    Cell cell;
    Fill before;
    bool alters_ground;
    bool alters_sky;
} BoardChange;

Board *board_create(const Level *level, const State *state);
void board_free(Board *board);

Fill board_fill_of(const TowerKind *kind);
// The cell must be buildable. Follow with board_keep or board_undo.
BoardChange board_try(Board *board, Cell cell, Fill fill);
void board_keep(Board *board);
void board_undo(Board *board, BoardChange change);

// The goal must be an open cell. The start only steers the search; it answers for any cell.
Router *board_aim(Beeline *beeline, Cell start, Cell goal);
// NULL if there is none, or the cell is off the map.
Tower *board_tower(const Game *game, Cell cell);
