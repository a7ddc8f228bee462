// Taking back the last few commands while enemies are on the field, where a sale would cost gold
// and leave rubble. They are struck from the script, and the game becomes exactly the one in which
// they were never given, so saves and replays need know nothing of it. That is allowed only while
// the fight is the same with them and without, so nothing can be gained by it.
#pragma once

#include "session/session.h"

// The moment before a gesture.
typedef struct {
    State state;
    int32_t gesture;
    int32_t first; // where its commands start in the script
    int32_t count; // of its commands
} Snapshot;

// The latest is last. All zeros is empty.
typedef LIST(Snapshot) Snapshots;

void snapshots_free(Snapshots *snapshots);

// Call before each command that might be taken back, and snapshots_note_answer after it.
void snapshots_prepare(Snapshots *snapshots, const Session *session, int32_t gesture);
void snapshots_note_answer(Snapshots *snapshots, Refusal refusal);

// Whether the latest gesture is recent enough, with only orders to the warden since. It is cheap.
bool snapshots_are_recent(const Snapshots *snapshots, const Session *session);
// Takes back the latest gesture, which must be recent. False, changing nothing, if it has had an
// effect on the fight.
bool snapshots_go_back(Snapshots *snapshots, Session *session);
