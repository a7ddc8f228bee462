// Zip files, as lists of files in memory. One may come from a stranger: what is read from it has
// only plain relative names, and is within the limits however it describes itself.
#pragma once

#include "parse/text_file.h"

enum {
    ARCHIVE_MAX_ENTRIES = 2000,
    ARCHIVE_MAX_SIZE = 64 * MEBIBYTE, // packed, and also unpacked
    ARCHIVE_MAX_NAME = 200,           // bytes
    ARCHIVE_MAX_DEPTH = 8,
};

typedef struct {
    char *name; // in composed UTF-8, with `/` between folders
    Text bytes;
} ArchiveFile;

// All zeros is an empty one.
typedef LIST(ArchiveFile) Archive;

// Leaves out hidden files and what file managers add, and any outer folder that holds all the rest.
// `path` is for messages. The archive is empty if this fails.
bool archive_parse(Archive *archive, const char *path, const Text *bytes, Report *report);
bool archive_read(Archive *archive, const char *path, Report *report);
// Adds the bytes of a zip, with the files in an outer folder of that name. The same files always
// give the same bytes.
bool archive_format(const Archive *archive, const char *outer, Text *bytes, Place place,
                    Report *report);
void archive_free(Archive *archive);

// Whether a file of that name is only a file manager's or an editor's litter.
bool archive_is_litter(const char *name);
