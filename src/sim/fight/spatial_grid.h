// Finds the enemies near a point without looking at the rest. Private to src/sim.
//
// They come in no set order, so a rule that picks among them must break its ties by id.
#pragma once

#include "sim/state/game_data.h"

// A search in progress. Several may be open at once.
typedef struct {
    const SpatialGrid *grid;
    Enemy *enemies;
    Point centre;
    int64_t radius_squared;
    Hits hits;
    Cell first; // the corners of the buckets to look in
    Cell last;
    Cell bucket;
    int32_t entry;
} Nearby;

SpatialGrid *spatial_grid_create(const Map *map);
void spatial_grid_free(SpatialGrid *grid);
// The crowd is made anew in each tick, and holds until an enemy is removed.
void spatial_grid_clear(SpatialGrid *grid);
// Takes in those of the first `count` enemies that it lacks, once they have moved.
void spatial_grid_gather(Game *game, int32_t count);

// Most enemies only travel, and a large crowd does not fit the processor's cache. So the rest of a
// tick looks only at the busy ones: those that burn, have abilities, or have been noted as fallen.
void spatial_grid_note_fallen(Game *game, const Enemy *enemy);
// The index of the next busy enemy after that one, or -1. Begin with -1.
int32_t spatial_grid_next_busy(const SpatialGrid *grid, int32_t after);

// The harm that is on its way to an enemy, for this tick's weapons to add up. It starts at 0.
BigMilli *spatial_grid_incoming(Game *game, const Enemy *enemy);

Nearby spatial_grid_near(Game *game, Point centre, Milli radius, Hits hits);
// The next living enemy within the radius, or NULL.
Enemy *spatial_grid_next(Nearby *nearby);
