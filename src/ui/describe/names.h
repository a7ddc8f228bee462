// What the player calls the things that files and scripts know by id, in the player's language.
#pragma once

#include "base/translate.h"
#include "path/search.h"
#include "sim/game.h"

// Each is a label of its own, such as "Easy".
const char *name_of_difficulty(const Language *language, Difficulty difficulty);
const char *name_of_targeting(const Language *language, Targeting targeting);
const char *name_of_landscape(const Language *language, Landscape landscape);
const char *name_of_result(const Language *language, Result result);
const char *name_of_algorithm(const Language *language, Algorithm algorithm);

// What a table or a map says, or its translation if there is one.
const char *name_of_tower(const Language *language, const TowerKind *kind);
const char *name_of_enemy(const Language *language, const EnemyKind *kind);
const char *name_of_level(const Language *language, const Map *map);

// A sentence or two; "" where the table or the map has none.
const char *about_tower(const Language *language, const TowerKind *kind);
const char *about_enemy(const Language *language, const EnemyKind *kind);
const char *about_level(const Language *language, const Map *map);
const char *about_targeting(const Language *language, Targeting targeting);
