// Turns real time into whole ticks. Speed changes only how many come in a frame, never what one
// does, so a game plays out alike at every speed.
#pragma once

#include "sim/level/level.h"

typedef enum {
    SPEED_1X,
    SPEED_2X,
    SPEED_4X,
    SPEED_16X,
    SPEED_COUNT,
} Speed;

// All zeros runs at 1x.
typedef struct {
    Speed speed;
    bool paused;
    Ticks granted; // left of a step taken while paused
    double owed;   // the part of a tick that has passed
} Clock;

int32_t clock_multiple(Speed speed);
// Also ends a pause.
void clock_set_speed(Clock *clock, Speed speed);
void clock_pause(Clock *clock, bool paused);
// Pauses, but lets one step play first: the time that the level's warden takes to cross a cell.
void clock_step(Clock *clock, const Level *level);
bool clock_runs(const Clock *clock);

// The ticks to play for a frame that took this long.
Ticks clock_advance(Clock *clock, double seconds);
// How far the picture is between the last two ticks, from 0 to 1.
float clock_blend(const Clock *clock);
