// Undo and redo. The rules know nothing of either: undoing is selling at a full refund and
// building back what stood before. So only work on towers that have seen no enemy can be undone.
#pragma once

#include "session/match.h"

typedef struct {
    Command command;
    int32_t gesture; // the commands of one drag share it, and are undone together
} Deed;

// All zeros is empty.
typedef struct {
    LIST(Deed) deeds;
    int32_t done; // the deeds after these have been undone
    int32_t gesture;
    int32_t next_enemy; // the state's next_id when the deeds were done
} Undo;

void undo_free(Undo *undo);

void undo_begin_gesture(Undo *undo);
// Gives the command, and remembers it if it could be undone.
Refusal undo_apply(Undo *undo, const Match *match, const Command *command);

bool undo_can_go_back(const Undo *undo, const Game *game);
bool undo_can_go_forward(const Undo *undo, const Game *game);
// Both are false, doing nothing, if there is nothing to undo or redo.
bool undo_go_back(Undo *undo, const Match *match);
bool undo_go_forward(Undo *undo, const Match *match);
