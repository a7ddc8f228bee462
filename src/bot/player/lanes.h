// The ways that enemies take now, as points that towers can cover. Each spawn has a lane for
// ordinary walkers, one for flyers, and one for each other way of walking that is asked for.
#pragma once

#include "sim/game.h"

enum {
    MAX_LANE_SPAWNS = 8, // spawns past these are taken to share their lanes
    MAX_LANES = 3 * MAX_LANE_SPAWNS,
    MAX_LANE_STEPS = 400, // a longer way is sampled
    MAX_PASSES = 16,
};

typedef struct {
    Point at[MAX_LANE_STEPS];
    double length[MAX_LANE_STEPS]; // in cells of open ground, so mud is twice as long
    bool breaches[MAX_LANE_STEPS]; // the step is into a tower or water
    int32_t count;
    int32_t spawn;
    bool air;
    WalkCosts costs;
    bool breaks; // a wall, which opens the way for others
} Lane;

typedef struct {
    Lane of[MAX_LANES];
    int32_t count;
} Lanes;

// The steps from `first` to just before `end`.
typedef struct {
    int16_t first;
    int16_t end;
} Pass;

// Where a lane runs through a tower's range.
typedef struct {
    Pass passes[MAX_PASSES];
    int32_t count;
    double length;
    double aligned;   // the chance that two covered steps lie on one line from the tower
    double breaching; // the share of its length that is in a tower or water
} Cover;

// Those of ordinary walkers and of flyers. In a raid a walker's lane includes the way back.
void lanes_trace(Lanes *lanes, Game *game);
// The lane of a kind of enemy, which is traced if it is new. With no room left, the ordinary one.
int32_t lanes_find(Lanes *lanes, Game *game, int32_t kind, int32_t spawn);
// No passes if the kind cannot hit what uses the lane.
void lanes_cover(const Lane *lane, const TowerKind *kind, Cell cell, Milli range, Cover *cover);
// Whether any lane of one sort comes within a distance of a cell's centre.
bool lanes_come_near(const Lanes *lanes, bool air, Cell cell, Milli distance);
// Of all the flights together, in cells.
double lanes_flight_length(const Lanes *lanes);
