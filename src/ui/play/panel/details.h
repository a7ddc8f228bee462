// The stats of whatever the player is attending to: a tower, an upgrade, an enemy or a wave.
#pragma once

#include "ui/play/model/hand.h"
#include "ui/play/model/peek.h"
#include "ui/widgets/scroll.h"

typedef struct {
    const Hand *hand;
    Peek peek;
    bool paused;
    int32_t skipped_waves;
} Attention;

void details_frame(Ui *ui, Rect area, Scroll *scroll, const Attention *attention);
