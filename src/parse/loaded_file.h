// A text file as it was last read or written, kept so that an edited text can go back in the same
// form, and so that a change made by another program is noticed.
#pragma once

#include "parse/text_file.h"

// All zeros is a file that does not exist yet.
typedef struct {
    Text bytes;
    char *text; // decoded; NULL if there is no file
    TextStyle style;
} LoadedFile;

bool loaded_file_read(LoadedFile *loaded, const char *path, Report *report);
void loaded_file_free(LoadedFile *loaded);

// Whether the file now holds other bytes than these. One that is gone holds none to lose.
bool loaded_file_is_outdated(const LoadedFile *loaded, const char *path);
// Replaces the file atomically, through a link if it is one, and remembers what was written. Lines
// that have not changed keep their very bytes, even where the file mixes line ends or encodings.
bool loaded_file_write(LoadedFile *loaded, const char *path, const char *text, Report *report);
