// What opening an editable level and saving it share. Private to this folder.
#pragma once

#include "level/edit/editable_level.h"
#include "parse/lines.h"

static inline bool source_is_mod(SourceRole role)
{
    return role >= SOURCE_MOD_TOWERS;
}

// The table of the same name as a map. The caller frees it.
char *editable_files_waves_path(const char *map_path);
// Whether every system can have a file of that name, whose stem is given too.
bool editable_files_check_name(const char *name, Span stem, Report *report);
// Whether a level of that name would have its waves where a mod has a table.
bool editable_files_is_kept_for_mods(const Sources *sources, Span stem);

bool editable_files_is_edited(const EditableLevel *editable, SourceRole role);
void editable_files_note_saved(EditableLevel *editable, SourceRole role);
// Takes a mod's tables, as they were just read, for saved.
void editable_files_note_tables(EditableLevel *editable);
