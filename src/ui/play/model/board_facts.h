// Facts about the whole board that the screen shows in every frame, worked out only when the board
// has changed.
#pragma once

#include "ui/describe/shortcuts.h"
#include "ui/play/model/job.h"

// All zeros knows nothing yet. Free it whenever the game is replaced.
typedef struct {
    uint32_t board_version;
    bool has_steps;
    int32_t steps;
    bool has_blocking; // or the job is finding them
    CellList blocking;
    Job *job;
    CellList *coming; // the job's

    bool has_shortcuts; // or their job is finding them
    int64_t moment;     // of those
    ShortcutList shortcuts;
    Job *shortcut_job;
    ShortcutList *coming_shortcuts; // its
} BoardFacts;

void board_facts_free(BoardFacts *facts);

// The length of the shortest of the spawns' routes.
int32_t board_facts_steps(BoardFacts *facts, Game *game);
// The free grass on which a tower would cut off a spawn. On a large map a job finds it, and until
// then the answer is that for an earlier board.
const CellList *board_facts_blocking(BoardFacts *facts, Game *game);
// Likewise. They follow the enemies too, a few times a second.
const ShortcutList *board_facts_shortcuts(BoardFacts *facts, Game *game);

// For a job that hands a game to the screen: does the searches that drawing it will ask for.
void board_facts_search_ahead(Game *game);
