#include "ui/board/land/route_line.h"

#include <stdio.h>

#include "ui/board/land/ground.h"
#include "ui/board/land/scenery.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define BAND_WIDTH 0.56f    // cells
#define FLOW_SPEED 0.7f     // cells a second
#define CHEVRONS_FROM 12.0f // logical units to a cell
#define NUMBERS_FROM 24.0f
#define WOBBLE 0.035f    // cells
#define DASH_PERIOD 0.5f // cells

enum {
    DOTS_PER_STEP = 4,
    CURVE_PIECES = 3,               // of the road across a cell
    NUMBER_EVERY = 7,               // steps
    WAY_BACK = MAX_CHECKPOINTS + 1, // the leg after the last that there can be
    LEG_COUNT,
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

static bool is_mud(const Map *map, Cell cell)
{
    return ground_look(map, cell) == TERRAIN_MUD;
}

// The road across a route's cell, in map places. It curves from edge to edge, or ends in the
// middle.
static void add_curve(const Map *map, const Route *route, int32_t index, StrokeList *road)
{
    const Cell *cells = route->cells.items;
    const Cell beside[] = {cells[max32(index - 1, 0)],
                           cells[min32(index + 1, route->cells.count - 1)]};
    Vec middle = place_of_cell(cells[index]);
    Vec ends[COUNT_OF(beside)];
    for (int32_t i = 0; i < COUNT_OF(beside); i++) {
        // Short of a bridge or mud, which its round end then just reaches.
        bool stops = ground_is_bridge(map, beside[i]) ||
                     (is_mud(map, beside[i]) && !is_mud(map, cells[index]));
        ends[i] = vec_mix(middle, place_of_cell(beside[i]), stops ? 0.3f : 0.5f);
    }
    Vec from = ends[0];
    for (int32_t piece = 1; piece <= CURVE_PIECES; piece++) {
        float share = (float)piece / CURVE_PIECES;
        Vec to = vec_mix(vec_mix(ends[0], middle, share), vec_mix(middle, ends[1], share), share);
        LIST_PUSH(road, (Stroke){from, to});
        from = to;
    }
}

// Through mud it is only a rut, so that the mud shows.
static void gather_road(const Map *map, const Route *route, StepSet *seen, StrokeList *road,
                        StrokeList *ruts)
{
    bool is_entry_new = false;
    for (int32_t i = 0; i < route->cells.count; i++) {
        bool is_exit_new = i + 1 < route->cells.count && step_set_add(seen, route, i + 1);
        if ((is_entry_new || is_exit_new) && !ground_is_bridge(map, route->cells.items[i])) {
            add_curve(map, route, i, is_mud(map, route->cells.items[i]) ? ruts : road);
        }
        is_entry_new = is_exit_new;
    }
}

// By the place alone, so that a stretch keeps its shape when the rest of the road changes.
static Vec wobbled(Vec place, float phase)
{
    float along = place.x + place.y;
    Vec shift = {sinf(2.3f * along + phase) + 0.6f * sinf(5.9f * place.y - phase),
                 sinf(2.7f * along - phase) + 0.6f * sinf(5.3f * place.x + phase)};
    return vec_add(place, vec_scale(shift, WOBBLE));
}

// Each width wobbles in its own way, so the bands are uneven against one another too.
static void draw_uneven(Gfx *gfx, const Camera *camera, const StrokeList *road, float width,
                        Color color)
{
    StrokeList band = {0};
    for (int32_t i = 0; i < road->count; i++) {
        LIST_PUSH(&band, (Stroke){camera_place(camera, wobbled(road->items[i].from, 7 * width)),
                                  camera_place(camera, wobbled(road->items[i].to, 7 * width))});
    }
    shape_strokes(gfx, band.items, band.count, width * camera->cell, color);
    free(band.items);
}

void route_line_draw_bands(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                           int32_t count)
{
    const Scenery *scenery = scenery_get(map->landscape);
    StepSet seen = step_set_create(camera);
    StrokeList strokes = {0};
    if (camera->cell < CHEVRONS_FROM) {
        for (int32_t i = 0; i < count; i++) {
            gather_steps(camera, &routes[i], &seen, &strokes);
        }
        float width = fmaxf(camera->cell * BAND_WIDTH / 2, 1.5f);
        draw_band(gfx, &strokes, width + 2, color_fade(scenery->shade, 0.7f));
        draw_band(gfx, &strokes, width, scenery->chevron);
    } else {
        StrokeList ruts = {0};
        for (int32_t i = 0; i < count; i++) {
            gather_road(map, &routes[i], &seen, &strokes, &ruts);
        }
        draw_uneven(gfx, camera, &ruts, BAND_WIDTH, color_fade(scenery->trail, 0.3f));
        draw_uneven(gfx, camera, &ruts, 0.6f * BAND_WIDTH, color_fade(COLOR_OUTLINE, 0.35f));
        free(ruts.items);
        draw_uneven(gfx, camera, &strokes, BAND_WIDTH + 0.14f, scenery->verge);
        draw_uneven(gfx, camera, &strokes, BAND_WIDTH + 0.03f, scenery->trail);
        draw_uneven(gfx, camera, &strokes, BAND_WIDTH / 2, scenery->worn);
    }
    free(seen.exits);
    free(strokes.items);
}

// A step that has a chevron.
typedef struct {
    Cell from;
    Cell to;
    int32_t leg;
    int32_t index; // along its route
} Mark;

typedef LIST(Mark) MarkList;

static bool is_base(const Map *map, Cell cell)
{
    return ground_look(map, cell) == TERRAIN_BASE;
}

// `legs` holds the steps that each leg has been given so far.
static void gather_marks(const Map *map, const Route *route, StepSet *legs, MarkList *marks)
{
    const Course *course = &map->course;
    Visited visited = 0;
    int32_t leg = 0;
    for (int32_t i = 1; i < route->cells.count; i++) {
        Cell to = route->cells.items[i];
        if (step_set_add(&legs[leg], route, i)) {
            LIST_PUSH(marks, (Mark){route->cells.items[i - 1], to, leg, i});
        }
        Visited due = course_due(course, visited);
        for (int32_t k = 0; k < course->checkpoint_count; k++) {
            if ((due >> k & 1) != 0 && cell_equal(to, course->checkpoints[k])) {
                visited |= (Visited)(1 << k);
                leg++;
            }
        }
        leg = due == 0 && is_base(map, to) ? WAY_BACK : leg;
    }
}

// Opposite ways keep to their own sides, and legs that go the same way follow one another.
static Vec mark_place(const Mark *mark, const StepSet *legs, float phase)
{
    int32_t earlier = 0;
    int32_t along = 0;
    bool is_two_way = false;
    for (int32_t leg = 0; leg < LEG_COUNT; leg++) {
        bool shares = step_set_has(&legs[leg], mark->from, mark->to);
        along += shares;
        earlier += shares && leg < mark->leg;
        is_two_way |= step_set_has(&legs[leg], mark->to, mark->from);
    }
    Vec step = vec_sub(place_of_cell(mark->to), place_of_cell(mark->from));
    float share = fmodf(phase + (float)earlier / (float)max32(along, 1), 1);
    Vec lane = vec_polar(vec_angle(step) + TURN / 4, is_two_way ? 0.3f * BAND_WIDTH : 0);
    return vec_add(vec_add(place_of_cell(mark->from), vec_scale(step, share)), lane);
}

static Color leg_color(const Map *map, int32_t leg)
{
    static const Color later[] = {COLOR_HEX(0x1f6fd0), COLOR_HEX(0x4a3020), COLOR_HEX(0x8a3cc0)};
    if (leg == WAY_BACK) {
        return COLOR_RIBBON;
    }
    int32_t turn = leg % (COUNT_OF(later) + 1);
    return turn == 0 ? scenery_get(map->landscape)->chevron : later[turn - 1];
}

static void draw_leg_number(Gfx *gfx, const Camera *camera, Vec at, int32_t leg, Color color)
{
    char digits[ID_SIZE];
    snprintf(digits, sizeof digits, "%d", leg + 1);
    bool is_pale = color.r + color.g + color.b > 3 * UINT8_MAX / 2;
    label_draw(gfx, digits, at,
               (LabelStyle){0.34f * camera->cell, true, color, ALIGN_CENTRE,
                            .outline = is_pale ? COLOR_OUTLINE : COLOR_WHITE});
}

void route_line_draw_chevrons(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                              int32_t count, float seconds)
{
    if (camera->cell < CHEVRONS_FROM) {
        return;
    }
    StepSet legs[LEG_COUNT];
    for (int32_t leg = 0; leg < LEG_COUNT; leg++) {
        legs[leg] = step_set_create(camera);
    }
    MarkList marks = {0};
    for (int32_t i = 0; i < count; i++) {
        gather_marks(map, &routes[i], legs, &marks);
    }
    Picture chevron = sprite_find(gfx, "effects/chevron");
    bool has_numbers = map->course.checkpoint_count > 0 && camera->cell >= NUMBERS_FROM;
    float gone = 0.5f + seconds * FLOW_SPEED;
    for (int32_t i = 0; i < marks.count; i++) {
        const Mark *mark = &marks.items[i];
        Vec at = camera_place(camera, mark_place(mark, legs, fmodf(gone, 1)));
        Color color = leg_color(map, mark->leg);
        if (has_numbers && mark->leg != WAY_BACK &&
            (mark->index - (int32_t)gone) % NUMBER_EVERY == 0) {
            draw_leg_number(gfx, camera, at, mark->leg, color);
        } else {
            float angle = vec_angle(vec_sub(place_of_cell(mark->to), place_of_cell(mark->from)));
            sprite_draw(gfx, chevron, at,
                        (SpriteStyle){.size = 0.29f * camera->cell, .angle = angle, .tint = color});
        }
    }
    free(marks.items);
    for (int32_t leg = 0; leg < LEG_COUNT; leg++) {
        free(legs[leg].exits);
    }
}

void route_line_draw_walks(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                           int32_t count, float seconds)
{
    route_line_draw_bands(gfx, camera, map, routes, count);
    route_line_draw_chevrons(gfx, camera, map, routes, count, seconds);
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
