// Numbers as a player would say them: 0.85, 15.5 and 89, but never 25.65.
#pragma once

#include "sim/level/units.h"

enum {
    FIGURE_SIZE = 24
};

typedef struct {
    char text[FIGURE_SIZE];
} Figure;

// The larger it is, the fewer decimals it keeps, and from 20 it has none.
Figure figure_of(int64_t thousandths);
// For health and shields, which are whole from 1.
Figure figure_whole(int64_t thousandths);
// Without the sign: 400 is "40".
Figure figure_percent(int64_t share);
Figure figure_seconds(int64_t ticks);
