#include "ui/app/window.h"

#include <SDL_image.h>
#include <string.h>

#include "platform/platform.h"
#include "ui/widgets/ui.h"

#define DESKTOP_SHARE (2.0f / 3) // that a new window takes, roughly

enum {
    USUAL_WIDTH = 1280,
    USUAL_HEIGHT = 720,
    LEAST_WIDTH = 800,
    LEAST_HEIGHT = 600,
    COMPACT_BELOW = 500, // a window's height
    LARGEST_SIDE = 16384,
    ICON_SIDE = 64,
    USUAL_REFRESH_RATE = 60,
};

static bool driver_is(const char *name)
{
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

static bool driver_is_blind(void)
{
    return driver_is("offscreen") || driver_is("dummy") || driver_is("evdev");
}

static bool start_video(Report *report)
{
    SDL_SetHint(SDL_HINT_QUIT_ON_LAST_WINDOW_CLOSE, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");
    SDL_SetHint(SDL_HINT_MOUSE_TOUCH_EVENTS, "0");
    SDL_SetHint(SDL_HINT_APP_NAME, "Longway");
    SDL_SetHint(SDL_HINT_IME_SUPPORT_EXTENDED_TEXT, "1");
    SDL_SetHint(SDL_HINT_WINDOWS_DPI_SCALING, "1");
    // sdl2-compat would count in pixels, and so halve the window on a desktop at scale 2.
    SDL_SetHint("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0");
    const char *asked = platform_environment("SDL_VIDEODRIVER");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || (driver_is_blind() && !asked)) {
        report_error(report, (Place){.file = "longway"},
                     "there is no display to open a window on; run this from a desktop, or see "
                     "'longway --help' for the commands that need none");
        return false;
    }
    return true;
}

// A 4K desktop that does not scale its windows would otherwise get a postage stamp.
SDL_Point window_size_for_room(SDL_Point room)
{
    float fits = fminf((float)room.x / USUAL_WIDTH, (float)room.y / USUAL_HEIGHT);
    int times = max32(1, (int)lroundf(fits * DESKTOP_SHARE));
    return (SDL_Point){clamp32(room.x, LEAST_WIDTH, USUAL_WIDTH * times),
                       clamp32(room.y, LEAST_HEIGHT, USUAL_HEIGHT * times)};
}

static SDL_Point starting_size(void)
{
    const char *asked = platform_environment("LONGWAY_SIZE");
    if (asked) {
        char *rest = NULL;
        long w = strtol(asked, &rest, 10);
        long h = *rest == 'x' ? strtol(rest + 1, NULL, 10) : 0;
        return (SDL_Point){(int)SDL_clamp(w, LEAST_WIDTH, LARGEST_SIDE),
                           (int)SDL_clamp(h, UI_COMPACT_HEIGHT, LARGEST_SIDE)};
    }
    SDL_Rect room;
    if (SDL_GetDisplayUsableBounds(0, &room) != 0 || driver_is_blind()) {
        return (SDL_Point){USUAL_WIDTH, USUAL_HEIGHT};
    }
    return window_size_for_room((SDL_Point){room.w, room.h});
}

static void set_icon(SDL_Window *handle)
{
    char *path = platform_resource_path("assets/sprites/icons/longway.svg");
    SDL_RWops *file = SDL_RWFromFile(path, "rb");
    free(path);
    if (file) {
        SDL_Surface *icon = IMG_LoadSizedSVG_RW(file, ICON_SIDE, ICON_SIDE);
        SDL_SetWindowIcon(handle, icon);
        SDL_FreeSurface(icon);
        SDL_RWclose(file);
    }
}

static bool fills_display(SDL_Window *handle)
{
    SDL_Point size;
    SDL_Rect display;
    SDL_GetWindowSize(handle, &size.x, &size.y);
    return SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(handle), &display) == 0 &&
           size.x == display.w && size.y == display.h;
}

