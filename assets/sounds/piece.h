// Music as it is written down, and its performance.
//
// A line of music has a word for each quaver of the bar: a note starts that note, "-" holds it
// and "." is a rest. In an accompaniment a digit stands for that note of the bar's chord.
#pragma once

#include "instruments.h"

enum {
    PHRASE_BARS = 8,
    MAX_PARTS = 6,
    MAX_SECTIONS = 8,
    FIGHT_LAYERS = 2,
    MAX_LAYERS = 1 + FIGHT_LAYERS,
};

typedef struct {
    const char *chord; // one of those in chord.c
    const char *melody;
} Bar;

typedef struct {
    Instrument instrument;
    const char *line; // NULL to play the melody
    double gain;
    double pan;
    int32_t octaves;  // above what is written
    const char *fill; // if there is one, it takes the place of the line in every fourth bar
} Part;

// A phrase as it is played this time round.
typedef struct {
    const Bar *phrase;
    Instrument lead;
    double strings; // how loudly they hold the chord
    const Part *parts[MAX_PARTS];
} Section;

typedef struct {
    const char *name;
    double tempo;    // crotchets a minute
    int32_t quavers; // in a bar
    float loudness;  // of its sections, without the fight
    Section sections[MAX_SECTIONS];
    // Layers that play all the way through, for the game to add as a fight grows. May be empty.
    Part fight[FIGHT_LAYERS][MAX_PARTS];
} Piece;

// Fills `layers` with tracks that loop, all of one length, and returns how many.
int32_t piece_render(const Piece *piece, Track layers[MAX_LAYERS]);
