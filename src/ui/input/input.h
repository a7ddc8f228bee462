// What the player did in one frame. A frame holds at most one press or release, and the rest wait
// for the frames after it, so none is lost or reordered however fast they come.
#pragma once

#include "ui/gfx/rect.h"
#include "ui/input/action.h"

typedef enum {
    DEVICE_MOUSE, // or a finger
    DEVICE_KEYBOARD,
    DEVICE_PAD,
} Device;

typedef enum {
    MOUSE_LEFT,
    MOUSE_MIDDLE,
    MOUSE_RIGHT,
    MOUSE_COUNT,
} MouseButton;

// What the finger that has the pointer is doing. A tap and a drag work the left button.
typedef enum {
    FINGER_NONE,   // another device was used last
    FINGER_LIFTED, // so there is no pointer
    FINGER_RESTS,  // it is too soon to tell
    FINGER_TAPS,
    FINGER_DRAGS,
    FINGER_LINGERS, // a long press: it hovers as a mouse does, and the pointer stays when it lifts
    FINGER_PINCHES,
} Finger;

typedef struct {
    bool pressed;
    bool held;
    bool released;
    bool again; // the press is the second half of a double click
} Press;

// A key with its modifiers. All zeros is no key.
typedef struct {
    int32_t key; // an SDL_Keycode
    bool ctrl;
    bool alt;
    bool shift;
} Chord;

enum {
    FINGER_SLOP = 9, // points that a finger may stray and still mean the same place
    TYPED_SIZE = 64,
    COMPOSING_SIZE = 128,
};

// All zeros is a frame in which nothing happened, with the pointer elsewhere.
typedef struct {
    float seconds; // since the frame before; never more than a quarter
    Device device; // the one used last

    Action action; // asked for in this frame; whoever answers it calls input_take
    bool repeated; // by holding its key down
    bool held[ACTION_COUNT];
    Chord chord; // the key pressed in this frame, bound or not
    bool shift;  // is down
    char typed[TYPED_SIZE];
    char composing[COMPOSING_SIZE]; // what an input method has so far, and has not yet typed

    bool has_pointer; // it is in the window
    Vec pointer;      // in logical units
    Vec moved;        // since the frame before
    Press mouse[MOUSE_COUNT];
    float wheel; // notches away from the player
    float slide; // logical units that the sideways wheel moves what it is over, to the right
    Vec stick;   // the right one, each way from -1 to 1

    Finger finger;
    bool drags_upright; // with a drag's press: it set out more up or down than sideways
    float spread;       // how many times a pinch has doubled its width since the frame before
    Vec pan;            // and how far its middle has moved

    bool focus_lost; // the window has just lost the focus, or the controller was unplugged
} Input;

// True once if that is the frame's action, so that only one thing answers it.
static inline bool input_take(Input *input, Action action)
{
    if (action == ACTION_NONE || input->action != action) {
        return false;
    }
    input->action = ACTION_NONE;
    return true;
}
