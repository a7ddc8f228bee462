#include "ui/app/loop.h"

#include "platform/platform.h"
#include "ui/app/launch.h"
#include "ui/app/stack.h"
#include "ui/app/window.h"
#include "ui/audio/audio.h"
#include "ui/input/devices.h"
#include "ui/widgets/ui_frame.h"

// In seconds.
#define FRAME_TIME (1.0 / 60)
#define SYNCED_FRAME_TIME (1.0 / 250) // in case the display does not hold frames back after all
#define MINIMISED_FRAME_TIME 0.1
#define STILL_WAKE 0.1 // a screen that can wait longer than this is not moving

enum {
    PAD_POLL_MS = 16,
    LONGEST_WAIT_MS = 1000,
};

struct Loop {
    App app;
    Window window;
    Devices devices;
    Profile profile;

    float wake;   // seconds from the last frame to the next, if there is no input
    float rested; // the part of this frame's time that was spent asleep, until input came
    // The last frame may have moved the widgets, so the next must show them before it takes input.
    bool settling;
    const char *handled; // the input that is being settled, for the trace
    bool pointed;        // the pointer moved in this frame, if only there and back
    bool minimised;
    bool signalled;
    bool started;
};

Loop *loop_create(const ScreenTable *screens, Report *report)
{
    Loop *loop = mem_alloc(1, sizeof *loop);
    App *app = &loop->app;
    if (window_open(&loop->window, report)) {
        app->gfx = gfx_create(loop->window.renderer);
        if (!app->gfx) {
            report_error(report, (Place){.file = "longway"}, "cannot open the fonts: %s",
                         SDL_GetError());
        }
    }
    if (!app->gfx) {
        window_close(&loop->window);
        free(loop);
        return NULL;
    }
    gfx_set_stopwatch(app->gfx, platform_seconds);
    loop->app.open = screens;
    profile_load(&loop->profile);
    loop->devices.bindings = &loop->profile.bindings;
    app->profile = &loop->profile;
    app->ui = ui_frame_create_ui(app->gfx, &loop->profile.bindings);
    app->audio = audio_create();
    app->screens = stack_create();
    app->focused = true;
    return loop;
}

void loop_free(Loop *loop)
{
    stack_free(&loop->app);
    ui_trace(loop->app.ui, "quit");
    audio_free(loop->app.audio);
    ui_frame_free_ui(loop->app.ui);
    gfx_free(loop->app.gfx);
    progress_free(&loop->profile.progress);
    pads_free(&loop->devices.pads);
    window_close(&loop->window);
    free(loop);
}

App *loop_app(Loop *loop)
{
    return &loop->app;
}

static void follow_window(Loop *loop, const SDL_WindowEvent *event)
{
    switch (event->event) {
    case SDL_WINDOWEVENT_CLOSE:
        app_quit(&loop->app);
        break;
    case SDL_WINDOWEVENT_FOCUS_GAINED:
    case SDL_WINDOWEVENT_FOCUS_LOST:
        loop->app.focused = event->event == SDL_WINDOWEVENT_FOCUS_GAINED;
        break;
    case SDL_WINDOWEVENT_MINIMIZED:
    case SDL_WINDOWEVENT_HIDDEN:
        loop->minimised = true;
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_SHOWN:
        loop->minimised = false;
        break;
    default:
        break;
    }
}

// True if the frame must take no more events.
static bool take_event(Loop *loop, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT: // closing the window does not send this, so it comes from a signal
        loop->signalled = true;
        return true;
    case SDL_DROPFILE:
        launch_dropped(&loop->app, event->drop.file);
        SDL_free(event->drop.file);
        return true;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        return false;
    case SDL_RENDER_DEVICE_RESET:
        gfx_drop_caches(loop->app.gfx);
        return false;
    case SDL_WINDOWEVENT:
        follow_window(loop, &event->window);
        return devices_take(&loop->devices, event) ||
               event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
    default:
        return devices_take(&loop->devices, event);
    }
}

static const char *name_for_trace(const SDL_Event *event)
{
    switch (event->type) {
    case SDL_KEYDOWN:
        return "key";
    case SDL_MOUSEBUTTONDOWN:
        return "press";
    case SDL_MOUSEBUTTONUP:
        return "release";
    default:
        return "event";
    }
}

static float present_scale(const Loop *loop)
{
    return window_scale(&loop->window, loop->profile.settings.of[SETTING_UI_SCALE]);
}

