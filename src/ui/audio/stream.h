// An Ogg Vorbis file that plays round and round, decoded as it goes. Its first two channels are a
// layer in stereo, and each further channel is another layer, which is thus always in step.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    STREAM_LAYERS = 3
};

typedef struct Stream Stream;

// A gain that moves toward its goal as the stream plays.
typedef struct {
    float gain;
    float goal;
    float step; // in a frame
} Fader;

// NULL, with a warning, if the file cannot be played.
Stream *stream_open(const char *name);
void stream_free(Stream *stream);
// These count in frames.
int64_t stream_length(Stream *stream);
void stream_seek(Stream *stream, int64_t frame);
// Adds its next frames to `out`, which is in the mixer's format, and moves the faders. The first
// governs the whole, and each of the others its own layer.
void stream_mix(Stream *stream, Fader faders[STREAM_LAYERS], float volume, float *out,
                int32_t frames);
