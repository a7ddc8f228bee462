// The window and the main loop. Tests run it a frame at a time, with events from SDL_PushEvent.
#pragma once

#include "ui/app/app.h"

typedef struct Loop Loop;

// NULL, with the cause in the report, if there is no display. The stack of screens starts empty.
Loop *loop_create(const ScreenTable *screens, Report *report);
// Closes whatever screens are left.
void loop_free(Loop *loop);
App *loop_app(Loop *loop);

// Takes the waiting events up to the first press or release, and plays one frame that lasts that
// long. False once there is no screen left.
bool loop_frame(Loop *loop, float seconds);
// For where the loop is another's, as in a web page: call it at each refresh of the display, with
// the seconds since it last returned true.
bool loop_frame_if_wanted(Loop *loop, double since);
// Plays frames by the clock, and sleeps when none is wanted, until there is no screen left.
void loop_run(Loop *loop);
