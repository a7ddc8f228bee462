// What the player calls the things that files and scripts know by id, in the player's language.
#pragma once

#include "base/translate.h"
#include "path/search.h"
#include "sim/game.h"

// A few words that had to be put together, held by value.
typedef struct {
    char text[2 * ABOUT_SIZE];
} Phrase;

Phrase phrase_of(const char *text);
Phrase phrase_format(const Language *language, const char *english, ...) PRINTF_LIKE(2);
// With its thousands set apart: 21,480.
Phrase phrase_of_count(const Language *language, int64_t count);

// Each is a label of its own, such as "Easy".
const char *name_of_difficulty(const Language *language, Difficulty difficulty);
const char *name_of_targeting(const Language *language, Targeting targeting);
const char *name_of_landscape(const Language *language, Landscape landscape);
const char *name_of_result(const Language *language, Result result);
const char *name_of_algorithm(const Language *language, Algorithm algorithm);

// What a table or a map says, or its translation if there is one.
const char *name_of_tower(const Language *language, const TowerKind *kind);
const char *name_of_enemy(const Language *language, const EnemyKind *kind);
const char *name_of_power(const Language *language, const PowerKind *kind);
const char *name_of_modifier(const Language *language,
                             const Modifier *modifier); // or rank or trait
const char *name_of_terrain(const Language *language, const TerrainKind *kind);
const char *name_of_level(const Language *language, const Map *map);
// With the rank and the trait that its wave gave it: "Veteran Grunt (Swift)".
Phrase name_of_ranked_enemy(const Language *language, const Catalog *catalog, int32_t kind);
// The tower or the power that damage is credited to.
const char *name_of_source(const Language *language, const Catalog *catalog, int32_t source);

// A sentence or two; "" where the table or the map has none.
const char *about_tower(const Language *language, const TowerKind *kind);
const char *about_enemy(const Language *language, const EnemyKind *kind);
const char *about_power(const Language *language, const PowerKind *kind);
const char *about_modifier(const Language *language, const Modifier *modifier);
const char *about_terrain(const Language *language, const TerrainKind *kind);
const char *omen_of_phase(const Language *language, const EnemyKind *phase);
const char *about_level(const Language *language, const Map *map);
const char *about_targeting(const Language *language, Targeting targeting);
