// What a press would do, worked out before it is made. It asks the rules themselves, so what it
// promises is what happens.
#pragma once

#include "base/translate.h"
#include "ui/play/model/hand.h"

// All zeros shows nothing.
typedef struct {
    bool shown;
    Command command;
    Refusal refusal;
    bool reroutes; // the cell would open or close
    bool tall;     // and so would the sky above it
    int32_t steps; // the change in the route that changes most
    Milli flight;  // the same for flights, in cells
    uint32_t board_version;
} Preview;

// Of a press under the cursor or, if `selling`, of selling the selection. It searches only when the
// question or the board has changed, so it may be called in every frame.
void preview_update(Preview *preview, const Hand *hand, bool selling);
// Adds the refusal or the change in the routes; nothing if there is neither.
void preview_describe(const Preview *preview, const Language *language, Text *text);
