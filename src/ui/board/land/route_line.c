#include "ui/board/land/route_line.h"

#include "ui/board/land/scenery.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define BAND_WIDTH 0.56f    // cells
#define FLOW_SPEED 0.7f     // cells a second
#define CHEVRONS_FROM 12.0f // logical units to a cell
#define DASH_PERIOD 0.5f    // cells

enum {
    DOTS_PER_STEP = 4
};

// A set of steps, as a bit for each way out of each cell in view.
typedef struct {
    Box box;
    uint16_t *exits;
} StepSet;

static StepSet step_set_create(const Camera *camera)
{
    Box box = camera_visible(camera, 2);
    int32_t cells = max32(0, box.high.x - box.low.x + 1) * max32(0, box.high.y - box.low.y + 1);
    return (StepSet){box, mem_alloc((size_t)cells + 1, sizeof(uint16_t))};
}

// NULL if the cell is out of view.
static uint16_t *exits_of(const StepSet *set, Cell cell)
{
    Box box = set->box;
    if (cell.x < box.low.x || cell.y < box.low.y || cell.x > box.high.x || cell.y > box.high.y) {
        return NULL;
    }
    return &set->exits[(cell.y - box.low.y) * (box.high.x - box.low.x + 1) + cell.x - box.low.x];
}

static uint16_t exit_bit(Cell from, Cell to)
{
    return (uint16_t)(1 << ((to.y - from.y + 1) * 3 + to.x - from.x + 1));
}

static bool step_set_has(const StepSet *set, Cell from, Cell to)
{
    const uint16_t *exits = exits_of(set, from);
    return exits != NULL && (*exits & exit_bit(from, to)) != 0;
}

// Adds the route's step to cell `index`. False if it was there already, or is out of view.
static bool step_set_add(StepSet *set, const Route *route, int32_t index)
{
    Cell from = route->cells.items[index - 1];
    Cell to = route->cells.items[index];
    uint16_t *exits = exits_of(set, from);
    if (exits == NULL || step_set_has(set, from, to)) {
        return false;
    }
    *exits |= exit_bit(from, to);
    return true;
}

static void step_set_add_route(StepSet *set, const Route *route)
{
    for (int32_t i = 1; i < route->cells.count; i++) {
        step_set_add(set, route, i);
    }
}

// Adds the steps that are not yet in the set, in screen places.
static void gather_steps(const Camera *camera, const Route *route, StepSet *seen, StrokeList *steps)
{
    for (int32_t i = 1; i < route->cells.count; i++) {
        if (step_set_add(seen, route, i)) {
            LIST_PUSH(steps,
                      (Stroke){camera_place(camera, place_of_cell(route->cells.items[i - 1])),
                               camera_place(camera, place_of_cell(route->cells.items[i]))});
        }
    }
}

static bool continues(Stroke first, Stroke second)
{
    Vec a = vec_sub(first.to, first.from);
    Vec b = vec_sub(second.to, second.from);
    bool is_joined = first.to.x == second.from.x && first.to.y == second.from.y;
    return is_joined && a.x * b.x + a.y * b.y > 0.99f * vec_length(a) * vec_length(b);
}

// Steps in a line become one stroke.
static void draw_band(Gfx *gfx, const StrokeList *steps, float width, Color color)
{
    StrokeList runs = {0};
    for (int32_t i = 0; i < steps->count; i++) {
        if (runs.count > 0 && continues(runs.items[runs.count - 1], steps->items[i])) {
            runs.items[runs.count - 1].to = steps->items[i].to;
        } else {
            LIST_PUSH(&runs, steps->items[i]);
        }
    }
    shape_strokes(gfx, runs.items, runs.count, width, color);
    free(runs.items);
}

void route_line_draw_bands(Gfx *gfx, const Camera *camera, Landscape landscape, const Route *routes,
                           int32_t count)
{
    const Scenery *scenery = scenery_get(landscape);
    StepSet seen = step_set_create(camera);
    StrokeList steps = {0};
    for (int32_t i = 0; i < count; i++) {
        gather_steps(camera, &routes[i], &seen, &steps);
    }
    free(seen.exits);
    if (camera->cell < CHEVRONS_FROM) {
        float width = fmaxf(camera->cell * BAND_WIDTH / 2, 1.5f);
        draw_band(gfx, &steps, width + 2, color_fade(scenery->shade, 0.7f));
        draw_band(gfx, &steps, width, scenery->chevron);
    } else {
        draw_band(gfx, &steps, camera->cell * (BAND_WIDTH + 0.11f), scenery->verge);
        draw_band(gfx, &steps, camera->cell * BAND_WIDTH, scenery->trail);
    }
    free(steps.items);
}

