#include "sim/move/motion.h"

Motion motion_standing(Point at)
{
    return (Motion){.from = at, .to = at, .at = at, .was_at = at};
}

void motion_stop(Motion *motion)
{
    Point was_at = motion->was_at;
    *motion = motion_standing(motion->at);
    motion->was_at = was_at;
}

static void begin(Motion *motion, Point to, int32_t length)
{
    motion->paces = length > 0 ? motion->paces - motion->length : 0;
    motion->from = motion->to;
    motion->to = to;
    motion->length = length;
}

void motion_step(Motion *motion, const Grid *ground, Cell to)
{
    int32_t cost = grid_step_cost(ground, point_cell(motion->to), to);
    begin(motion, cell_centre(to), cost * PACES_PER_COST);
}

void motion_fly(Motion *motion, Point to)
{
    begin(motion, to, point_distance(motion->to, to) * (PACES_PER_CELL / MILLI));
}

void motion_place(Motion *motion)
{
    bool moving = motion->length > 0;
    motion->at = moving ? point_between(motion->from, motion->to, motion->paces, motion->length)
                        : motion->to;
}
