// A level's ground and settings. It does not change during a game.
#pragma once

#include "sim/level/terrain.h"

typedef enum {
    LANDSCAPE_MEADOW,
    LANDSCAPE_DESERT,
    LANDSCAPE_SNOW,
    LANDSCAPE_ASH,
    LANDSCAPE_COUNT,
} Landscape;

enum {
    STORY_SIZE = 512,
    MAX_CHALLENGES = 2,
};

typedef struct {
    char name[NAME_SIZE];
    char about[ABOUT_SIZE]; // the level's idea, in a sentence
    Landscape landscape;
    char author[NAME_SIZE];
    bool tutorial;

    int32_t order; // its place in its folder's campaign, from 1; 0 if it has none
    Milli world_x; // where it is on the world map, as shares of the picture; both 0 if not said
    Milli world_y;
    char intro[STORY_SIZE]; // told before it, and after a win
    char outro[STORY_SIZE];

    int32_t gold;
    int32_t lives;
    Ticks countdown;   // from the last enemy of a wave setting out to the next wave
    Milli hard_health; // multiplier on hard; 0 for the usual one
    Moves moves;
    bool raid;          // walkers must carry the lives that they take back to a spawn
    int32_t boon_every; // waves cleared for each choice of boons; 0 for none
    int32_t boon_seed;  // decides which are offered

    int32_t walls; // that may be placed, if it is a puzzle
    int32_t best;  // the longest route known with them, in steps; 0 if not said

    // Only modifiers change these.
    bool selling;
    Milli refund;        // of what has seen an enemy
    int32_t tower_limit; // walls aside; 0 for none
    int32_t power_limit; // how many different ones can be cast
    Milli ruins;         // the share of an old maze that is standing at the start

    int32_t width;
    int32_t height;
    TerrainList terrains;
    uint8_t *terrain; // indices into `terrains`, row by row
    Course course;
    bool has_warden;
    Cell home;
} Map;

void map_free(Map *map);

static inline bool map_contains(const Map *map, Cell cell)
{
    return cell.x >= 0 && cell.y >= 0 && cell.x < map->width && cell.y < map->height;
}

static inline size_t map_size(const Map *map)
{
    return (size_t)map->width * (size_t)map->height;
}

static inline int32_t map_index(const Map *map, Cell cell)
{
    return cell.y * map->width + cell.x;
}

static inline Cell map_cell(const Map *map, int32_t index)
{
    return (Cell){index % map->width, index / map->width};
}

// A flyer may graze the map's far edge, where point_cell would give a cell beyond it.
static inline Cell map_cell_below(const Map *map, Point point)
{
    Cell cell = point_cell(point);
    return (Cell){min32(cell.x, map->width - 1), min32(cell.y, map->height - 1)};
}

static inline const TerrainKind *map_terrain(const Map *map, Cell cell)
{
    return &map->terrains.items[map->terrain[map_index(map, cell)]];
}

static inline bool map_can_build(const Map *map, Cell cell)
{
    return map_terrain(map, cell)->buildable;
}

// The bare map as walkers and as flyers see it. The caller frees the grid.
Grid map_ground_grid(const Map *map);
Grid map_air_grid(const Map *map);
