// A replay's timeline, in place of the build tray.
#pragma once

#include "session/replay.h"
#include "ui/widgets/ui.h"

// Returns the wave to go to, or 0.
// `sought` is the wave that it is on its way to, or 0.
int32_t replay_bar_frame(Ui *ui, Rect area, const Replay *replay, int32_t sought);
