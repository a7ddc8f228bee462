// What a cell of a map can be: one struct for each row of the terrain table, and for each landmark.
#pragma once

#include "path/router.h"
#include "sim/level/units.h"

// How a cell is drawn. The rules do not read it.
typedef enum {
    TERRAIN_GRASS,
    TERRAIN_PAVING,
    TERRAIN_MUD,
    TERRAIN_ROCK,
    TERRAIN_WATER,
    TERRAIN_PEAK,
    TERRAIN_HIGH,
    TERRAIN_TREES,
    // The landmarks, which mark out the course.
    TERRAIN_SPAWN,
    TERRAIN_BASE,
    TERRAIN_CHECKPOINT,
    TERRAIN_HOME,
    TERRAIN_LOOKS,
} TerrainLook;

enum {
    MAX_TERRAINS = 64,
    OPEN_GROUND = 0, // the index of grass
};

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char symbol; // in capitals; checkpoints have that of the first
    TerrainLook look;

    int32_t cost; // for a walker to enter it, or COST_BLOCKED
    bool buildable;
    bool blocks_sky;
    bool swimmable;     // though it stops other walkers
    Milli boost_range;  // share given to a tower on it
    int32_t clear_cost; // gold to turn it into grass; 0 if it cannot be
} TerrainKind;

typedef LIST(TerrainKind) TerrainList;

// The index of what a character of a map stands for, or NO_KIND.
int32_t terrain_find_symbol(const TerrainList *terrains, char symbol);
// The index of the first with that look, or NO_KIND.
int32_t terrain_find_look(const TerrainList *terrains, TerrainLook look);

static inline bool terrain_is_landmark(const TerrainKind *kind)
{
    return kind->look >= TERRAIN_SPAWN;
}
