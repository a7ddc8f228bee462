// Plaques for what only some levels have: the warden, a raid, a limit on towers, and modifiers.
#pragma once

#include "ui/play/flow/play_state.h"

// They take what they need from the top of the column.
void level_plaques_frame(Play *play, Rect *column);
