// The walls that a player has put on a puzzle, with undo and redo.
#pragma once

#include "sim/query.h"

typedef LIST(CellList) Layouts;

typedef struct {
    Game *game;
    Layouts earlier; // the walls before each gesture, the latest last
    Layouts undone;
    bool in_gesture; // it has changed something already
} Attempt;

// The level is a puzzle's, and must outlive it.
Attempt attempt_begin(const Level *level);
void attempt_free(Attempt *attempt);

// The shortest of the spawns' routes, in steps.
int32_t attempt_length(const Attempt *attempt);
int32_t attempt_walls_left(const Attempt *attempt);
// The caller frees the items.
CellList attempt_walls(const Attempt *attempt);

// The command that puts a wall on a cell, or takes away the one there.
Command attempt_command(const Attempt *attempt, Cell cell);
// Gives that command. All that are given until the gesture is ended are undone together.
Refusal attempt_toggle(Attempt *attempt, Cell cell);
void attempt_end_gesture(Attempt *attempt);
// Changes to those walls, as one gesture. Any that the rules refuse are left out.
void attempt_lay_out(Attempt *attempt, const CellList *walls);

// Each is false if there is nothing to do.
bool attempt_undo(Attempt *attempt);
bool attempt_redo(Attempt *attempt);
