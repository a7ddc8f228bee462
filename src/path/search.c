#include "path/search.h"

#include <string.h>

// The inner loop is written once and compiled for each of its uses.
#define SPECIALISED static inline __attribute__((always_inline))

enum {
    DETOUR = 2 * COST_STEP,
};

_Static_assert((int)DETOUR < QUEUE_RING, "run_four holds the bucket of a detour");

const char *const algorithm_names[ALGORITHM_COUNT] = {"astar", "dijkstra", "greedy"};

Search search_create(const Grid *grid)
{
    return (Search){.grid = grid, .stored = mem_alloc(grid_size(grid), sizeof(uint32_t))};
}

void search_free(Search *search)
{
    free(search->stored);
    queue_free(&search->queue);
}

// The stamps run out, and the array is cleared, once in 63 searches.
static void take_stamp(Search *search)
{
    search->stamp += MARK_UNSEEN;
    if (search->stamp == 0) {
        memset(search->stored, 0, grid_size(search->grid) * sizeof *search->stored);
        search->stamp = MARK_UNSEEN;
    }
}

void search_start(Search *search, Algorithm algorithm, const Cell *goals, int32_t goal_count,
                  Box toward)
{
    const Grid *grid = search->grid;
    take_stamp(search);
    queue_clear(&search->queue, grid_cost_grain(grid));
    search->algorithm = algorithm;
    search->toward = toward;
    search->expanded = 0;
    for (int32_t i = 0; i < goal_count; i++) {
        Cell goal = goals[i];
        search->goals = i == 0 ? cell_box(goal) : box_including(search->goals, goal);
        if (grid_cost(grid, goal) != COST_BLOCKED) {
            search->stored[grid_index(grid, goal)] = search->stamp - MARK_OPEN;
            int32_t h = grid_estimate(grid->moves, goal, toward);
            queue_push(&search->queue, algorithm_key(algorithm, 0, h),
                       (uint32_t)grid_index(grid, goal));
        }
    }
}

// A copy of what the inner loop uses, so that it stays in registers while marks are written.
typedef struct {
    Grid grid;
    Algorithm algorithm;
    Box toward;
    uint32_t *stored;
    uint32_t stamp;
    Queue *queue;
    // With four moves, a step from a cheap cell mostly leaves A*'s key as it is, or raises it by a
    // detour. While they are held, these two stand in for the queue's buckets of those keys.
    bool holds_buckets;
    Bucket level;
    Bucket detour;
} Expansion;

SPECIALISED Expansion loop_of(Search *search, Moves moves, Algorithm algorithm)
{
    Expansion loop = {*search->grid,  algorithm,     search->toward,
                      search->stored, search->stamp, .queue = &search->queue};
    loop.grid.moves = moves;
    return loop;
}

// Whether a straight step leads nearer to a box.
SPECIALISED bool approaches(Cell cell, Cell direction, Box box)
{
    return (direction.x > 0 && cell.x < box.low.x) || (direction.x < 0 && cell.x > box.high.x) ||
           (direction.y > 0 && cell.y < box.low.y) || (direction.y < 0 && cell.y > box.high.y);
}

// The cell that is being expanded.
typedef struct {
    int64_t index;
    Cell cell;
    uint32_t stored; // while it was open
    int32_t cost;    // the walker comes the other way, so this is the cell that it pays for
} Origin;

// The two common keys are told from the direction alone, which saves working out h.
SPECIALISED void enqueue(Expansion *loop, Origin from, Cell direction, uint32_t index,
                         uint32_t stored)
{
    Cell to = cell_add(from.cell, direction);
    Cell back = {-direction.x, -direction.y};
    bool is_cheap = loop->holds_buckets && from.cost == COST_STEP;
    if (is_cheap && approaches(from.cell, direction, loop->toward)) {
        bucket_push(&loop->level, index);
    } else if (is_cheap && approaches(to, back, loop->toward)) {
        bucket_push(&loop->detour, index);
    } else {
        int32_t g = (int32_t)((loop->stamp - stored) / 2);
        int32_t h = grid_estimate(loop->grid.moves, to, loop->toward);
        int32_t key = algorithm_key(loop->algorithm, g, h);
        if (loop->holds_buckets && key == loop->queue->low + DETOUR) {
            bucket_push(&loop->detour, index);
        } else {
            queue_push(loop->queue, key, index);
        }
    }
}

// Offers a neighbour the route through the source.
SPECIALISED void relax(Expansion *loop, Origin from, Cell direction)
{
    const uint8_t *costs = loop->grid.costs + from.index;
    const uint8_t *corners = grid_corners(&loop->grid) + from.index;
    int64_t down = direction.y * (int64_t)loop->grid.stride;
    int64_t offset = down + direction.x;
    bool is_diagonal = direction.x != 0 && direction.y != 0;
    if (!costs[offset] || (is_diagonal && !(corners[down] && corners[direction.x]))) {
        return;
    }
    int32_t step = is_diagonal ? grid_diagonal_cost(from.cost) : from.cost;
    uint32_t offer = from.stored - 2 * (uint32_t)step;
    // Greedy keeps the first route to a cell: improving it would reopen closed ones.
    uint32_t bar = loop->algorithm == ALGORITHM_GREEDY ? loop->stamp - MARK_UNSEEN + 1 : offer;
    if (loop->stored[from.index + offset] < bar) {
        loop->stored[from.index + offset] = offer;
        enqueue(loop, from, direction, (uint32_t)(from.index + offset), offer);
    }
}

