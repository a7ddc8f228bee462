// The texts that a level is made from, kept so that a save or replay can carry its own copy.
#pragma once

#include "parse/text_file.h"

typedef enum {
    SOURCE_MAP,
    SOURCE_WAVES,
    SOURCE_TOWERS,
    SOURCE_ENEMIES,
    SOURCE_TERRAIN,
    SOURCE_POWERS, // these two are absent from games of the first rules
    SOURCE_MODIFIERS,
    // The same tables beside the map, in the same order. These may be absent.
    SOURCE_MOD_TOWERS,
    SOURCE_MOD_ENEMIES,
    SOURCE_MOD_TERRAIN,
    SOURCE_MOD_POWERS,
    SOURCE_MOD_MODIFIERS,
    SOURCE_COUNT,
} SourceRole;

// As saves name them. A table's file is its name and ".csv".
extern const char *const source_role_names[SOURCE_COUNT];

// Of one of the game's own tables.
static inline SourceRole source_mod_role(SourceRole table)
{
    return table + SOURCE_MOD_TOWERS - SOURCE_TOWERS;
}

// All zeros is empty.
typedef struct {
    Source of[SOURCE_COUNT];
    // Of the game that carries them, or 0 for the newest. Columns that came later are not read.
    int32_t rules_version;
} Sources;

// Whether any table beside the map changes the game's own.
bool sources_have_mod(const Sources *sources);

// Copies both strings; the text may be NULL.
void sources_set(Sources *sources, SourceRole role, const char *path, const char *text);
Sources sources_copy(const Sources *sources);
// By their texts, wherever those came from.
bool sources_equal(const Sources *a, const Sources *b);
void sources_free(Sources *sources);
