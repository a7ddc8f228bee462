// Shows how far a seek or a reload has got, once it has lasted long enough to notice.
#pragma once

#include "ui/play/flow/play_state.h"

// In the middle of the board.
void busy_meter_draw(const Play *play);
