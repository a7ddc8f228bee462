#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier)

#include "bench/hidden_window.h"

#include <time.h>

#include "bench/bench.h"
#include "platform/platform.h"
#include "ui/screens.h"

// The game saves as it plays, so it gets a folder in the build. Mixing sound is not a frame's work.
Loop *hidden_window_open(const char *size)
{
    char *home = platform_resource_path("bench-home");
    SDL_setenv("XDG_DATA_HOME", home, true);
    SDL_setenv("SDL_VIDEODRIVER", "dummy", true);
    SDL_setenv("SDL_AUDIODRIVER", "none", true);
    SDL_setenv("LONGWAY_SIZE", size, true);
    free(home);
    Report report = {0};
    Loop *loop = loop_create(&screens_table, &report);
    bench_require(loop != NULL, report_first_error(&report));
    report_free(&report);
    return loop;
}

// SDL numbers its windows from 1.
SDL_Window *hidden_window_find(void)
{
    Uint32 id = 1;
    while (id < UINT16_MAX && SDL_GetWindowFromID(id) == NULL) {
        id++;
    }
    return SDL_GetWindowFromID(id);
}

void hidden_window_press(SDL_Keycode key)
{
    SDL_Keysym symbol = {.scancode = SDL_GetScancodeFromKey(key), .sym = key};
    SDL_PushEvent(
        &(SDL_Event){.key = {.type = SDL_KEYDOWN, .state = SDL_PRESSED, .keysym = symbol}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYUP, .keysym = symbol}});
}

Session *hidden_window_session(const char *map, const char *waves)
{
    Sources sources = {0};
    Report report = {0};
    sources_read_catalog(&sources, NULL, &report);
    sources_set(&sources, SOURCE_MAP, "bench.map", map);
    sources_set(&sources, SOURCE_WAVES, "bench.csv", waves);
    Session *session =
        session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "bench", &report);
    bench_require(session != NULL, report_first_error(&report));
    report_free(&report);
    sources_free(&sources);
    return session;
}

static double thread_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

double hidden_window_frame(Loop *loop)
{
    double start = thread_seconds();
    loop_frame(loop, 1.0f / TICKS_PER_SECOND);
    double seconds = thread_seconds() - start;
    SDL_Delay(2); // as the wait for the display would, it lets other threads finish
    return seconds;
}
