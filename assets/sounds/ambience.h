// What a landscape sounds like by itself: a few noises, each scattered over a loop.
#pragma once

#include "tone.h"

// False if there is none of that name.
bool ambience_render(const char *name, Track *track);
