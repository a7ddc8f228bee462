// The band: what tones make one note of each instrument.
#pragma once

#include "tone.h"

typedef enum {
    INSTRUMENT_NONE,
    INSTRUMENT_HARP,
    INSTRUMENT_BELL,
    INSTRUMENT_MARIMBA,
    INSTRUMENT_FLUTE,
    INSTRUMENT_HORN,
    INSTRUMENT_STRINGS,
    INSTRUMENT_FIDDLE,
    INSTRUMENT_LUTE,
    INSTRUMENT_REED,
    INSTRUMENT_CHOIR,
    INSTRUMENT_BASS,
    INSTRUMENT_DRUM,
    INSTRUMENT_HAND_DRUM,
    INSTRUMENT_SNARE,
    INSTRUMENT_ANVIL,
    INSTRUMENT_JINGLE,
    INSTRUMENT_SHAKER,
    INSTRUMENT_COUNT,
} Instrument;

typedef struct {
    Instrument instrument;
    const char *name; // "F#5"
    double start;
    double length; // what is struck or plucked rings on regardless
    double gain;
    double pan;
    int32_t octaves; // above the note as it is named
} Note;

void instrument_play(Track *track, Note note, Random *random);
