// A whole session as text, to go on from exactly where it stopped.
#pragma once

#include "parse/stored_file.h"
#include "session/session.h"

extern const StoredFormat save_stored_format;

// The whole file, ready for stored_file_write.
void save_format(const Session *session, Text *text);
// NULL unless everything in it is valid. `path` is for messages.
Session *save_parse(const char *path, const char *text, Report *report);

bool save_write(const Session *session, const char *path, Report *report);
Session *save_read(const char *path, Report *report);
