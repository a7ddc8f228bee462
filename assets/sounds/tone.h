// The synthesiser. Every effect and every note is a few tones: an oscillator, through a filter,
// under an envelope. Times are in seconds and pitches in hertz; zero turns a feature off.
#pragma once

#include "base/random.h"
#include "track.h"

typedef enum {
    SHAPE_SINE,
    SHAPE_SAW,
    SHAPE_NOISE,
} Shape;

typedef enum {
    FILTER_NONE,
    FILTER_LOW,
    FILTER_BAND,
} Filter;

// A value that starts at `from` and goes two thirds of the way to `to` in each `time`.
typedef struct {
    double from;
    double to;
    double time;
} Sweep;

typedef struct {
    double start;
    double gain;
    double pan; // -1 is left and 1 right

    double attack;
    double decay;   // falls to a third in each such time
    double hold;    // when it starts to fade out; without this it lasts until it has decayed
    double release; // how long the fade takes

    Shape shape;
    Sweep pitch;
    double vibrato;    // share of the pitch
    double ring_ratio; // a sine's phase is bent by another at this multiple of its pitch...
    Sweep ring;        // ...by this many turns. Whole ratios sound like strings, others like bells.
    double flutter;    // the rate at which the loudness throbs

    Filter filter;
    Sweep cutoff;
    double resonance; // from 0 to just under 1
} Tone;

// Parts of a tone's initialiser. The arguments are the sweep of its filter.
#define HISS(...) .shape = SHAPE_NOISE, .filter = FILTER_BAND, .cutoff = {__VA_ARGS__}
#define RUMBLE(...) .shape = SHAPE_NOISE, .filter = FILTER_LOW, .cutoff = {__VA_ARGS__}
#define BUZZ(...) .shape = SHAPE_SAW, .filter = FILTER_LOW, .cutoff = {__VA_ARGS__}

void tone_add(Track *track, const Tone *tone, Random *random);
Sweep tone_transpose(Sweep sweep, double ratio);
// The pitch of a note written like "A4" or "F#5".
double tone_pitch(const char *note);