// Spelled out, so that each direction is compiled as a constant.
SPECIALISED void relax_four(Expansion *loop, Origin from, const Cell *directions)
{
    relax(loop, from, directions[0]);
    relax(loop, from, directions[1]);
    relax(loop, from, directions[2]);
    relax(loop, from, directions[3]);
}

// False if the cell is closed already: it was queued twice, and the better entry came first.
SPECIALISED bool expand(Expansion *loop, uint32_t index)
{
    const Grid *grid = &loop->grid;
    uint32_t stored = loop->stored[index];
    if (!(stored & MARK_OPEN)) {
        return false;
    }
    loop->stored[index] = stored + MARK_OPEN;
    Origin source = {index, grid_cell(grid, (int32_t)index), stored, grid->costs[index]};
    if (loop->holds_buckets && __builtin_expect(source.cost == COST_STEP, true)) {
        relax_four(loop, source, grid_directions); // compiled again, for that one cost
        return true;
    }
    relax_four(loop, source, grid_directions);
    if (grid->moves == MOVES_8) {
        relax_four(loop, source, grid_directions + MOVES_4);
    }
    return true;
}

// A* with four moves, which the game mostly runs, empties one bucket at a time. It expands the
// same cells in the same order as run_as would.
static void run_four(Search *search, uint32_t wanted, int32_t last_key)
{
    Queue *queue = &search->queue;
    Expansion loop = loop_of(search, MOVES_4, ALGORITHM_ASTAR);
    loop.holds_buckets = true;
    int32_t expanded = 0;
    for (uint32_t item = ~wanted; item != wanted && queue_ready(queue) && queue->low <= last_key;) {
        loop.level = *queue_bucket(queue, queue->low);
        loop.detour = *queue_bucket(queue, queue->low + DETOUR);
        do {
            item = bucket_pop(&loop.level);
            expanded += expand(&loop, item);
        } while (item != wanted && !bucket_is_empty(&loop.level));
        *queue_bucket(queue, queue->low) = loop.level;
        *queue_bucket(queue, queue->low + DETOUR) = loop.detour;
    }
    search->expanded += expanded;
}

SPECIALISED void run_as(Search *search, uint32_t wanted, int32_t last_key, Moves moves,
                        Algorithm algorithm)
{
    Queue *queue = &search->queue;
    Expansion loop = loop_of(search, moves, algorithm);
    for (uint32_t item = ~wanted; item != wanted && queue_ready(queue) && queue->low <= last_key;) {
        item = queue_pop(queue);
        search->expanded += expand(&loop, item);
    }
}

// Expands cells until the wanted one is closed, or none is left with a key up to the last.
static void run(Search *search, Cell wanted, int32_t last_key)
{
    uint32_t index = (uint32_t)grid_index(search->grid, wanted);
    if (search->algorithm != ALGORITHM_ASTAR) {
        run_as(search, index, last_key, search->grid->moves, search->algorithm);
    } else if (search->grid->moves == MOVES_8) {
        run_as(search, index, last_key, MOVES_8, ALGORITHM_ASTAR);
    } else {
        run_four(search, index, last_key);
    }
}

bool search_step(Search *search, Cell *expanded)
{
    Expansion loop = loop_of(search, search->grid->moves, search->algorithm);
    while (queue_ready(&search->queue)) {
        uint32_t item = queue_pop(&search->queue);
        if (expand(&loop, item)) {
            search->expanded++;
            *expanded = grid_cell(search->grid, (int32_t)item);
            return true;
        }
    }
    return false;
}

int32_t search_settle(Search *search, Cell cell)
{
    if (!mark_is_closed(search_mark(search, cell)) && grid_cost(search->grid, cell)) {
        run(search, cell, INT32_MAX);
    }
    uint32_t mark = search_mark(search, cell);
    return mark_is_closed(mark) ? (int32_t)(mark / 2) : COST_NO_ROUTE;
}

bool search_within(Search *search, Cell cell, int32_t cost)
{
    uint32_t mark = search_mark(search, cell);
    if ((int32_t)(mark / 2) <= cost) {
        return true;
    }
    Moves moves = search->grid->moves;
    if (mark_is_closed(mark) || grid_estimate(moves, cell, search->goals) > cost) {
        return false;
    }
    int32_t h = grid_estimate(moves, cell, search->toward);
    run(search, cell, algorithm_key(search->algorithm, cost, h));
    return (int32_t)(search_mark(search, cell) / 2) <= cost;
}

// Parents are not stored: a closed cell's g is final, so the costs say where a route came by.
static Cell parent_of(const Search *search, Cell cell, int32_t g)
{
    for (int32_t i = 0; i < (int32_t)search->grid->moves; i++) {
        int32_t step = grid_move_cost(search->grid, cell, grid_directions[i]);
        Cell next = cell_add(cell, grid_directions[i]);
        if (step != COST_BLOCKED && step <= g &&
            search_mark(search, next) == 2 * (uint32_t)(g - step)) {
            return next;
        }
    }
    return cell;
}

Node search_node(const Search *search, Cell cell)
{
    uint32_t mark = search_mark(search, cell);
    if (mark >= MARK_UNSEEN) {
        return (Node){.state = NODE_UNSEEN};
    }
    int32_t g = (int32_t)(mark / 2);
    return node_make(search->algorithm, mark_is_closed(mark), parent_of(search, cell, g), g,
                     grid_estimate(search->grid->moves, cell, search->toward));
}
