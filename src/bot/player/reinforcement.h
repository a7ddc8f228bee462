// How to shut the short cuts of a walker that climbs or breaks: a tower in place of each wall that
// it would break, and a second wall beside each tower that it would climb.
#pragma once

#include "bot/maze/blueprint.h"
#include "sim/game.h"

enum {
    MAX_REINFORCEMENT_STEPS = 14
};

typedef struct {
    int32_t kind; // of tower
    Cell cell;
    bool lengthens; // the walker's route is now clearly dearer than at the last step that did
} ReinforcementStep;

typedef struct {
    ReinforcementStep steps[MAX_REINFORCEMENT_STEPS];
    int32_t count;
} Reinforcement;

// Each step answers the route that the steps before it leave, and none is on the blueprint's path.
// `tower` is the kind to put in place of walls; with NO_KIND they are only thickened.
void reinforcement_plan(Reinforcement *plan, Game *game, const Blueprint *blueprint, int32_t enemy,
                        int32_t spawn, int32_t tower);
// Supposes its first steps, until query_stop_supposing.
void reinforcement_suppose(const Reinforcement *plan, Game *game, int32_t steps);
