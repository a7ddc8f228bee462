#include "bot/maze/route_cost.h"

enum {
    WORD_BITS = 64,
    MAX_WORDS = 24, // on a larger map, sweeping every word at every step is no gain
};

// A bit for each grid_index, after a word of padding; there is another at the end.
typedef struct {
    uint64_t words[MAX_WORDS + 2];
} Bits;

struct RouteCost {
    const Course *course;
    Grid bare; // what a cell costs again when its wall is lifted
    Grid grid;
    Router *router;
    Route route;
    CellList cells;
    int32_t words; // 0 if the map cannot be flooded
    Bits open;
    Bits slow;
};

static void put(const RouteCost *costs, Bits *bits, Cell cell, bool value)
{
    uint32_t index = (uint32_t)grid_index(&costs->grid, cell);
    uint64_t *word = &bits->words[1 + index / WORD_BITS];
    uint64_t bit = UINT64_C(1) << index % WORD_BITS;
    *word = value ? *word | bit : *word & ~bit;
}

static Bits bits_of(const RouteCost *costs, const Cell *cells, int32_t count)
{
    Bits bits = {0};
    for (int32_t i = 0; i < count; i++) {
        put(costs, &bits, cells[i], true);
    }
    return bits;
}

bool route_cost_can_flood(const Grid *ground, const Course *course)
{
    for (size_t i = 0; i < grid_size(ground); i++) {
        if (ground->costs[i] > 2 * COST_STEP) {
            return false;
        }
    }
    return ground->moves == MOVES_4 &&
           (course->visit == VISIT_ORDERED || course->checkpoint_count < 2);
}

RouteCost *route_cost_create(const Grid *ground, const Course *course)
{
    RouteCost *costs = mem_alloc(1, sizeof *costs);
    costs->course = course;
    costs->bare = grid_copy(ground);
    costs->grid = grid_copy(ground);
    costs->router = router_create(&costs->grid, course);
    size_t words = grid_size(ground) / WORD_BITS + 1;
    if (words > MAX_WORDS || ground->stride >= WORD_BITS || !route_cost_can_flood(ground, course)) {
        return costs;
    }
    costs->words = (int32_t)words;
    for (Cell cell = {0, 0}; cell.y < ground->height; cell.y++) {
        for (cell.x = 0; cell.x < ground->width; cell.x++) {
            put(costs, &costs->open, cell, grid_cost(ground, cell) != COST_BLOCKED);
            put(costs, &costs->slow, cell, grid_cost(ground, cell) > COST_STEP);
        }
    }
    return costs;
}

void route_cost_free(RouteCost *costs)
{
    router_free(costs->router);
    grid_free(&costs->grid);
    grid_free(&costs->bare);
    free(costs->route.cells.items);
    free(costs->cells.items);
    free(costs);
}

const Grid *route_cost_grid(const RouteCost *costs)
{
    return &costs->grid;
}

void route_cost_set_wall(RouteCost *costs, Cell cell, bool wall)
{
    grid_set(&costs->grid, cell,
             wall ? COST_BLOCKED : max32(grid_cost(&costs->bare, cell), COST_STEP));
    if (costs->words > 0) {
        put(costs, &costs->open, cell, !wall);
    }
}

// Spreads from the goals, one step's cost at a time, until it has reached all the starts. A slow
// cell passes the flood on a step late.
static MazeScore flood(const RouteCost *costs, Bits front, const Cell *starts, int32_t count)
{
    Bits wanted = bits_of(costs, starts, count);
    Bits unseen = costs->open;
    Bits delayed = {0};
    int32_t row = costs->grid.stride;
    MazeScore score = {.cheapest = COST_NO_ROUTE};
    int32_t left = count;
    for (int32_t cost = COST_STEP; left > 0; cost += COST_STEP) {
        uint64_t moving = 0;
        uint64_t before = 0;
        for (int32_t i = 1; i <= costs->words; i++) {
            uint64_t here = front.words[i];
            uint64_t after = front.words[i + 1];
            uint64_t beside = here << 1 | before >> (WORD_BITS - 1) | here >> 1 |
                              after << (WORD_BITS - 1) | here << row | before >> (WORD_BITS - row) |
                              here >> row | after << (WORD_BITS - row);
            uint64_t reached = beside & unseen.words[i];
            unseen.words[i] ^= reached;
            front.words[i] = (reached & ~costs->slow.words[i]) | delayed.words[i];
            delayed.words[i] = reached & costs->slow.words[i];
            moving |= reached | front.words[i];
            before = here;
            for (uint64_t found = reached & wanted.words[i]; found; found &= found - 1) {
                score.cheapest = min64(score.cheapest, cost);
                score.mean += cost;
                left--;
            }
        }
        if (!moving) {
            return (MazeScore){COST_NO_ROUTE, COST_NO_ROUTE};
        }
    }
    score.mean /= count;
    return score;
}

// Leg by leg, from the bases back to the spawns.
static MazeScore measure_by_flood(const RouteCost *costs)
{
    const Course *course = costs->course;
    Bits goals = bits_of(costs, course->bases.items, course->bases.count);
    int64_t onward = 0;
    for (int32_t i = course->checkpoint_count - 1; i >= 0; i--) {
        MazeScore leg = flood(costs, goals, &course->checkpoints[i], 1);
        if (leg.cheapest == COST_NO_ROUTE) {
            return leg;
        }
        onward += leg.cheapest;
        goals = bits_of(costs, &course->checkpoints[i], 1);
    }
    MazeScore score = flood(costs, goals, course->spawns.items, course->spawns.count);
    if (score.cheapest == COST_NO_ROUTE) {
        return score;
    }
    return (MazeScore){score.cheapest + onward, score.mean + onward};
}

MazeScore route_cost_measure(RouteCost *costs)
{
    if (costs->words > 0) {
        return measure_by_flood(costs);
    }
    const CellList *spawns = &costs->course->spawns;
    router_reset(costs->router);
    MazeScore score = {.cheapest = COST_NO_ROUTE};
    for (int32_t i = 0; i < spawns->count; i++) {
        int32_t cost = router_cost(costs->router, spawns->items[i], 0);
        if (cost == COST_NO_ROUTE) {
            return (MazeScore){COST_NO_ROUTE, COST_NO_ROUTE};
        }
        score.cheapest = min64(score.cheapest, cost);
        score.mean += cost;
    }
    score.mean /= max32(spawns->count, 1);
    return score;
}

const CellList *route_cost_routes(RouteCost *costs)
{
    const CellList *spawns = &costs->course->spawns;
    router_reset(costs->router);
    costs->cells.count = 0;
    for (int32_t s = 0; s < spawns->count; s++) {
        router_walk(costs->router, (Walker){spawns->items[s], spawns->items[s], 0}, &costs->route);
        for (int32_t i = 0; i < costs->route.cells.count; i++) {
            Cell cell = costs->route.cells.items[i];
            Cell last = costs->route.cells.items[max32(i - 1, 0)];
            LIST_PUSH(&costs->cells, cell);
            if (cell.x != last.x && cell.y != last.y) {
                LIST_PUSH(&costs->cells, (Cell){cell.x, last.y});
                LIST_PUSH(&costs->cells, (Cell){last.x, cell.y});
            }
        }
    }
    return &costs->cells;
}
