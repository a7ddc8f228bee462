// The mixer itself: opening it, its music, and a limiter on its output. These calls can take a
// large part of a second, so only audio.c's own thread makes them.
#pragma once

#include "ui/audio/audio.h"
#include "ui/audio/effect.h"

// All zeros is a closed device. It must not move while it is open.
typedef struct {
    bool is_open;
    Music playing;
    Mix_Music *stream;          // NULL in silence
    double places[MUSIC_COUNT]; // in seconds: each piece goes on from where it stopped
    float held_back;            // the share by which the limiter is lowering the output
} SoundDevice;

// Leaves it closed if there is no device to be had.
void device_open(SoundDevice *device);
void device_close(SoundDevice *device);
// Fades out one piece and fades in the other, if they differ. `gain` is from 0 to 1.
void device_play_music(SoundDevice *device, Music music, float gain);
