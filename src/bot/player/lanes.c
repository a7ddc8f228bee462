#include "bot/player/lanes.h"

#include "sim/query.h"

enum {
    AXES = 4
};

static int32_t plain_lane(int32_t spawn, bool air)
{
    return spawn % MAX_LANE_SPAWNS * 2 + air;
}

static bool is_ordinary(WalkCosts costs)
{
    return walk_costs_equal(costs, (WalkCosts){0});
}

// A raider goes straight to the nearest spawn. Only the ordinary walker's board can be searched
// from here, so one with costs of its own is taken to go back the way it came, if that was direct.
static void add_way_back(Game *game, WalkCosts costs, CellList *cells)
{
    const Course *course = &game->level->map.course;
    if (!is_ordinary(costs) && course->checkpoint_count == 0) {
        for (int32_t i = cells->count - 2; i >= 0; i--) {
            Cell cell = cells->items[i];
            LIST_PUSH(cells, cell);
        }
        return;
    }
    Course back = {.spawns = course->bases, .bases = course->spawns};
    Router *router = router_create(query_ground(game), &back);
    Cell base = cells->items[cells->count - 1];
    Route route = {0};
    router_walk(router, (Walker){base, base, VISITED_ALL}, &route);
    for (int32_t i = 1; i < route.cells.count; i++) {
        LIST_PUSH(cells, route.cells.items[i]);
    }
    free(route.cells.items);
    router_free(router);
}

// Of a cell that ordinary walkers cannot enter.
static int32_t breach_cost(Game *game, int32_t kind, Cell cell)
{
    WalkCosts costs = game->level->catalog.enemies.items[kind].costs;
    if (map_terrain(query_map(game), cell)->cost == COST_BLOCKED) {
        return costs.swim_cost;
    }
    return query_breaks(game, kind, cell) ? costs.break_cost : costs.climb_cost;
}

// `kind` is NO_KIND for an ordinary walker.
static void trace_walk(Lane *lane, Game *game, int32_t kind, Route *route)
{
    const Grid *ground = query_ground(game);
    CellList *cells = &route->cells;
    if (game->level->map.raid && cells->count > 0) {
        add_way_back(game, lane->costs, cells);
    }
    int32_t stride = cells->count / MAX_LANE_STEPS + 1;
    for (int32_t i = 1; i < cells->count; i += stride) {
        Cell cell = cells->items[i];
        bool breaches = kind != NO_KIND && grid_cost(ground, cell) == COST_BLOCKED;
        int32_t cost = breaches ? breach_cost(game, kind, cell)
                                : grid_step_cost(ground, cells->items[i - 1], cell);
        lane->breaks = lane->breaks || (breaches && query_breaks(game, kind, cell));
        lane->at[lane->count] = cell_centre(cell);
        lane->breaches[lane->count] = breaches;
        lane->length[lane->count++] = (double)(cost * stride) / COST_STEP;
    }
}

static void trace_flight(Lane *lane, const PointList *corners, Milli length)
{
    Milli stride = max32(MILLI, length / MAX_LANE_STEPS + 1);
    Milli along = stride / 2;
    for (int32_t i = 1; i < corners->count; i++) {
        Point from = corners->items[i - 1];
        Milli leg = point_distance(from, corners->items[i]);
        for (; along < leg && lane->count < MAX_LANE_STEPS; along += stride) {
            lane->at[lane->count] = point_between(from, corners->items[i], along, leg);
            lane->breaches[lane->count] = false;
            lane->length[lane->count++] = (double)stride / MILLI;
        }
        along -= leg;
    }
}

static Lane *add_lane(Lanes *lanes, int32_t spawn, bool air, WalkCosts costs)
{
    Lane *lane = &lanes->of[lanes->count++];
    lane->count = 0;
    lane->spawn = spawn;
    lane->air = air;
    lane->costs = costs;
    lane->breaks = false;
    return lane;
}

