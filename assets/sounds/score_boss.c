// A charge in B Phrygian. It grows from the three notes that a boss enters with: B, C, B.

#include "score.h"

// clang-format off
static const Bar threat[PHRASE_BARS] = {
    {"Bm", "B3  -   -   C4  -   -   B3  -"},
    {"Bm", "F#4 -   -   -   -   -   E4  D4"},
    {"C",  "E4  -   -   G4  -   -   E4  -"},
    {"Bm", "F#4 -   -   -   B3  -   .   ."},
    {"Bm", "B3  -   -   C4  -   -   B3  -"},
    {"Em", "G4  -   -   -   -   -   A4  B4"},
    {"C",  "C5  -   -   G4  -   -   E4  C4"},
    {"Bm", "B3  -   -   -   -   -   .   ."},
};
static const Bar defiance[PHRASE_BARS] = {
    {"Em", "E5  -   -   B4  -   -   E5  F#5"},
    {"C",  "G5  -   -   -   E5  -   C5  -"},
    {"Am", "A4  -   -   C5  -   -   E5  -"},
    {"Bm", "F#5 -   -   -   D5  -   B4  -"},
    {"G",  "G5  -   -   D5  -   -   G5  A5"},
    {"Em", "B5  -   -   G5  -   -   E5  -"},
    {"C",  "G5  -   E5  -   C5  -   E5  C5"},
    {"Bm", "B4  -   -   -   -   -   .   ."},
};
static const Bar circling[PHRASE_BARS] = {
    {"Am", "E4  -   -   -   A4  -   -   -"},
    {"Bm", "F#4 -   -   -   -   -   -   ."},
    {"C",  "G4  -   -   -   C5  -   -   -"},
    {"Bm", "B4  -   -   -   -   -   -   ."},
    {"Am", "C5  -   -   -   E5  -   -   -"},
    {"G",  "D5  -   -   -   B4  -   -   -"},
    {"C",  "C5  -   -   -   E5  -   G5  -"},
    {"C",  "E5  -   C5  -   G4  -   E4  C4"},
};

static const Part gallop = {INSTRUMENT_LUTE, "0 0 0 0 0 0 0 0", 0.42, -0.2, .octaves = 1};
static const Part bass =   {INSTRUMENT_BASS, "0 - . 0 - . 0 .", .gain = 0.24};
static const Part sawing = {INSTRUMENT_FIDDLE, "2 3 4 2 3 4 3 4", 0.3, .pan = 0.5};
static const Part echo =   {INSTRUMENT_CHOIR, .gain = 0.4, .octaves = 1};
static const Part under =  {INSTRUMENT_HORN, .gain = 0.55, .pan = -0.3, .octaves = -1};
static const Part drums =  {INSTRUMENT_DRUM, "B1 . . B1 . . B1 .", 0.48, .fill = "B1 . B1 B1 E2 E2 B1 B1"};
static const Part snare =  {INSTRUMENT_SNARE, ". . F#3 . . F#3 . F#3", 0.36, 0.2, .fill = ". F#3 F#3 . F#3 F#3 F#3 F#3"};

const Piece score_boss = {"music_boss", .tempo = 148, .quavers = 8, .loudness = 0.1F, .sections = {
    {threat,   INSTRUMENT_HORN,   0.1,  {&gallop, &bass, &drums, &snare}},
    {defiance, INSTRUMENT_FIDDLE, 0.14, {&gallop, &bass, &drums, &snare, &under}},
    {circling, INSTRUMENT_CHOIR,  0.14, {&gallop, &bass, &drums, &sawing}},
    {threat,   INSTRUMENT_HORN,   0.1,  {&gallop, &bass, &drums, &snare, &sawing, &echo}},
}};
// clang-format on
