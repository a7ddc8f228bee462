// What is chosen before a game begins, and holds to its end.
#pragma once

#include "sim/level/rules.h"
#include "sim/level/units.h"

typedef enum {
    DIFFICULTY_EASY,
    DIFFICULTY_NORMAL,
    DIFFICULTY_HARD,
    DIFFICULTY_COUNT,
} Difficulty;

extern const char *const difficulty_names[DIFFICULTY_COUNT];

enum {
    MAX_CHOSEN_MODIFIERS = 16
};

typedef struct {
    Difficulty difficulty;
    Rules rules;
    char modifiers[MAX_CHOSEN_MODIFIERS][ID_SIZE]; // ids, in the order in which they apply
    int32_t modifier_count;
} GameOptions;

// For a new game, which has the newest rules.
GameOptions game_options_new(Difficulty difficulty);
// The same choices under the newest rules, for starting again.
GameOptions game_options_renew(GameOptions options);
