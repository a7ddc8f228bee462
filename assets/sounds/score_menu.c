// A slow waltz in D major.

#include "score.h"

// clang-format off
static const Bar question[PHRASE_BARS] = {
    {"D",     "F#5 -   -   E5  D5  -"},
    {"A/C#",  "E5  -   A4  -   -   -"},
    {"Bm",    "D5  -   -   C#5 B4  -"},
    {"F#m",   "C#5 -   F#4 -   -   -"},
    {"G",     "B4  -   D5  -   G5  -"},
    {"D/F#",  "F#5 -   -   E5  D5  -"},
    {"Em7",   "E5  -   G5  -   B4  D5"},
    {"A",     "C#5 -   -   -   .   ."},
};
static const Bar answer[PHRASE_BARS] = {
    {"D",     "F#5 -   -   G5  A5  -"},
    {"A/C#",  "E5  -   A4  -   C#5 E5"},
    {"Bm",    "D5  -   -   E5  F#5 -"},
    {"F#m",   "C#5 -   A4  -   -   -"},
    {"G",     "B4  -   D5  -   G5  F#5"},
    {"Em7",   "E5  -   -   D5  B4  -"},
    {"A",     "A4  -   C#5 -   E5  -"},
    {"D",     "D5  -   -   -   -   ."},
};
static const Bar bridge[PHRASE_BARS] = {
    {"G",     "B5  -   -   A5  G5  -"},
    {"A",     "A5  -   E5  -   -   -"},
    {"F#m",   "A5  -   -   F#5 C#5 -"},
    {"Bm",    "F#5 -   D5  -   -   -"},
    {"Em7",   "G5  -   -   F#5 E5  -"},
    {"F#",    "F#5 -   C#5 -   A#4 -"},
    {"Bm",    "B4  -   D5  -   F#5 -"},
    {"Asus",  "E5  -   -   -   -   ."},
};
static const Bar lull[PHRASE_BARS] = {
    {"Gmaj7", "D5  -   -   -   -   -"},
    {"D/F#",  "A4  -   -   -   D5  -"},
    {"Em7",   "G5  -   -   -   E5  -"},
    {"Bm",    "D5  -   -   -   -   ."},
    {"G",     "B4  -   -   -   D5  -"},
    {"Gm",    "A#4 -   -   -   D5  E5"},
    {"D",     "F#5 -   -   -   D5  -"},
    {"A",     "E5  -   -   -   -   ."},
};

static const Part bass =   {INSTRUMENT_BASS, "0 - - - - .", .gain = 0.5};
static const Part steps =  {INSTRUMENT_HARP, "1 . 3 . 2 .", 0.4, .pan = -0.35};
static const Part ripple = {INSTRUMENT_HARP, "1 2 3 4 3 2", 0.36, .pan = -0.35};
static const Part rise =   {INSTRUMENT_HARP, "1 2 4 3 . .", 0.36, .pan = -0.35};
static const Part lilt =   {INSTRUMENT_MARIMBA, ". . 4 . 4 .", 0.16, .pan = 0.5};

const Piece score_menu = {"music_menu", .tempo = 84, .quavers = 6, .loudness = 0.08F, .sections = {
    {question, INSTRUMENT_BELL,  0.08, {&bass, &steps}},
    {answer,   INSTRUMENT_BELL,  0.14, {&bass, &rise}},
    {bridge,   INSTRUMENT_FLUTE, 0.18, {&bass, &ripple}},
    {question, INSTRUMENT_FLUTE, 0.12, {&bass, &ripple, &lilt}},
    {lull,     INSTRUMENT_BELL,  0.2,  {&steps}},
    {answer,   INSTRUMENT_HARP,  0.14, {&bass, &rise, &lilt}},
}};
// clang-format on
