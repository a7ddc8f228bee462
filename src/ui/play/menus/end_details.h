// The charts of a game that has ended: where enemies died, what hurt them and when lives were lost.
#pragma once

#include "ui/play/flow/play_state.h"

void end_details_draw(const Play *play, Rect panel);
