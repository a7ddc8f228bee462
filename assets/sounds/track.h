// A stretch of stereo sound in memory, and what is done to it as a whole.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    SAMPLE_RATE = 32000
};

typedef struct {
    float left;
    float right;
} Frame;

typedef struct {
    Frame *frames;
    int32_t count;
    bool loops; // what rings past the end is heard at the start, so there is no seam
} Track;

// Silent. Free its frames when done.
Track track_create(double seconds, bool loops);
// Adds the echoes of a hall, which die away in about `seconds`.
void track_reverberate(Track *track, float amount, double seconds);
// Fades out the end, so that a sound that is cut short does not click.
void track_fade_out(Track *track, double seconds);
// Scales it so that its loudest sample is `peak`, from 0 to 1.
void track_normalise(Track *track, float peak);
// Scales it so that its root mean square is `loudness`, which is nearer to what the ear judges.
void track_set_loudness(Track *track, float loudness);
// Puts both sides in the middle.
void track_make_mono(Track *track);
// Its left side, as a 16-bit WAV file. False, with the cause in errno, if it cannot be written.
bool track_write_wav(const Track *track, const char *path);
