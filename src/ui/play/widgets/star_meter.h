// A bar of the lives that were kept, with each star at the lives that it needs.
#pragma once

#include "sim/level/level.h"
#include "ui/widgets/ui.h"

enum {
    STAR_METER_HEIGHT = 52
};

// The fewest lives that win that many stars, from 1 to MAX_STARS.
int32_t star_meter_lives_for(const Level *level, int32_t stars);
void star_meter_draw(Ui *ui, Rect box, const Level *level, int32_t lives);
