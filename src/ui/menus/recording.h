// A replay's file, and what the list of replays says of it. A replay holds commands and not their
// result, so that is found by playing it through, a little in each frame.
#pragma once

#include "session/replay.h"
#include "ui/widgets/ui.h"

typedef struct {
    bool known;
    bool diverged; // from its record, so nothing can be told
    Result result;
    int32_t stars;
} Ending;

typedef struct {
    char *path;
    int64_t changed;
    bool read;
    Replay *replay; // NULL if it has not been read, or could not be
    Ending ending;
} Recording;

// Does nothing if it has been read.
void recording_read(Recording *recording);
// Frees the replay. Its ending stays known.
void recording_forget(Recording *recording);
// Plays on toward the ending until platform_seconds passes `until`. False while there is more to
// do.
bool recording_find_ending(Recording *recording, double until);
// When the game began, by the stamp that the file's name starts with; failing that, the name.
const char *recording_date(Ui *ui, const char *path);
