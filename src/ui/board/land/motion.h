// Curves and chances for whatever is animated. A time goes from 0 to 1.
#pragma once

#include "base/fixed.h"
#include "base/random.h"

// From 0 up to 1.
static inline float motion_chance(Random *random)
{
    return (float)random_below(random, MILLI) / MILLI;
}

// Quick at first, then coming to rest.
static inline float motion_ease_out(float time)
{
    return 1 - (1 - time) * (1 - time) * (1 - time);
}

// Up from 0 to 1 and down again, as a thing that is thrown.
static inline float motion_arc(float time)
{
    return 4 * time * (1 - time);
}
