// Moving along one stretch at a time: a step between cells, or a leg of a flight.
// Private to src/sim.
#pragma once

#include "sim/state/state.h"

Motion motion_standing(Point at);
// Ends the stretch where it has got to.
void motion_stop(Motion *motion);
// These two begin a stretch where the last one ends. Paces left over from it carry on, so speed
// is exact; a step that goes nowhere drops them.
void motion_step(Motion *motion, const Grid *ground, Cell to);
void motion_fly(Motion *motion, Point to);
// Works out `at` from the paces.
void motion_place(Motion *motion);

// The walker that it will be at the end of its step.
static inline Walker motion_walker(const Motion *motion, Visited visited)
{
    return (Walker){point_cell(motion->from), point_cell(motion->to), visited};
}

// A walker holds the cell it is leaving, the cell it is entering and, on a diagonal, the two
// beside: that is, every cell of the box round its step.
static inline bool motion_holds(const Motion *motion, Cell cell)
{
    Point centre = cell_centre(cell);
    return (centre.x == motion->from.x || centre.x == motion->to.x) &&
           (centre.y == motion->from.y || centre.y == motion->to.y);
}
