// The lines that saves and replays share: the rules' version, the level's texts, the commands,
// and a mark for each wave.
#pragma once

#include "parse/reader.h"
#include "session/session.h"

typedef enum {
    HISTORY_WHOLE_PATHS, // a save finds its mod's pictures by them
    HISTORY_BARE_NAMES,  // a replay is passed round, and should not tell of its maker's folders
} HistoryPaths;

void history_format_setup(const Session *session, HistoryPaths paths, Text *text);
// Starts at the file's first line. Returns a session at tick 0, or NULL.
Session *history_parse_setup(Reader *reader);

void history_format_script(const Script *script, Text *text);
void history_parse_script(Reader *reader, Script *script);

void history_format_mark(const Mark *mark, Text *text);
// Adds the next mark, without a state, if one stands here.
bool history_parse_mark(Reader *reader, const Script *script, MarkList *marks);

// The tick and hash at which the record stops.
void history_format_end(const State *state, Text *text);
Ticks history_parse_end(Reader *reader, const Script *script, const MarkList *marks,
                        uint64_t *hash);
