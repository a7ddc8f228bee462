// Decides whether a state that came from a file is one the rules can go on from.
#pragma once

#include "sim/state/state.h"

// Each field must already be within its range in schema.h; this checks how they fit the level and
// each other. Returns what is wrong, as a sentence to translate, or NULL.
const char *state_check(const Level *level, const State *state);
