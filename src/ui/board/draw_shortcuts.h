// The routes of swimmers, climbers and breakers, where they leave the road. Each has a pattern as
// well as a colour of its own.
#pragma once

#include "ui/board/fight/board_frame.h"
#include "ui/describe/shortcuts.h"

// The lines go under what stands on the board, and the badges over it.
void draw_shortcuts_lines(const BoardFrame *frame, const ShortcutList *shortcuts);
void draw_shortcuts_badges(const BoardFrame *frame, const ShortcutList *shortcuts);
// What a press would do away with: faintly, and with no marks.
void draw_shortcuts_outdated(const BoardFrame *frame, const ShortcutList *shortcuts);
