// What the fuzzers share. They run with the small tables of tests/fuzz/data as the game's own, so
// that a save is short and most mutations land on something that matters.
#pragma once

#include "session/session.h"

enum {
    HARNESS_CROWD = 300 // playing on with more enemies than this only makes a run slow
};

// libFuzzer calls the first two, and gives the third.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned int seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

// Ends the run, as a crash does, unless the claim holds.
void harness_require(bool holds, const char *claim, const Report *report);

// The input as a file's text, which the caller frees; NULL if it is not text.
char *harness_text(const uint8_t *data, size_t size);
// The same, with its last line replaced by a checksum that fits.
char *harness_sealed_text(const uint8_t *data, size_t size);

// The level of tests/fuzz/data with one text replaced, unless that is NULL. NULL if it has errors.
Session *harness_session(SourceRole role, const char *text);
// Builds, sells and plays for some ticks, requires that the result can be saved and loaded, and
// frees the session. NULL is allowed.
void harness_play(Session *session);
