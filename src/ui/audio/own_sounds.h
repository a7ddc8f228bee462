// The WAV files beside a level's map, which may come from a stranger. One that is named after an
// effect takes its place, and a tower's `sound` can name any.
#pragma once

#include "base/report.h"
#include "sim/level/catalog.h"
#include "ui/audio/effect.h"

enum {
    MAX_OWN_SOUNDS = 64,
    MAX_OWN_SOUND_SECONDS = 5,
};

typedef struct {
    char name[ID_SIZE];
    Mix_Chunk take;
} OwnSound;

// All zeros is none.
typedef LIST(OwnSound) OwnSounds;

// Needs no device. Warns of each that it must leave out.
OwnSounds own_sounds_load(const char *folder, Report *report);
void own_sounds_free(OwnSounds *sounds);
// Changes whenever one is added, removed or saved; 0 if there is none.
uint64_t own_sounds_stamp(const char *folder);
// NULL if there is none.
Mix_Chunk *own_sounds_find(const OwnSounds *sounds, const char *name);

// Warns of the files beside `path` that cannot be played, and of towers that name a missing one.
void own_sounds_check(const Catalog *catalog, const char *path, Report *report);
