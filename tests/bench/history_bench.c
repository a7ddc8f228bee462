// The longest frame during a reload, a rewind and the first seek of a replay, late in a game,
// against an ordinary frame of the same scene. The window is one that nobody sees.
#include <math.h>
#include <string.h>

#include "bench/bench.h"
#include "bench/hidden_window.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "session/replay.h"
#include "session/script_file.h"
#include "ui/app/loop.h"
#include "ui/menus/menus.h"
#include "ui/play/play.h"

enum {
    ORDINARY_FRAMES = 40,
    AFTER_FRAMES = 10, // what follows from the new game counts too
    MOST_FRAMES = 100000,
    WAVES_BACK = 5,
    VAST_WAVES = 40,
    VAST_TOWERS = 40,
    TRACK_INSET = 50, // from the button before the track, to somewhere near the track's end
    MOST_TIMES_ORDINARY = 4,
};

typedef struct {
    Loop *loop;
    char *folder;
    FILE *trace_file;
    Text trace;
    const char *scene;
    bool is_met;
} Stage;

// Returns the seconds that it took.
static double play_frame(Stage *stage)
{
    double seconds = hidden_window_frame(stage->loop);
    char bytes[BUFSIZ];
    clearerr(stage->trace_file);
    for (size_t size; (size = fread(bytes, 1, sizeof bytes, stage->trace_file)) > 0;) {
        text_add_bytes(&stage->trace, bytes, size);
    }
    return seconds;
}

// Returns their mean.
static double play_frames(Stage *stage, int32_t count)
{
    double sum = 0;
    for (int32_t i = 0; i < count; i++) {
        sum += play_frame(stage);
    }
    return sum / count;
}

static void press(Stage *stage, SDL_Keycode key)
{
    hidden_window_press(key);
    play_frames(stage, ORDINARY_FRAMES);
}

static SDL_Point place_of(const Stage *stage, const char *widget)
{
    SDL_Point place = {-1, -1};
    for (Lines lines = lines_begin("", text_string(&stage->trace)); lines_next(&lines);) {
        Span rest = lines.line;
        bool is_widget = span_is(span_take_word(&rest), "widget");
        Span x = span_take_word(&rest);
        Span y = span_take_word(&rest);
        if (is_widget && span_is(span_trim(rest), widget)) {
            place = (SDL_Point){(int)strtol(x.start, NULL, 10), (int)strtol(y.start, NULL, 10)};
        }
    }
    bench_require(place.x >= 0, widget);
    return place;
}

