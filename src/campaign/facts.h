// The figures that an achievement can ask about: some of the whole progress, and some of one game.
#pragma once

#include "campaign/standing.h"

typedef enum {
    FACT_LEVELS_WON,
    FACT_STARS,
    FACT_HARD_WINS,
    FACT_CHALLENGES,
    FACT_PUZZLES,
    FACT_GOLD_PUZZLES,
    FACT_DAILY_PUZZLES,
    FACT_ENDLESS_WAVES,

    FACT_LEVEL, // the first of those of a game
    FACT_DIFFICULTY,
    FACT_PERKS,
    FACT_LIVES,
    FACT_GOLD,
    FACT_SECONDS,
    FACT_TOWERS,
    FACT_WALLS,
    FACT_FAMILIES,
    FACT_TIER,
    FACT_SALES,
    FACT_CASTS,
    FACT_CLEARINGS,
    FACT_DETOUR,
    FACT_WARDEN_SHARE,
    FACT_POWER_SHARE,
    FACT_COUNT,
} Fact;

extern const char *const fact_names[FACT_COUNT];

typedef struct {
    int64_t of[FACT_COUNT];
    bool has_game;
} Facts;

Facts facts_of_progress(const Progress *progress, const Campaign *campaign);
// Adds those of a game, if it is a ranked win of one of the campaign's levels.
void facts_add_game(Facts *facts, const Campaign *campaign, const Session *session);
