// One way of walking, with the cost grid that it sees and its own searches. Private to src/sim.
//
// The ordinary walker, a swimmer, a climber, a breaker, one that is raging and a raider on its way
// out differ only in their GaitRules. Kinds with the same rules share a gait.
#pragma once

#include "sim/level/level.h"

// What stands on a cell.
typedef enum {
    FILL_NOTHING,
    FILL_WALL, // plain, so that it can be broken
    FILL_LOW,
    FILL_TALL,
} Fill;

// All that decides what a cell costs.
typedef struct {
    uint8_t terrain; // an index into the map's
    uint8_t fill;
    uint8_t mud; // the least that walking there costs just now, or 0
} Square;

typedef struct {
    WalkCosts costs;
    bool ignores_mud;
    bool returns; // its course is from the bases to the spawns
} GaitRules;

// A router to a single cell, which may move. All zeros is one that has not been aimed.
typedef struct {
    Course course;
    Cell start;
    Cell goal;
    Router *router;
} Beeline;

typedef struct {
    GaitRules rules;
    Course course;
    Grid grid;
    Grid corners; // only where it can enter a tower, on a map with diagonals
    Router *router;
    Router *spare_router;
    bool is_changed; // by what is being tried, and so the live router is the spare one
    Beeline to_lure;
} Gait;

// `squares` are by map_index. The map must outlive the gait.
Gait *gait_create(GaitRules rules, const Map *map, const Square *squares);
void gait_free(Gait *gait);

bool gait_rules_equal(GaitRules a, GaitRules b);
// Whether it would sooner break a plain wall than climb it.
bool gait_breaks_walls(const Gait *gait);
// False if the cell is the same to it as before. Its routers must then be reset.
bool gait_set_square(Gait *gait, const Map *map, Cell cell, Square square);

// The start only steers the search; it answers for any cell. The grid must be the same each time.
Router *beeline_aim(Beeline *beeline, const Grid *grid, Cell start, Cell goal);
// Call after its grid changes.
void beeline_reset(Beeline *beeline);
void beeline_free(Beeline *beeline);