// The frames that follow take it.
static void click(SDL_Point at)
{
    SDL_PushEvent(&(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    SDL_MouseButtonEvent button = {.button = SDL_BUTTON_LEFT, .clicks = 1, .x = at.x, .y = at.y};
    button.type = SDL_MOUSEBUTTONDOWN;
    SDL_PushEvent(&(SDL_Event){.button = button});
    button.type = SDL_MOUSEBUTTONUP;
    SDL_PushEvent(&(SDL_Event){.button = button});
}

// Plays until the new game has begun, and returns the longest frame.
static double play_through(Stage *stage, const char *what)
{
    int32_t from = stage->trace.length;
    int32_t frames = 0;
    double longest = 0;
    for (; !strstr(text_string(&stage->trace) + from, "begin: "); frames++) {
        bench_require(frames < MOST_FRAMES, "the work comes to an end");
        longest = fmax(longest, play_frame(stage));
    }
    for (int32_t i = 0; i < AFTER_FRAMES; i++) {
        longest = fmax(longest, play_frame(stage));
    }
    bench_note("%s, %s: %d frames, the longest %.1f ms", stage->scene, what, frames,
               longest * 1000);
    return longest;
}

static void judge(Stage *stage, const char *what, double ratio)
{
    char *title = text_printf("%s, longest frame of %s", stage->scene, what);
    stage->is_met = bench_row(title, ratio, BENCH_AT_MOST, MOST_TIMES_ORDINARY) && stage->is_met;
    free(title);
}

static void write_file(const Stage *stage, const char *name, const char *text)
{
    char *path = paths_join(stage->folder, name);
    bench_require(platform_make_parents(path) && platform_replace_file(path, text, strlen(text)),
                  "the level can be written");
    free(path);
}

// Up to just before the last wave.
static Session *play_level(const Stage *stage, const char *map, const char *waves,
                           const Script *script)
{
    write_file(stage, "a.map", map);
    write_file(stage, "a.csv", waves);
    char *path = paths_join(stage->folder, "a.map");
    Sources sources;
    Report report = {0};
    sources_read(&sources, path, NULL, &report);
    Session *session = session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "", &report);
    if (!session) {
        bench_require(false, report_first_error(&report));
        abort();
    }
    const State *state = &session->game->state;
    for (int32_t next = 0; state->wave < session->level->waves.count - 1;) {
        bench_require(state->result == RESULT_RUNNING, "the script reaches the last waves");
        if (next < script->count && script->items[next].tick <= state->tick) {
            session_apply(session, &script->items[next++].command);
        } else {
            session_step(session);
        }
    }
    report_free(&report);
    sources_free(&sources);
    free(path);
    return session;
}

static void measure(Stage *stage, const char *map, const char *waves, const Script *script)
{
    App *app = loop_app(stage->loop);
    Session *session = play_level(stage, map, waves, script);
    char *card = text_printf("wave-%d", max32(session->marks.count - WAVES_BACK, 1));
    Text recorded = {0};
    replay_format(session, &recorded);
    play_open_session(app, session);
    play_frames(stage, ORDINARY_FRAMES);
    press(stage, SDLK_SPACE);
    double ordinary = play_frames(stage, ORDINARY_FRAMES);
    bench_note("%s, an ordinary frame: %.1f ms", stage->scene, ordinary * 1000);

    char *edited = text_printf("# edited\n%s", map);
    write_file(stage, "a.map", edited);
    judge(stage, "a reload", play_through(stage, "a reload") / ordinary);

    press(stage, SDLK_ESCAPE);
    click(place_of(stage, "rewind"));
    play_frames(stage, ORDINARY_FRAMES);
    click(place_of(stage, card));
    judge(stage, "a rewind", play_through(stage, "a rewind") / ordinary);

    app_pop(app);
    Report report = {0};
    play_open_replay(app, replay_parse("a.replay", text_string(&recorded), &report));
    play_frames(stage, ORDINARY_FRAMES);
    SDL_Point track = place_of(stage, "track");
    track.x += track.x - place_of(stage, "next-wave").x - TRACK_INSET;
    click(track);
    judge(stage, "a first seek", play_through(stage, "a first seek") / ordinary);
    app_pop(app);
    play_frames(stage, 1);
    report_free(&report);
    text_free(&recorded);
    free(edited);
    free(card);
}

static void measure_campaign(Stage *stage, const char *name)
{
    char *map_path = text_printf("data/levels/%s.map", name);
    char *script_path = text_printf("tests/solutions/%s.script", name);
    Sources sources;
    Script script = {0};
    Report report = {0};
    bool is_read = sources_read(&sources, map_path, NULL, &report) &&
                   script_file_read(&script, script_path, &report);
    bench_require(is_read, report_first_error(&report));
    stage->scene = name;
    measure(stage, sources.of[SOURCE_MAP].text, sources.of[SOURCE_WAVES].text, &script);
    report_free(&report);
    free(script.items);
    sources_free(&sources);
    free(script_path);
    free(map_path);
}

// Each wave, one more gun goes across the straight way.
static void measure_vast(Stage *stage)
{
    const int32_t side = MAX_MAP_SIDE;
    Text map = {0};
    text_add(&map, "gold = 1000000\nlives = 1000000\ncountdown = 5\n[grid]\n");
    for (int32_t i = 0; i < side * side; i++) {
        bool is_middle = i / side == side / 2;
        text_add(&map, is_middle && i % side == 0          ? "S"
                       : is_middle && i % side == side - 1 ? "B"
                                                           : ".");
        text_add(&map, i % side == side - 1 ? "\n" : "");
    }
    Text waves = {0};
    text_add(&waves, "wave,enemy,count,interval\n");
    for (int32_t wave = 1; wave <= VAST_WAVES; wave++) {
        text_format(&waves, "%d,grunt,10,0.5\n", wave);
    }
    Script script = {0};
    LIST_PUSH(&script, (TimedCommand){0, {.type = COMMAND_WAVE}});
    for (int32_t i = 0; i < VAST_TOWERS; i++) {
        Cell cell = {side / 8, (side - VAST_TOWERS) / 2 + i};
        LIST_PUSH(&script, (TimedCommand){i * 5 * TICKS_PER_SECOND,
                                          command_with_tower(COMMAND_BUILD, cell, "gun")});
    }
    stage->scene = "320x320";
    measure(stage, text_string(&map), text_string(&waves), &script);
    free(script.items);
    text_free(&waves);
    text_free(&map);
}

int main(void)
{
    char *home = platform_resource_path("bench-home");
    char *trace_path = paths_join(home, "history.trace");
    Stage stage = {.folder = paths_join(home, "history"), .is_met = true};
    bench_require(platform_make_parents(trace_path) && platform_replace_file(trace_path, "", 0),
                  "the trace can be written");
    stage.trace_file = platform_open_file(trace_path, OPEN_TO_READ);
    SDL_setenv("LONGWAY_TRACE", trace_path, true);
    stage.loop = hidden_window_open("1280x720");
    title_open(loop_app(stage.loop));

    measure_campaign(&stage, "storm-crown");
    measure_campaign(&stage, "classic");
    measure_vast(&stage);

    loop_free(stage.loop);
    fclose(stage.trace_file);
    text_free(&stage.trace);
    free(stage.folder);
    free(trace_path);
    free(home);
    return stage.is_met ? EXIT_SUCCESS : EXIT_FAILURE;
}
