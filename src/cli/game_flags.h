// The options by which `play`, `sim` and `solve` choose how a game is played.
#pragma once

#include "cli/options.h"
#include "sim/level/game_options.h"

// For a table of options.
#define GAME_FLAG_MODIFIERS                                            \
    {                                                                  \
        "modifiers", OPTION_IDS, "rows of modifiers.csv to play with", \
            .high = MAX_CHOSEN_MODIFIERS                               \
    }

GameOptions game_flags_read(const OptionValue *difficulty, const OptionValue *modifiers);
