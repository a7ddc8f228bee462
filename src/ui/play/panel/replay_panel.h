// What a replay has in place of the horn: how far it has got, and the button to take over.
#pragma once

#include "ui/play/flow/play_state.h"

void replay_panel_frame(Play *play, Rect area);
