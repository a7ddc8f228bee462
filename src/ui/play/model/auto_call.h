// Calls the next wave for a player who has cleared the field and is doing nothing. It gives the
// ordinary command, so the rules and replays know nothing of it.
#pragma once

#include "sim/game.h"

enum {
    AUTO_CALL_GRACE = 5 * TICKS_PER_SECOND
};

// All zeros is ready to use.
typedef struct {
    Ticks waited;
    int32_t held_after; // the wave after which the player wants the whole countdown
} AutoCall;

// Until it calls, or -1 if it is not going to.
Ticks auto_call_left(const AutoCall *call, const Game *game);
// Counts one tick. True if it is time to call.
bool auto_call_tick(AutoCall *call, const Game *game);
// The player is at work, so the grace begins again.
void auto_call_postpone(AutoCall *call);
// Leaves the next wave to its countdown.
void auto_call_hold(AutoCall *call, const Game *game);
