// How often frames are played, and which of them are worth drawing. Times are in seconds.
#pragma once

#include <stdbool.h>

typedef struct {
    double refresh; // of the display
    bool vsync;
    bool minimised;
    bool guesses;        // the desktop will not say when the window is minimised
    double unseen_until; // it is guessed to be, and gets its next trial frame then
} Pacing;

// The least time from the start of one frame to the start of the next.
double pacing_frame_seconds(const Pacing *pacing, double now);
bool pacing_draws(const Pacing *pacing, double now);
// Presenting a frame has just taken `waited`. A window with the keyboard or the pointer is
// `in_use`.
void pacing_note_present(Pacing *pacing, double now, double waited, bool in_use);
