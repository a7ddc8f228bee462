// Whom a power would touch if it were cast on a cell now.
#pragma once

#include "base/translate.h"
#include "sim/query.h"

typedef struct {
    int32_t enemy;        // an id
    PowerOutcome outcome; // not struck, if it would only be lured
} TouchedEnemy;

// All zeros touches nothing.
typedef struct {
    LIST(TouchedEnemy) enemies;
    int32_t struck;
    int32_t killed;
    int32_t lured;
    LIST(Route) detours; // to a lure, from the first few of the cells that walkers are on
    CellList boosted;    // towers
} PowerEffect;

// The cell must be on the map.
PowerEffect power_effect_find(Game *game, int32_t power, Cell cell);
void power_effect_free(PowerEffect *effect);
// Adds a line for each thing that the power does to enemies or towers, even if it would touch none.
void power_effect_describe(const PowerEffect *effect, const PowerKind *kind,
                           const Language *language, Text *text);
