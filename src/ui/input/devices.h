// Turns the events of mouse, fingers, keyboard and controllers into a frame's Input.
#pragma once

#include "ui/input/bindings.h"
#include "ui/input/fingers.h"
#include "ui/input/pad.h"

// All zeros but `bindings` is ready for devices_begin.
typedef struct {
    const Bindings *bindings;
    Input input;
    Pads pads;
    Fingers fingers;
    Context context;
    float units; // logical ones, to one of the window's
    Vec place;   // of the pointer, in the window's units
    SDL_Scancode held_by[ACTION_COUNT];
    SDL_Scancode last_key; // while it is down
    bool key_is_stale;     // it was pressed on another screen
    Vec pressed_at;        // where a mouse button last went down
    int32_t early_presses; // those still to be taken that came before this screen was shown
    bool pad_used;         // in this frame
} Devices;

// Starts a frame's Input, keeping what is still held. `window` is the window's size in its own
// units. True if the frame already has a release, and must take no events.
bool devices_begin(Devices *devices, Context context, Vec window, float units, float seconds);
// True if the event is a press or a release, after which the frame must take no more.
bool devices_take(Devices *devices, const SDL_Event *event);
const Input *devices_end(Devices *devices);

// Another screen is on top: keys and controller buttons do nothing there until pressed anew.
void devices_leave_screen(Devices *devices);
// Call when that screen has been shown for the first time.
void devices_note_screen_shown(Devices *devices);
