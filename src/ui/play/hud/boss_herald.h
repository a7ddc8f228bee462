// The ribbon that announces a boss, or its next phase, for a few seconds.
#pragma once

#include "ui/play/flow/play_state.h"

// `boss` may be NULL. It hangs from the top of the field, and takes no clicks.
void boss_herald_draw(Play *play, Rect field, const Enemy *boss);
