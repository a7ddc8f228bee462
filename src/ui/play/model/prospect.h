// What a command would do. It asks the rules themselves, so what it promises is what happens.
#pragma once

#include "base/translate.h"
#include "ui/describe/power_effect.h"
#include "ui/describe/shortcuts.h"

typedef struct {
    Command command;
    int32_t kind; // of the tower that would be bought or sold, or of the power; else NO_KIND
    // Routes depend on the board alone, but a refusal on the whole game.
    uint32_t board_version;
    Ticks tick;
    int32_t commands_given;
    int32_t gold;
} Question;

typedef struct {
    Question question;
    Refusal refusal;
    bool reroutes;                 // the board would change
    bool tall;                     // and so might the sky above it
    int32_t steps;                 // the change in the route that changes most
    Milli flight;                  // the same for flights, in cells
    int32_t enraged;               // how many enemies it would turn back for the second time
    Route walks[MAX_SPAWNS];       // as they would be, if it reroutes
    PointList flights[MAX_SPAWNS]; // likewise, if it is tall
    ShortcutList shortcuts;        // likewise, if it reroutes
    int64_t moment;                // of those
    Route errand;                  // the warden's way, for a move
    PowerEffect effect;            // of a cast
} Prospect;

void prospect_free(Prospect *prospect);
// To be worked out again: it leaves out what every answer finds afresh.
Prospect prospect_copy(const Prospect *prospect);

// Whether answering takes a search of the map.
bool prospect_needs_search(const Game *game, const Question *question);
// The prospect is empty but for its question, or else an earlier one of that command and board.
void prospect_work_out(Prospect *prospect, Game *game);
// Adds the refusal or what would change, a line for each thing; nothing if there is neither.
void prospect_describe(const Prospect *prospect, const Game *game, const Language *language,
                       Text *text);
