// From text to a level that the rules can trust.
#pragma once

#include "level/sources.h"
#include "sim/level/level.h"

// NULL if there is any error; every error is reported. It touches no file.
Level *level_file_parse(const Sources *sources, Report *report);
// Reads and parses, for callers that need not keep the texts.
Level *level_file_load(const char *map_path, Report *report);
// The same, for a map that has been read already.
Level *level_file_load_tables(const Source *map, Report *report);
// Makes the changes of a game's own modifiers, after the map's. `path` is the map's, for messages.
bool level_file_apply_options(Level *level, const GameOptions *options, const char *path,
                              Report *report);
// The game's own tables, for what has no level, such as the guide. Free the catalog either way.
bool level_file_load_catalog(Catalog *catalog, Report *report);
