// The effects: which there are, how often each may sound, and their samples.
#pragma once

#include <SDL.h>
#include <SDL_mixer.h>
#include <stdbool.h>

typedef enum {
    EFFECT_GUN,
    EFFECT_FROST,
    EFFECT_CANNON,
    EFFECT_ARC,
    EFFECT_SNIPER,
    EFFECT_EMBER,
    EFFECT_FLAK,
    EFFECT_LANCE,
    EFFECT_SPIRE,
    EFFECT_VENOM,
    EFFECT_HARPOON,
    EFFECT_SUNBEAM,
    EFFECT_BELFRY,
    EFFECT_WARDEN,
    EFFECT_BLAST,
    EFFECT_KILL,
    EFFECT_JAM,

    // From here on they are signals: they tell the player something, and are never crowded out.
    EFFECT_CLICK,
    EFFECT_BUILD,
    EFFECT_UPGRADE,
    EFFECT_SELL,
    EFFECT_REFUSE,
    EFFECT_COIN,
    EFFECT_WAVE,
    EFFECT_BOSS,
    EFFECT_SLAIN,
    EFFECT_FALL,
    EFFECT_LEAK,
    EFFECT_PHASE,
    EFFECT_LEVEL,
    EFFECT_CLEARED,
    EFFECT_CRUMBLE,
    EFFECT_TIMBER,
    EFFECT_TURN,
    EFFECT_RAGE,
    EFFECT_TAKEN,
    EFFECT_DROPPED,
    EFFECT_HOME,
    EFFECT_BARRICADE,
    EFFECT_LURE,
    EFFECT_MIRE,
    EFFECT_METEOR,
    EFFECT_GUST,
    EFFECT_CHILL,
    EFFECT_RALLY,
    EFFECT_FADE,
    EFFECT_WIN,
    EFFECT_LOSS,
    EFFECT_COUNT,

    EFFECT_SHOT_COUNT = EFFECT_BLAST, // those before it are what towers fire
    EFFECT_FIRST_SIGNAL = EFFECT_CLICK,
} SoundEffect;

enum {
    // The mixer runs at the files' own rate, so that music is not resampled as it plays.
    MIX_RATE = 32000,
    // Floats, so that the sum of the voices can pass 1 and be brought back by the limiter.
    MIX_FORMAT = AUDIO_F32SYS,
    MIX_SIDES = 2,

    MAX_TAKES = 5,
};

typedef struct {
    const char *name; // of its file, and in a tower's `sound` column
    uint32_t spacing; // the least milliseconds between two of it
    int32_t takes;    // copies, each a little deeper than the last, so that repeats differ
} EffectKind;

extern const EffectKind effect_kinds[EFFECT_COUNT];

// All zeros is an empty bank. The takes of a file that could not be read are empty.
typedef struct {
    Mix_Chunk takes[EFFECT_COUNT][MAX_TAKES];
} EffectBank;

// EFFECT_COUNT if none has that name.
SoundEffect effect_find(const char *name);
// Samples in the mixer's format, so many steps deeper. Free its abuf.
Mix_Chunk effect_make_take(const SDL_AudioSpec *spec, const Uint8 *samples, Uint32 size,
                           int32_t depth);
// Needs no device. Warns of each file that it cannot read.
void effect_load(EffectBank *bank, SoundEffect effect);
// False while a sound of that name is still on its way to a web page.
bool effect_has_come(const char *name, const char *extension);
void effect_free_bank(EffectBank *bank);

// Where the effect or loop of that name is. The caller frees it.
char *effect_path(const char *name, const char *extension);
void effect_warn_unread(const char *path, const char *cause);
