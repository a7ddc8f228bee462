// Plays the game in this process, with no display: a test sends keys, clicks, fingers and a virtual
// controller's buttons, and reads the trace (docs/testing.md). Each call runs frames until its
// input has been dealt with. The user's folder is empty at each driver_start.
#pragma once

#include "ui/app/loop.h"

typedef struct {
    Loop *loop;
    App *app;
    bool running; // false once there is no screen left
    char *trace_path;
    Text trace;
    int32_t mark; // where the trace stood before the last input
    SDL_Joystick *pad;
} Driver;

// Push a screen next, then call driver_run.
Driver driver_start(void);
// The same, keeping the user's folder as the last driver left it.
Driver driver_restart(void);
void driver_stop(Driver *driver);

// Plays frames of a twentieth of a second for that long, and at least until all is settled.
void driver_run(Driver *driver, float seconds);
void driver_send(Driver *driver, SDL_Event event);

// SDL's name for it, after any "Ctrl+" or "Shift+".
void driver_key(Driver *driver, const char *name);
void driver_type(Driver *driver, const char *text);
// These fail the test if there is no such widget or board.
void driver_click(Driver *driver, const char *widget);
void driver_click_cell(Driver *driver, Cell cell);
void driver_click_at(Driver *driver, SDL_Point at, uint8_t button);
SDL_Point driver_widget_place(Driver *driver, const char *widget);
// The widgets in view are numbered from 0. False past the last.
bool driver_nth_widget(Driver *driver, int32_t number, SDL_Point *at);
SDL_Point driver_cell_place(Driver *driver, Cell cell);

// Fingers are numbered from 0, and `type` is SDL_FINGERDOWN, SDL_FINGERMOTION or SDL_FINGERUP.
void driver_finger(Driver *driver, uint32_t type, int32_t finger, SDL_Point at);
void driver_tap_at(Driver *driver, SDL_Point at);
void driver_tap(Driver *driver, const char *widget);
void driver_long_press(Driver *driver, SDL_Point at);
void driver_swipe(Driver *driver, SDL_Point from, SDL_Point to);
// In a compact layout: fails the test if a widget is under FINGER_SIZE or has its middle out of the
// window.
void driver_expect_finger_room(Driver *driver);

// The first use plugs the controller in.
void driver_pad(Driver *driver, SDL_GameControllerButton button);
void driver_axis(Driver *driver, SDL_GameControllerAxis axis, int16_t value);
void driver_unplug(Driver *driver);
// Moves the focus to a widget that is on the screen by the arrows or the pad alone, and chooses it.
void driver_choose(Driver *driver, const char *widget, Device device);

// Whether a line since the last input starts with that.
bool driver_traced(Driver *driver, const char *start);
bool driver_has_widget(Driver *driver, const char *widget);
// Whether the latest line that starts with `word` goes on with exactly `rest`: "screen", "title".
bool driver_latest_is(Driver *driver, const char *word, const char *rest);
