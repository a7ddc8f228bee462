// Going to another wave of a game or a replay, in steps. A replay plays on to a wave that it has
// not yet reached, in view; anything else is rewound out of view.
#pragma once

#include "ui/play/flow/play_state.h"

// Gives one command or plays one tick. False, doing nothing, once it is there.
bool seek_advance(Play *play);
// From 0 to 1.
float seek_progress(const Play *play);
// Does what is left, which replaces the session's Game.
void seek_finish(Play *play);
// There need not be one under way.
void seek_cancel(Play *play);
