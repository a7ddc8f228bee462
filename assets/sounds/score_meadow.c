// A jig in D major, for flute and harp. The fight brings a lute and a frame drum, then a fiddle.

#include "score.h"

// clang-format off
static const Bar setting_out[PHRASE_BARS] = {
    {"D",    "D5  -   E5  F#5 -   A5"},
    {"G",    "B5  -   A5  G5  -   D5"},
    {"D",    "F#5 -   A5  F#5 E5  D5"},
    {"A",    "E5  -   -   A4  -   ."},
    {"D",    "D5  -   E5  F#5 -   A5"},
    {"G",    "B5  -   A5  G5  A5  B5"},
    {"Em7",  "G5  -   E5  B4  -   D5"},
    {"A",    "C#5 -   E5  A4  -   ."},
};
static const Bar coming_home[PHRASE_BARS] = {
    {"D",    "D5  -   E5  F#5 -   A5"},
    {"G",    "B5  -   A5  G5  -   D5"},
    {"Bm",   "F#5 -   D5  B4  C#5 D5"},
    {"F#m",  "C#5 -   -   F#5 -   ."},
    {"G",    "G5  F#5 E5  D5  -   B4"},
    {"D/F#", "A4  -   D5  F#5 -   A5"},
    {"A",    "E5  F#5 G5  E5  -   C#5"},
    {"D",    "D5  -   -   -   -   ."},
};
static const Bar over_the_hill[PHRASE_BARS] = {
    {"Bm",   "B5  -   -   F#5 -   A5"},
    {"G",    "G5  -   F#5 G5  -   B5"},
    {"D",    "A5  -   -   D5  -   F#5"},
    {"A",    "E5  -   D5  E5  -   A5"},
    {"Bm",   "B5  -   A5  F#5 -   D5"},
    {"G",    "G5  -   F#5 D5  -   B4"},
    {"Em7",  "E5  -   F#5 G5  -   B5"},
    {"A",    "A5  -   -   -   -   ."},
};
static const Bar by_the_stream[PHRASE_BARS] = {
    {"Gmaj7", "B4  -   -   D5  -   -"},
    {"D/F#",  "A4  -   -   -   -   ."},
    {"Em7",   "G4  -   -   B4  -   E5"},
    {"Bm",    "D5  -   -   -   -   ."},
    {"G",     "B4  -   -   G5  -   -"},
    {"D",     "F#5 -   -   D5  -   -"},
    {"Asus",  "E5  -   -   D5  -   -"},
    {"A",     "C#5 -   -   A4  B4  C#5"},
};

static const Part bass =   {INSTRUMENT_BASS, "0 - - - - .", .gain = 0.36};
static const Part skip =   {INSTRUMENT_HARP, "1 . 2 3 . 2", 0.34, .pan = -0.4};
static const Part ripple = {INSTRUMENT_HARP, "1 2 3 4 3 2", 0.3, .pan = -0.4};
static const Part drops =  {INSTRUMENT_MARIMBA, ". . . 4 . 3", 0.18, .pan = 0.5};

const Piece score_meadow = {"music_meadow", .tempo = 120, .quavers = 6, .loudness = 0.06F, .sections = {
    {setting_out,   INSTRUMENT_FLUTE,   0,    {&bass, &skip}},
    {coming_home,   INSTRUMENT_FLUTE,   0.1,  {&bass, &skip, &drops}},
    {over_the_hill, INSTRUMENT_FLUTE,   0.14, {&bass, &ripple}},
    {coming_home,   INSTRUMENT_MARIMBA, 0.1,  {&bass, &skip}},
    {by_the_stream, INSTRUMENT_FLUTE,   0.14, {&ripple}},
    {over_the_hill, INSTRUMENT_HARP,    0.1,  {&bass, &skip, &drops}},
}, .fight = {{
    {INSTRUMENT_BASS,      "0 - . 0 - 0", .gain = 0.3, .octaves = 1},
    {INSTRUMENT_LUTE,      "2 . 3 2 . 4", .gain = 0.5},
    {INSTRUMENT_HAND_DRUM, "D3 . A3 D3 . A3", 0.6, .fill = "D3 A3 A3 D3 A3 A3"},
    {INSTRUMENT_SHAKER,    "D8 F#8 F#8 D8 F#8 F#8", .gain = 0.13},
}, {
    {INSTRUMENT_FIDDLE, .gain = 0.8, .octaves = -1},
    {INSTRUMENT_HORN,   "1 - . 2 - .", .gain = 0.4},
    {INSTRUMENT_DRUM,   "D2 . . D2 . .", .gain = 0.6},
    {INSTRUMENT_SNARE,  ". . . A3 . A3", 0.4, .fill = "A3 . A3 A3 A3 A3"},
}}};
// clang-format on
