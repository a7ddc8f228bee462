// What the pointer or the focus rests on among the panels. It lasts for one frame.
#pragma once

#include "sim/level/catalog.h"

typedef enum {
    PEEK_NOTHING,
    PEEK_TOWER,   // `index` is a kind that could be built
    PEEK_UPGRADE, // a kind that the selection could become
    PEEK_SALE,    // of the selection
    PEEK_POWER,
    PEEK_WAVE, // its number
    PEEK_BOSS, // an enemy's id
    PEEK_WARDEN,
    PEEK_MODIFIERS,
} PeekType;

// All zeros is nothing.
typedef struct {
    PeekType type;
    int32_t index;
} Peek;
