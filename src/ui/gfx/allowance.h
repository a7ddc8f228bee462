// How long a frame may spend on making pictures. Work comes in small pieces; those that do not fit
// are put off to a later frame, and whoever wanted them draws a stand-in.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Seconds since any moment.
typedef double Stopwatch(void);

// Each has an allowance of its own, so that what is drawn first cannot starve the rest.
typedef enum {
    WORK_TILES,
    WORK_SPRITES,
    WORK_KINDS,
} Work;

// All zeros allows everything.
typedef struct {
    Stopwatch *stopwatch;
    int32_t pixels;
    double seconds;
    double spent[WORK_KINDS];
    int32_t put_off;   // pieces, in this frame
    bool extends_next; // the next frame starts as after allowance_extend
} Allowance;

// Starts a frame. One with more pixels takes longer anyway, so it is allowed more. One
// that has just been resized is slow already, and what it makes is seldom the right size for long.
void allowance_renew(Allowance *allowance, int32_t pixels);
// Raises it to about as long as a player waits without noticing.
void allowance_extend(Allowance *allowance);
// Raises it to what slows the frames without stopping them.
void allowance_hurry(Allowance *allowance);

// Whether it has been extended, or has no limit.
bool allowance_is_ample(const Allowance *allowance, Work work);

// False if the piece must wait; if not, follow it with allowance_end. The first of its kind in a
// frame never waits, so all work gets done in the end.
bool allowance_begin(Allowance *allowance, Work work);
void allowance_end(Allowance *allowance, Work work);
