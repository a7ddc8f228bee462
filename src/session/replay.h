// A game as its level's texts and its commands, with a hash at each wave to prove the playback.
#pragma once

#include "parse/stored_file.h"
#include "session/session.h"

extern const StoredFormat replay_stored_format;

typedef struct {
    Session *session; // the game so far; replay_seek may replace its `game`
    Script script;
    MarkList marks; // as recorded, without states
    Ticks end;
    uint64_t end_hash;
    int32_t next;        // the index of the next command
    int32_t diverged_in; // the wave in which playback left the record; -1 while it has not
} Replay;

// The whole file, ready for stored_file_write.
void replay_format(const Session *session, Text *text);
Replay *replay_parse(const char *path, const char *text, Report *report);
bool replay_write(const Session *session, const char *path, Report *report);
Replay *replay_read(const char *path, Report *report);
void replay_free(Replay *replay);

// Gives the next command if it is due, else plays a tick; the game's events are then those of that
// one action. False, doing nothing, at the end.
bool replay_advance(Replay *replay);
// Goes to just before that wave, from 1 to marks.count.
void replay_seek(Replay *replay, int32_t wave);
// As session_rewind_finish, for a rewind of the replay's session.
void replay_rewind_finish(Replay *replay, Rewind *rewind);
// Plays to the end; false, with the wave in the report, if it diverges.
bool replay_verify(Replay *replay, const char *path, Report *report);
// Frees the replay and returns its session as it stands, to be played on.
Session *replay_take_over(Replay *replay);
