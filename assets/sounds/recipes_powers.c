// One for each sort of power.

#include "recipe.h"

// clang-format off
const Recipe recipes_powers[] = {
    // Stakes are hammered in.
    {"barricade", 0.6, 0.6F, 0.05F, .notes = {
        {INSTRUMENT_HAND_DRUM, "D4", 0, .gain = 0.8},
        {INSTRUMENT_HAND_DRUM, "E4", 0.1, .gain = 0.8},
        {INSTRUMENT_HAND_DRUM, "A3", 0.22, .gain = 1},
        {INSTRUMENT_DRUM, "D2", 0.22, .gain = 0.7},
    }},
    // A piper's call.
    {"lure", 1.1, 0.22F, 0.14F, .notes = {
        {INSTRUMENT_FLUTE, "A5", 0, 0.09, .gain = 1},
        {INSTRUMENT_FLUTE, "B5", 0.11, 0.07, .gain = 0.9},
        {INSTRUMENT_FLUTE, "A5", 0.2, 0.07, .gain = 0.9},
        {INSTRUMENT_FLUTE, "F#5", 0.3, 0.12, .gain = 1},
        {INSTRUMENT_FLUTE, "D6", 0.46, 0.3, .gain = 1},
    }},
    // A squelch, and slow bubbles.
    {"mire", 0.8, 0.4F, 0.04F, .tones = {
        {.gain = 1.6, .attack = 0.03, .decay = 0.12, HISS(1400, 250, 0.1), .resonance = 0.8,
         .flutter = 19},
        {.start = 0.12, .gain = 0.7, .decay = 0.05, .pitch = {110, 380, 0.07}},
        {.start = 0.3, .gain = 0.6, .decay = 0.04, .pitch = {160, 520, 0.06}},
        {.start = 0.46, .gain = 0.5, .decay = 0.04, .pitch = {130, 440, 0.06}},
    }},
    // Its harm is done at once, so its fall is brief and its thunder long.
    {"meteor", 1.7, 0.65F, 0.12F, .tones = {
        {.gain = 0.6, .attack = 0.1, .decay = 0.03, HISS(5000, 900, 0.1), .resonance = 0.8},
        {.start = 0.11, .gain = 2.6, .decay = 0.3, RUMBLE(4500, 220, 0.14), .flutter = 16},
        {.start = 0.11, .gain = 0.9, .decay = 0.22, .pitch = {170, 40, 0.08}},
        {.start = 0.25, .gain = 0.25, .attack = 0.1, .decay = 0.25, HISS(2600), .flutter = 39},
    }},
    // A falling wind.
    {"gust", 1.2, 0.42F, 0.08F, .tones = {
        {.gain = 1, .attack = 0.15, .decay = 0.25, HISS(3000, 350, 0.3), .resonance = 0.88},
        {.gain = 1.4, .attack = 0.3, .decay = 0.2, RUMBLE(900, 250, 0.4), .flutter = 11},
    }},
    // Ice spreading.
    {"chill", 1, 0.36F, 0.14F, .tones = {
        {.gain = 0.8, .attack = 0.04, .decay = 0.2, HISS(7500, 3000, 0.3), .resonance = 0.7,
         .flutter = 47},
    }, .notes = {
        {INSTRUMENT_BELL, "B6", 0, .gain = 0.4},
        {INSTRUMENT_BELL, "F#6", 0.07, .gain = 0.4},
        {INSTRUMENT_BELL, "C#6", 0.14, .gain = 0.4},
    }},
    // A bugle and a side drum.
    {"rally", 1.1, 0.3F, 0.1F, .notes = {
        {INSTRUMENT_SNARE, "A3", 0, .gain = 0.5},
        {INSTRUMENT_HORN, "A4", 0, 0.05, .gain = 0.9},
        {INSTRUMENT_SNARE, "A3", 0.1, .gain = 0.4},
        {INSTRUMENT_HORN, "A4", 0.1, 0.05, .gain = 0.9},
        {INSTRUMENT_HORN, "D5", 0.2, 0.07, .gain = 0.9},
        {INSTRUMENT_SNARE, "A3", 0.32, .gain = 0.6},
        {INSTRUMENT_HORN, "F#5", 0.32, 0.36, .gain = 1},
    }},
    // A power wears off.
    {"fade", 0.5, 0.18F, 0.08F, .tones = {
        {.gain = 0.6, .attack = 0.03, .decay = 0.09, HISS(3500, 700, 0.15), .resonance = 0.7},
    }, .notes = {
        {INSTRUMENT_MARIMBA, "A4", 0, .gain = 0.4},
        {INSTRUMENT_MARIMBA, "D4", 0.1, .gain = 0.4},
    }},
    {0},
};
// clang-format on