bool window_open(Window *window, Report *report)
{
    *window = (Window){0};
    if (!start_video(report)) {
        return false;
    }
    // With no GPU, SDL's own renderer is several times as fast as OpenGL done in software.
    bool is_page = driver_is("emscripten");
    bool software = driver_is_blind() || ((driver_is("x11") || is_page) && !platform_has_gpu());
    if (software) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
    }
    SDL_Point size = starting_size();
    window->handle =
        SDL_CreateWindow("Longway", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (window->handle) {
        set_icon(window->handle);
        window->renderer =
            SDL_CreateRenderer(window->handle, -1, software ? 0 : SDL_RENDERER_PRESENTVSYNC);
    }
    SDL_RendererInfo info;
    if (!window->renderer || SDL_GetRendererInfo(window->renderer, &info) != 0) {
        report_error(report, (Place){.file = "longway"}, "cannot open a window: %s",
                     SDL_GetError());
        return false;
    }
    // Only now, since an OpenGL renderer makes the window anew and loses this.
    if (!is_page) {
        SDL_SetWindowMinimumSize(window->handle, LEAST_WIDTH, min32(size.y, LEAST_HEIGHT));
    }
    // The software renderer always claims to wait for the display, and never does.
    window->vsync =
        (info.flags & SDL_RENDERER_PRESENTVSYNC) && !(info.flags & SDL_RENDERER_SOFTWARE);
    window->fills_display = fills_display(window->handle);
    SDL_StopTextInput();
    return true;
}

void window_close(Window *window)
{
    if (window->renderer) {
        SDL_DestroyRenderer(window->renderer);
    }
    if (window->handle) {
        SDL_DestroyWindow(window->handle);
    }
    // SDL_Quit would wait for a sound device that audio_free has given up on.
    if (SDL_WasInit(SDL_INIT_AUDIO)) {
        SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER | SDL_INIT_VIDEO);
    } else {
        SDL_Quit();
    }
}

void window_set_fullscreen(Window *window, bool fullscreen)
{
    if (fullscreen == window->fullscreen) {
        return;
    }
    window->fullscreen = fullscreen;
    Uint32 wanted = fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0;
    // If SDL has missed what the window manager did, it would see nothing to change.
    if ((SDL_GetWindowFlags(window->handle) & SDL_WINDOW_FULLSCREEN_DESKTOP) == wanted) {
        SDL_SetWindowFullscreen(window->handle, wanted ^ SDL_WINDOW_FULLSCREEN_DESKTOP);
    }
    SDL_SetWindowFullscreen(window->handle, wanted);
    // Now, since the window manager may undo it before its event is read.
    window->fills_display = fills_display(window->handle);
}

// On X11, SDL2's flags do not follow the window manager, so the size has to tell.
bool window_follow_fullscreen(Window *window)
{
    bool fills = fills_display(window->handle);
    bool changed = fills != window->fills_display && fills != window->fullscreen;
    window->fills_display = fills;
    window->fullscreen = changed ? fills : window->fullscreen;
    return changed;
}

void window_set_text_field(Window *window, SDL_Rect field)
{
    if (SDL_RectEquals(&field, &window->text_field)) {
        return;
    }
    window->text_field = field;
    if (SDL_RectEmpty(&field)) {
        SDL_StopTextInput();
    } else {
        SDL_SetTextInputRect(&field);
        SDL_StartTextInput();
    }
}

double window_refresh_seconds(const Window *window)
{
    SDL_DisplayMode mode = {0};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window->handle), &mode);
    return 1.0 / (mode.refresh_rate > 0 ? mode.refresh_rate : USUAL_REFRESH_RATE);
}

bool window_hears_of_minimising(void)
{
    return !driver_is("wayland");
}

bool window_quit_is_a_request(void)
{
    return driver_is("cocoa");
}

static Vec pixel_size(const Window *window)
{
    int w = 1;
    int h = 1;
    SDL_GetRendererOutputSize(window->renderer, &w, &h);
    return (Vec){(float)max32(w, 1), (float)max32(h, 1)};
}

Vec window_size(const Window *window)
{
    int w = 1;
    int h = 1;
    SDL_GetWindowSize(window->handle, &w, &h);
    return (Vec){(float)max32(w, 1), (float)max32(h, 1)};
}

float window_density(const Window *window)
{
    return pixel_size(window).x / window_size(window).x;
}

float window_scale(const Window *window, int32_t percent, bool needs_room)
{
    Vec size = pixel_size(window);
    float most = fminf(size.x / UI_MIN_WIDTH, size.y / UI_MIN_HEIGHT);
    if (!needs_room && window_size(window).y < COMPACT_BELOW) {
        float fits = fminf(size.x / UI_COMPACT_WIDTH, size.y / UI_COMPACT_HEIGHT);
        // It has no room to give up, and a smaller scale would put its widgets under a finger's
        // size.
        return fminf(window_density(window) * (float)max32(percent, 100) / 100, fits);
    }
    // A small window gives up room before it gives up legibility.
    float usual = fmaxf(fminf(size.x / USUAL_WIDTH, size.y / USUAL_HEIGHT),
                        fminf(window_density(window), most));
    return fminf(usual * (float)percent / 100, most);
}
