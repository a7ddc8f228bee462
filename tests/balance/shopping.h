// The search for one shopping list that wins as much of the campaign as any can.
#pragma once

#include "balance/measure.h"

// Tunes a list on the campaign's levels among these, prints it, and fills in its games.
void shopping_measure(MeasuresList *levels);
