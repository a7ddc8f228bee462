// Best-first search on a grid, from the goals outward, so that g is the cost still to walk from a
// cell. It stops as soon as it can answer and resumes for the next question, so one search serves
// any number of walkers.
#pragma once

#include "path/grid.h"
#include "path/queue.h"

// Which open cell is expanded next.
typedef enum {
    ALGORITHM_ASTAR,    // the least g + h
    ALGORITHM_DIJKSTRA, // the least g
    ALGORITHM_GREEDY,   // the least h; its routes need not be the cheapest
    ALGORITHM_COUNT,
} Algorithm;

extern const char *const algorithm_names[ALGORITHM_COUNT];

typedef enum {
    NODE_UNSEEN,
    NODE_OPEN,
    NODE_CLOSED,
} NodeState;

// What a search knows of a cell. An unseen one has nothing but its state.
typedef struct {
    NodeState state;
    Cell parent; // the neighbour that g comes by; the cell itself where the search began
    int32_t g;
    int32_t h; // 0 for Dijkstra
    int32_t f; // what the algorithm orders by
} Node;

// A cell's mark is 2g, plus 1 while it is open. What is stored is the search's stamp less the mark.
// Each search takes a stamp higher by MARK_UNSEEN instead of clearing, so whatever an earlier one
// stored is lower than anything new, and one comparison finds both the unseen cells and those that
// a step would improve.
enum {
    MARK_OPEN = 1,
    MARK_UNSEEN = 2 * (COST_LONGEST_ROUTE + 1), // or more
};

typedef struct {
    const Grid *grid;
    Algorithm algorithm;
    Box goals;        // round the cells that it began at
    Box toward;       // h is the estimate to this
    uint32_t *stored; // by grid_index
    uint32_t stamp;
    int32_t expanded;
    Queue queue;
} Search;

// The grid must outlive the search.
Search search_create(const Grid *grid);
void search_free(Search *search);

// Forgets the last search. Blocked goals are left out. Any cell may be asked about afterwards, but
// those in `toward` take the least work.
void search_start(Search *search, Algorithm algorithm, const Cell *goals, int32_t goal_count,
                  Box toward);
// Expands one cell and says which; false if none is left.
bool search_step(Search *search, Cell *expanded);
// Expands cells until that one is closed, and returns its g or COST_NO_ROUTE.
int32_t search_settle(Search *search, Cell cell);
// Whether an open cell has a route of at most that cost. It searches no further than it must to
// be sure, so the answer does not depend on the order of the queue. Not for greedy searches.
bool search_within(Search *search, Cell cell, int32_t cost);
Node search_node(const Search *search, Cell cell);

static inline int32_t algorithm_key(Algorithm algorithm, int32_t g, int32_t h)
{
    return (algorithm == ALGORITHM_GREEDY ? 0 : g) + (algorithm == ALGORITHM_DIJKSTRA ? 0 : h);
}

static inline Node node_make(Algorithm algorithm, bool is_closed, Cell parent, int32_t g, int32_t h)
{
    return (Node){is_closed ? NODE_CLOSED : NODE_OPEN, parent, g,
                  algorithm == ALGORITHM_DIJKSTRA ? 0 : h, algorithm_key(algorithm, g, h)};
}

static inline uint32_t search_mark(const Search *search, Cell cell)
{
    return search->stamp - search->stored[grid_index(search->grid, cell)];
}

static inline bool mark_is_closed(uint32_t mark)
{
    return mark < MARK_UNSEEN && !(mark & MARK_OPEN);
}

// search_settle, without the call where the answer is known.
static inline int32_t search_cost(Search *search, Cell cell)
{
    uint32_t mark = search_mark(search, cell);
    return mark_is_closed(mark) ? (int32_t)(mark / 2) : search_settle(search, cell);
}
