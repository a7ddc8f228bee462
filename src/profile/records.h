// The body of the settings and progress files: one record a line, a word and then its values.
#pragma once

#include "parse/reader.h"
#include "parse/stored_file.h"

// Reads one line, up to its end.
typedef void RecordReader(Reader *reader, void *target);

// A file is bad if any record is, though the ones before it will have been read.
StoredStatus records_read(const char *path, StoredFormat format, RecordReader *read, void *target,
                          Report *report);

// Gives "" at the end of the line.
void records_take_name(Reader *reader, char *name, size_t size);
// Adds a space and a name as one word: any byte but plain ASCII becomes %XX. Adds nothing for "".
void records_add_name(Text *text, const char *name);
