#include "bot/player/lanes.h"

#include "sim/query.h"

enum {
    AXES = 4
};

int32_t lanes_index(int32_t spawn, bool air)
{
    return spawn % MAX_LANE_SPAWNS * 2 + air;
}

static void trace_walk(Lane *lane, const Grid *ground, const CellList *cells)
{
    int32_t stride = cells->count / MAX_LANE_STEPS + 1;
    for (int32_t i = 1; i < cells->count; i += stride) {
        int32_t cost = grid_step_cost(ground, cells->items[i - 1], cells->items[i]);
        lane->at[lane->count] = cell_centre(cells->items[i]);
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
            lane->length[lane->count++] = (double)stride / MILLI;
        }
        along -= leg;
    }
}

void lanes_trace(Lanes *lanes, Game *game, const Cell *spire)
{
    int32_t spawns = min32(game->level->map.course.spawns.count, MAX_LANE_SPAWNS);
    bool has_flyers = level_has_flyers(game->level);
    Route route = {0};
    PointList corners = {0};
    lanes->count = 2 * spawns;
    for (int32_t spawn = 0; spawn < spawns; spawn++) {
        Lane *walk = &lanes->of[lanes_index(spawn, false)];
        Lane *flight = &lanes->of[lanes_index(spawn, true)];
        walk->count = 0;
        walk->air = false;
        flight->count = 0;
        flight->air = true;
        query_route(game, spawn, &route);
        trace_walk(walk, query_ground(game), &route.cells);
        if (has_flyers) {
            Milli length = spire ? query_flight_if_toggled(game, *spire, spawn, &corners)
                                 : query_flight(game, spawn, &corners);
            trace_flight(flight, &corners, length);
        }
    }
    free(route.cells.items);
    free(corners.items);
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
    }
    if (kind->pierce) {
        cover->aligned = alignment(lane, centre, cover);
    }
}

bool lanes_come_near(const Lanes *lanes, bool air, Cell cell, Milli distance)
{
    for (int32_t l = air; l < lanes->count; l += 2) {
        for (int32_t i = 0; i < lanes->of[l].count; i++) {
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
