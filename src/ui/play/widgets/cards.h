// Cards that introduce a level or a new enemy. They show over the board for a while, one at a time.
#pragma once

#include "ui/board/camera.h"
#include "ui/play/model/hand.h"
#include "ui/widgets/ui.h"

typedef struct {
    LIST(int32_t) waiting; // kinds of enemy; NO_KIND is the level's own card
    float age;             // of the first
    int32_t corner;        // of the board, where it hides least
    bool met[MAX_KINDS];
} Cards;

// Shows the first of those waiting, of which there must be one, until it is clicked or its time is
// up.
void cards_draw(Cards *cards, Ui *ui, Rect area, const Camera *camera, const Hand *hand);
