// The longest frame while the player does something slow, against an ordinary frame of the same
// scene. Each trial is run a few times, and the best counts, which leaves out the noise.
#include <stdio.h>
#include <string.h>

#include "base/random.h"
#include "bench/bench.h"
#include "bench/hidden_window.h"
#include "platform/platform.h"
#include "ui/editor/editor.h"
#include "ui/play/play.h"

enum {
    LARGE_SIDE = 320,
    ROCK_PERCENT = 5,
    HEALERS = 20000,
    RUNS = 3,
    WARMING_FRAMES = 30,
    ORDINARY_FRAMES = 15,
    FRAMES_AFTER = 60,
    FRAMES_A_STEP = 6, // of a wheel that is turned briskly
    DRAGGED_WALLS = 30,
    MOST_TIMES_ORDINARY = 4,
};

typedef struct {
    Loop *loop;
    Session *session;
    Vec origin; // of the board, in the window
    float cell;
    double longest;  // seconds
    int32_t blurred; // frames in a row with stand-ins
    int32_t most_blurred;
} Scene;

typedef Session *SessionMaker(void);
typedef void Deed(Scene *scene);

typedef struct {
    const char *what;
    const char *size;
    SessionMaker *make_session;
    Deed *prepare; // leads to the ordinary frames; may be NULL
    Deed *act;
} Trial;

static double play_frame(Scene *scene)
{
    double seconds = hidden_window_frame(scene->loop);
    scene->longest = fmax(scene->longest, seconds);
    scene->blurred = gfx_is_behind(loop_app(scene->loop)->gfx) ? scene->blurred + 1 : 0;
    scene->most_blurred = max32(scene->most_blurred, scene->blurred);
    return seconds;
}

static void play_frames(Scene *scene, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        play_frame(scene);
    }
}

static void play_until_sharp(Scene *scene)
{
    do {
        play_frames(scene, FRAMES_A_STEP);
    } while (scene->blurred > 0);
}

static Session *last_level(void)
{
    char *path = platform_resource_path("data/levels/longway.map");
    Sources sources = {0};
    Report report = {0};
    bench_require(sources_read(&sources, path, NULL, &report), report_first_error(&report));
    Session *session =
        session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "bench", &report);
    bench_require(session != NULL, report_first_error(&report));
    session->level->map.about[0] = '\0'; // its card would cover the board
    report_free(&report);
    sources_free(&sources);
    free(path);
    return session;
}

// Scattered rock, with six checkpoints in any order along the top and the bottom.
static Session *any_order_field(int32_t width, int32_t height)
{
    Random random = {1};
    char *cells = mem_alloc((size_t)width, (size_t)height);
    for (int32_t i = 0; i < width * height; i++) {
        cells[i] = random_chance(&random, ROCK_PERCENT) ? '#' : '.';
    }
    cells[height / 2 * width] = 'S';
    cells[height / 2 * width + width - 1] = 'B';
    for (int32_t i = 0; i < MAX_CHECKPOINTS; i++) {
        int32_t row = i % 2 == 0 ? height - 2 : 1;
        cells[row * width + (i + 1) * width / (MAX_CHECKPOINTS + 1)] = (char)('1' + i);
    }
    Text map = {0};
    text_add(&map, "gold = 9999\nvisit = any\n[grid]\n");
    for (int32_t y = 0; y < height; y++) {
        text_format(&map, "%.*s\n", width, cells + y * width);
    }
    Session *session = hidden_window_session(text_string(&map), "wave,enemy,count\n1,grunt,3\n");
    text_free(&map);
    free(cells);
    return session;
}

static Session *small_field(void)
{
    return any_order_field(26, 16);
}

static Session *large_field(void)
{
    return any_order_field(LARGE_SIDE, LARGE_SIDE);
}

static Session *healer_heap(int32_t width, int32_t height)
{
    Text map = {0};
    text_add(&map, "gold = 100\n[grid]\n");
    for (int32_t i = 0; i < width * height; i++) {
        text_add(&map, i == 2 * width ? "S" : i == 3 * width - 1 ? "B" : ".");
        text_add(&map, i % width == width - 1 ? "\n" : "");
    }
    char *waves = text_printf("wave,enemy,count,interval,health\n1,mender,%d,0,100\n", HEALERS);
    Session *session = hidden_window_session(text_string(&map), waves);
    for (Cell cell = {1, 1}; cell.x <= 2; cell.x++) {
        Command build = command_with_tower(COMMAND_BUILD, cell, "cannon");
        bench_require(session_apply(session, &build) == REFUSAL_NONE, "the cannons are built");
    }
    free(waves);
    text_free(&map);
    return session;
}

static Session *small_heap(void)
{
    return healer_heap(26, 16);
}

static Session *large_heap(void)
{
    return healer_heap(LARGE_SIDE, LARGE_SIDE);
}

