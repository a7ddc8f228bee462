// The game's window for the benchmarks: on the software renderer, seen and heard by nobody.
#pragma once

#include "ui/app/loop.h"

// `size` is as for LONGWAY_SIZE: "1280x720".
Loop *hidden_window_open(const char *size);
// The one that is open.
SDL_Window *hidden_window_find(void);
// Queues a press and a release.
void hidden_window_press(SDL_Keycode key);
// A game with the usual tables, from the text of a map and of its waves.
Session *hidden_window_session(const char *map, const char *waves);

// Plays a frame, and returns the seconds that the window's own thread spent on it: the window does
// not wait for work on another.
double hidden_window_frame(Loop *loop);
