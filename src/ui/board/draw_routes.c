#include "ui/board/draw_routes.h"

#include <string.h>

#include "sim/query.h"
#include "ui/board/land/route_line.h"
#include "ui/board/land/scenery.h"
#include "ui/gfx/label.h"

#define CHANGE_SECONDS 0.8f
#define NOTE_SIZE 13.0f // logical units
#define WING_SIZE 24.0f

static void way_set_free(RouteSet *set)
{
    for (int32_t i = 0; i < MAX_SPAWNS; i++) {
        free(set->walks[i].cells.items);
        free(set->flights[i].items);
    }
}

void draw_routes_free(RouteLayer *layer)
{
    way_set_free(&layer->present);
    way_set_free(&layer->past);
    for (int32_t i = 0; i < MAX_SPAWNS; i++) {
        free(layer->trips[i].cells.items);
    }
    free(layer->errand.cells.items);
    memset(layer, 0, sizeof *layer);
}

static int32_t spawn_count(const BoardFrame *frame)
{
    return frame->game->level->map.course.spawns.count;
}

static void find_trip(Game *game, int32_t spawn, Route *trip)
{
    query_route(game, spawn, trip);
    if (game->level->map.raid && trip->cells.count > 0) {
        Route back = {0};
        query_route_back(game, trip->cells.items[trip->cells.count - 1], &back);
        for (int32_t i = 1; i < back.cells.count; i++) {
            LIST_PUSH(&trip->cells, back.cells.items[i]);
        }
        free(back.cells.items);
    }
}

static void find_present(RouteLayer *layer, const BoardFrame *frame)
{
    RouteSet spare = layer->past;
    layer->past = layer->present;
    layer->present = spare;
    if (layer->is_known) {
        layer->changed_at = frame->now;
    } else {
        layer->has_flyers = level_has_flyers(frame->game->level);
    }
    for (int32_t i = 0; i < spawn_count(frame); i++) {
        query_route(frame->game, i, &layer->present.walks[i]);
        find_trip(frame->game, i, &layer->trips[i]);
        if (layer->has_flyers) {
            query_flight(frame->game, i, &layer->present.flights[i]);
        }
    }
    layer->is_known = true;
    layer->version = query_board_version(frame->game);
}

void draw_routes_update(RouteLayer *layer, const BoardFrame *frame)
{
    if (!layer->is_known || layer->version != query_board_version(frame->game)) {
        find_present(layer, frame);
    }
}

void draw_routes_bands(const RouteLayer *layer, const BoardFrame *frame)
{
    route_line_draw_bands(frame->gfx, frame->camera, query_map(frame->game), layer->trips,
                          spawn_count(frame));
}

void draw_routes_flow(const RouteLayer *layer, const BoardFrame *frame)
{
    route_line_draw_chevrons(frame->gfx, frame->camera, query_map(frame->game), layer->trips,
                             spawn_count(frame), board_frame_beat(frame));
    // After a change the new stretch lights up, while the old one fades away.
    float left = 1 - (float)(frame->now - layer->changed_at) / CHANGE_SECONDS;
    for (int32_t i = 0; left > 0 && i < spawn_count(frame); i++) {
        const Route *present = &layer->present.walks[i];
        const Route *past = &layer->past.walks[i];
        route_line_draw_dots(frame->gfx, frame->camera, past, present,
                             color_fade(COLOR_WHITE, 0.7f * left));
        route_line_draw_detour(frame->gfx, frame->camera, present, past,
                               color_fade(frame->theme->gold, 0.85f * left));
    }
}

static bool same_flight(const PointList *a, const PointList *b)
{
    bool is_same = a->count == b->count;
    for (int32_t i = 0; is_same && i < a->count; i++) {
        is_same = point_equal(a->items[i], b->items[i]);
    }
    return is_same;
}

static void draw_preview(const RouteLayer *layer, const BoardFrame *frame, const Overlay *overlay)
{
    for (int32_t i = 0; i < spawn_count(frame); i++) {
        if (overlay->walks != NULL) {
            route_line_draw_dots(frame->gfx, frame->camera, &overlay->walks[i],
                                 &layer->present.walks[i],
                                 color_mix(frame->theme->gold, COLOR_WHITE, 0.7f));
        }
        if (overlay->flights != NULL && layer->has_flyers &&
            !same_flight(&overlay->flights[i], &layer->present.flights[i])) {
            route_line_draw_flight(frame->gfx, frame->camera, &overlay->flights[i],
                                   frame->theme->gold, 0);
        }
    }
}

