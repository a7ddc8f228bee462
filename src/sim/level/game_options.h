// What is chosen before a game begins, and holds to its end.
#pragma once

#include "sim/level/rules.h"

typedef enum {
    DIFFICULTY_EASY,
    DIFFICULTY_NORMAL,
    DIFFICULTY_HARD,
    DIFFICULTY_COUNT,
} Difficulty;

extern const char *const difficulty_names[DIFFICULTY_COUNT];

typedef struct {
    Difficulty difficulty;
    Rules rules;
} GameOptions;

// For a new game, which has the newest rules.
GameOptions game_options_new(Difficulty difficulty);
// The same choices under the newest rules, for starting again.
GameOptions game_options_renew(GameOptions options);
