// Turns the events of mouse, keyboard and controllers into a frame's Input.
#pragma once

#include "ui/input/bindings.h"
#include "ui/input/pad.h"

// All zeros but `bindings` is ready for devices_begin.
typedef struct {
    const Bindings *bindings;
    Input input;
    Pads pads;
    Context context;
    float units; // logical ones, to one of the window's
    Vec place;   // of the pointer, in the window's units
    SDL_Scancode held_by[ACTION_COUNT];
} Devices;

// Starts a frame's Input, keeping what is still held.
void devices_begin(Devices *devices, Context context, float units, float seconds);
// True if the event is a press or a release, after which the frame must take no more.
bool devices_take(Devices *devices, const SDL_Event *event);
const Input *devices_end(Devices *devices);
