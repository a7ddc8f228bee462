// The ways that enemies take now, on foot and on the wing, as points that towers can cover.
#pragma once

#include "sim/game.h"

enum {
    MAX_LANE_SPAWNS = 8, // spawns past these are taken to share their lanes
    MAX_LANES = 2 * MAX_LANE_SPAWNS,
    MAX_LANE_STEPS = 400, // a longer way is sampled
    MAX_PASSES = 12,
};

typedef struct {
    Point at[MAX_LANE_STEPS];
    double length[MAX_LANE_STEPS]; // in cells of open ground, so mud is twice as long
    int32_t count;
    bool air;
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
    double aligned; // the chance that two covered steps lie on one line from the tower
} Cover;

// With `spire` not NULL, the flights are those that a tall tower on that cell would cause.
void lanes_trace(Lanes *lanes, Game *game, const Cell *spire);
int32_t lanes_index(int32_t spawn, bool air);
// No passes if the kind cannot hit what uses the lane.
void lanes_cover(const Lane *lane, const TowerKind *kind, Cell cell, Milli range, Cover *cover);
// Whether any lane of one sort comes within a distance of a cell's centre.
bool lanes_come_near(const Lanes *lanes, bool air, Cell cell, Milli distance);
// Of all the flights together, in cells.
double lanes_flight_length(const Lanes *lanes);
