// Endless mode: a map and its waves made from a seed, as the same texts that an author would write.
#pragma once

#include "level/sources.h"

enum {
    ENDLESS_WAVES = 1000
};

// The same seed gives the same texts on every machine.
void endless_map(uint64_t seed, Text *text);
void endless_waves(uint64_t seed, Text *text);
// Both, with the built-in towers and enemies. Free the sources even if it fails.
bool endless_sources(Sources *sources, uint64_t seed, Report *report);
