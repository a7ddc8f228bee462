// What a repeating row of a wave table comes to in its later waves.
#pragma once

#include "base/fixed.h"

enum {
    MAX_HEALTH_SCALE = 1000000 * MILLI
};

// How a row's group changes from each of its waves to the next.
typedef struct {
    Milli count;  // enemies added; fractions add up
    Milli health; // share added, on top of what was added before
} WaveGrowth;

// The count and health of a row's group in its wave `repeat`, from 0. Either may be past its limit.
int64_t wave_growth_count(int32_t count, WaveGrowth growth, int32_t repeat);
int64_t wave_growth_health(Milli health, WaveGrowth growth, int32_t repeat);
