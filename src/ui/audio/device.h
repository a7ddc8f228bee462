// The mixer itself: opening it, feeding it the music, and a limiter on its output. These calls can
// take a large part of a second, so only audio.c's own thread makes them.
#pragma once

#include "ui/audio/music.h"

// All zeros is a closed device. It must not move while it is open.
typedef struct {
    bool is_open;
    float held_back; // the share by which the limiter is lowering the output
} SoundDevice;

// Leaves it closed if there is no device to be had. The music must last until it is closed.
void device_open(SoundDevice *device, MusicPlayer *music);
void device_close(SoundDevice *device);
