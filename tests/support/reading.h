// For the tests of the readers: levels from strings, files in the scratch folder, and assertions on
// what was reported.
#pragma once

#include "level/level_file.h"

// A NULL map or table is a small valid one, and a NULL mod is absent. The game's own tables are
// small too, so that balancing the real ones breaks no test.
typedef struct {
    const char *map;
    const char *waves;
    const char *towers;
    const char *enemies;
    const char *mod_towers;
    const char *mod_enemies;
    const char *mod_terrain;
    const char *powers; // these two are absent if NULL
    const char *modifiers;
} LevelTexts;

// The files are named a.map, a.csv, base/towers.csv, base/enemies.csv, towers.csv and enemies.csv.
Level *reading_parse(LevelTexts texts, Report *report);
// Fails the test on an error.
Level *reading_level(LevelTexts texts);
// Fails the test unless there is exactly one error, and it contains `expected`.
void reading_expect_error(LevelTexts texts, const char *expected);
// Fails the test unless some problem's headline contains `expected`.
void reading_expect_problem(const Report *report, const char *expected);

// The caller frees these paths. Writing makes the folders on the way.
char *reading_scratch_path(const char *name);
void reading_write(const char *name, const char *text);