void lanes_trace(Lanes *lanes, Game *game)
{
    int32_t spawns = min32(game->level->map.course.spawns.count, MAX_LANE_SPAWNS);
    bool has_flyers = level_has_flyers(game->level);
    Route route = {0};
    PointList corners = {0};
    lanes->count = 0;
    for (int32_t spawn = 0; spawn < spawns; spawn++) {
        query_route(game, spawn, &route);
        trace_walk(add_lane(lanes, spawn, false, (WalkCosts){0}), game, NO_KIND, &route);
        Lane *flight = add_lane(lanes, spawn, true, (WalkCosts){0});
        if (has_flyers) {
            Milli length = query_flight(game, spawn, &corners);
            trace_flight(flight, &corners, length);
        }
    }
    free(route.cells.items);
    free(corners.items);
}

int32_t lanes_find(Lanes *lanes, Game *game, int32_t kind, int32_t spawn)
{
    const EnemyKind *enemy = &game->level->catalog.enemies.items[kind];
    spawn %= MAX_LANE_SPAWNS;
    if (enemy->flies) {
        return plain_lane(spawn, true);
    }
    for (int32_t l = 0; l < lanes->count; l++) {
        const Lane *lane = &lanes->of[l];
        if (!lane->air && lane->spawn == spawn && walk_costs_equal(lane->costs, enemy->costs)) {
            return l;
        }
    }
    if (lanes->count == MAX_LANES) {
        return plain_lane(spawn, false);
    }
    Route route = {0};
    query_route_of(game, kind, spawn, &route);
    trace_walk(add_lane(lanes, spawn, false, enemy->costs), game, kind, &route);
    free(route.cells.items);
    return lanes->count - 1;
}

static double alignment(const Lane *lane, Point centre, const Cover *cover)
{
    int32_t on_axis[AXES] = {0};
    int32_t steps = 0;
    for (int32_t p = 0; p < cover->count; p++) {
        for (int32_t i = cover->passes[p].first; i < cover->passes[p].end; i++) {
            Point at = lane->at[i];
            if (at.x == centre.x) {
                on_axis[at.y > centre.y]++;
            } else if (at.y == centre.y) {
                on_axis[2 + (at.x > centre.x)]++;
            }
            steps++;
        }
    }
    int32_t pairs = 0;
    for (int32_t axis = 0; axis < AXES; axis++) {
        pairs += on_axis[axis] * on_axis[axis];
    }
    return (double)pairs / max32(steps * steps, 1);
}

void lanes_cover(const Lane *lane, const TowerKind *kind, Cell cell, Milli range, Cover *cover)
{
    cover->count = 0;
    cover->length = 0;
    cover->aligned = 0;
    cover->breaching = 0;
    if (kind->rate == 0 || !(kind->hits & (lane->air ? HITS_AIR : HITS_GROUND))) {
        return;
    }
    Point centre = cell_centre(cell);
    int64_t outer = (int64_t)range * range;
    int64_t inner = (int64_t)kind->min_range * kind->min_range;
    for (int32_t i = 0; i < lane->count; i++) {
        int64_t distance = point_distance_squared(centre, lane->at[i]);
        if (distance > outer || distance < inner) {
            continue;
        }
        if (cover->count == 0 || cover->passes[cover->count - 1].end != i) {
            if (cover->count == MAX_PASSES) {
                break;
            }
            cover->passes[cover->count++].first = (int16_t)i;
        }
        cover->passes[cover->count - 1].end = (int16_t)(i + 1);
        cover->length += lane->length[i];
        cover->breaching += lane->breaches[i] ? lane->length[i] : 0;
    }
    if (cover->breaching > 0) {
        cover->breaching /= cover->length;
    }
    if (kind->pierce) {
        cover->aligned = alignment(lane, centre, cover);
    }
}

bool lanes_come_near(const Lanes *lanes, bool air, Cell cell, Milli distance)
{
    for (int32_t l = 0; l < lanes->count; l++) {
        for (int32_t i = 0; lanes->of[l].air == air && i < lanes->of[l].count; i++) {
            if (point_distance_squared(cell_centre(cell), lanes->of[l].at[i]) <=
                (int64_t)distance * distance) {
                return true;
            }
        }
    }
    return false;
}

double lanes_flight_length(const Lanes *lanes)
{
    double length = 0;
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; lane->air && i < lane->count; i++) {
            length += lane->length[i];
        }
    }
    return length;
}
