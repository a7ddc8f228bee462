// Whether a game is really of the level whose id it bears, and so may count toward its records.
#pragma once

#include "session/session.h"

// The path from the root, with the links of its folders followed. The caller frees it.
char *ranking_whole_path(const char *map_path);
// Empty unless the menu lists that very file. A link to it reads the tables beside the link, and
// a backup such as a.map~ or a.bak is another level, so neither has its id.
void ranking_id_of(const char *map_path, char id[NAME_SIZE]);
// Whether the map that a session names can be taken for its level's. A relative path, as a replay
// has, leads to whatever is in the present folder.
bool ranking_trusts_path(const Session *session);
// For a save that this game did not keep: whether it was played on the level that has its id here.
bool ranking_matches_level(const Session *session);
// False unless it is the id of an endless level.
bool ranking_endless_seed(const char *id, int64_t *seed);
