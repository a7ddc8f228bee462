// What the card of details is about: whatever the player is attending to.
#pragma once

#include "ui/play/model/hand.h"
#include "ui/play/model/peek.h"

typedef enum {
    SUBJECT_NONE,
    SUBJECT_OFFER,   // `index` is a kind of tower
    SUBJECT_TOWER,   // on `cell`
    SUBJECT_UPGRADE, // of that, to the kind
    SUBJECT_GROUND,  // of `cell`
    SUBJECT_POWER,
    SUBJECT_ENEMY, // by id
    SUBJECT_WAVE,  // by number
    SUBJECT_WARDEN,
    SUBJECT_MODIFIERS,
} SubjectType;

typedef struct {
    SubjectType type;
    int32_t index;
    Cell cell;
} Subject;

Subject subject_choose(const Hand *hand, Peek peek, bool paused);
// Whether a subject of an earlier frame is still to be found in the game.
bool subject_exists(Subject subject, const Game *game);
