// Keeps a crowd readable. The rules let enemies walk through one another; the picture eases them
// apart, and spares the bars and badges that would hide them.
#pragma once

#include "ui/board/fight/draw_enemies.h"

// Those that are shown must be in order of age.
void crowd_choose_marked(EnemyLayer *layer, const BoardFrame *frame);
// They must be from the back to the front. It takes effect in the next frame.
void crowd_ease_apart(EnemyLayer *layer, const BoardFrame *frame);
