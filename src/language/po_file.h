// A gettext PO file: translations, found by their English. It is read as it is, so that a modder
// needs no msgfmt and a player no locale.
#pragma once

#include "language/po_header.h"
#include "parse/text_file.h"

typedef struct {
    char *english;
    char *forms[MOST_PLURAL_FORMS]; // only the first, unless it is a plural
    bool is_plural;
    int32_t line;
} PoEntry;

// All zeros translates nothing.
typedef struct {
    PoHeader header;
    LIST(PoEntry) entries; // in the order of their English
    int32_t unfinished;    // how many more are empty or fuzzy
} PoFile;

// A file with any error is refused whole, and left as all zeros.
bool po_file_parse(PoFile *file, const Source *source, Report *report);
bool po_file_read(PoFile *file, const char *path, Report *report);
void po_file_free(PoFile *file);

// NULL if it has no translation.
const char *po_file_find(const PoFile *file, const char *english, int64_t count);
