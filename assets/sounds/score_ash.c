// A limping march in E Dorian, seven to the bar, for horn and choir. The fight brings the anvils
// of a forge, then war drums.

#include "score.h"

// clang-format off
static const Bar cinders[PHRASE_BARS] = {
    {"Em",  "E4  -   -   -   B3  -   E4"},
    {"Em",  "G4  -   F#4 -   E4  -   -"},
    {"A",   "A4  -   -   -   E4  -   C#4"},
    {"Em",  "B3  -   -   -   -   -   ."},
    {"G",   "G4  -   -   -   D4  -   G4"},
    {"D",   "A4  -   F#4 -   D4  -   -"},
    {"Bm",  "F#4 -   -   -   D4  E4  F#4"},
    {"Em",  "E4  -   -   -   -   -   ."},
};
static const Bar the_mountain[PHRASE_BARS] = {
    {"G",   "B4  -   -   -   D5  -   B4"},
    {"A",   "C#5 -   -   -   A4  -   -"},
    {"Em",  "B4  -   G4  -   E4  F#4 G4"},
    {"Bm",  "F#4 -   -   -   -   -   ."},
    {"G",   "G4  -   B4  -   D5  -   -"},
    {"A",   "E5  -   -   -   C#5 -   A4"},
    {"Bm",  "B4  -   -   -   F#4 -   A4"},
    {"Bm",  "B4  -   -   -   -   -   ."},
};
static const Bar embers[PHRASE_BARS] = {
    {"Em7", "E5  -   B4  -   D5  -   -"},
    {"A",   "C#5 -   -   -   -   -   ."},
    {"Em7", "E5  -   B4  -   G5  -   -"},
    {"F#m", "F#5 -   -   -   C#5 -   ."},
    {"G",   "D5  -   B4  -   G4  -   -"},
    {"D",   "A4  -   -   -   F#4 -   -"},
    {"A",   "E4  -   A4  -   C#5 -   -"},
    {"Bm",  "B4  -   -   -   -   -   ."},
};

static const Part drone = {INSTRUMENT_BASS, "0 - - - - - .", .gain = 0.42};
static const Part toll =  {INSTRUMENT_BELL, "2 . . . . . .", 0.26, .pan = 0.45};
static const Part limp =  {INSTRUMENT_HARP, "1 . 2 . 3 2 .", 0.3, .pan = -0.45};

const Piece score_ash = {"music_ash", .tempo = 100, .quavers = 7, .loudness = 0.06F, .sections = {
    {cinders,      INSTRUMENT_HORN,  0.1,  {&drone, &toll}},
    {the_mountain, INSTRUMENT_HORN,  0.16, {&drone, &limp}},
    {embers,       INSTRUMENT_CHOIR, 0.1,  {&drone, &toll}},
    {cinders,      INSTRUMENT_CHOIR, 0.14, {&drone, &limp, &toll}},
}, .fight = {{
    {INSTRUMENT_LUTE,  "0 0 . 0 0 . 0", .gain = 0.7, .octaves = 1},
    {INSTRUMENT_DRUM,  "E2 . . . E2 . .", .gain = 0.5},
    {INSTRUMENT_ANVIL, ". . B5 . . . E6", 0.22, .fill = ". . B5 . B5 B5 E6"},
}, {
    {INSTRUMENT_FIDDLE, .gain = 0.5, .octaves = 1},
    {INSTRUMENT_HORN,   "1 . 1 . 2 - .", .gain = 0.55},
    {INSTRUMENT_DRUM,   "B1 . B1 . B1 E2 E2", .gain = 0.6},
    {INSTRUMENT_SNARE,  ". E3 . E3 . . E3", 0.4, .fill = "E3 E3 . E3 E3 E3 E3"},
}}};
// clang-format on
