// What a press would do, worked out before it is made. It asks the rules themselves, so what it
// promises is what happens. On a large map it asks in a job, and the answer comes a little later.
#pragma once

#include "base/translate.h"
#include "ui/play/model/hand.h"
#include "ui/play/model/job.h"

typedef struct {
    Command command;
    int32_t kind; // of the tower that would be built or sold, or NO_KIND
    // Routes depend on the board alone, but a refusal on the whole game.
    uint32_t board_version;
    Ticks tick;
    int32_t commands_given;
    int32_t gold;
} Question;

typedef struct {
    Question question;
    Refusal refusal;
    bool reroutes;                 // the cell would open or close
    bool tall;                     // and so would the sky above it
    int32_t steps;                 // the change in the route that changes most
    Milli flight;                  // the same for flights, in cells
    Route walks[MAX_SPAWNS];       // as they would be, if it reroutes
    PointList flights[MAX_SPAWNS]; // likewise, if it is tall
    Route errand;                  // the warden's way, for a move
} Forecast;

// All zeros shows nothing. Free it whenever the game is replaced.
typedef struct {
    bool shown;
    Command command;
    bool is_known;     // false while the job is still at work on this command and board
    Forecast forecast; // empty until it is known
    Job *job;
    Forecast *coming; // the job's
} Preview;

void preview_free(Preview *preview);

// Of a press under the cursor or, if `selling`, of selling the selection. It searches only when the
// question or the game has changed, so it may be called in every frame.
void preview_update(Preview *preview, const Hand *hand, bool selling);
// Adds the refusal or the change in the routes; nothing if there is neither.
void preview_describe(const Preview *preview, const Language *language, Text *text);
