#include "ui/app/loop.h"

#include "language/translations.h"
#include "platform/platform.h"
#include "ui/app/launch.h"
#include "ui/app/pacing.h"
#include "ui/app/speech.h"
#include "ui/app/stack.h"
#include "ui/app/window.h"
#include "ui/audio/audio.h"
#include "ui/gfx/sprite.h"
#include "ui/input/devices.h"
#include "ui/widgets/ui_frame.h"

// In seconds.
#define PAD_KEEPS_AWAKE 300.0f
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
    Pacing pacing;
    Speech speech;

    float wake;   // seconds from the last frame to the next, if there is no input
    float rested; // the part of this frame's time that was spent asleep, until input came
    // The last frame may have moved the widgets, so the next must show them before it takes input.
    bool settling;
    const char *handled; // the input that is being settled, for the trace
    bool pointed;        // the pointer moved in this frame, if only there and back
    bool new_screen;     // the top one has not been shown yet
    float awake_for;     // seconds for which the screensaver is still held off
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
    gfx_start_loader(app->gfx);
    loop->app.open = screens;
    profile_load(&loop->profile);
    loop->devices.bindings = &loop->profile.bindings;
    app->profile = &loop->profile;
    app->ui = ui_frame_create_ui(app->gfx, &loop->profile.bindings);
    app->translations = translations_create();
    ui_set_language(app->ui, translations_language(app->translations));
    speech_follow(&loop->speech, app, 0);
    app->audio = audio_create();
    app->screens = stack_create();
    app->focused = true;
    loop->pacing = (Pacing){.refresh = window_refresh_seconds(&loop->window),
                            .vsync = loop->window.vsync,
                            .guesses = !window_hears_of_minimising()};
    return loop;
}

void loop_free(Loop *loop)
{
    stack_free(&loop->app);
    ui_trace(loop->app.ui, "quit");
    audio_free(loop->app.audio);
    ui_frame_free_ui(loop->app.ui);
    speech_free(&loop->speech);
    translations_free(loop->app.translations);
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

void app_use_folder(App *app, const char *folder)
{
    sprite_set_folder(app->gfx, folder);
    translations_set_folder(app->translations, folder);
}

// What the window manager does shows in the settings, but is not stored: a tiling one may fill the
// display unasked.
static void follow_fullscreen(Loop *loop)
{
    if (window_follow_fullscreen(&loop->window)) {
        loop->profile.settings.of[SETTING_FULLSCREEN] = loop->window.fullscreen;
        loop->profile.stored.of[SETTING_FULLSCREEN] = loop->window.fullscreen;
        ui_trace(loop->app.ui, "fullscreen %s", loop->window.fullscreen ? "on" : "off");
    }
}

static void follow_window(Loop *loop, const SDL_WindowEvent *event)
{
    loop->pacing.refresh = window_refresh_seconds(&loop->window);
    loop->pacing.unseen_until = 0;
    switch (event->event) {
    case SDL_WINDOWEVENT_SIZE_CHANGED:
        follow_fullscreen(loop);
        break;
    case SDL_WINDOWEVENT_CLOSE:
        app_quit(&loop->app);
        break;
    case SDL_WINDOWEVENT_FOCUS_GAINED:
    case SDL_WINDOWEVENT_FOCUS_LOST:
        loop->app.focused = event->event == SDL_WINDOWEVENT_FOCUS_GAINED;
        break;
    case SDL_WINDOWEVENT_MINIMIZED:
    case SDL_WINDOWEVENT_HIDDEN:
        loop->pacing.minimised = true;
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_SHOWN:
        loop->pacing.minimised = false;
        break;
    default:
        break;
    }
}

// True if the frame must take no more events.
static bool take_event(Loop *loop, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT: // closing the window does not send this
        if (window_quit_is_a_request()) {
            app_quit(&loop->app);
        } else {
            loop->signalled = true;
        }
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
    case SDL_KEYMAPCHANGED:
        loop->profile.bindings = bindings_from_settings(&loop->profile.settings);
        return false;
    case SDL_AUDIODEVICEREMOVED:
        audio_reconnect(loop->app.audio);
        return false;
    case SDL_WINDOWEVENT:
        follow_window(loop, &event->window);
        return devices_take(&loop->devices, event) ||
               event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
    default:
        return devices_take(&loop->devices, event);
    }
}

static const char *name_for_trace(const SDL_Event *event, const Input *input)
{
    switch (event->type) {
    case SDL_KEYDOWN:
        return "key";
    case SDL_MOUSEBUTTONDOWN:
        return "press";
    case SDL_MOUSEBUTTONUP:
        return "release";
    case SDL_FINGERMOTION:
    case SDL_FINGERUP:
        return input->mouse[MOUSE_LEFT].pressed ? "press" : "release";
    default:
        return "event";
    }
}

