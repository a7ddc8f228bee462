#include "chord.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/mem.h"

enum {
    CHORD_NOTES = 5
};

// The upper notes lie close, so that each moves little from chord to chord.
// clang-format off
static const struct {
    const char *name;
    const char *notes[CHORD_NOTES];
} chords[] = {
    {"C",     {"C2",  "G3",  "C4",  "E4",  "G4"}},
    {"D",     {"D2",  "F#3", "A3",  "D4",  "F#4"}},
    {"D/F#",  {"F#2", "F#3", "A3",  "D4",  "A4"}},
    {"Em",    {"E2",  "G3",  "B3",  "E4",  "G4"}},
    {"Em7",   {"E2",  "G3",  "B3",  "D4",  "E4"}},
    {"F#",    {"F#2", "F#3", "A#3", "C#4", "F#4"}},
    {"F#m",   {"F#2", "F#3", "A3",  "C#4", "F#4"}},
    {"G",     {"G2",  "G3",  "B3",  "D4",  "G4"}},
    {"Gmaj7", {"G2",  "G3",  "B3",  "D4",  "F#4"}},
    {"Gm",    {"G2",  "G3",  "A#3", "D4",  "G4"}},
    {"A",     {"A2",  "E3",  "A3",  "C#4", "E4"}},
    {"Am",    {"A1",  "E3",  "A3",  "C4",  "E4"}},
    {"Asus",  {"A2",  "E3",  "A3",  "D4",  "E4"}},
    {"A/C#",  {"C#2", "E3",  "A3",  "C#4", "E4"}},
    {"A/G",   {"G2",  "A3",  "C#4", "E4",  "A4"}},
    {"Bm",    {"B1",  "F#3", "B3",  "D4",  "F#4"}},
};
// clang-format on

const char *chord_note(const char *chord, int32_t index)
{
    for (int32_t i = 0; i < COUNT_OF(chords); i++) {
        if (strcmp(chords[i].name, chord) == 0 && index < CHORD_NOTES) {
            return chords[i].notes[index];
        }
    }
    fprintf(stderr, "There is no note %d of a chord \"%s\"\n", index, chord);
    exit(EXIT_FAILURE);
}
