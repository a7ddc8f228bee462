// What tells the player that something has happened.

#include "recipe.h"

// clang-format off
const Recipe recipes_signals[] = {
    // Stone set on stone.
    {"build", 0.26, 0.42F, 0.02F, .tones = {
        {.gain = 1, .decay = 0.035, .pitch = {300, 147, 0.012}, .ring_ratio = 2.3,
         .ring = {0.2, 0, 0.015}},
        {.gain = 0.9, .decay = 0.014, HISS(1300), .resonance = 0.5},
        {.start = 0.06, .gain = 0.4, .decay = 0.022, .pitch = {520, 440, 0.01}},
        {.start = 0.06, .gain = 0.3, .decay = 0.01, HISS(2300), .resonance = 0.5},
    }},
    {"upgrade", 0.9, 0.38F, 0.1F, .tones = {
        {.gain = 0.2, .attack = 0.18, .decay = 0.08, HISS(1500, 7000, 0.2), .resonance = 0.7},
    }, .notes = {
        {INSTRUMENT_MARIMBA, "D5", 0, .gain = 0.8},
        {INSTRUMENT_MARIMBA, "F#5", 0.065, .gain = 0.8},
        {INSTRUMENT_MARIMBA, "A5", 0.13, .gain = 0.8},
        {INSTRUMENT_HARP, "D6", 0.195, .gain = 0.9},
    }},
    // Rubble, and coins falling into a purse.
    {"sell", 0.5, 0.32F, 0.04F, .tones = {
        {.gain = 2.2, .attack = 0.004, .decay = 0.06, RUMBLE(1400, 350, 0.08), .flutter = 29},
        {.start = 0.06, .gain = 0.4, .decay = 0.04, .pitch = {2349}},
        {.start = 0.125, .gain = 0.45, .decay = 0.04, .pitch = {1760}},
        {.start = 0.19, .gain = 0.5, .decay = 0.06, .pitch = {1175}, .ring_ratio = 3.1,
         .ring = {0.08}},
    }},
    // "Uh-uh."
    {"refuse", 0.3, 0.3F, 0, .tones = {
        {.gain = 1, .attack = 0.006, .hold = 0.06, .release = 0.03, .pitch = {196},
         BUZZ(900), .resonance = 0.4},
        {.start = 0.115, .gain = 1, .attack = 0.006, .hold = 0.08, .release = 0.07, .pitch = {147},
         BUZZ(800, 450, 0.1), .resonance = 0.4},
    }},
    {"coin", 0.5, 0.22F, 0.04F, .tones = {
        {.gain = 0.8, .decay = 0.03, .pitch = {1480}, .ring_ratio = 2, .ring = {0.1}},
        {.start = 0.06, .gain = 1, .decay = 0.08, .pitch = {1976}, .ring_ratio = 2,
         .ring = {0.1, 0.02, 0.06}},
    }},
    {"click", 0.06, 0.2F, 0, .tones = {
        {.gain = 1, .decay = 0.008, .pitch = {1300, 880, 0.004}},
        {.gain = 0.3, .decay = 0.003, HISS(3500)},
    }},
    // A horn call.
    {"wave", 1.5, 0.42F, 0.14F, .notes = {
        {INSTRUMENT_DRUM, "D2", 0, .gain = 0.8},
        {INSTRUMENT_HORN, "A3", 0, 0.16, .gain = 0.9},
        {INSTRUMENT_DRUM, "D2", 0.22, .gain = 0.9},
        {INSTRUMENT_HORN, "D4", 0.22, 0.55, .gain = 1},
        {INSTRUMENT_HORN, "A4", 0.22, 0.55, .gain = 0.45},
    }},
    // Three heavy steps under a growl.
    {"boss", 2.4, 0.68F, 0.14F, .tones = {
        {.gain = 0.8, .attack = 0.6, .decay = 0.4, RUMBLE(260), .flutter = 13},
    }, .notes = {
        {INSTRUMENT_DRUM, "B1", 0, .gain = 1},
        {INSTRUMENT_HORN, "B2", 0, 0.26, .gain = 1},
        {INSTRUMENT_DRUM, "B1", 0.38, .gain = 1},
        {INSTRUMENT_HORN, "C3", 0.38, 0.26, .gain = 1},
        {INSTRUMENT_DRUM, "B1", 0.76, .gain = 1.2},
        {INSTRUMENT_HORN, "B2", 0.76, 0.9, .gain = 1},
        {INSTRUMENT_HORN, "F#3", 0.76, 0.9, .gain = 0.7},
        {INSTRUMENT_FIDDLE, "B4", 0, 0.26, .gain = 0.8},
        {INSTRUMENT_FIDDLE, "C5", 0.38, 0.26, .gain = 0.8},
        {INSTRUMENT_FIDDLE, "B4", 0.76, 0.9, .gain = 0.9},
        {INSTRUMENT_ANVIL, "B4", 0.76, .gain = 0.6},
    }},
    // A boss comes down.
    {"slain", 1.7, 0.6F, 0.12F, .tones = {
        {.gain = 2.6, .attack = 0.004, .decay = 0.28, RUMBLE(3000, 180, 0.18), .flutter = 19},
        {.gain = 0.8, .decay = 0.25, .pitch = {150, 42, 0.12}},
    }, .notes = {
        {INSTRUMENT_BELL, "A5", 0.3, .gain = 0.18},
        {INSTRUMENT_BELL, "D6", 0.42, .gain = 0.2},
    }},
    // A boss changes: a roar, and a tritone.
    {"phase", 1.6, 0.55F, 0.14F, .tones = {
        {.gain = 1.2, .attack = 0.15, .decay = 0.3, .pitch = {62, 110, 0.3}, BUZZ(400, 1500, 0.25),
         .resonance = 0.6, .flutter = 27},
        {.gain = 0.7, .attack = 0.35, .decay = 0.1, HISS(500, 4000, 0.4)},
    }, .notes = {
        {INSTRUMENT_HORN, "C3", 0.1, 0.22, .gain = 0.8},
        {INSTRUMENT_DRUM, "B1", 0.4, .gain = 1.2},
        {INSTRUMENT_HORN, "F3", 0.4, 0.6, .gain = 0.9},
        {INSTRUMENT_FIDDLE, "B4", 0.4, 0.6, .gain = 0.9},
    }},
    // The warden gains a level.
    {"level", 1.1, 0.38F, 0.12F, .notes = {
        {INSTRUMENT_ANVIL, "D6", 0, .gain = 0.35},
        {INSTRUMENT_HORN, "D4", 0, 0.07, .gain = 0.8},
        {INSTRUMENT_HORN, "A4", 0.11, 0.07, .gain = 0.8},
        {INSTRUMENT_HORN, "D5", 0.22, 0.35, .gain = 0.9},
        {INSTRUMENT_BELL, "F#6", 0.33, .gain = 0.3},
    }},
    // A wave is cleared: a cadence, soft enough to come after every one.
    {"cleared", 1.1, 0.28F, 0.12F, .notes = {
        {INSTRUMENT_LUTE, "A3", 0, .gain = 0.7},
        {INSTRUMENT_LUTE, "E4", 0.02, .gain = 0.7},
        {INSTRUMENT_LUTE, "D4", 0.18, .gain = 0.7},
        {INSTRUMENT_LUTE, "F#4", 0.2, .gain = 0.7},
        {INSTRUMENT_LUTE, "A4", 0.22, .gain = 0.7},
        {INSTRUMENT_BELL, "D5", 0.24, .gain = 0.6},
    }},
    // A wall gives way, and its stones bounce.
    {"crumble", 0.9, 0.5F, 0.06F, .tones = {
        {.gain = 1.2, .decay = 0.025, HISS(1800, 800, 0.03), .resonance = 0.4},
        {.gain = 2.4, .attack = 0.01, .decay = 0.17, RUMBLE(1800, 350, 0.2), .flutter = 23},
    }, .notes = {
        {INSTRUMENT_DRUM, "D2", 0, .gain = 0.7},
        {INSTRUMENT_HAND_DRUM, "G3", 0.19, .gain = 0.5},
        {INSTRUMENT_HAND_DRUM, "C4", 0.31, .gain = 0.35},
        {INSTRUMENT_HAND_DRUM, "E3", 0.46, .gain = 0.3},
    }},
    // Two strokes of an axe, a creak, and the crown coming down.
    {"timber", 1.1, 0.42F, 0.05F, .tones = {
        {.start = 0.22, .gain = 0.5, .attack = 0.08, .hold = 0.22, .release = 0.08,
         .shape = SHAPE_SAW, .pitch = {70, 30, 0.2}, .filter = FILTER_BAND, .cutoff = {900},
         .resonance = 0.85},
        {.start = 0.4, .gain = 0.6, .attack = 0.15, .decay = 0.12, HISS(3800), .flutter = 33},
    }, .notes = {
        {INSTRUMENT_HAND_DRUM, "A4", 0, .gain = 1},
        {INSTRUMENT_HAND_DRUM, "G4", 0.16, .gain = 1},
        {INSTRUMENT_DRUM, "E2", 0.56, .gain = 0.9},
    }},
    // An enemy is turned back: "Huh?"
    {"turn", 0.32, 0.24F, 0.02F, .tones = {
        {.gain = 1, .attack = 0.03, .hold = 0.17, .release = 0.08, .pitch = {140, 330, 0.25},
         BUZZ(600, 1300, 0.15), .resonance = 0.75},
    }},
    // A snarl.
    {"rage", 0.8, 0.42F, 0.06F, .tones = {
        {.gain = 1, .attack = 0.06, .hold = 0.35, .release = 0.3, .pitch = {165, 92, 0.3},
         BUZZ(1700, 700, 0.3), .resonance = 0.7, .flutter = 33},
        {.gain = 0.8, .attack = 0.08, .decay = 0.18, HISS(1400, 900, 0.3), .resonance = 0.6,
         .flutter = 41},
    }},
    // A prize is snatched, and the thief tiptoes off.
    {"taken", 0.8, 0.5F, 0.06F, .notes = {
        {INSTRUMENT_JINGLE, "D8", 0, .gain = 0.7},
        {INSTRUMENT_REED, "B4", 0, 0.07, .gain = 1},
        {INSTRUMENT_REED, "A#4", 0.13, 0.07, .gain = 1},
        {INSTRUMENT_REED, "F4", 0.26, 0.22, .gain = 1.1},
        {INSTRUMENT_DRUM, "E2", 0.26, .gain = 0.5},
    }},
    // It bounces on the ground.
    {"dropped", 0.6, 0.32F, 0.05F, .notes = {
        {INSTRUMENT_HAND_DRUM, "D3", 0, .gain = 0.7},
        {INSTRUMENT_ANVIL, "A5", 0, .gain = 0.7},
        {INSTRUMENT_ANVIL, "A5", 0.15, .gain = 0.45},
        {INSTRUMENT_ANVIL, "A5", 0.25, .gain = 0.25},
    }},
    {"home", 1, 0.34F, 0.12F, .notes = {
        {INSTRUMENT_HARP, "A4", 0, .gain = 0.7},
        {INSTRUMENT_HARP, "B4", 0.08, .gain = 0.7},
        {INSTRUMENT_HARP, "C#5", 0.16, .gain = 0.7},
        {INSTRUMENT_BELL, "D5", 0.26, .gain = 0.8},
        {INSTRUMENT_BELL, "F#5", 0.26, .gain = 0.5},
    }},
    // The warden falls.
    {"fall", 1.1, 0.38F, 0.1F, .notes = {
        {INSTRUMENT_DRUM, "E2", 0, .gain = 1},
        {INSTRUMENT_HARP, "F#4", 0, .gain = 0.8},
        {INSTRUMENT_HARP, "D4", 0.13, .gain = 0.8},
        {INSTRUMENT_HARP, "B3", 0.26, .gain = 0.9},
    }},
    // An alarm bell, falling by a tritone so that it belongs to no tune.
    {"leak", 0.9, 0.6F, 0.08F, .tones = {
        {.gain = 0.7, .decay = 0.09, .pitch = {932}, .ring_ratio = 1.4, .ring = {0.25, 0.08, 0.08}},
        {.start = 0.14, .gain = 0.8, .decay = 0.15, .pitch = {659}, .ring_ratio = 1.4,
         .ring = {0.25, 0.08, 0.1}},
    }, .notes = {
        {INSTRUMENT_DRUM, "E2", 0, .gain = 0.9},
    }},
    // A fanfare, with a side drum and a cymbal.
    {"win", 3.4, 0.6F, 0.16F, .tones = {
        {.gain = 0.3, .attack = 1, .hold = 1.05, .release = 0.07, HISS(3000), .flutter = 21},
        {.start = 1.12, .gain = 0.5, .decay = 0.45, HISS(7000, 5000, 0.5), .resonance = 0.3},
    }, .notes = {
        {INSTRUMENT_CHOIR, "A4", 1.12, 1.3, .gain = 0.3},
        {INSTRUMENT_CHOIR, "F#5", 1.12, 1.3, .gain = 0.25},
        {INSTRUMENT_HORN, "A3", 0, 0.1, .gain = 0.9},
        {INSTRUMENT_HORN, "D4", 0.16, 0.1, .gain = 0.9},
        {INSTRUMENT_HORN, "F#4", 0.32, 0.1, .gain = 0.9},
        {INSTRUMENT_HORN, "A4", 0.48, 0.26, .gain = 1},
        {INSTRUMENT_HORN, "G4", 0.8, 0.1, .gain = 0.6},
        {INSTRUMENT_HORN, "B4", 0.8, 0.1, .gain = 0.7},
        {INSTRUMENT_HORN, "C#5", 0.96, 0.1, .gain = 0.8},
        {INSTRUMENT_HORN, "D5", 1.12, 1.1, .gain = 0.8},
        {INSTRUMENT_HORN, "F#4", 1.12, 1.1, .gain = 0.45},
        {INSTRUMENT_HORN, "A3", 1.12, 1.1, .gain = 0.45},
        {INSTRUMENT_BASS, "D3", 1.12, 1.2, .gain = 0.5},
        {INSTRUMENT_DRUM, "D2", 1.12, .gain = 0.7},
        {INSTRUMENT_BELL, "A5", 1.36, .gain = 0.25},
        {INSTRUMENT_BELL, "D6", 1.52, .gain = 0.25},
    }},
    // The castle falls, and a horn laments it.
    {"loss", 3.6, 0.5F, 0.16F, .tones = {
        {.gain = 1.6, .attack = 0.01, .decay = 0.4, RUMBLE(1500, 200, 0.3), .flutter = 17},
    }, .notes = {
        {INSTRUMENT_CHOIR, "F#4", 1.84, 1, .gain = 0.3},
        {INSTRUMENT_BELL, "B3", 1.84, .gain = 0.5},
        {INSTRUMENT_DRUM, "B1", 0, .gain = 1},
        {INSTRUMENT_HORN, "F#4", 0, 0.32, .gain = 0.9},
        {INSTRUMENT_HORN, "E4", 0.42, 0.32, .gain = 0.85},
        {INSTRUMENT_BASS, "G2", 0, 0.8, .gain = 0.5},
        {INSTRUMENT_HORN, "D4", 0.86, 0.34, .gain = 0.8},
        {INSTRUMENT_HORN, "C#4", 1.32, 0.36, .gain = 0.75},
        {INSTRUMENT_BASS, "F#2", 0.86, 0.9, .gain = 0.5},
        {INSTRUMENT_DRUM, "B1", 1.84, .gain = 0.8},
        {INSTRUMENT_HORN, "B3", 1.84, 1, .gain = 0.7},
        {INSTRUMENT_STRINGS, "D3", 1.7, 1, .gain = 0.4},
        {INSTRUMENT_BASS, "B1", 1.84, 1.2, .gain = 0.6},
    }},
    {0},
};
// clang-format on
