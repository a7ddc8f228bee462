// What is shown over an enemy's head: its health, its rank and trait, and what ails it.
#pragma once

#include "ui/board/fight/draw_enemies.h"

void enemy_marks_draw(const EnemyLayer *layer, const BoardFrame *frame);
