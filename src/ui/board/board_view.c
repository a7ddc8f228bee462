#include "ui/board/board_view.h"

#include "base/hash.h"
#include "sim/query.h"
#include "ui/board/draw_enemies.h"
#include "ui/board/draw_overlay.h"
#include "ui/board/draw_routes.h"
#include "ui/board/draw_shots.h"
#include "ui/board/draw_terrain.h"
#include "ui/board/draw_towers.h"
#include "ui/board/effects.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/snapshot.h"

#define CLOCK_START 100.0 // seconds, so that a time of 0 is long ago
#define CORNER_RADIUS 10.0f

struct BoardView {
    double now;
    double drawn_at;
    bool calm;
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
    draw_terrain_ground(frame->gfx, frame->camera, &frame->game->level->map);
    if (has_routes) {
        draw_routes_bands(&view->route_layer, frame);
    }
    draw_towers_masonry(&view->tower_layer, frame);
    if (is_still) {
        snapshot_take(frame->gfx, key);
        view->has_snapshot = true;
    }
}

static void draw_action(BoardView *view, const BoardFrame *frame)
{
    draw_enemies_walking(&view->enemy_layer, frame);
    draw_towers_warden(&view->tower_layer, frame);
    draw_enemies_flying(&view->enemy_layer, frame);
    draw_shots(frame);
    effects_draw(&view->effects, frame, EFFECT_DUST, EFFECT_CHEER);
    draw_enemies_health_bars(&view->enemy_layer, frame);
    effects_draw(&view->effects, frame, EFFECT_REFUSAL, EFFECT_LEAK);
}

static void draw_layers(BoardView *view, const BoardFrame *frame, const Overlay *overlay)
{
    const Map *map = &frame->game->level->map;
    draw_backdrop(view, frame, !overlay->hide_routes);
    if (!overlay->hide_routes) {
        draw_routes_flow(&view->route_layer, frame);
    }
    effects_draw(&view->effects, frame, EFFECT_STAIN, EFFECT_STAIN);
    draw_overlay_below(frame, overlay);
    draw_terrain_landmarks(frame->gfx, frame->camera, map, board_frame_beat(frame));
    draw_towers_heads(&view->tower_layer, frame);
    if (!overlay->hide_routes) {
        draw_routes_above(&view->route_layer, frame, overlay);
    }
    draw_overlay_among(frame, overlay);
    if (!overlay->heat_map) {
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
    };
    board_frame_find_props(&frame);
    return frame;
}

void board_view_draw(BoardView *view, Gfx *gfx, const Camera *camera, Game *game, float between,
                     const Overlay *overlay)
{
    static const Overlay bare = {0};
    overlay = overlay != NULL ? overlay : &bare;
    BoardFrame frame = frame_of(view, gfx, camera, game, between);
    view->drawn_at = view->now;
    draw_routes_update(&view->route_layer, &frame);
    draw_enemies_prepare(&view->enemy_layer, &frame);

    Rect outer = gfx_clip(gfx, camera_board(camera));
    draw_layers(view, &frame, overlay);
    shape_corners(gfx, camera_board(camera), CORNER_RADIUS, frame.theme->background);
    gfx_unclip(gfx, outer);
}

void board_view_draw_pointers(const BoardView *view, Gfx *gfx, const Camera *camera, Game *game,
                              float between, const Overlay *overlay)
{
    BoardFrame frame = frame_of(view, gfx, camera, game, between);
    Rect outer = gfx_clip(gfx, camera->view);
    draw_overlay_above(&frame, overlay);
    gfx_unclip(gfx, outer);
}