// Where any order will do, each checkpoint is tagged with its turn on the first spawn's route.
static void draw_turns(const BoardFrame *frame, const Route *route)
{
    static const char *const ordinals[MAX_CHECKPOINTS] = {"1st", "2nd", "3rd", "4th", "5th", "6th"};
    const Map *map = &frame->game->level->map;
    bool visited[MAX_CHECKPOINTS] = {false};
    int32_t turn = 0;
    for (int32_t step = 0; step < route->cells.count; step++) {
        Cell cell = route->cells.items[step];
        for (int32_t i = 0; i < map->course.checkpoint_count; i++) {
            if (!visited[i] && cell_equal(cell, map->course.checkpoints[i])) {
                Vec place = vec_add(place_of_cell(cell), (Vec){0, cell.y == 0 ? 0.62f : -0.62f});
                board_frame_text(frame, ordinals[turn++], place, 0.33f, COLOR_WHITE);
                visited[i] = true;
            }
        }
    }
}

static void draw_errand(const BoardFrame *frame, const Route *errand, Color color)
{
    if (errand->cells.count == 0) {
        return;
    }
    Cell goal = errand->cells.items[errand->cells.count - 1];
    if (!point_equal(frame->game->state.warden.motion.at, cell_centre(goal))) {
        route_line_draw_dots(frame->gfx, frame->camera, errand, NULL, color);
        board_frame_prop(frame, PROP_SHADOW, place_of_cell(goal), (SpriteStyle){.size = 0.9f});
        board_frame_prop(frame, PROP_TARGET, place_of_cell(goal),
                         (SpriteStyle){.size = 0.7f, .tint = color});
    }
}

static bool is_open_ground(const BoardFrame *frame, Vec place)
{
    bool is_open = true;
    for (int32_t i = 0; i < 6; i++) {
        Cell cell = {(int32_t)lrintf(place.x) + i % 3 - 1, (int32_t)lrintf(place.y) + i / 3};
        const Tower *tower = query_tower(frame->game, cell);
        is_open &= tower == NULL || tower->weapon.kind == frame->game->level->catalog.wall;
    }
    return is_open;
}

// The first place along a flight, clear of its portal, where a note hides no tower.
static Vec note_place(const BoardFrame *frame, const PointList *corners)
{
    Vec start = place_of_point(corners->items[0]);
    for (int32_t i = 1; i < corners->count; i++) {
        Vec from = place_of_point(corners->items[i - 1]);
        Vec to = place_of_point(corners->items[i]);
        int32_t steps = (int32_t)vec_length(vec_sub(to, from));
        for (int32_t step = 0; step < steps; step++) {
            Vec place = vec_mix(from, to, (float)step / (float)steps);
            if (vec_length(vec_sub(place, start)) > 2.9f && is_open_ground(frame, place)) {
                return place;
            }
        }
    }
    return vec_mix(start, place_of_point(corners->items[1]), 0.5f);
}

static int32_t flight_count(const RouteLayer *layer, const BoardFrame *frame,
                            const Overlay *overlay)
{
    return layer->has_flyers && overlay->flyers_due != FLYERS_NO_MORE ? spawn_count(frame) : 0;
}

static void draw_flight_note(const BoardFrame *frame, const PointList *corners, const char *note)
{
    if (note != NULL && corners->count > 1) {
        Vec at = camera_place(frame->camera, note_place(frame, corners));
        sprite_draw(frame->gfx, frame->props[PROP_FLYER], at, (SpriteStyle){.size = WING_SIZE});
        label_draw(
            frame->gfx, note, vec_add(at, (Vec){0, 0.8f * WING_SIZE}),
            (LabelStyle){NOTE_SIZE, true, COLOR_WHITE, ALIGN_CENTRE, .outline = COLOR_OUTLINE});
    }
}

void draw_routes_flights(const RouteLayer *layer, const BoardFrame *frame, const Overlay *overlay)
{
    Color color = color_fade(scenery_get(frame->game->level->map.landscape)->flight,
                             overlay->flyers_due == FLYERS_LATER ? 0.45f : 0.85f);
    for (int32_t i = 0; i < flight_count(layer, frame, overlay); i++) {
        route_line_draw_flight(frame->gfx, frame->camera, &layer->present.flights[i], color,
                               board_frame_beat(frame));
        draw_flight_note(frame, &layer->present.flights[i], overlay->flight_note);
    }
}

void draw_routes_above(RouteLayer *layer, const BoardFrame *frame, const Overlay *overlay)
{
    const Map *map = &frame->game->level->map;
    const Warden *warden = &frame->game->state.warden;
    draw_preview(layer, frame, overlay);
    if (map->course.visit == VISIT_ANY && map->course.checkpoint_count > 1) {
        bool is_preview = overlay->walks != NULL && overlay->walks[0].cells.count > 0;
        draw_turns(frame, is_preview ? &overlay->walks[0] : &layer->present.walks[0]);
    }
    if (map->has_warden && warden->health > 0) {
        query_warden_route(frame->game, warden->goal, &layer->errand);
        draw_errand(frame, &layer->errand, color_mix(frame->theme->accent, COLOR_WHITE, 0.4f));
        if (overlay->errand != NULL) {
            draw_errand(frame, overlay->errand, COLOR_WHITE);
        }
    }
}
