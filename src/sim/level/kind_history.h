// Where a row of a table stands with the mods that were made before it.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t since;  // the version of the rules that brought it; 0 for the first, or a mod's
    bool inherit;   // a mod's row changes the game's of that id, however new that is
    bool displaces; // it is a mod's own, in the place of a newer row of the game's
} KindHistory;

// A mod that was made before a row was added may use its id for something else. So a mod's row of
// such an id starts empty, and the game's rows no longer lead to it.
static inline bool kind_history_is_new(KindHistory history)
{
    return history.since > 1;
}
