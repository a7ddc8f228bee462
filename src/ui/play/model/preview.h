// Keeps the prospect of the press that the player is about to make. On a large map it asks in a
// job, and the answer comes a little later.
#pragma once

#include "ui/play/model/hand.h"
#include "ui/play/model/job.h"
#include "ui/play/model/peek.h"
#include "ui/play/model/prospect.h"

// All zeros shows nothing. Free it whenever the game is replaced.
typedef struct {
    bool shown;
    Command command;
    bool is_known;     // false while the job is still at work on this command and board
    Prospect prospect; // empty until it is known
    Job *job;
    Prospect *coming; // the job's
} Preview;

void preview_free(Preview *preview);

// Of the order that is peeked at, or else of a press under the cursor. It searches only when the
// question or the game has changed, so it may be called in every frame.
void preview_update(Preview *preview, const Hand *hand, Peek peek);
