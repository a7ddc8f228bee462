// A lullaby in G Lydian, for bells and choir. The fight brings sleigh bells and a marimba,
// then horns.

#include "score.h"

// clang-format off
static const Bar snowfall[PHRASE_BARS] = {
    {"Gmaj7", "B5  -   -   -   F#5 G5"},
    {"A/G",   "A5  -   E5  -   C#5 -"},
    {"Gmaj7", "D5  -   -   -   F#5 B5"},
    {"A/G",   "C#6 -   -   -   A5  -"},
    {"Bm",    "D6  -   -   C#6 B5  -"},
    {"F#m",   "A5  -   F#5 -   C#5 -"},
    {"A",     "E5  -   -   F#5 E5  C#5"},
    {"G",     "D5  -   -   -   -   ."},
};
static const Bar northern_lights[PHRASE_BARS] = {
    {"Em7",   "E5  -   G5  -   B5  -"},
    {"Bm",    "F#5 -   -   -   D5  -"},
    {"Em7",   "E5  -   G5  -   D6  -"},
    {"A",     "C#6 -   -   B5  A5  -"},
    {"D/F#",  "A5  -   -   F#5 D5  -"},
    {"Gmaj7", "B4  -   D5  -   F#5 -"},
    {"A/G",   "E5  -   -   -   C#5 -"},
    {"G",     "B4  -   -   -   -   ."},
};
static const Bar tracks[PHRASE_BARS] = {
    {"Bm",    "B4  -   -   C#5 D5  -"},
    {"F#m",   "C#5 -   -   -   A4  -"},
    {"G",     "B4  -   -   C#5 D5  -"},
    {"A",     "E5  -   -   -   -   ."},
    {"Bm",    "F#5 -   -   E5  D5  -"},
    {"Em7",   "G5  -   -   F#5 E5  -"},
    {"Gmaj7", "D5  -   F#5 -   B5  -"},
    {"A/G",   "A5  -   -   -   -   ."},
};

static const Part bass =   {INSTRUMENT_BASS, "0 - - - - .", .gain = 0.28};
static const Part flakes = {INSTRUMENT_BELL, ". 2 . 4 . 3", 0.16, 0.5, .octaves = 1};
static const Part drift =  {INSTRUMENT_HARP, "1 2 3 4 . .", 0.3, .pan = -0.45};
static const Part hum =    {INSTRUMENT_CHOIR, "3 - - - - -", .gain = 0.26};

const Piece score_snow = {"music_snow", .tempo = 80, .quavers = 6, .loudness = 0.06F, .sections = {
    {snowfall,        INSTRUMENT_BELL,  0.1,  {&bass, &drift}},
    {northern_lights, INSTRUMENT_BELL,  0.12, {&bass, &drift, &hum}},
    {tracks,          INSTRUMENT_CHOIR, 0.08, {&bass, &flakes}},
    {snowfall,        INSTRUMENT_HARP,  0.14, {&bass, &flakes, &hum}},
}, .fight = {{
    {INSTRUMENT_BASS,    "0 . 0 . 0 .", .gain = 0.3, .octaves = 1},
    {INSTRUMENT_MARIMBA, "1 3 2 3 4 3", .gain = 0.36},
    {INSTRUMENT_JINGLE,  "D8 F#8 D8 F#8 D8 F#8", .gain = 0.2},
}, {
    {INSTRUMENT_HORN,   .gain = 0.65, .octaves = -1},
    {INSTRUMENT_FIDDLE, "1 1 2 1 3 2", .gain = 0.4},
    {INSTRUMENT_DRUM,   "0 . . . . 0", 0.7, .fill = "0 . 0 0 0 0"},
    {INSTRUMENT_SNARE,  ". . G3 . G3 .", .gain = 0.3},
}}};
// clang-format on
