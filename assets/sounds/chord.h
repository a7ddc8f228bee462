// The chords that a score may name.
#pragma once

#include <stdint.h>

// One of a chord's five notes, from 0, the bass, up. Ends the program if there is no such note.
const char *chord_note(const char *chord, int32_t index);
