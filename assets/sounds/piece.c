#include "piece.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chord.h"

enum {
    QUAVERS_PER_CROTCHET = 2,
    SECONDS_PER_MINUTE = 60,
    HELD_NOTES = 3,
    FILL_BARS = 4,
};

static const double lead_gain = 0.8;
static const double offbeat_gain = 0.82;
static const double gain_wander = 0.16;
static const double latest_entry = 0.009;
// Beside the sections' own.
static const float layer_loudness[MAX_LAYERS] = {1, 0.8F, 0.95F};
static const float reverb = 0.17F;
static const double reverb_seconds = 2.4;

typedef struct {
    const Piece *piece;
    Track track;
    Random random;
    double quaver; // seconds
    int32_t bars_done;
} Performance;

static const char *next_word(const char *word)
{
    word += strcspn(word, " ");
    return word + strspn(word, " ");
}

static int32_t count_quavers(const char *word)
{
    int32_t quavers = 1;
    for (word = next_word(word); *word == '-'; word = next_word(word)) {
        quavers++;
    }
    return quavers;
}

static double wander(Random *random)
{
    return random_below(random, INT16_MAX) / (double)INT16_MAX;
}

static double bar_length(const Performance *performance)
{
    return performance->quaver * performance->piece->quavers;
}

static const char *line_of(const Part *part, const Bar *bar, int32_t bars_done)
{
    if (part->fill && bars_done % FILL_BARS == FILL_BARS - 1) {
        return part->fill;
    }
    return part->line ? part->line : bar->melody;
}

// No two notes are struck quite alike or quite on time, which keeps the ear from tiring.
static void play_part(Performance *performance, const Part *part, const Bar *bar)
{
    Random *random = &performance->random;
    const char *line = line_of(part, bar, performance->bars_done);
    int32_t step = 0;
    for (const char *word = line; *word; word = next_word(word), step++) {
        if (*word == '-' || *word == '.') {
            continue;
        }
        Note note = {
            .instrument = part->instrument,
            .name = isdigit((unsigned char)*word) ? chord_note(bar->chord, *word - '0') : word,
            .start = performance->bars_done * bar_length(performance) + step * performance->quaver,
            .length = count_quavers(word) * performance->quaver,
            .gain = part->gain * (step % QUAVERS_PER_CROTCHET == 0 ? 1 : offbeat_gain),
            .pan = part->pan,
            .octaves = part->octaves,
        };
        note.start += latest_entry * wander(random);
        note.gain *= 1 - gain_wander * wander(random);
        instrument_play(&performance->track, note, random);
    }
    if (step != performance->piece->quavers) {
        fprintf(stderr, "%s: \"%s\" is not one bar long\n", performance->piece->name, line);
        exit(EXIT_FAILURE);
    }
}

static void play_section_bar(Performance *performance, const Section *section, const Bar *bar)
{
    play_part(performance, &(Part){section->lead, .gain = lead_gain}, bar);
    for (int32_t i = 0; i < MAX_PARTS && section->parts[i]; i++) {
        play_part(performance, section->parts[i], bar);
    }
    double length = bar_length(performance);
    for (int32_t i = 1; i <= HELD_NOTES && section->strings > 0; i++) {
        Note note = {INSTRUMENT_STRINGS, chord_note(bar->chord, i), performance->bars_done * length,
                     length, .gain = section->strings};
        instrument_play(&performance->track, note, &performance->random);
    }
}

static void play_fight_bar(Performance *performance, const Part *parts, const Bar *bar)
{
    for (int32_t i = 0; i < MAX_PARTS && parts[i].gain > 0; i++) {
        play_part(performance, &parts[i], bar);
    }
}

static Track render_layer(const Piece *piece, int32_t layer)
{
    int32_t bars = 0;
    while (bars < MAX_SECTIONS * PHRASE_BARS && piece->sections[bars / PHRASE_BARS].phrase) {
        bars += PHRASE_BARS;
    }
    Performance performance = {
        .piece = piece,
        .quaver = SECONDS_PER_MINUTE / piece->tempo / QUAVERS_PER_CROTCHET,
    };
    performance.track = track_create(bars * bar_length(&performance), true);
    for (; performance.bars_done < bars; performance.bars_done++) {
        const Section *section = &piece->sections[performance.bars_done / PHRASE_BARS];
        const Bar *bar = &section->phrase[performance.bars_done % PHRASE_BARS];
        if (layer == 0) {
            play_section_bar(&performance, section, bar);
        } else {
            play_fight_bar(&performance, piece->fight[layer - 1], bar);
        }
    }
    track_reverberate(&performance.track, reverb, reverb_seconds);
    if (layer > 0) {
        track_make_mono(&performance.track);
    }
    track_set_loudness(&performance.track, piece->loudness * layer_loudness[layer]);
    return performance.track;
}

int32_t piece_render(const Piece *piece, Track layers[MAX_LAYERS])
{
    int32_t count = piece->fight[0][0].gain > 0 ? MAX_LAYERS : 1;
    for (int32_t i = 0; i < count; i++) {
        layers[i] = render_layer(piece, i);
    }
    return count;
}
