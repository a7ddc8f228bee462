#include "ui/menus/demo.h"

#include "bot/player/autopilot.h"
#include "level/level_file.h"
#include "platform/platform.h"
#include "ui/board/board_view.h"
#include "ui/gfx/shape.h"

// In seconds.
#define WORK_SLICE 0.008
#define FADE_TIME 0.6f
#define SHOW_TIME 75.0f
#define FOLLOW_TIME 3.0f

enum {
    // It opens on a battle, and not on an empty field.
    OPENING_WAVE = 10,
    OPENING_CROWD = 6,
    MOST_SLICES = 120,
    MARGIN = 16,
};

// One for each landscape.
static const char *const maps[] = {"data/levels/kings-road.map", "data/levels/two-wells.map",
                                   "data/levels/eyrie.map", "data/levels/cinder-isles.map"};

struct Demo {
    int32_t turn; // how many maps have been tried
    int32_t failures;
    Level *level;
    Game *game;
    Autopilot *autopilot;
    BoardView *view;
    Camera camera;
    Vec gaze;       // the map place that is kept in the middle, as far as the edges allow
    int32_t slices; // of work on getting this game ready
    bool ready;
    float shown;   // seconds
    float between; // the part of a tick that is owed
};

Demo *demo_create(void)
{
    Demo *demo = mem_alloc(1, sizeof *demo);
    demo->view = board_view_create();
    return demo;
}

static void drop_game(Demo *demo)
{
    autopilot_free(demo->autopilot);
    if (demo->game) {
        game_free(demo->game);
    }
    level_free(demo->level);
    *demo = (Demo){.turn = demo->turn, .failures = demo->failures, .view = demo->view};
}

void demo_free(Demo *demo)
{
    drop_game(demo);
    board_view_free(demo->view);
    free(demo);
}

bool demo_is_preparing(const Demo *demo)
{
    return !demo->ready && demo->failures < COUNT_OF(maps);
}

static void load_next(Demo *demo)
{
    char *path = platform_resource_path(maps[demo->turn++ % COUNT_OF(maps)]);
    Report ignored = {0};
    demo->level = level_file_load(path, &ignored);
    report_free(&ignored);
    free(path);
    demo->failures = demo->level ? 0 : demo->failures + 1;
    if (demo->level) {
        demo->game = game_create(demo->level, game_options_new(DIFFICULTY_NORMAL));
        demo->autopilot = autopilot_create(demo->game, (uint64_t)platform_calendar_seconds());
        board_view_reset(demo->view);
        const Map *map = &demo->level->map;
        demo->gaze = (Vec){(float)map->width / 2, (float)map->height / 2};
    }
}

static void play_tick(Demo *demo)
{
    Command command;
    if (autopilot_next(demo->autopilot, &command)) {
        game_apply(demo->game, &command);
        if (demo->ready) {
            board_view_observe(demo->view, demo->game);
        }
    }
    game_step(demo->game);
    if (demo->ready) {
        board_view_observe(demo->view, demo->game);
    }
}

// Drifts toward the thick of the fight.
static void follow(Demo *demo, float seconds)
{
    const State *state = &demo->game->state;
    Vec sum = {0};
    for (int32_t i = 0; i < state->enemies.count; i++) {
        sum = vec_add(sum, place_of_point(state->enemies.items[i].motion.at));
    }
    if (state->enemies.count > 0) {
        Vec middle = vec_scale(sum, 1 / (float)state->enemies.count);
        demo->gaze = vec_mix(demo->gaze, middle, fminf(seconds / FOLLOW_TIME, 1));
    }
}

static void prepare(Demo *demo)
{
    if (!demo->game) {
        load_next(demo);
        return;
    }
    const State *state = &demo->game->state;
    double until = platform_seconds() + WORK_SLICE;
    while (!demo->ready && platform_seconds() < until) {
        play_tick(demo);
        demo->ready = state->result != RESULT_RUNNING ||
                      (state->wave >= OPENING_WAVE && state->enemies.count >= OPENING_CROWD);
    }
    demo->ready = demo->ready || ++demo->slices == MOST_SLICES;
}

void demo_advance(Demo *demo, float seconds)
{
    if (demo_is_preparing(demo)) {
        prepare(demo);
    }
    if (!demo->game) {
        return;
    }
    follow(demo, seconds);
    board_view_advance(demo->view, seconds);
    demo->shown += seconds;
    if (!demo->ready) {
        return;
    }
    demo->between += seconds * TICKS_PER_SECOND;
    while (demo->between >= 1) {
        demo->between -= 1;
        play_tick(demo);
    }
    if (demo->game->state.result != RESULT_RUNNING) {
        demo->shown = fmaxf(demo->shown, SHOW_TIME - FADE_TIME);
    }
    if (demo->shown >= SHOW_TIME) {
        drop_game(demo);
    }
}

// The whole map's rectangle, so large that it covers the area.
static Rect cover(const Demo *demo, Rect area)
{
    const Map *map = &demo->level->map;
    // The margin hides the board's rounded corners.
    area = rect_inset(area, -MARGIN);
    float cell = fmaxf(area.w / (float)map->width, area.h / (float)map->height);
    Vec size = {cell * (float)map->width, cell * (float)map->height};
    Vec corner = vec_sub(rect_centre(area), vec_scale(demo->gaze, cell));
    return (Rect){float_clamp(corner.x, area.x + area.w - size.x, area.x),
                  float_clamp(corner.y, area.y + area.h - size.y, area.y), size.x, size.y};
}

void demo_draw(Demo *demo, Gfx *gfx, Rect area, bool still)
{
    if (!demo->game || (still && !demo->ready)) {
        return;
    }
    camera_frame(&demo->camera, &demo->level->map, cover(demo, area), gfx_scale(gfx));
    Rect outer = gfx_clip(gfx, area);
    board_view_draw(demo->view, gfx, &demo->camera, demo->game, demo->between, NULL);
    float light = fminf(demo->shown, SHOW_TIME - demo->shown) / FADE_TIME;
    if (!still && light < 1) {
        shape_rect(gfx, area, color_fade(gfx_theme(gfx)->background, 1 - light));
    }
    gfx_unclip(gfx, outer);
}
