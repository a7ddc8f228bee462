// Undo and redo. The rules know nothing of either. On an empty field, undoing is selling at a full
// refund and building back what stood before, which works until the next enemy comes. Among
// enemies it is going back to a snapshot, which works only until the deed has had an effect.
#pragma once

#include "session/match.h"
#include "session/snapshots.h"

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
    bool in_fight;      // they were done among enemies
    Snapshots snapshots;
} Undo;

void undo_free(Undo *undo);

void undo_begin_gesture(Undo *undo);
// Gives the command, and remembers it if it could be undone.
Refusal undo_apply(Undo *undo, const Match *match, const Command *command);

bool undo_can_go_back(const Undo *undo, const Session *session);
// Undoes a whole gesture. False if there is none, or if it turns out to have had an effect.
bool undo_go_back(Undo *undo, const Match *match);

// How many commands the next gesture to redo has; 0 if there is none.
int32_t undo_count_forward(const Undo *undo, const Game *game);
// Redoes one command, since each may take a search. False if there is none, or it is refused.
bool undo_go_forward(Undo *undo, const Match *match);