// Returns the press or release that ended the frame's input, if one did.
static const char *gather_input(Loop *loop, float seconds)
{
    float units = window_density(&loop->window) / present_scale(loop);
    devices_begin(&loop->devices, stack_context(loop->app.screens), units, seconds);
    loop->pointed = false;
    SDL_Event event;
    while (!loop->settling && SDL_PollEvent(&event)) {
        loop->pointed = loop->pointed || event.type == SDL_MOUSEMOTION;
        if (take_event(loop, &event)) {
            return name_for_trace(&event);
        }
    }
    return NULL;
}

static void apply_settings(Loop *loop)
{
    App *app = &loop->app;
    const int32_t *setting = loop->profile.settings.of;
    window_set_fullscreen(&loop->window, setting[SETTING_FULLSCREEN]);
    if (gfx_theme(app->gfx) != theme_get(setting[SETTING_COLOUR_BLIND])) {
        gfx_set_theme(app->gfx, theme_get(setting[SETTING_COLOUR_BLIND]));
    }
    audio_set_volumes(app->audio, setting[SETTING_EFFECTS_VOLUME], setting[SETTING_MUSIC_VOLUME]);
    audio_set_music(app->audio, stack_has(app->screens, CONTEXT_WATCH) ? MUSIC_PLAY : MUSIC_MENU);
    audio_set_paused(app->audio, loop->minimised);
}

static void draw(Loop *loop, double began)
{
    App *app = &loop->app;
    gfx_begin(app->gfx, present_scale(loop));
    stack_draw(app);
    if (input_take(ui_input(app->ui), ACTION_FULLSCREEN)) {
        loop->profile.settings.of[SETTING_FULLSCREEN] ^= 1;
        profile_save_settings(app);
    }
    FrameOutcome outcome = ui_frame_end(app->ui);
    loop->wake = gfx_is_behind(app->gfx) ? 0 : outcome.wake;
    if (outcome.clicked) {
        audio_play(app->audio, SOUND_CLICK);
    }
    // The wait for the display is not the frame's work, but what comes before it is.
    SDL_RenderFlush(loop->window.renderer);
    ui_frame_note_time(app->ui, platform_seconds() - began);
    SDL_RenderPresent(loop->window.renderer);
}

bool loop_frame(Loop *loop, float seconds)
{
    App *app = &loop->app;
    double began = platform_seconds();
    if (!loop->started) {
        profile_offer_repairs(app);
    }
    loop->settling = stack_settle(app) || loop->settling;
    const char *taken = gather_input(loop, fmaxf(seconds - loop->rested, 0));
    const Input *input = devices_end(&loop->devices);
    apply_settings(loop);

    ui_frame_begin(app->ui, input, seconds, window_density(&loop->window));
    stack_update(app);
    if (!loop->minimised) {
        draw(loop, began);
    }
    if (loop->handled) {
        ui_trace(app->ui, "handled %s", loop->handled);
    } else if (!taken && loop->pointed) {
        ui_trace(app->ui, "handled move");
    }
    loop->handled = taken;
    loop->settling = stack_settle(app) || taken;

    // Finding controllers can take a while, so it waits until there is something to look at.
    if (!loop->started) {
        loop->started = true;
        SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    }
    return !loop->signalled && !stack_is_empty(app->screens);
}

static int milliseconds_until(double time)
{
    return (int)fmax(0, fmin((time - platform_seconds()) * 1000, LONGEST_WAIT_MS));
}

// False if the deadline came first.
static bool wait_for_event(const Loop *loop, double deadline)
{
    for (int wait = milliseconds_until(deadline); wait > 0; wait = milliseconds_until(deadline)) {
        // With a controller plugged in, SDL's own wait wakes a thousand times a second.
        bool polls = loop->devices.pads.open.count > 0;
        if (SDL_WaitEventTimeout(NULL, polls ? 0 : wait)) {
            return true;
        }
        if (polls) {
            SDL_Delay((Uint32)min32(wait, PAD_POLL_MS));
        }
    }
    return false;
}

static void wait_for_frame(Loop *loop, double last)
{
    loop->rested = 0;
    if (loop->settling) {
        return;
    }
    double least = loop->window.vsync ? SYNCED_FRAME_TIME : FRAME_TIME;
    SDL_Delay((Uint32)milliseconds_until(last + (loop->minimised ? MINIMISED_FRAME_TIME : least)));
    double asleep = platform_seconds();
    bool woken = !pads_busy(&loop->devices.pads) && wait_for_event(loop, last + loop->wake);
    // Whatever the input sets going must not start with a leap.
    if (woken && loop->wake > STILL_WAKE) {
        loop->rested = (float)(platform_seconds() - asleep);
    }
}

void loop_run(Loop *loop)
{
    double last = platform_seconds();
    float seconds = 0;
    while (loop_frame(loop, seconds)) {
        wait_for_frame(loop, last);
        double now = platform_seconds();
        seconds = (float)(now - last);
        last = now;
    }
}
