#include "track.h"

#include <math.h>
#include <stdio.h>

#include "base/fixed.h"
#include "base/mem.h"
#include "base/text.h"

enum {
    ECHO_COUNT = 8,
    LONGEST_ECHO = 2459,
    SAMPLE_BYTES = 2,
    WAV_HEADER_REST = 36,
    WAV_FORMAT_SIZE = 16,
    WAV_PCM = 1,
    WAV_MONO = 1,
};

// Primes, so that the echoes never fall into step and ring.
static const int32_t echo_lengths[ECHO_COUNT] = {743,  929,  1123, 1361,
                                                 1601, 1871, 2141, LONGEST_ECHO};
static const float echo_brightness = 0.55F;
// Keeps a dying echo out of the denormal numbers, which are very slow.
static const float noise_floor = 1e-12F;

typedef struct {
    float samples[LONGEST_ECHO];
    int32_t at;
    float keep;
    float muffled;
} Echo;

Track track_create(double seconds, bool loops)
{
    int32_t count = (int32_t)lround(seconds * SAMPLE_RATE);
    return (Track){mem_alloc((size_t)count, sizeof(Frame)), count, loops};
}

// One step of a feedback delay network: each echo feeds all the others, losing its highs.
static Frame reflect(Echo *echoes, Frame dry)
{
    Frame wet = {0};
    for (int32_t i = 0; i < ECHO_COUNT; i++) {
        Echo *echo = &echoes[i];
        echo->muffled += echo_brightness * (echo->samples[echo->at] * echo->keep - echo->muffled);
        *(i % 2 == 0 ? &wet.left : &wet.right) += echo->muffled;
    }
    float shared = (wet.left + wet.right) * 2 / ECHO_COUNT;
    for (int32_t i = 0; i < ECHO_COUNT; i++) {
        Echo *echo = &echoes[i];
        float input = (i % 2 == 0 ? dry.left : dry.right) + noise_floor;
        echo->samples[echo->at] = (i < ECHO_COUNT / 2 ? input : -input) + echo->muffled - shared;
        echo->at = echo->at + 1 < echo_lengths[i] ? echo->at + 1 : 0;
    }
    return wet;
}

void track_reverberate(Track *track, float amount, double seconds)
{
    const double inaudible = 0.001;
    Echo *echoes = mem_alloc(ECHO_COUNT, sizeof *echoes);
    for (int32_t i = 0; i < ECHO_COUNT; i++) {
        echoes[i].keep = (float)pow(inaudible, echo_lengths[i] / (seconds * SAMPLE_RATE));
    }
    // A loop starts in a hall that is still ringing with its end.
    int32_t lead_in = track->loops ? min32(track->count, (int32_t)(2 * seconds * SAMPLE_RATE)) : 0;
    for (int32_t i = track->count - lead_in; i < track->count; i++) {
        reflect(echoes, track->frames[i]);
    }
    for (int32_t i = 0; i < track->count; i++) {
        Frame wet = reflect(echoes, track->frames[i]);
        track->frames[i].left += amount * wet.left;
        track->frames[i].right += amount * wet.right;
    }
    free(echoes);
}

static void scale(Frame *frame, float gain)
{
    frame->left *= gain;
    frame->right *= gain;
}

void track_fade_out(Track *track, double seconds)
{
    int32_t count = min32(track->count, (int32_t)(seconds * SAMPLE_RATE));
    for (int32_t i = 0; i < count; i++) {
        scale(&track->frames[track->count - 1 - i], (float)i / (float)count);
    }
}

void track_normalise(Track *track, float peak)
{
    float loudest = noise_floor;
    for (int32_t i = 0; i < track->count; i++) {
        loudest =
            fmaxf(loudest, fmaxf(fabsf(track->frames[i].left), fabsf(track->frames[i].right)));
    }
    for (int32_t i = 0; i < track->count; i++) {
        scale(&track->frames[i], peak / loudest);
    }
}

void track_set_loudness(Track *track, float loudness)
{
    double power = noise_floor;
    for (int32_t i = 0; i < track->count; i++) {
        Frame frame = track->frames[i];
        power += (frame.left * frame.left + frame.right * frame.right) / 2;
    }
    float gain = loudness / (float)sqrt(power / track->count);
    for (int32_t i = 0; i < track->count; i++) {
        scale(&track->frames[i], gain);
    }
}

void track_make_mono(Track *track)
{
    for (int32_t i = 0; i < track->count; i++) {
        float middle = (track->frames[i].left + track->frames[i].right) / 2;
        track->frames[i] = (Frame){middle, middle};
    }
}

// Least significant byte first, whatever the machine's order.
static void add_number(Text *bytes, int32_t number, size_t size)
{
    uint32_t bits = (uint32_t)number;
    const char little[] = {(char)bits, (char)(bits >> 8), (char)(bits >> 16), (char)(bits >> 24)};
    text_add_bytes(bytes, little, size);
}

static void add_header(Text *bytes, int32_t frame_count)
{
    text_add(bytes, "RIFF");
    add_number(bytes, WAV_HEADER_REST + frame_count * SAMPLE_BYTES, 4);
    text_add(bytes, "WAVEfmt ");
    add_number(bytes, WAV_FORMAT_SIZE, 4);
    add_number(bytes, WAV_PCM, 2);
    add_number(bytes, WAV_MONO, 2);
    add_number(bytes, SAMPLE_RATE, 4);
    add_number(bytes, SAMPLE_RATE * SAMPLE_BYTES, 4);
    add_number(bytes, SAMPLE_BYTES, 2);
    add_number(bytes, SAMPLE_BYTES * 8, 2);
    text_add(bytes, "data");
    add_number(bytes, frame_count * SAMPLE_BYTES, 4);
}

bool track_write_wav(const Track *track, const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file) {
        return false;
    }
    Text bytes = {0};
    add_header(&bytes, track->count);
    for (int32_t i = 0; i < track->count; i++) {
        add_number(&bytes, (int32_t)(track->frames[i].left * INT16_MAX), SAMPLE_BYTES);
    }
    bool written = fwrite(bytes.chars, (size_t)bytes.length, 1, file) == 1;
    text_free(&bytes);
    return fclose(file) == 0 && written;
}
