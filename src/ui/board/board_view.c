#include "ui/board/board_view.h"

#include "base/hash.h"
#include "sim/query.h"
#include "ui/board/draw_overlay.h"
#include "ui/board/draw_routes.h"
#include "ui/board/fight/draw_enemies.h"
#include "ui/board/fight/draw_powers.h"
#include "ui/board/fight/draw_shots.h"
#include "ui/board/fight/draw_towers.h"
#include "ui/board/fight/draw_weather.h"
#include "ui/board/fight/effects.h"
#include "ui/board/fight/enemy_marks.h"
#include "ui/board/land/draw_landmarks.h"
#include "ui/board/land/draw_terrain.h"
#include "ui/board/land/draw_water.h"
#include "ui/board/land/furniture.h"
#include "ui/gfx/snapshot.h"

#define CLOCK_START 100.0 // seconds, so that a time of 0 is long ago

enum {
    STIRRING_TICKS = 4 * TICKS_PER_SECOND, // before a wave
    THRONG = 500,                          // enemies
    THRONG_ENDS = 400, // lower, so that the picture does not flicker between the two
    TALLEST_ROWS = 3,  // that anything on the board rises over
};

struct BoardView {
    double now;
    double drawn_at;
    bool calm;
    bool is_thronged;
    uint64_t backdrop; // the key of the last frame's
    bool has_snapshot;
    RouteLayer route_layer;
    TowerLayer tower_layer;
    EnemyLayer enemy_layer;
    Effects effects;
};

BoardView *board_view_create(void)
{
    BoardView *view = mem_alloc(1, sizeof *view);
    view->now = CLOCK_START;
    return view;
}

void board_view_free(BoardView *view)
{
    if (view != NULL) {
        board_view_reset(view);
        free(view);
    }
}

void board_view_reset(BoardView *view)
{
    draw_routes_free(&view->route_layer);
    draw_towers_free(&view->tower_layer);
    draw_enemies_free(&view->enemy_layer);
    view->effects = (Effects){0};
    view->has_snapshot = false;
}

void board_view_set_reduced_motion(BoardView *view, bool reduced)
{
    view->calm = reduced;
}

void board_view_observe(BoardView *view, const Game *game)
{
    for (int32_t i = 0; i < game->events.count; i++) {
        const Event *event = &game->events.items[i];
        draw_towers_observe(&view->tower_layer, game, event, view->now);
        draw_enemies_observe(&view->enemy_layer, event, view->now);
        effects_observe(&view->effects, game, event);
    }
}

void board_view_advance(BoardView *view, float seconds)
{
    view->now += seconds;
    effects_advance(&view->effects, seconds);
}

static uint64_t backdrop_key(const BoardView *view, const BoardFrame *frame, bool has_routes)
{
    const Camera *camera = frame->camera;
    const float placing[] = {camera->origin.x, camera->origin.y, camera->cell, camera->scale};
    uint64_t key = hash_bytes(HASH_START, placing, sizeof placing);
    key = hash_number(hash_number(key, query_board_version(frame->game)), has_routes);
    return hash_number(key, (intptr_t)view);
}

// Ground, bands and masonry. Once they have stood still for a frame, a snapshot stands in for them.
static void draw_backdrop(BoardView *view, const BoardFrame *frame, bool has_routes)
{
    uint64_t key = backdrop_key(view, frame, has_routes);
    bool is_still = key == view->backdrop && !draw_towers_are_popping(&view->tower_layer, frame);
    view->backdrop = key;
    view->has_snapshot = is_still && view->has_snapshot && snapshot_draw(frame->gfx, key);
    if (view->has_snapshot) {
        return;
    }
    draw_terrain_ground(frame->gfx, frame->camera, query_map(frame->game));
    if (has_routes) {
        draw_routes_bands(&view->route_layer, frame);
    }
    draw_towers_masonry(&view->tower_layer, frame);
    if (is_still) {
        snapshot_take(frame->gfx, key);
        view->has_snapshot = true;
    }
}

static LandmarkState landmark_state(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    Ticks countdown = query_countdown(frame->game);
    return (LandmarkState){
        .seconds = board_frame_beat(frame),
        .lives_lost = 1 - (float)state->lives / (float)frame->game->level->map.lives,
        .is_stirring = frame->game->state.result == RESULT_RUNNING && countdown >= 0 &&
                       countdown < STIRRING_TICKS,
    };
}

