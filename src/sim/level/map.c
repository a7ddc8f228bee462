#include "sim/level/map.h"

static const uint8_t walking_costs[TERRAIN_COUNT] = {
    [TERRAIN_GRASS] = COST_STEP, [TERRAIN_PAVING] = COST_STEP, [TERRAIN_MUD] = COST_MUD,
    [TERRAIN_SPAWN] = COST_STEP, [TERRAIN_BASE] = COST_STEP,   [TERRAIN_CHECKPOINT] = COST_STEP,
    [TERRAIN_HOME] = COST_STEP,
};

void map_free(Map *map)
{
    free(map->terrain);
    free(map->course.spawns.items);
    free(map->course.bases.items);
    *map = (Map){0};
}

static Grid make_grid(const Map *map, Moves moves, int32_t (*cost_of)(Terrain))
{
    Grid grid = grid_create(map->width, map->height, moves);
    for (Cell cell = {0}; cell.y < map->height; cell.y++) {
        for (cell.x = 0; cell.x < map->width; cell.x++) {
            grid_set(&grid, cell, cost_of(map_terrain(map, cell)));
        }
    }
    return grid;
}

static int32_t walking_cost(Terrain terrain)
{
    return walking_costs[terrain];
}

static int32_t flying_cost(Terrain terrain)
{
    return terrain == TERRAIN_PEAK ? COST_BLOCKED : COST_STEP;
}

Grid map_ground_grid(const Map *map)
{
    return make_grid(map, map->moves, walking_cost);
}

Grid map_air_grid(const Map *map)
{
    return make_grid(map, MOVES_4, flying_cost);
}