// As the trace last told it.
static void find_board(Scene *scene)
{
    char *trace = SDL_LoadFile(SDL_getenv("LONGWAY_TRACE"), NULL);
    bench_require(trace != NULL && strstr(trace, "\nboard ") != NULL, "the board is shown");
    for (char *at = trace; (at = strstr(at, "\nboard ")) != NULL;) {
        scene->origin.x = strtof(at + strlen("\nboard "), &at);
        scene->origin.y = strtof(at, &at);
        scene->cell = strtof(at, &at);
    }
    SDL_free(trace);
}

static SDL_Point point_at(const Scene *scene, Cell cell)
{
    SDL_Point at = {(int)(scene->origin.x + ((float)cell.x + 0.5f) * scene->cell),
                    (int)(scene->origin.y + ((float)cell.y + 0.5f) * scene->cell)};
    SDL_PushEvent(&(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    return at;
}

static void use_button(Scene *scene, Uint32 type, Uint8 button, Cell cell)
{
    SDL_Point at = point_at(scene, cell);
    SDL_PushEvent(&(SDL_Event){.button = {.type = type, .button = button, .x = at.x, .y = at.y}});
    play_frames(scene, 2);
}

static Cell middle_cell(const Scene *scene)
{
    const Map *map = &scene->session->level->map;
    return (Cell){map->width / 2, map->height / 2};
}

static void turn_wheel(Scene *scene, int32_t steps)
{
    float before = scene->cell;
    for (int32_t i = 0; i < abs(steps); i++) {
        int32_t way = steps > 0 ? 1 : -1;
        SDL_PushEvent(
            &(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = way, .preciseY = (float)way}});
        play_frames(scene, FRAMES_A_STEP);
    }
    play_until_sharp(scene);
    find_board(scene);
    bench_require(scene->cell != before, "the wheel zooms");
}

// Far enough for the largest map to show its scenery, and part of the way back.
static void zoom(Scene *scene)
{
    point_at(scene, middle_cell(scene));
    turn_wheel(scene, 1);
    turn_wheel(scene, scene->session->level->map.width == LARGE_SIDE ? 12 : 4);
    turn_wheel(scene, -2);
}

static void zoom_close(Scene *scene)
{
    point_at(scene, middle_cell(scene));
    turn_wheel(scene, 18);
}

// A quarter of the window in each frame.
static void pan(Scene *scene)
{
    Vec before = scene->origin;
    SDL_MouseButtonEvent button = {SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_MIDDLE};
    SDL_GetWindowSize(hidden_window_find(), &button.x, &button.y);
    button.x /= 2;
    button.y /= 2;
    SDL_MouseMotionEvent motion = {SDL_MOUSEMOTION, .x = button.x, .y = button.y};
    motion.xrel = motion.x / 2;
    SDL_PushEvent(&(SDL_Event){.button = button});
    play_frames(scene, 2);
    for (int32_t i = 0; i < 2 * FRAMES_A_STEP; i++) {
        motion.x += motion.xrel;
        SDL_PushEvent(&(SDL_Event){.motion = motion});
        play_frame(scene);
    }
    play_until_sharp(scene);
    find_board(scene);
    bench_require(scene->origin.x != before.x, "the map is dragged");
}

// As dragging its corner does.
static void resize(Scene *scene)
{
    float before = scene->cell;
    for (int32_t i = 0; i < FRAMES_A_STEP; i++) {
        SDL_Point size;
        SDL_GetWindowSize(hidden_window_find(), &size.x, &size.y);
        SDL_SetWindowSize(hidden_window_find(), size.x * 49 / 50, size.y * 49 / 50);
        play_frames(scene, 2);
    }
    play_until_sharp(scene);
    find_board(scene);
    bench_require(scene->cell != before, "the board follows the window");
}

static void open_editor(Scene *scene)
{
    char *path = platform_resource_path("data/levels/longway.map");
    Report report = {0};
    Document *document = document_open(path, &report);
    bench_require(document != NULL, report_first_error(&report));
    editor_open(loop_app(scene->loop), document);
    report_free(&report);
    free(path);
    play_frames(scene, WARMING_FRAMES);
    play_until_sharp(scene);
    find_board(scene);
}

// Taking a tower also brings up the marks on the cells that would block.
static void hover(Scene *scene)
{
    const Map *map = &scene->session->level->map;
    hidden_window_press(SDLK_1);
    for (int32_t x = 0; x < map->width; x += max32(map->width / 40, 1)) {
        point_at(scene, (Cell){x, x * map->height / map->width});
        play_frames(scene, FRAMES_A_STEP);
    }
}

static void ask_for_hint(Scene *scene)
{
    hidden_window_press(SDLK_h);
    play_frames(scene, 3 * FRAMES_AFTER);
    hidden_window_press(SDLK_h);
    play_frames(scene, FRAMES_A_STEP);
}

// In one sweep of the mouse, across the route.
static void drag_walls(Scene *scene)
{
    Cell middle = middle_cell(scene);
    int32_t reach = min32(DRAGGED_WALLS / 2, middle.x - 2);
    hidden_window_press(SDLK_1);
    play_frames(scene, FRAMES_A_STEP);
    use_button(scene, SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, (Cell){middle.x - reach, middle.y});
    use_button(scene, SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT, (Cell){middle.x + reach, middle.y});
    const State *state = &scene->session->game->state;
    for (int32_t before = -1; before < state->towers.count;) {
        before = state->towers.count;
        play_frames(scene, FRAMES_AFTER);
    }
    bench_require(state->towers.count > reach, "the row is built");
}

static void call_wave(Scene *scene)
{
    session_apply(scene->session, &(Command){.type = COMMAND_WAVE});
    play_frames(scene, FRAMES_A_STEP);
    bench_require(scene->session->game->state.enemies.count == HEALERS, "the healers are out");
}

static void speed_up(Scene *scene)
{
    const State *state = &scene->session->game->state;
    for (int32_t i = 0; i < 3; i++) {
        hidden_window_press(SDLK_RIGHTBRACKET);
    }
    Ticks first = state->tick;
    int32_t frames = 0;
    for (; state->tick < first + 5 * TICKS_PER_SECOND && state->result == RESULT_RUNNING;
         frames++) {
        bench_require(frames < 4 * TICKS_PER_SECOND, "the game has sped up");
        play_frame(scene);
    }
}

static int shortest_first(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_frame(Scene *scene)
{
    double seconds[ORDINARY_FRAMES];
    for (int32_t i = 0; i < ORDINARY_FRAMES; i++) {
        seconds[i] = play_frame(scene);
    }
    qsort(seconds, ORDINARY_FRAMES, sizeof *seconds, shortest_first);
    return seconds[ORDINARY_FRAMES / 2];
}

static bool run_trial(const Trial *trial)
{
    double ordinary = INFINITY;
    double longest = INFINITY;
    int32_t blurred = INT32_MAX;
    for (int32_t run = 0; run < RUNS; run++) {
        remove(SDL_getenv("LONGWAY_TRACE"));
        Scene scene = {hidden_window_open(trial->size), .session = trial->make_session()};
        play_open_session(loop_app(scene.loop), scene.session);
        play_frames(&scene, WARMING_FRAMES);
        play_until_sharp(&scene);
        find_board(&scene);
        if (trial->prepare != NULL) {
            trial->prepare(&scene);
        }
        ordinary = fmin(ordinary, median_frame(&scene));
        scene.longest = 0;
        scene.most_blurred = 0;
        trial->act(&scene);
        longest = fmin(longest, scene.longest);
        blurred = min32(blurred, scene.most_blurred);
        loop_free(scene.loop);
    }
    char *what = text_printf("%s, %s", trial->what, trial->size);
    bool is_met = bench_row(what, longest / ordinary, BENCH_AT_MOST, MOST_TIMES_ORDINARY);
    bench_note("the longest frame: %.1f ms; an ordinary one: %.1f ms; catching up: %d frames",
               longest * 1000, ordinary * 1000, blurred);
    free(what);
    return is_met;
}

// LONGWAY_TRIAL picks the trials whose names hold that text.
int main(void)
{
    static const Trial trials[] = {
        {"zooming a campaign map", "1280x720", last_level, NULL, zoom},
        {"zooming a campaign map", "3840x2160", last_level, NULL, zoom},
        {"zooming 320x320", "1280x720", large_field, NULL, zoom},
        {"zooming 320x320", "3840x2160", large_field, NULL, zoom},
        {"zooming in the editor", "1280x720", last_level, open_editor, zoom},
        {"a fast pan over 320x320", "1280x720", large_field, zoom_close, pan},
        {"resizing a campaign map", "1280x720", last_level, NULL, resize},
        {"resizing a campaign map", "3840x2160", last_level, NULL, resize},
        {"a hover on a campaign map", "1280x720", last_level, NULL, hover},
        {"a hover on 320x320 in any order", "1280x720", large_field, NULL, hover},
        {"a hint on a campaign map", "1280x720", last_level, NULL, ask_for_hint},
        {"a hint on 320x320 in any order", "1280x720", large_field, NULL, ask_for_hint},
        {"a row of walls on 26x16 in any order", "1280x720", small_field, NULL, drag_walls},
        {"a row of walls on 320x320 in any order", "1280x720", large_field, NULL, drag_walls},
        {"20,000 healers at 16x on 26x16", "1280x720", small_heap, call_wave, speed_up},
        {"20,000 healers at 16x on 320x320", "1280x720", large_heap, call_wave, speed_up},
    };
    char *trace = platform_resource_path("bench-trace");
    SDL_setenv("LONGWAY_TRACE", trace, true);
    free(trace);
    const char *chosen = SDL_getenv("LONGWAY_TRIAL");
    bool all_met = true;
    for (int32_t i = 0; i < COUNT_OF(trials); i++) {
        if (chosen == NULL || strstr(trials[i].what, chosen) != NULL) {
            all_met = run_trial(&trials[i]) && all_met;
        }
    }
    return all_met ? EXIT_SUCCESS : EXIT_FAILURE;
}
