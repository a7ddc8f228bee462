// Shots, and what they do.

#include "recipe.h"

// clang-format off
const Recipe recipes_battle[] = {
    // A crossbow: the catch, the string, and the bolt leaving.
    {"gun", 0.16, 0.2F, 0, .tones = {
        {.gain = 0.9, .decay = 0.005, HISS(2200), .resonance = 0.6},
        {.start = 0.008, .gain = 1, .decay = 0.028, .pitch = {480, 370, 0.01},
         BUZZ(3600, 600, 0.018), .resonance = 0.5},
        {.start = 0.01, .gain = 0.25, .attack = 0.015, .decay = 0.02, HISS(5200, 2400, 0.04),
         .resonance = 0.7},
    }},
    // Splinters of glass on a cold breath.
    {"frost", 0.42, 0.15F, 0.08F, .tones = {
        {.gain = 0.6, .decay = 0.05, .pitch = {2349}, .ring_ratio = 1.41, .ring = {0.1, 0, 0.04}},
        {.start = 0.035, .gain = 0.45, .decay = 0.06, .pitch = {2960}},
        {.start = 0.075, .gain = 0.3, .decay = 0.06, .pitch = {3520}},
        {.gain = 0.35, .attack = 0.02, .decay = 0.06, HISS(7000, 4000, 0.1), .resonance = 0.6},
    }},
    // A hollow thump.
    {"cannon", 0.42, 0.36F, 0.03F, .tones = {
        {.gain = 1, .decay = 0.07, .pitch = {240, 72, 0.025}, .ring_ratio = 1,
         .ring = {0.25, 0.08, 0.05}},
        {.gain = 1.6, .decay = 0.05, RUMBLE(1800, 300, 0.04), .resonance = 0.4},
    }},
    // A crackling buzz.
    {"arc", 0.26, 0.2F, 0.03F, .tones = {
        {.gain = 0.8, .decay = 0.05, .pitch = {147, 110, 0.1}, BUZZ(5200, 1800, 0.06),
         .resonance = 0.75, .flutter = 47},
        {.gain = 0.5, .decay = 0.04, HISS(4200), .resonance = 0.5, .flutter = 71},
        {.gain = 0.25, .decay = 0.03, .pitch = {2400, 700, 0.03}, .ring_ratio = 0.37, .ring = {0.3}},
    }},
    // A crack, and its echo off the hills.
    {"sniper", 0.6, 0.36F, 0.12F, .tones = {
        {.gain = 1.4, .decay = 0.016, HISS(4500, 1500, 0.015), .resonance = 0.3},
        {.gain = 0.8, .decay = 0.035, .pitch = {1500, 130, 0.008}},
        {.gain = 0.5, .decay = 0.09, RUMBLE(2000, 700, 0.08)},
        {.start = 0.16, .gain = 0.3, .attack = 0.005, .decay = 0.04, HISS(1300)},
    }},
    // A gust of flame.
    {"ember", 0.42, 0.2F, 0, .tones = {
        {.gain = 1, .attack = 0.06, .decay = 0.08, HISS(250, 1100, 0.1), .resonance = 0.55,
         .flutter = 31},
        {.gain = 1.2, .attack = 0.03, .decay = 0.09, RUMBLE(320)},
        {.start = 0.1, .gain = 0.25, .decay = 0.003, HISS(3400)},
        {.start = 0.19, .gain = 0.16, .decay = 0.003, HISS(2700)},
    }},
    // A firework: a pop, and a fizzing whistle going up.
    {"flak", 0.36, 0.22F, 0.04F, .tones = {
        {.gain = 1, .decay = 0.018, HISS(900), .resonance = 0.7},
        {.gain = 0.5, .decay = 0.018, .pitch = {440, 250, 0.015}},
        {.start = 0.02, .gain = 0.4, .attack = 0.04, .decay = 0.07, HISS(2500, 6000, 0.12),
         .resonance = 0.5, .flutter = 61},
        {.start = 0.03, .gain = 0.17, .attack = 0.06, .decay = 0.07, .pitch = {1100, 2900, 0.14}},
    }},
    // A bowstring, and the bolt's passing.
    {"lance", 0.38, 0.24F, 0.03F, .tones = {
        {.gain = 1, .decay = 0.06, .pitch = {260, 220, 0.02}, BUZZ(3200, 420, 0.035),
         .resonance = 0.6},
        {.gain = 0.3, .attack = 0.035, .decay = 0.045, HISS(5500, 1600, 0.09), .resonance = 0.8},
    }},
    // A wavering beam that climbs.
    {"spire", 0.45, 0.17F, 0.1F, .tones = {
        {.gain = 1, .attack = 0.01, .decay = 0.08, .pitch = {590, 1480, 0.04}, .ring_ratio = 0.5,
         .ring = {0.2, 0.05, 0.08}, .flutter = 26},
        {.gain = 0.2, .decay = 0.03, HISS(6000), .resonance = 0.6},
    }},
    // A spit from a bubbling pot.
    {"venom", 0.3, 0.2F, 0.02F, .tones = {
        {.gain = 0.8, .attack = 0.015, .decay = 0.05, HISS(5200, 3000, 0.06), .resonance = 0.6},
        {.gain = 0.8, .decay = 0.025, .pitch = {170, 520, 0.04}},
        {.start = 0.08, .gain = 0.5, .decay = 0.02, .pitch = {260, 760, 0.03}},
    }},
    // A thud, and a chain paying out.
    {"harpoon", 0.36, 0.24F, 0.03F, .tones = {
        {.gain = 1, .decay = 0.04, .pitch = {200, 147, 0.015}, BUZZ(2400, 350, 0.025)},
        {.start = 0.04, .gain = 0.5, .attack = 0.02, .decay = 0.09, HISS(3600, 2600, 0.2),
         .resonance = 0.88, .flutter = 34},
    }},
    // A glassy hum.
    {"sunbeam", 0.36, 0.15F, 0.06F, .tones = {
        {.gain = 1, .attack = 0.04, .decay = 0.09, .pitch = {587}, .ring_ratio = 2, .ring = {0.12}},
        {.gain = 0.5, .attack = 0.06, .decay = 0.08, .pitch = {880}, .flutter = 22},
        {.gain = 0.2, .attack = 0.03, .decay = 0.07, HISS(6500), .resonance = 0.6},
    }},
    // A tower bell: the hum, the note, its minor third and its octave.
    {"belfry", 1.1, 0.22F, 0.08F, .tones = {
        {.gain = 0.4, .decay = 0.4, .pitch = {247}},
        {.gain = 0.8, .decay = 0.3, .pitch = {494}, .ring_ratio = 2.4, .ring = {0.15, 0, 0.06}},
        {.gain = 0.5, .decay = 0.22, .pitch = {587}},
        {.gain = 0.6, .decay = 0.16, .pitch = {988}, .flutter = 6},
    }},
    // A blade: the swish, then the steel.
    {"warden", 0.34, 0.22F, 0.04F, .tones = {
        {.gain = 0.9, .attack = 0.04, .decay = 0.015, HISS(900, 4200, 0.04), .resonance = 0.6},
        {.start = 0.045, .gain = 0.6, .decay = 0.05, .pitch = {1175}, .ring_ratio = 2.76,
         .ring = {0.22, 0.03, 0.04}},
        {.start = 0.045, .gain = 0.5, .decay = 0.015, .pitch = {330, 200, 0.02}},
    }},
    {"blast", 0.7, 0.36F, 0.06F, .tones = {
        {.gain = 2, .attack = 0.003, .decay = 0.12, RUMBLE(3200, 260, 0.08), .resonance = 0.2},
        {.gain = 0.7, .decay = 0.1, .pitch = {130, 48, 0.05}},
        {.start = 0.05, .gain = 0.14, .attack = 0.02, .decay = 0.09, HISS(1900), .flutter = 37},
    }},
    // A bubble bursting.
    {"kill", 0.16, 0.2F, 0, .tones = {
        {.gain = 1, .attack = 0.002, .decay = 0.025, .pitch = {260, 990, 0.035}},
        {.gain = 0.5, .decay = 0.008, HISS(1700)},
    }},
    // A hex going out.
    {"jam", 0.6, 0.2F, 0.1F, .tones = {
        {.gain = 1, .attack = 0.03, .decay = 0.13, .pitch = {880, 196, 0.2}, .ring_ratio = 1.41,
         .ring = {0.2}, .flutter = 17},
    }},
    {0},
};
// clang-format on
