// Keyboard layouts: which key a press counts as, and where the default shortcuts go on a layout
// that has no plain key for their punctuation.
#pragma once

#include <SDL.h>

// What each key types without Shift.
typedef struct {
    SDL_Keycode typed[SDL_NUM_SCANCODES];
} KeyboardLayout;

KeyboardLayout keyboard_layout(void);

// The digit row counts as digits, whatever it types. A letter of another alphabet counts as the US
// keyboard's key in that place, which is printed on it too.
SDL_Keycode keyboard_key(SDL_Scancode place, SDL_Keycode typed);
// `key` itself, or another if it is a shortcut's punctuation that the layout has no plain key for.
SDL_Keycode keyboard_reachable_key(const KeyboardLayout *layout, SDL_Keycode key);
