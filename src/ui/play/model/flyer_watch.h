// When flyers will next be seen, so that the board can say why their line is there.
#pragma once

#include "sim/game.h"

enum {
    FLYER_WATCH_WAVES = 30 // that it looks ahead
};

// The first wave that may still put one in the air: one that has been called, if they are on the
// field or on their way. 0 if there is none, and -1 if there is none as far as it looks.
int32_t flyer_watch_next_wave(const Game *game);
