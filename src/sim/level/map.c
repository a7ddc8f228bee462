#include "sim/level/map.h"

void map_free(Map *map)
{
    free(map->terrains.items);
    free(map->terrain);
    free(map->course.spawns.items);
    free(map->course.bases.items);
    *map = (Map){0};
}

static Grid make_grid(const Map *map, Moves moves, int32_t (*cost_of)(const TerrainKind *))
{
    Grid grid = grid_create(map->width, map->height, moves);
    for (Cell cell = {0}; cell.y < map->height; cell.y++) {
        for (cell.x = 0; cell.x < map->width; cell.x++) {
            grid_set(&grid, cell, cost_of(map_terrain(map, cell)));
        }
    }
    return grid;
}

static int32_t walking_cost(const TerrainKind *terrain)
{
    return terrain->cost;
}

static int32_t flying_cost(const TerrainKind *terrain)
{
    return terrain->blocks_sky ? COST_BLOCKED : COST_STEP;
}

Grid map_ground_grid(const Map *map)
{
    return make_grid(map, map->moves, walking_cost);
}

Grid map_air_grid(const Map *map)
{
    return make_grid(map, MOVES_4, flying_cost);
}
