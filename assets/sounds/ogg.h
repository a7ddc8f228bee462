// Writes a loop as Ogg Vorbis.
#pragma once

#include "track.h"

// The first layer takes two channels, and each of the others one, so that they cannot drift apart.
// False, with the cause in errno, if the file cannot be written.
bool ogg_write_layers(const Track *layers, int32_t count, const char *path);
