// What a replay has in place of the towers to build and the button that calls a wave.
#pragma once

#include "ui/play/flow/play_state.h"

// It takes what it needs from the top of `rest`.
void replay_panel_draw_status(Ui *ui, Rect *rest, const Replay *replay);
void replay_panel_button_frame(Play *play, Rect area);
