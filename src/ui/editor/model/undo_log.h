// Undo and redo for the editor. Every edit is a change to a text, so the log keeps only what each
// took out and put in, and undoing brings back the very same characters.
#pragma once

#include "level/sources.h"

typedef struct {
    SourceRole role;
    size_t offset;
    char *removed;
    char *added;
    bool joins;   // it is undone together with the one before
    bool creates; // there was no such text before it
} TextChange;

// All zeros is empty.
typedef struct {
    LIST(TextChange) changes;
    int32_t done; // those after it can be redone
    size_t size;
} UndoLog;

void undo_log_free(UndoLog *log);
// For a text that has been replaced by other means.
void undo_log_forget(UndoLog *log, SourceRole role);
// Forgets what could be redone, and the oldest steps if the log has grown too large. `before` is
// NULL for a new table.
void undo_log_record(UndoLog *log, SourceRole role, const char *before, const char *after,
                     bool joins);
// These change the sources, and return the role of the text that changed, or SOURCE_COUNT.
SourceRole undo_log_undo(UndoLog *log, Sources *sources);
SourceRole undo_log_redo(UndoLog *log, Sources *sources);
