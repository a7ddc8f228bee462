#include "tone.h"

#include <math.h>

#include "base/fixed.h"

enum {
    BLOCK = 32, // samples between updates of what changes slowly
    DECAYS_TO_SILENCE = 6,
    SEMITONES = 12,
};

static const double pi = 3.14159265358979323846;
static const double shortest_fade = 0.001;
static const double vibrato_rate = 5.2;

// What a tone carries from one sample to the next. Phases are in turns.
typedef struct {
    float phase;
    float ring_phase;
    double band;
    double low;
} Voice;

// Adding a few turns first lets truncation, which is quick, stand in for floor().
static float wrap(float phase)
{
    const float turns = 2;
    return phase + turns - (float)(int32_t)(phase + turns);
}

// Two parabolas, refined. Its error is 60 dB down, and it is far quicker than libm's.
static inline float sine(float phase)
{
    const float refinement = 0.225F;
    float x = 1 - 2 * wrap(phase);
    float parabola = 4 * x * (1 - fabsf(x));
    return parabola + refinement * parabola * (fabsf(parabola) - 1);
}

// The drop is rounded off over two samples, or its overtones would fold back as a whine.
static float saw(float phase, float step)
{
    float ramp = 2 * phase - 1;
    if (phase < step) {
        return ramp + (1 - phase / step) * (1 - phase / step);
    }
    if (phase > 1 - step) {
        return ramp - (1 - (1 - phase) / step) * (1 - (1 - phase) / step);
    }
    return ramp;
}

static double sweep_at(Sweep sweep, double time)
{
    return sweep.time > 0 ? sweep.to + (sweep.from - sweep.to) * exp(-time / sweep.time)
                          : sweep.from;
}

static double duration(const Tone *tone)
{
    return tone->hold > 0 ? tone->hold + tone->release
                          : tone->attack + tone->decay * DECAYS_TO_SILENCE;
}

static double ease(double share)
{
    share = fmax(0, fmin(share, 1));
    return share * share * (3 - 2 * share);
}

static double loudness_at(const Tone *tone, double time)
{
    double fade = fmax(tone->hold > 0 ? tone->release : tone->decay, shortest_fade);
    double loudness = tone->gain * ease(time / fmax(tone->attack, shortest_fade)) *
                      ease((duration(tone) - time) / fade);
    if (tone->decay > 0 && time > tone->attack) {
        loudness *= exp((tone->attack - time) / tone->decay);
    }
    if (tone->flutter > 0) {
        loudness *= (2 + sine((float)(time * tone->flutter))) / 3;
    }
    return loudness;
}

static void oscillate(const Tone *tone, Voice *voice, double time, Random *random, float *block)
{
    double vibrato = tone->vibrato * ease(2 * time) * sine((float)(time * vibrato_rate));
    float step = (float)(sweep_at(tone->pitch, time) * (1 + vibrato) / SAMPLE_RATE);
    float ring_step = step * (float)tone->ring_ratio;
    float ring = (float)sweep_at(tone->ring, time);
    Voice start = *voice;
    if (tone->shape == SHAPE_NOISE) {
        for (int32_t i = 0; i < BLOCK; i++) {
            block[i] = (float)random_between(random, -INT16_MAX, INT16_MAX) / INT16_MAX;
        }
    } else if (tone->shape == SHAPE_SAW) {
        for (int32_t i = 0; i < BLOCK; i++) {
            block[i] = saw(wrap(start.phase + (float)i * step), step);
        }
    } else {
        for (int32_t i = 0; i < BLOCK; i++) {
            float bend = ring * sine(start.ring_phase + (float)i * ring_step);
            block[i] = sine(start.phase + (float)i * step + bend);
        }
    }
    voice->phase = wrap(start.phase + BLOCK * step);
    voice->ring_phase = wrap(start.ring_phase + BLOCK * ring_step);
}

// A state-variable filter, which stays stable while its cutoff moves.
static void filter(const Tone *tone, Voice *voice, double time, float *block)
{
    double tuning = tan(pi * sweep_at(tone->cutoff, time) / SAMPLE_RATE);
    double damping = 2 * (1 - tone->resonance);
    double scale = 1 / (1 + tuning * (tuning + damping));
    for (int32_t i = 0; i < BLOCK; i++) {
        double band = scale * (voice->band + tuning * (block[i] - voice->low));
        double low = voice->low + tuning * band;
        voice->band = 2 * band - voice->band;
        voice->low = 2 * low - voice->low;
        block[i] = (float)(tone->filter == FILTER_LOW ? low : band);
    }
}

void tone_add(Track *track, const Tone *tone, Random *random)
{
    Voice voice = {0};
    double left = sqrt(1 - tone->pan);
    double right = sqrt(1 + tone->pan);
    int32_t at = (int32_t)(tone->start * SAMPLE_RATE);
    int32_t count = (int32_t)(duration(tone) * SAMPLE_RATE);
    if (!track->loops) {
        count = min32(count, track->count - at - BLOCK);
    }
    double loudness = 0;
    for (int32_t done = 0; done < count; done += BLOCK) {
        double time = (double)done / SAMPLE_RATE;
        float block[BLOCK];
        oscillate(tone, &voice, time, random, block);
        if (tone->filter != FILTER_NONE) {
            filter(tone, &voice, time, block);
        }
        double change = (loudness_at(tone, time + (double)BLOCK / SAMPLE_RATE) - loudness) / BLOCK;
        for (int32_t i = 0; i < BLOCK; i++) {
            at = at < track->count ? at : at - track->count;
            loudness += change;
            track->frames[at].left += (float)(block[i] * loudness * left);
            track->frames[at].right += (float)(block[i] * loudness * right);
            at++;
        }
    }
}

Sweep tone_transpose(Sweep sweep, double ratio)
{
    return (Sweep){sweep.from * ratio, sweep.to * ratio, sweep.time};
}

double tone_pitch(const char *note)
{
    static const int32_t from_a[] = {0, 2, -9, -7, -5, -4, -2}; // A to G; an octave starts at C
    const double a4 = 440;
    bool sharp = note[1] == '#';
    int32_t octave = note[1 + sharp] - '4';
    return a4 * exp2(octave + (double)(from_a[note[0] - 'A'] + sharp) / SEMITONES);
}
