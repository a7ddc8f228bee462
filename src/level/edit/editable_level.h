// A level that is open for editing: its texts, and what is known of its files on disk. Those
// are the map, its waves, and the tables of a mod beside it.
#pragma once

#include "level/sources.h"
#include "parse/loaded_file.h"

enum {
    MAX_EDITABLE_TABLE_SIZE = 2 * MEBIBYTE,
};

typedef struct {
    Sources sources; // as edited
    LoadedFile loaded[SOURCE_COUNT];
    char *saved[SOURCE_COUNT]; // the texts that would be no loss to drop; NULL for no table
    bool shares_waves;         // it plays the default table, so it needs no file until that changes
    bool needs_name;           // it is new, or must be saved as a copy
} EditableLevel;

// A map that is missing or empty starts as the starter level, as does a NULL path. One with
// mistakes opens, if it has a grid. Free the level even if this fails.
bool editable_level_open(EditableLevel *editable, const char *map_path, Report *report);
void editable_level_free(EditableLevel *editable);

// Follows the tables beside the map as they are now on disk, but for those with unsaved edits.
// `fresh` is what sources_read_catalog gave. Sets `replaced` for each role whose text that changes.
void editable_level_follow_tables(EditableLevel *editable, const Sources *fresh,
                                  bool replaced[SOURCE_COUNT]);
// Gives one of a mod's tables its path, if it has none yet. False if it cannot be edited.
bool editable_level_claim_table(EditableLevel *editable, SourceRole table, Report *report);

bool editable_level_is_changed(const EditableLevel *editable);
// Where a copy under that name belongs: beside the level, or else among the user's own. NULL, with
// the cause in the report, if it cannot be a level's name. The caller frees it.
char *editable_level_path_for(const EditableLevel *editable, const char *name, Report *report);
// The first file that saving would write over unseen, or NULL. The caller frees it.
char *editable_level_find_clash(const EditableLevel *editable, const char *map_path);
// Under its own path, this writes only the files that changed. Under another it writes map and
// waves, and brings along the tables and pictures of a mod; the level is then of the copy.
bool editable_level_save(EditableLevel *editable, const char *map_path, Report *report);
