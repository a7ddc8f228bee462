// Turns fingers on the screen into the pointer of a frame's Input. A finger presses nothing until
// it is known what it is doing, so neither a pinch nor a long press begins with a click.
#pragma once

#include <SDL.h>

#include "ui/input/input.h"

// Places are in the window's units. All zeros has no finger down.
typedef struct {
    Vec window;  // its size
    float units; // logical ones, to one of the window's
    Finger doing;
    int32_t count; // of those that are down; a third is ignored
    SDL_FingerID ids[2];
    Vec places[2];
    Vec landed;   // where the first came down
    float rested; // seconds for which it has stayed there
    Vec pointer;
} Fingers;

// True if the frame must take no more events.
bool fingers_take(Fingers *fingers, const SDL_TouchFingerEvent *event, Input *input);
// A tap or a drag presses where the finger landed, and this does the rest in the next frame. Call
// it before any event is taken. True if it has released the button.
bool fingers_catch_up(Fingers *fingers, Input *input);
// Call after a frame's events: it is time that makes a long press.
void fingers_wait(Fingers *fingers, Input *input);
// For when the window may never hear of their lifting.
void fingers_forget(Fingers *fingers, Input *input);
