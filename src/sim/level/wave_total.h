// What a wave comes to, offspring included: the one answer for the editor, a playtest and the bot.
#pragma once

#include "sim/level/level.h"

// Each stops growing at MAX_WAVE_TOTAL.
typedef struct {
    int64_t enemies;
    BigMilli health; // with shields, before the difficulty
    int64_t bounty;  // if every one is killed
} WaveTotal;

#define MAX_WAVE_TOTAL (MAX_TALLY / MAX_WAVES)

// Waves count from 1.
WaveTotal wave_total(const Level *level, int32_t number);
