// A .map file: settings and a grid, or a Moving AI map. Reading one asks only that it is well
// formed; whether it can be played is for level_file.
#pragma once

#include "level/sources.h"
#include "parse/field.h"
#include "sim/level/map.h"

typedef enum {
    MAP_NAME,
    MAP_ABOUT,
    MAP_GOLD,
    MAP_LIVES,
    MAP_WAVES,
    MAP_TOWERS,
    MAP_COUNTDOWN,
    MAP_VISIT,
    MAP_MOVES,
    MAP_LANDSCAPE,
    MAP_ORDER,
    MAP_TUTORIAL,
    MAP_RAID,
    MAP_POWERS,
    MAP_MODIFIERS,
    MAP_THIRD_TIERS,
    MAP_CHALLENGES,
    MAP_AUTHOR,
    MAP_INTRO,
    MAP_OUTRO,
    MAP_WORLD_X,
    MAP_WORLD_Y,
    MAP_BOON_EVERY,
    MAP_BOON_SEED,
    MAP_WALLS,
    MAP_BEST,
    MAP_HARD_HEALTH,
    MAP_SETTING_COUNT,
} MapSetting;

// Their names, ranges and choices. Offsets are into a Map.
extern const Field map_file_settings[MAP_SETTING_COUNT];

typedef struct {
    Span cells;  // without indentation or trailing spaces
    Place place; // of the first
} MapRow;

// A map, and where each part of it stands in its source, which must outlive this. Text that no
// span covers is comments and spacing, so a writer can replace the spans and keep the rest.
typedef struct {
    Map map;
    bool is_moving_ai;
    Value settings[MAP_SETTING_COUNT]; // raw.start is NULL where the file has no such line
    Span grid_mark;                    // "[grid]"; its start is NULL in a bare grid
    LIST(MapRow) rows;
} MapFile;

// False if there are errors. Even then map.terrain is there if the file has a grid within the
// limits, with grass for what could not be read. Free the file either way.
bool map_file_parse(MapFile *file, const Sources *sources, Report *report);
// Only the settings, and the rows' places: enough to learn which other files the map names.
bool map_file_outline(MapFile *file, const Source *source, Report *report);
void map_file_free(MapFile *file);

// Reads a map with its terrain table alone. It may lack spawns, bases and routes. Free it only if
// this succeeds.
bool map_file_load(Map *map, const char *path, Report *report);

Place map_file_place(const MapFile *file, Cell cell);
// The character that stands for a cell in a grid.
char map_file_symbol(const Map *map, Cell cell);
