// A level that is open for editing: its texts, and what is known of its two files on disk.
#pragma once

#include "level/sources.h"
#include "parse/loaded_file.h"

enum {
    EDITABLE_FILES = SOURCE_WAVES + 1, // the roles that can be edited
    MAX_EDITABLE_TABLE_SIZE = 2 * MEBIBYTE,
};

typedef struct {
    Sources sources; // as edited
    LoadedFile loaded[EDITABLE_FILES];
    char *saved[EDITABLE_FILES]; // the texts that would be no loss to drop
    bool shares_waves; // it plays the default table, so it needs no file until that changes
    bool needs_name;   // it is new, or must be saved as a copy
} EditableLevel;

// A map that is missing or empty starts as the starter level, as does a NULL path. One with
// mistakes opens, if it has a grid. Free the level even if this fails.
bool editable_level_open(EditableLevel *editable, const char *map_path, Report *report);
void editable_level_free(EditableLevel *editable);

bool editable_level_is_changed(const EditableLevel *editable);
// Where a copy under that name belongs: beside the level, or else among the user's own. NULL, with
// the cause in the report, if it cannot be a level's name. The caller frees it.
char *editable_level_path_for(const EditableLevel *editable, const char *name, Report *report);
// The first file that saving would write over unseen, or NULL. The caller frees it.
char *editable_level_find_clash(const EditableLevel *editable, const char *map_path);
// Under its own path, this writes only the files that changed. Under another it writes both, and
// brings along the tables and pictures of a mod; the level is then of the copy.
bool editable_level_save(EditableLevel *editable, const char *map_path, Report *report);
