#include "instruments.h"

#include <math.h>

enum {
    MAX_PARTIALS = 2
};

// Here pitches and cutoffs are multiples of the note's pitch, and a tone with a release is held
// for the note's length.
// clang-format off
static const Tone partials[INSTRUMENT_COUNT][MAX_PARTIALS] = {
    [INSTRUMENT_HARP] = {
        {.gain = 1, .attack = 0.004, .decay = 0.36, .pitch = {1},
         .ring_ratio = 1, .ring = {0.26, 0.06, 0.12}},
    },
    [INSTRUMENT_BELL] = {
        {.gain = 1, .attack = 0.003, .decay = 0.55, .pitch = {1},
         .ring_ratio = 3, .ring = {0.09, 0.005, 0.18}},
        {.gain = 0.16, .attack = 0.003, .decay = 0.3, .pitch = {2.003}},
    },
    [INSTRUMENT_MARIMBA] = {
        {.gain = 1.2, .attack = 0.003, .decay = 0.17, .pitch = {1}},
        {.gain = 0.3, .attack = 0.002, .decay = 0.04, .pitch = {4}},
    },
    [INSTRUMENT_FLUTE] = {
        {.gain = 0.6, .attack = 0.06, .decay = 2.5, .release = 0.12, .pitch = {1}, .vibrato = 0.004,
         .ring_ratio = 1, .ring = {0.12, 0.07, 0.15}},
        {.gain = 0.07, .attack = 0.03, .decay = 0.2, .release = 0.1, .shape = SHAPE_NOISE,
         .filter = FILTER_BAND, .cutoff = {2}, .resonance = 0.85},
    },
    [INSTRUMENT_HORN] = {
        {.gain = 0.7, .attack = 0.04, .decay = 2, .release = 0.14, .shape = SHAPE_SAW,
         .pitch = {0.98, 1, 0.03}, .vibrato = 0.003,
         .filter = FILTER_LOW, .cutoff = {1.2, 3.6, 0.07}, .resonance = 0.25},
        {.gain = 0.25, .attack = 0.06, .decay = 2, .release = 0.14, .shape = SHAPE_SAW,
         .pitch = {1.003}, .filter = FILTER_LOW, .cutoff = {2.4}},
    },
    [INSTRUMENT_STRINGS] = {
        {.gain = 0.5, .pan = -0.7, .attack = 0.6, .release = 0.6, .shape = SHAPE_SAW,
         .pitch = {0.998}, .filter = FILTER_LOW, .cutoff = {3.2}},
        {.gain = 0.5, .pan = 0.7, .attack = 0.7, .release = 0.6, .shape = SHAPE_SAW,
         .pitch = {1.002}, .vibrato = 0.001, .filter = FILTER_LOW, .cutoff = {3.2}},
    },
    [INSTRUMENT_FIDDLE] = {
        {.gain = 0.6, .attack = 0.03, .decay = 1.6, .release = 0.07, .shape = SHAPE_SAW,
         .pitch = {1}, .vibrato = 0.006, .filter = FILTER_LOW, .cutoff = {4.2}, .resonance = 0.35},
    },
    [INSTRUMENT_LUTE] = {
        {.gain = 1.3, .attack = 0.002, .decay = 0.22, .shape = SHAPE_SAW, .pitch = {1.006, 1, 0.02},
         .filter = FILTER_LOW, .cutoff = {9, 2.2, 0.07}, .resonance = 0.3},
    },
    [INSTRUMENT_REED] = {
        {.gain = 0.5, .attack = 0.04, .decay = 2.5, .release = 0.08, .pitch = {0.975, 1, 0.03},
         .vibrato = 0.007, .ring_ratio = 2, .ring = {0.3, 0.22, 0.2}},
    },
    [INSTRUMENT_CHOIR] = {
        {.gain = 0.5, .pan = -0.4, .attack = 0.25, .release = 0.35, .shape = SHAPE_SAW,
         .pitch = {0.997}, .vibrato = 0.005, .filter = FILTER_LOW, .cutoff = {2}, .resonance = 0.6},
        {.gain = 0.3, .pan = 0.4, .attack = 0.3, .release = 0.35, .pitch = {1.003},
         .ring_ratio = 1, .ring = {0.1}},
    },
    [INSTRUMENT_BASS] = {
        {.gain = 1, .attack = 0.012, .decay = 1, .release = 0.08, .pitch = {1},
         .ring_ratio = 1, .ring = {0.24, 0.13, 0.2}},
    },
    [INSTRUMENT_DRUM] = {
        {.gain = 1, .attack = 0.002, .decay = 0.1, .pitch = {2.2, 1, 0.02}},
        {.gain = 0.6, .decay = 0.025, .shape = SHAPE_NOISE, .filter = FILTER_LOW, .cutoff = {10}},
    },
    [INSTRUMENT_HAND_DRUM] = {
        {.gain = 1, .decay = 0.05, .pitch = {1.3, 1, 0.008}, .ring_ratio = 1.59,
         .ring = {0.2, 0.02, 0.02}},
        {.gain = 0.7, .decay = 0.012, .shape = SHAPE_NOISE, .filter = FILTER_BAND, .cutoff = {8}},
    },
    [INSTRUMENT_SNARE] = {
        {.gain = 0.5, .decay = 0.025, .pitch = {1.5, 1, 0.01}},
        {.gain = 1.8, .decay = 0.05, .shape = SHAPE_NOISE, .filter = FILTER_BAND, .cutoff = {16}},
    },
    [INSTRUMENT_ANVIL] = {
        {.gain = 1, .decay = 0.11, .pitch = {1}, .ring_ratio = 2.76, .ring = {0.3, 0.08, 0.05}},
    },
    [INSTRUMENT_JINGLE] = {
        {.gain = 0.7, .attack = 0.004, .decay = 0.06, .shape = SHAPE_NOISE, .flutter = 43,
         .filter = FILTER_BAND, .cutoff = {1.5}, .resonance = 0.9},
        {.gain = 0.2, .decay = 0.05, .pitch = {1}, .ring_ratio = 0.41, .ring = {0.2}},
    },
    [INSTRUMENT_SHAKER] = {
        {.gain = 1, .attack = 0.012, .decay = 0.025, .shape = SHAPE_NOISE,
         .filter = FILTER_BAND, .cutoff = {1}, .resonance = 0.6},
    },
};
// clang-format on

void instrument_play(Track *track, Note note, Random *random)
{
    double pitch = ldexp(tone_pitch(note.name), note.octaves);
    for (int32_t i = 0; i < MAX_PARTIALS && partials[note.instrument][i].gain > 0; i++) {
        Tone tone = partials[note.instrument][i];
        tone.start = note.start;
        tone.hold = tone.release > 0 ? note.length : 0;
        tone.gain *= note.gain;
        tone.pan += note.pan;
        tone.pitch = tone_transpose(tone.pitch, pitch);
        tone.cutoff = tone_transpose(tone.cutoff, pitch);
        tone_add(track, &tone, random);
    }
}
