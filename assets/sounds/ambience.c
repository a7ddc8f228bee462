#include "ambience.h"

#include <string.h>

#include "base/mem.h"

enum {
    MAX_NOISES = 4
};

typedef struct {
    int32_t times;   // in the loop
    int32_t repeats; // the most that it sounds each time, as a bird does
    double gap;      // between those
    Tone tone;
} Noise;

typedef struct {
    const char *name;
    float loudness; // more for a deep one, which the ear finds quieter
    Noise noises[MAX_NOISES];
} Ambience;

static const double loop_seconds = 29;
static const double pitch_wander = 0.2;
static const double gain_wander = 0.35;
static const double widest_pan = 0.7;
static const float reverb = 0.12F;
static const double reverb_seconds = 1.5;

#define SWELL .attack = 3.5, .hold = 3.5, .release = 4

// clang-format off
static const Ambience ambiences[] = {
    // A breeze, leaves, and two kinds of bird.
    {"ambience_meadow", 0.0065F, {
        {9, 1, 0,    {.gain = 1, SWELL, RUMBLE(520)}},
        {4, 1, 0,    {.gain = 0.08, SWELL, HISS(4200), .flutter = 7}},
        {7, 5, 0.11, {.gain = 0.26, .attack = 0.012, .decay = 0.018, .pitch = {2700, 4300, 0.04}}},
        {4, 2, 0.38, {.gain = 0.18, .attack = 0.04, .decay = 0.07, .pitch = {2900, 2100, 0.12}}},
    }},
    // A dry wind, blown sand and crickets.
    {"ambience_desert", 0.004F, {
        {7, 1, 0,    {.gain = 1, SWELL, RUMBLE(300, 800, 4), .resonance = 0.65}},
        {3, 1, 0,    {.gain = 0.08, SWELL, HISS(5500)}},
        {6, 6, 0.3,  {.gain = 0.13, .attack = 0.02, .hold = 0.1, .release = 0.04, .pitch = {4400},
                      .flutter = 38}},
    }},
    // A howling wind, and icicles.
    {"ambience_snow", 0.004F, {
        {8, 1, 0,    {.gain = 1, SWELL, RUMBLE(380)}},
        {6, 1, 0,    {.gain = 0.3, SWELL, HISS(480, 950, 3), .resonance = 0.96}},
        {5, 3, 0.17, {.gain = 0.1, .decay = 0.12, .pitch = {3100}, .ring_ratio = 1.41,
                      .ring = {0.08}}},
    }},
    // The mountain, with its embers, lava and steam.
    {"ambience_ash", 0.009F, {
        {9, 1, 0,    {.gain = 1.6, SWELL, RUMBLE(190), .flutter = 3}},
        {50, 3, 0.05, {.gain = 0.7, .decay = 0.003, HISS(2600), .resonance = 0.5}},
        {9, 3, 0.27, {.gain = 0.24, .attack = 0.01, .decay = 0.04, .pitch = {110, 330, 0.07}}},
        {3, 1, 0,    {.gain = 0.12, .attack = 0.4, .decay = 0.6, HISS(3800)}},
    }},
};
// clang-format on

// From -1 to 1.
static double wander(Random *random)
{
    return random_between(random, -INT16_MAX, INT16_MAX) / (double)INT16_MAX;
}

// Each time falls somewhere in its own share of the loop, so that there are no long gaps.
static void scatter(Track *track, const Noise *noise, Random *random)
{
    for (int32_t i = 0; i < noise->times; i++) {
        Tone tone = noise->tone;
        double shift = 1 + pitch_wander * wander(random);
        tone.pitch = tone_transpose(tone.pitch, shift);
        tone.cutoff = tone_transpose(tone.cutoff, shift);
        tone.gain *= 1 + gain_wander * wander(random);
        tone.pan = widest_pan * wander(random);
        tone.start = (i + (1 + wander(random)) / 2) * loop_seconds / noise->times;
        for (int32_t left = random_between(random, 1, noise->repeats); left > 0; left--) {
            tone_add(track, &tone, random);
            tone.start += noise->gap;
        }
    }
}

bool ambience_render(const char *name, Track *track)
{
    for (int32_t i = 0; i < COUNT_OF(ambiences); i++) {
        if (strcmp(ambiences[i].name, name) == 0) {
            Random random = {(uint64_t)i};
            *track = track_create(loop_seconds, true);
            for (int32_t j = 0; j < MAX_NOISES; j++) {
                scatter(track, &ambiences[i].noises[j], &random);
            }
            track_reverberate(track, reverb, reverb_seconds);
            track_set_loudness(track, ambiences[i].loudness);
            return true;
        }
    }
    return false;
}