static float present_scale(const Loop *loop)
{
    return window_scale(&loop->window, loop->profile.settings.of[SETTING_UI_SCALE],
                        stack_needs_room(loop->app.screens));
}

// Logical units to one of the pointer's.
static float present_units(const Loop *loop)
{
    return window_density(&loop->window) / present_scale(loop);
}

// Returns the press or release that ended the frame's input, if one did.
static const char *gather_input(Loop *loop, float seconds)
{
    loop->pointed = false;
    if (devices_begin(&loop->devices, stack_context(loop->app.screens), window_size(&loop->window),
                      present_units(loop), seconds)) {
        return "release";
    }
    SDL_Event event;
    while (!loop->settling && SDL_PollEvent(&event)) {
        loop->pointed =
            loop->pointed || event.type == SDL_MOUSEMOTION || event.type == SDL_FINGERMOTION;
        if (take_event(loop, &event)) {
            return name_for_trace(&event, &loop->devices.input);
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
    audio_set_paused(app->audio, loop->pacing.minimised);
    audio_poll(app->audio);
}

// The desktop does not count a controller as a sign of life.
static void hold_off_screensaver(Loop *loop, float seconds)
{
    loop->awake_for = loop->devices.pad_used ? PAD_KEEPS_AWAKE : loop->awake_for - seconds;
    if (loop->awake_for > 0) {
        SDL_DisableScreenSaver();
        loop->wake = fminf(loop->wake, loop->awake_for);
    } else {
        SDL_EnableScreenSaver();
    }
}

static void offer_typing(Loop *loop, Rect field)
{
    float units = present_units(loop);
    window_set_text_field(&loop->window,
                          (SDL_Rect){(int)(field.x / units), (int)(field.y / units),
                                     (int)(field.w / units), (int)(field.h / units)});
}

static void present(Loop *loop)
{
    double began = platform_seconds();
    SDL_RenderPresent(loop->window.renderer);
    double now = platform_seconds();
    bool in_use = loop->app.focused || loop->devices.input.has_pointer;
    pacing_note_present(&loop->pacing, now, now - began, in_use);
    if (loop->new_screen) {
        loop->new_screen = false;
        devices_note_screen_shown(&loop->devices);
    }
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
    offer_typing(loop, outcome.text_field);
    if (outcome.clicked) {
        audio_play(app->audio, SOUND_CLICK);
    }
    // The wait for the display is not the frame's work, but what comes before it is.
    SDL_RenderFlush(loop->window.renderer);
    ui_frame_note_time(app->ui, platform_seconds() - began);
    present(loop);
}

// True if the screens have changed.
static bool settle_screens(Loop *loop)
{
    if (!stack_settle(&loop->app)) {
        return false;
    }
    loop->new_screen = true;
    devices_leave_screen(&loop->devices);
    return true;
}

bool loop_frame(Loop *loop, float seconds)
{
    App *app = &loop->app;
    double began = platform_seconds();
    if (!loop->started) {
        profile_offer_repairs(app);
    }
    loop->settling = settle_screens(loop) || loop->settling;
    const char *taken = gather_input(loop, fmaxf(seconds - loop->rested, 0));
    const Input *input = devices_end(&loop->devices);
    apply_settings(loop);

    ui_frame_begin(app->ui, input, seconds, window_density(&loop->window));
    speech_follow(&loop->speech, app, seconds);
    ui_wake(app->ui, sprite_watch(app->gfx, seconds));
    stack_update(app);
    if (pacing_draws(&loop->pacing, began)) {
        draw(loop, began);
    }
    hold_off_screensaver(loop, seconds);
    if (loop->handled) {
        ui_trace(app->ui, "handled %s", loop->handled);
    } else if (!taken && loop->pointed) {
        ui_trace(app->ui, "handled move");
    }
    loop->handled = taken;
    loop->settling = settle_screens(loop) || taken;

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
    double least = pacing_frame_seconds(&loop->pacing, platform_seconds());
    SDL_Delay((Uint32)milliseconds_until(last + least));
    double asleep = platform_seconds();
    bool woken = !pads_busy(&loop->devices.pads) && wait_for_event(loop, last + loop->wake);
    // Whatever the input sets going must not start with a leap.
    if (woken && loop->wake > STILL_WAKE) {
        loop->rested = (float)(platform_seconds() - asleep);
    }
}

bool loop_frame_if_wanted(Loop *loop, double since)
{
    SDL_PumpEvents();
    bool woken = SDL_HasEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
    bool busy = loop->settling || pads_busy(&loop->devices.pads);
    if (!woken && !busy && since < fmin(loop->wake, LONGEST_WAIT_MS / 1000.0)) {
        return false;
    }
    loop->rested = woken && !busy && loop->wake > STILL_WAKE ? (float)since : 0;
    loop_frame(loop, (float)since);
    return true;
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
