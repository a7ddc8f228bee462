// A coming wave at a glance: pictures of its enemies, with their ranks and traits.
#pragma once

#include "sim/level/level.h"
#include "ui/widgets/ui.h"

// The next wave's chip counts its enemies, and a later one's bears its number, which starts after
// `skipped`. True while the pointer or the focus is on it.
bool wave_chip_frame(Ui *ui, Rect box, const Level *level, int32_t number, int32_t skipped,
                     bool is_next);