void route_line_draw_chevrons(Gfx *gfx, const Camera *camera, Landscape landscape,
                              const Route *routes, int32_t count, float seconds)
{
    if (camera->cell < CHEVRONS_FROM) {
        return;
    }
    StepSet all = step_set_create(camera);
    for (int32_t i = 0; i < count; i++) {
        step_set_add_route(&all, &routes[i]);
    }
    StepSet drawn = step_set_create(camera);
    Picture chevron = sprite_find(gfx, "effects/chevron");
    SpriteStyle style = {.size = 0.22f * camera->cell, .tint = scenery_get(landscape)->chevron};
    float phase = fmodf(0.5f + seconds * FLOW_SPEED, 1);
    for (const Route *route = routes; route < routes + count; route++) {
        for (int32_t i = 1; i < route->cells.count; i++) {
            if (!step_set_add(&drawn, route, i)) {
                continue;
            }
            Cell from = route->cells.items[i - 1];
            Cell to = route->cells.items[i];
            style.angle = vec_angle(vec_sub(place_of_cell(to), place_of_cell(from)));
            // Where a route doubles back, each direction keeps to its own side.
            Vec lane = vec_polar(style.angle + TURN / 4,
                                 step_set_has(&all, to, from) ? BAND_WIDTH / 4 : 0);
            Vec place = vec_add(vec_mix(place_of_cell(from), place_of_cell(to), phase), lane);
            sprite_draw(gfx, chevron, camera_place(camera, place), style);
        }
    }
    free(drawn.exits);
    free(all.exits);
}

void route_line_draw_walks(Gfx *gfx, const Camera *camera, Landscape landscape, const Route *routes,
                           int32_t count, float seconds)
{
    route_line_draw_bands(gfx, camera, landscape, routes, count);
    route_line_draw_chevrons(gfx, camera, landscape, routes, count, seconds);
}

// With a dark edge, so that it shows on every landscape. Frees the strokes.
static void draw_edged(Gfx *gfx, StrokeList strokes, float width, Color color)
{
    Color edge = color_fade(gfx_theme(gfx)->background, 0.5f * (float)color.a / SDL_ALPHA_OPAQUE);
    shape_strokes(gfx, strokes.items, strokes.count, width * 1.25f + 1, edge);
    shape_strokes(gfx, strokes.items, strokes.count, width, color);
    free(strokes.items);
}

void route_line_draw_flight(Gfx *gfx, const Camera *camera, const PointList *corners, Color color,
                            float seconds)
{
    float period = fmaxf(DASH_PERIOD * camera->cell, 12);
    float next = (fmodf(seconds * FLOW_SPEED / DASH_PERIOD, 1) - 1) * period;
    Rect near_view = rect_inset(camera->view, -period);
    StrokeList dashes = {0};
    for (int32_t i = 1; i < corners->count; i++) {
        Vec from = camera_place(camera, place_of_point(corners->items[i - 1]));
        Vec to = camera_place(camera, place_of_point(corners->items[i]));
        float length = fmaxf(vec_length(vec_sub(to, from)), 1);
        while (next < length) {
            Stroke dash = {vec_mix(from, to, fmaxf(next, 0) / length),
                           vec_mix(from, to, fminf(next + period / 2, length) / length)};
            bool hides_spawn = i == 1 && next < camera->cell / 2;
            if (next + period / 2 > 0 && !hides_spawn && rect_contains(near_view, dash.from)) {
                LIST_PUSH(&dashes, dash);
            }
            next += period;
        }
        next -= length + period;
    }
    draw_edged(gfx, dashes, fmaxf(0.05f * camera->cell, 1.5f), color);
}

// The caller frees the items.
static StrokeList steps_apart(const Camera *camera, const Route *route, const Route *except)
{
    StepSet seen = step_set_create(camera);
    if (except != NULL) {
        step_set_add_route(&seen, except);
    }
    StrokeList steps = {0};
    gather_steps(camera, route, &seen, &steps);
    free(seen.exits);
    return steps;
}

void route_line_draw_detour(Gfx *gfx, const Camera *camera, const Route *route, const Route *except,
                            Color color)
{
    StrokeList steps = steps_apart(camera, route, except);
    draw_band(gfx, &steps, camera->cell * BAND_WIDTH, color);
    free(steps.items);
}

void route_line_draw_dots(Gfx *gfx, const Camera *camera, const Route *route, const Route *except,
                          Color color)
{
    StrokeList steps = steps_apart(camera, route, except);
    int32_t per_step = camera->cell < 2 * CHEVRONS_FROM ? 1 : DOTS_PER_STEP;
    StrokeList dots = {0};
    for (int32_t i = 0; i < steps.count; i++) {
        for (int32_t dot = 1; dot <= per_step; dot++) {
            Vec at = vec_mix(steps.items[i].from, steps.items[i].to, (float)dot / (float)per_step);
            LIST_PUSH(&dots, (Stroke){at, at});
        }
    }
    draw_edged(gfx, dots, fmaxf(0.12f * camera->cell, 3), color);
    free(steps.items);
}
