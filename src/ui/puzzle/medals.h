// A puzzle's medals, in pictures and in words.
#pragma once

#include "puzzle/puzzle.h"
#include "ui/widgets/ui.h"

// Not for MEDAL_NONE.
void medals_draw(Gfx *gfx, Medal medal, Rect box, float opacity);
const char *medals_name(const Ui *ui, Medal medal);
// Puts a few lines for a friend on the clipboard, which do not give the maze away, and says so.
void medals_copy_result(Ui *ui, const Puzzle *puzzle, int32_t length);
