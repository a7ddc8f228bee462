#include "bot/maze/bit_flood.h"

#include "bot/maze/route_cost.h"

enum {
    NO_WAY = -1,
    STEPS_PER_CHECK = 4, // of whether a flood has died out
};

bool bit_flood_fits(const Map *map)
{
    Grid grid = map_ground_grid(map);
    bool fits = min32(map->width, map->height) < BITBOARD_ROWS &&
                max32(map->width, map->height) < BITBOARD_COLUMNS &&
                route_cost_can_flood(&grid, &map->course);
    grid_free(&grid);
    return fits;
}

Spot bit_flood_spot(const BitFlood *flood, Cell cell)
{
    return flood->sideways ? spot_step(0, cell.y, cell.x) : spot_step(0, cell.x, cell.y);
}

Cell bit_flood_cell(const BitFlood *flood, Spot spot)
{
    int32_t column = spot % BITBOARD_COLUMNS;
    int32_t row = spot / BITBOARD_COLUMNS;
    return flood->sideways ? (Cell){row, column} : (Cell){column, row};
}

static void mark(const BitFlood *flood, Bitboard *board, Cell cell, bool wanted)
{
    if (wanted) {
        bitboard_flip(board, bit_flood_spot(flood, cell));
    }
}

static void mark_course(BitFlood *flood, const Course *course)
{
    flood->legs = course->checkpoint_count + 1;
    for (int32_t i = 0; i < course->spawns.count; i++) {
        Spot spawn = bit_flood_spot(flood, course->spawns.items[i]);
        Bitboard adjoining = bitboard_beside(flood->stops[0]);
        if (!bitboard_has(&adjoining, spawn)) {
            LIST_PUSH(&flood->gates, spawn);
        }
        bitboard_flip(&flood->stops[0], spawn);
    }
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        bitboard_flip(&flood->stops[i + 1], bit_flood_spot(flood, course->checkpoints[i]));
    }
    for (int32_t i = 0; i < course->bases.count; i++) {
        bitboard_flip(&flood->stops[flood->legs], bit_flood_spot(flood, course->bases.items[i]));
    }
}

BitFlood *bit_flood_create(const Map *map)
{
    BitFlood *flood = mem_alloc(1, sizeof *flood);
    flood->sideways = map->height > map->width;
    Grid grid = map_ground_grid(map);
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        Cell cell = map_cell(map, i);
        mark(flood, &flood->ground, cell, grid_cost(&grid, cell) != COST_BLOCKED);
        mark(flood, &flood->slow, cell, grid_cost(&grid, cell) > COST_STEP);
        mark(flood, &flood->buildable, cell, map_can_build(map, cell));
    }
    grid_free(&grid);
    flood->has_slow = bitboard_any(flood->slow);
    mark_course(flood, &map->course);
    return flood;
}

void bit_flood_free(BitFlood *flood)
{
    free(flood->gates.items);
    free(flood);
}

// The steps from the nearest start to the end of a leg, or NO_WAY. A slow cell joins the front a
// step late.
static int32_t spread(const BitFlood *flood, const Bitboard *open, int32_t leg, Bitboard *fronts)
{
    Bitboard front = fronts[0];
    Bitboard unseen = bitboard_xor(*open, front);
    Bitboard delayed = {0};
    for (int32_t steps = 1;; steps++) {
        front = bitboard_and(bitboard_beside(front), unseen);
        unseen = bitboard_xor(unseen, front);
        if (flood->has_slow) {
            Bitboard stuck = bitboard_and(front, flood->slow);
            front = bitboard_or(bitboard_xor(front, stuck), delayed);
            delayed = stuck;
        }
        fronts[steps] = front;
        if (bitboard_any(bitboard_and(front, flood->stops[leg + 1]))) {
            return steps;
        }
        if (steps % STEPS_PER_CHECK == 0 && !bitboard_any(bitboard_or(front, delayed))) {
            return NO_WAY;
        }
    }
}

static bool is_every_gate_open(const BitFlood *flood, const Bitboard *open)
{
    Bitboard fronts[COUNT_OF(flood->fronts[0])];
    for (int32_t i = 0; flood->gates.count > 1 && i < flood->gates.count; i++) {
        fronts[0] = (Bitboard){0};
        bitboard_flip(&fronts[0], flood->gates.items[i]);
        if (spread(flood, open, 0, fronts) == NO_WAY) {
            return false;
        }
    }
    return true;
}

static Spot first_spot(Bitboard board)
{
    Spot row = 0;
    while (!board.rows[bitboard_lane(row)]) {
        row = spot_step(row, 0, 1);
    }
    return spot_step(row, __builtin_ctz(board.rows[bitboard_lane(row)]), 0);
}

// Back down the leg's last flood, going straight while it can.
static Bitboard trace(const BitFlood *flood, int32_t leg, int32_t steps, int32_t heading)
{
    const Bitboard *fronts = flood->fronts[leg];
    Spot spot = first_spot(bitboard_and(fronts[steps], flood->stops[leg + 1]));
    Bitboard cells = {0};
    while (steps > 0) {
        bitboard_flip(&cells, spot);
        steps -= 1 + bitboard_has(&flood->slow, spot);
        Spot from = spot;
        for (;; heading = (heading + 1) % MOVES_4) {
            spot = spot_step(from, grid_directions[heading].x, grid_directions[heading].y);
            if (bitboard_has(&fronts[steps], spot)) {
                break;
            }
        }
    }
    return cells;
}

static bool is_blocked(const BitRoute *route, int32_t leg, const Bitboard *open)
{
    Bitboard cells = route->cells[leg];
    return route->length == 0 || bitboard_any(bitboard_xor(cells, bitboard_and(cells, *open)));
}

// A leg whose old way is still open cannot have grown. So the blocked legs are flooded first, and
// after them it can stop as soon as the total falls short.
static bool measure(BitFlood *flood, const Bitboard *open, int32_t least, const BitRoute *route,
                    int32_t *steps)
{
    int32_t order[MAX_LEGS] = {0};
    int32_t blocked = 0;
    int32_t last = flood->legs;
    for (int32_t leg = 0; leg < flood->legs; leg++) {
        order[is_blocked(route, leg, open) ? blocked++ : --last] = leg;
    }
    int32_t length = route->length;
    for (int32_t i = 0; i < flood->legs && (i < blocked || length >= least); i++) {
        int32_t leg = order[i];
        flood->fronts[leg][0] = flood->stops[leg];
        steps[leg] = spread(flood, open, leg, flood->fronts[leg]);
        if (steps[leg] == NO_WAY) {
            return false;
        }
        length += steps[leg] - route->steps[leg];
    }
    return length >= least;
}

bool bit_flood_reroute(BitFlood *flood, const Bitboard *open, int32_t least, BitRoute *route,
                       Random *random)
{
    int32_t steps[MAX_LEGS] = {0};
    if (!measure(flood, open, least, route, steps) || !is_every_gate_open(flood, open)) {
        return false;
    }
    for (int32_t leg = 0; leg < flood->legs; leg++) {
        if (steps[leg] != route->steps[leg] || is_blocked(route, leg, open)) {
            route->cells[leg] = trace(flood, leg, steps[leg], random_below(random, MOVES_4));
            route->length += steps[leg] - route->steps[leg];
            route->steps[leg] = steps[leg];
        }
    }
    return true;
}
