// The window and its renderer, and how large the interface is drawn in it.
#pragma once

#include <SDL.h>

#include "base/report.h"
#include "ui/gfx/rect.h"

typedef struct {
    SDL_Window *handle;
    SDL_Renderer *renderer;
    bool vsync;
    bool fullscreen;
    bool fills_display; // when last looked at
    SDL_Rect text_field;
} Window;

// Starts SDL too. LONGWAY_SIZE=WxH chooses the size. Close the window even if this fails.
bool window_open(Window *window, Report *report);
void window_close(Window *window);

// How large the window opens on a desktop with that much room beside its panels.
SDL_Point window_size_for_room(SDL_Point room);

void window_set_fullscreen(Window *window, bool fullscreen);
// Call when its size has changed. True if the window manager has changed `fullscreen`.
bool window_follow_fullscreen(Window *window);
// Text input is on only while there is a field to type in, or an input method would swallow the
// shortcuts. The field is in the pointer's units, and empty for none.
void window_set_text_field(Window *window, SDL_Rect field);
// Of the display that the window is on; the usual rate if it does not say.
double window_refresh_seconds(const Window *window);
// False on Wayland, which does not tell a window that it is minimised.
bool window_hears_of_minimising(void);
// Whether SDL_QUIT is the player asking, as Cmd+Q on macOS is, rather than a signal.
bool window_quit_is_a_request(void);
// Pixels to one of the units that the pointer is reported in: 2 on some high-DPI displays.
float window_density(const Window *window);
// In the pointer's units, which on a phone are points.
Vec window_size(const Window *window);
// Pixels to a logical unit, at the player's scale, as far as the window has room for it. A window
// too low for the usual layout gets the scale of the compact one, unless the screen `needs_room`.
float window_scale(const Window *window, int32_t percent, bool needs_room);
