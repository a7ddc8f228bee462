// A State as lines of numbers, in the order of sim/schema.h.
#pragma once

#include "parse/reader.h"
#include "sim/state/state.h"

// Names the columns, for whoever reads a save by eye.
void state_text_format_legend(const Rules *rules, Text *text);
void state_text_skip_legend(Reader *reader);

void state_text_format(const State *state, Text *text);
// Fills an empty state, and fails unless it fits the level and has that hash. Free it either way.
// The state comes in empty but for its options, whose rules say which fields the text has.
void state_text_parse(Reader *reader, const Level *level, uint64_t hash, State *state);
