// Controllers, all read as one: they come and go, and their sticks and triggers press like buttons.
#pragma once

#include <SDL.h>

#include "base/mem.h"
#include "ui/input/input.h"

// All zeros has none plugged in.
typedef struct {
    LIST(SDL_GameController *) open;
    bool down[PAD_COUNT];
    bool held[PAD_COUNT]; // down, and pressed since pads_let_go
    Vec left;
    Vec right;
    PadButton leaning; // the way that the left stick is pushed
    PadButton repeating;
    float repeat_in; // seconds
} Pads;

void pads_free(Pads *pads);

// Takes a controller's event. Returns the button that it newly presses, if any.
PadButton pads_take(Pads *pads, const SDL_Event *event);
// The held button that is due to repeat now that more time has passed, if any.
PadButton pads_repeat(Pads *pads, float seconds);
// What is down counts as held no longer, and does not repeat.
void pads_let_go(Pads *pads);
// Whether something is held, which needs frames though it sends no more events.
bool pads_busy(const Pads *pads);
