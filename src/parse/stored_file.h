// The files that the game writes for itself: saves, replays, progress and settings. Each is text
// that opens with "longway KIND VERSION" and closes with a checksum, and none is ever half written.
#pragma once

#include "base/report.h"

typedef struct {
    const char *kind;
    int32_t version; // the one written, and the newest that can be read
} StoredFormat;

typedef enum {
    STORED_MISSING,
    STORED_GOOD,
    STORED_BAD, // unreadable, cut, damaged or too new; the report says which
} StoredStatus;

// Start a text with the first and end it with the second.
void stored_file_begin(Text *text, StoredFormat format);
void stored_file_seal(Text *text);
// Whether a text says that it is of that kind, sound or not.
bool stored_file_is(const char *text, StoredFormat format);
// Checks kind, version and checksum.
bool stored_file_verify(const char *path, const char *text, StoredFormat format, Report *report);

// Reads and verifies; `text` gets the whole file, first and last lines too.
StoredStatus stored_file_read(const char *path, StoredFormat format, Text *text, Report *report);
// The same, where a missing file is an error too.
bool stored_file_require(const char *path, StoredFormat format, Text *text, Report *report);
// Replaces the file atomically. A good one that was there becomes the previous copy; one that
// cannot be read is first set aside, as by stored_file_set_aside, and its previous copy is kept as
// PATH.previous-N.
bool stored_file_write(const char *path, StoredFormat format, const Text *text, Report *report);
// PATH.WORD-N, with the first number that no file has. The caller frees it.
char *stored_file_free_name(const char *path, const char *word);
// Renames a file to a free name beside it, PATH.unread-N, so that it is never written over.
bool stored_file_set_aside(const char *path, Report *report);
// Removes a file and its previous copy. False, with the cause in errno, if the file stays.
bool stored_file_remove(const char *path);
// Where the previous good copy is kept. The caller frees it.
char *stored_file_previous_path(const char *path);
