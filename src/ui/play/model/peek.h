// What the pointer or the focus rests on among the panels. It lasts for one frame.
#pragma once

#include "sim/level/catalog.h"

typedef struct {
    int32_t kind;    // a tower that could be built, or NO_KIND
    int32_t upgrade; // what the selection could become, or NO_KIND
    int32_t wave;    // or 0
    bool selling;
} Peek;
