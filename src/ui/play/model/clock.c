#include "ui/play/model/clock.h"

#include <math.h>

#include "sim/state/state.h"

enum {
    PLAIN_STEP = TICKS_PER_SECOND / 2
};

// After a stall the game slows down for a moment; it does not leap ahead of the player.
static const double longest_frame = 0.1;

int32_t clock_multiple(Speed speed)
{
    static const int32_t multiples[SPEED_COUNT] = {1, 2, 4, 16};
    return multiples[speed];
}

void clock_set_speed(Clock *clock, Speed speed)
{
    clock->speed = speed;
    clock_pause(clock, false);
}

void clock_pause(Clock *clock, bool paused)
{
    clock->paused = paused;
    clock->granted = 0;
}

static Ticks step_length(const Level *level)
{
    if (!level->map.has_warden || level->catalog.warden == NO_KIND) {
        return PLAIN_STEP;
    }
    Milli speed = level->catalog.towers.items[level->catalog.warden].speed;
    return speed > 0 ? (PACES_PER_CELL + speed - 1) / speed : PLAIN_STEP;
}

void clock_step(Clock *clock, const Level *level)
{
    clock->paused = true;
    clock->granted += step_length(level);
}

bool clock_runs(const Clock *clock)
{
    return !clock->paused || clock->granted > 0;
}

Ticks clock_advance(Clock *clock, double seconds)
{
    if (!clock_runs(clock)) {
        return 0;
    }
    clock->owed += fmin(seconds, longest_frame) * TICKS_PER_SECOND * clock_multiple(clock->speed);
    Ticks ticks = (Ticks)clock->owed;
    clock->owed -= ticks;
    if (clock->paused) {
        ticks = min32(ticks, clock->granted);
        clock->granted -= ticks;
    }
    return ticks;
}

float clock_blend(const Clock *clock)
{
    return clock_runs(clock) ? (float)clock->owed : 1;
}