// All that rises from the ground, and the walkers among it, from the back to the front.
static void draw_standing(BoardView *view, const BoardFrame *frame, bool is_live)
{
    TowerLayer *towers = &view->tower_layer;
    const EnemyLayer *enemies = &view->enemy_layer;
    LandmarkState landmarks = landmark_state(frame);
    int32_t enemy = is_live ? 0 : enemies->shown.count;
    int32_t tower = 0;
    draw_towers_prepare(towers, frame);
    Box seen = camera_visible(frame->camera, TALLEST_ROWS);
    for (int32_t row = seen.low.y; row <= seen.high.y; row++) {
        enemy = draw_enemies_walking(enemies, frame, enemy, (float)row - 0.5f);
        furniture_draw_tops(frame->gfx, frame->camera, query_map(frame->game), row);
        draw_landmarks_row(frame->gfx, frame->camera, &frame->game->level->map, landmarks, row);
        for (; tower < towers->shown.count && towers->shown.items[tower].cell.y <= row; tower++) {
            draw_towers_top(towers, frame, &towers->shown.items[tower]);
        }
        if (is_live) {
            draw_powers_standing(frame, row);
        }
    }
    draw_enemies_walking(enemies, frame, enemy, INFINITY);
}

static void draw_action(BoardView *view, const BoardFrame *frame)
{
    draw_towers_warden(&view->tower_layer, frame);
    draw_enemies_on_top(&view->enemy_layer, frame);
    draw_shots(frame);
    effects_draw(&view->effects, frame, EFFECT_DUST, EFFECT_CHEER);
    draw_weather(frame);
    enemy_marks_draw(&view->enemy_layer, frame);
    draw_powers_marks(frame);
    effects_draw(&view->effects, frame, EFFECT_REFUSAL, EFFECT_LEAK);
}

static void draw_layers(BoardView *view, const BoardFrame *frame, const Overlay *overlay)
{
    bool is_live = !overlay->heat_map;
    draw_backdrop(view, frame, !overlay->hide_routes);
    draw_water(frame->gfx, frame->camera, query_map(frame->game), board_frame_beat(frame));
    if (!overlay->hide_routes) {
        draw_routes_flow(&view->route_layer, frame);
        draw_routes_flights(&view->route_layer, frame, overlay);
    }
    draw_towers_rubble(frame);
    if (is_live) {
        draw_powers_ground(frame);
        effects_draw(&view->effects, frame, EFFECT_STAIN, EFFECT_DEATH);
        draw_enemies_shadows(&view->enemy_layer, frame);
    }
    draw_overlay_below(frame, overlay);
    draw_standing(view, frame, is_live);
    if (!overlay->hide_routes) {
        draw_routes_above(&view->route_layer, frame, overlay);
    }
    draw_overlay_among(frame, overlay);
    if (is_live) {
        draw_action(view, frame);
    }
}

static BoardFrame frame_of(const BoardView *view, Gfx *gfx, const Camera *camera, Game *game,
                           float between)
{
    BoardFrame frame = {
        .gfx = gfx,
        .theme = gfx_theme(gfx),
        .camera = camera,
        .game = game,
        .between = between,
        .now = view->now,
        .elapsed = (float)(view->now - view->drawn_at),
        .calm = view->calm,
        .is_thronged = view->is_thronged,
    };
    board_frame_find_props(&frame);
    return frame;
}

static Camera widened(const Camera *camera, const Overlay *overlay)
{
    Camera wide = *camera;
    wide.view = overlay->surroundings.w > 0 ? overlay->surroundings : camera->view;
    return wide;
}

void board_view_draw(BoardView *view, Gfx *gfx, const Camera *camera, Game *game, float between,
                     const Overlay *overlay)
{
    static const Overlay bare = {0};
    overlay = overlay != NULL ? overlay : &bare;
    view->is_thronged = game->state.enemies.count >= (view->is_thronged ? THRONG_ENDS : THRONG);
    Camera wide = widened(camera, overlay);
    BoardFrame frame = frame_of(view, gfx, &wide, game, between);
    frame.purse = overlay->purse;
    view->drawn_at = view->now;
    draw_routes_update(&view->route_layer, &frame);
    draw_enemies_prepare(&view->enemy_layer, &frame);

    // Only a board that fills the window shakes, and not one that has a frame round it.
    bool shakes = !view->calm && overlay->surroundings.w > 0;
    GfxLayer steady = gfx_begin_layer(gfx, shakes ? effects_tremor(&view->effects) : (Vec){0}, 1);
    Rect outer = gfx_clip(gfx, wide.view);
    draw_layers(view, &frame, overlay);
    gfx_unclip(gfx, outer);
    gfx_end_layer(gfx, steady);
}

void board_view_draw_pointers(const BoardView *view, Gfx *gfx, const Camera *camera, Game *game,
                              float between, const Overlay *overlay)
{
    Camera wide = widened(camera, overlay);
    BoardFrame frame = frame_of(view, gfx, &wide, game, between);
    Rect outer = gfx_clip(gfx, wide.view);
    draw_overlay_above(&frame, overlay, camera->view);
    gfx_unclip(gfx, outer);
}
