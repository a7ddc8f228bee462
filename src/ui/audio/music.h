// The music and the ambience: which loops suit the moment, and fading among them. SDL_mixer plays
// one piece at a time and cannot fade its layers, so this takes the place of its own player.
#pragma once

#include <SDL.h>

#include "ui/audio/audio.h"
#include "ui/audio/mood.h"
#include "ui/audio/stream.h"

typedef enum {
    LOOP_MENU,
    LOOP_BOSS,
    LOOP_LANDSCAPE, // the first of one for each landscape, as is the next
    LOOP_AMBIENCE = LOOP_LANDSCAPE + LANDSCAPE_COUNT,
    LOOP_COUNT = LOOP_AMBIENCE + LANDSCAPE_COUNT,
} MusicLoop;

extern const char *const music_loop_names[LOOP_COUNT];

// What should be heard. Gains are from 0 to 1.
typedef struct {
    Music music;
    Mood mood;
    float music_gain;
    float ambience_gain;
} Soundtrack;

typedef struct {
    Stream *stream; // NULL until it is first wanted, and if it cannot be read
    bool tried;
    float volume;
    Fader faders[STREAM_LAYERS];
} LoopPlayer;

// A loop that is silent stands still, so it goes on from where it stopped.
typedef struct {
    SDL_mutex *lock; // between music_play and music_mix
    LoopPlayer loops[LOOP_COUNT];
} MusicPlayer;

MusicPlayer *music_create(void);
void music_free(MusicPlayer *player);
// Starts the fades, and does not wait for them. It may open files. For one thread only.
void music_play(MusicPlayer *player, Soundtrack soundtrack);
// Silences every loop at once, so that what is played next fades in.
void music_stop(MusicPlayer *player);
// Adds the next frames to `out`, which is in the mixer's format.
void music_mix(MusicPlayer *player, float *out, int32_t frames);
