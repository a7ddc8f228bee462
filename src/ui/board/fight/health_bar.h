// The bar over an enemy or the warden.
#pragma once

#include "ui/board/fight/board_frame.h"

typedef struct {
    float width;   // cells
    bool is_heavy; // thicker, for a boss or the warden
    float health;  // from 0 to 1
    float shield;  // likewise; a second bar, above
} HealthBar;

void health_bar_draw(const BoardFrame *frame, Vec place, HealthBar bar);
