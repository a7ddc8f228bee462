// A game that the auto-player has played: its commands, and how each wave went.
#pragma once

#include "sim/game.h"

typedef struct {
    int32_t lives;  // when its last enemy was gone
    int32_t gold;   // in hand at that moment
    int32_t steps;  // the cost of the cheapest ground route when it came, in cells of grass
    Milli reach;    // how near its enemies came to a base, as a share of the longest way there
    bool under_way; // so its figures may still change
} WaveOutcome;

typedef struct {
    Result result; // RESULT_RUNNING if the game was cut short
    int32_t lives;
    int32_t wave;
    Ticks ticks;   // how long the game lasted
    Script script; // accepted commands only
    LIST(WaveOutcome) waves;
} Solution;

void solution_free(Solution *solution);
// Brings the record up to date; call it after every command and tick.
void solution_observe(Solution *solution, Game *game);
// A win beats a loss; then more lives, or a longer stand; then enemies kept further off.
bool solution_is_better(const Solution *solution, const Solution *other);
