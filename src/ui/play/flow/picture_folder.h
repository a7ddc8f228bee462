// Where a game's own pictures are. A save or a replay holds its level's tables, but not those.
#pragma once

#include "session/session.h"

// Beside the map; or, as a replay tells no paths, beside the listed level that has the game's id.
// NULL if there is neither. The caller frees it.
char *picture_folder_find(const Session *session, bool is_replay);
