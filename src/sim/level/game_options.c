#include "sim/level/game_options.h"

const char *const difficulty_names[DIFFICULTY_COUNT] = {"easy", "normal", "hard"};

GameOptions game_options_new(Difficulty difficulty)
{
    return game_options_renew((GameOptions){.difficulty = difficulty});
}

GameOptions game_options_renew(GameOptions options)
{
    options.rules = rules_of_version(RULES_VERSION);
    return options;
}
