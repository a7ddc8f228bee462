// A caravan in F sharp Phrygian with a major third, for reed and lute. The fight brings goblet
// drums, then fiddles and finger cymbals.

#include "score.h"

// clang-format off
static const Bar caravan[PHRASE_BARS] = {
    {"F#", "F#4 -   -   G4  A#4 -   B4  A#4"},
    {"F#", "C#5 -   -   -   -   -   D5  C#5"},
    {"G",  "B4  -   -   D5  B4  -   A#4 G4"},
    {"F#", "A#4 -   G4  F#4 -   -   .   ."},
    {"F#", "F#4 -   -   G4  A#4 -   B4  C#5"},
    {"Em", "E5  -   -   D5  B4  -   C#5 D5"},
    {"G",  "B4  -   -   A#4 G4  -   A#4 G4"},
    {"F#", "F#4 -   -   -   -   -   .   ."},
};
static const Bar mirage[PHRASE_BARS] = {
    {"Bm", "F#5 -   -   -   D5  -   E5  F#5"},
    {"Em", "G5  -   -   F#5 E5  -   -   ."},
    {"Bm", "F#5 -   E5  D5  B4  -   C#5 D5"},
    {"F#", "C#5 -   -   -   -   -   .   ."},
    {"Em", "E5  -   -   F#5 G5  -   F#5 E5"},
    {"G",  "D5  -   -   E5  D5  -   C#5 B4"},
    {"Em", "B4  -   C#5 B4  G4  -   B4  G4"},
    {"F#", "A#4 -   -   -   F#4 -   .   ."},
};
static const Bar oasis[PHRASE_BARS] = {
    {"F#", "C#5 C#5 .   C#5 A#4 B4  C#5 ."},
    {"G",  "D5  D5  .   D5  B4  C#5 D5  ."},
    {"Em", "E5  .   D5  C#5 B4  .   G4  B4"},
    {"F#", "C#5 -   -   .   F#4 -   -   ."},
    {"Bm", "B4  B4  .   B4  D5  E5  F#5 ."},
    {"Em", "G5  .   F#5 E5  B4  .   E5  ."},
    {"G",  "D5  C#5 B4  .   B4  A#4 G4  ."},
    {"F#", "F#4 -   -   -   .   .   .   ."},
};

static const Part drone = {INSTRUMENT_BASS, "0 - - - - - - .", .gain = 0.36};
static const Part sway =  {INSTRUMENT_LUTE, "1 . . 3 . . 2 .", 0.42, .pan = -0.45};
static const Part weave = {INSTRUMENT_LUTE, "1 . 3 1 . 3 4 3", 0.34, .pan = -0.45};
static const Part glint = {INSTRUMENT_BELL, ". . . . 4 . . .", 0.1, 0.55, .octaves = 1};

const Piece score_desert = {"music_desert", .tempo = 104, .quavers = 8, .loudness = 0.06F, .sections = {
    {caravan, INSTRUMENT_REED,  0,    {&drone, &sway}},
    {mirage,  INSTRUMENT_REED,  0.12, {&drone, &weave}},
    {oasis,   INSTRUMENT_LUTE,  0.1,  {&drone, &glint}},
    {caravan, INSTRUMENT_FLUTE, 0.1,  {&drone, &weave, &glint}},
}, .fight = {{
    {INSTRUMENT_BASS,      "0 - . 0 - . 0 .", .gain = 0.26, .octaves = 1},
    {INSTRUMENT_HAND_DRUM, "F#2 F#4 . F#4 F#2 . F#4 .", 0.9, .fill = "F#2 F#4 F#4 F#4 F#2 C#4 F#4 F#4"},
    {INSTRUMENT_SHAKER,    "D8 . F#8 F#8 D8 . F#8 F#8", .gain = 0.15},
}, {
    {INSTRUMENT_FIDDLE, .gain = 0.7, .octaves = -1},
    {INSTRUMENT_FIDDLE, "4 . 4 3 . 3 4 3", .gain = 0.35},
    {INSTRUMENT_DRUM,   "F#2 . . F#2 . . F#2 .", .gain = 0.55},
    {INSTRUMENT_JINGLE, ". . C#8 . . C#8 . C#8", .gain = 0.22},
}}};
// clang-format on
