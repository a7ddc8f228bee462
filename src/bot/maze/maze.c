#include "bot/maze/maze.h"

#include <math.h>

#include "base/random.h"

enum {
    CELLS_PER_SLICE = 150000, // searched in about a millisecond
    TRIES_PER_WALK = 32,      // walking the routes takes as long as several tries
    NUDGE_PERCENT = 35,
    ANYWHERE_PERCENT = 8,
    TOUCHING_DRAWS = 4,
    MOST_FENCES = 4,
    FENCE_SAMPLES = 200,
    FENCE_OVERHEAD = 3, // walls, so that short fences do not always win
    STRAIGHT_PERCENT = 70,
    RUIN_PERCENT = 40,
    COOLINGS_PER_ERA = 20, // then it starts afresh, lest one good maze crowd out a better
    SMALLEST_RUIN = 2,
    LARGEST_RUIN = 8,
    NO_WALL = -1,
};

// In steps of route: a try that loses this many is accepted about one time in three.
static const double first_heat = 0.8;
static const double last_heat = 0.4;
// No one heat suits every map.
static const double era_heats[] = {1, 0.6, 1.4};

struct Maze {
    const Map *map;
    RouteCost *costs;
    bool *free_cells; // by map_index: a wall may go there now
    Random random;
    int32_t limit;

    CellList walls;
    MazeScore score;
    CellList trodden; // the free cells on the routes: no other can lengthen them
    bool stale;       // the walls have moved since

    CellList leader; // the best of this era
    MazeScore leader_score;
    CellList best;
    MazeScore best_score;
    int32_t pruned; // how many of the best walls are known to matter

    int64_t tries;
    int64_t cooling_tries;
    int32_t coolings;
};

static bool is_free(const Maze *maze, Cell cell)
{
    return map_contains(maze->map, cell) && maze->free_cells[map_index(maze->map, cell)];
}

static void set_wall(Maze *maze, Cell cell, bool wall)
{
    route_cost_set_wall(maze->costs, cell, wall);
    maze->free_cells[map_index(maze->map, cell)] = !wall;
}

static void find_trodden(Maze *maze)
{
    const CellList *routes = route_cost_routes(maze->costs);
    maze->trodden.count = 0;
    for (int32_t i = 0; i < routes->count; i++) {
        if (is_free(maze, routes->items[i])) {
            LIST_PUSH(&maze->trodden, routes->items[i]);
        }
    }
    maze->stale = false;
}

static bool beats(MazeScore a, MazeScore b)
{
    return a.cheapest > b.cheapest || (a.cheapest == b.cheapest && a.mean > b.mean);
}

static void settle(Maze *maze, MazeScore score)
{
    maze->score = score;
    maze->stale = true;
    if (beats(score, maze->leader_score)) {
        maze->leader_score = score;
        cells_copy(&maze->leader, &maze->walls);
    }
    if (beats(score, maze->best_score)) {
        maze->best_score = score;
        maze->pruned = 0;
        cells_copy(&maze->best, &maze->walls);
    }
}

void maze_adopt(Maze *maze, const CellList *walls)
{
    for (int32_t i = 0; i < maze->walls.count; i++) {
        set_wall(maze, maze->walls.items[i], false);
    }
    cells_copy(&maze->walls, walls);
    for (int32_t i = 0; i < maze->walls.count; i++) {
        set_wall(maze, maze->walls.items[i], true);
    }
    settle(maze, route_cost_measure(maze->costs));
}

Maze *maze_create(const MazeProblem *problem)
{
    const Map *map = problem->map;
    Maze *maze = mem_alloc(1, sizeof *maze);
    maze->map = map;
    maze->costs = route_cost_create(problem->ground, &map->course);
    maze->random.state = problem->seed;
    maze->free_cells = mem_alloc(map_size(map), sizeof *maze->free_cells);
    int32_t room = 0;
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        maze->free_cells[i] = map_can_build(map, map_cell(map, i)) &&
                              grid_cost(problem->ground, map_cell(map, i)) != COST_BLOCKED;
        room += maze->free_cells[i];
    }
    for (int32_t i = 0; problem->avoid && i < problem->avoid->count; i++) {
        maze->free_cells[map_index(map, problem->avoid->items[i])] = false;
    }
    maze->limit = min32(problem->walls, room);
    maze->cooling_tries = max64((int64_t)problem->effort * maze->limit, 1);
    maze->best_score.cheapest = -1;
    maze_adopt(maze, &(CellList){0});
    return maze;
}

void maze_free(Maze *maze)
{
    if (!maze) {
        return;
    }
    route_cost_free(maze->costs);
    free(maze->free_cells);
    free(maze->walls.items);
    free(maze->trodden.items);
    free(maze->leader.items);
    free(maze->best.items);
    free(maze);
}

static bool touches_obstacle(const Maze *maze, Cell cell)
{
    for (int32_t y = cell.y - 1; y <= cell.y + 1; y++) {
        for (int32_t x = cell.x - 1; x <= cell.x + 1; x++) {
            if (grid_cost(route_cost_grid(maze->costs), (Cell){x, y}) != COST_STEP) {
                return true;
            }
        }
    }
    return false;
}

// A wall that stands alone is walked round at little cost, so those that join something are
// favoured. A few go off the route, to close ways that are as cheap as it.
static Cell draw_cell(Maze *maze)
{
    if (random_chance(&maze->random, ANYWHERE_PERCENT)) {
        return map_cell(maze->map, random_below(&maze->random, (int32_t)map_size(maze->map)));
    }
    Cell cell = {0};
    for (int32_t i = 0; i < TOUCHING_DRAWS; i++) {
        cell = maze->trodden.items[random_below(&maze->random, maze->trodden.count)];
        if (touches_obstacle(maze, cell)) {
            break;
        }
    }
    return cell;
}

static int32_t era(const Maze *maze)
{
    return maze->coolings / COOLINGS_PER_ERA;
}

// The best maze lies behind worse ones: a barrier must open before it can close somewhere better.
// So a loss is accepted now and then, less often the larger it is and the later in the cooling.
static bool accepts(Maze *maze, MazeScore score)
{
    if (score.cheapest == COST_NO_ROUTE) {
        return false;
    }
    int64_t loss = maze_score_merit(maze->score) - maze_score_merit(score);
    if (loss <= 0) {
        return true;
    }
    double cooled = (double)maze->tries / (double)maze->cooling_tries;
    double step = (double)maze_score_merit((MazeScore){COST_STEP, COST_STEP});
    double heat = (first_heat + (last_heat - first_heat) * cooled) * step *
                  era_heats[era(maze) % COUNT_OF(era_heats)];
    return random_below(&maze->random, INT32_MAX) < exp(-(double)loss / heat) * INT32_MAX;
}

// Moves one of the walls to a free cell, or adds one there.
static void try_move(Maze *maze, int32_t wall, Cell to)
{
    if (!is_free(maze, to)) {
        return;
    }
    if (wall != NO_WALL) {
        set_wall(maze, maze->walls.items[wall], false);
    }
    set_wall(maze, to, true);
    MazeScore score = route_cost_measure(maze->costs);
    if (!accepts(maze, score)) {
        set_wall(maze, to, false);
        if (wall != NO_WALL) {
            set_wall(maze, maze->walls.items[wall], true);
        }
        return;
    }
    if (wall == NO_WALL) {
        LIST_PUSH(&maze->walls, to);
    } else {
        maze->walls.items[wall] = to;
    }
    settle(maze, score);
}

static void try_something(Maze *maze)
{
    Random *random = &maze->random;
    int32_t count = maze->walls.count;
    int32_t wall = count > 0 ? random_below(random, count) : NO_WALL;
    if (wall != NO_WALL && random_chance(random, NUDGE_PERCENT)) {
        Cell to = maze->walls.items[wall];
        to.x += random_between(random, -1, 1);
        to.y += random_between(random, -1, 1);
        try_move(maze, wall, to);
    } else if (maze->trodden.count > 0 && maze->limit > 0) {
        // Walls move before all are placed, since the board may have no room for them all.
        bool add = count < maze->limit && random_chance(random, 50);
        try_move(maze, add ? NO_WALL : wall, draw_cell(maze));
    }
}

// The next cell of a fence: toward an obstacle if one is ahead, else mostly along its lean.
static Cell fence_step(Maze *maze, Cell cell, Cell ahead, int32_t lean)
{
    Random *random = &maze->random;
    int32_t side = random_chance(random, STRAIGHT_PERCENT) ? lean : random_between(random, -1, 1);
    Cell next = {0};
    int32_t hand = era(maze) % 2 == 0 ? 1 : -1; // which side it looks to first
    for (int32_t i = -hand; abs(i) <= 1; i += hand) {
        Cell option = {cell.x + ahead.x + i * ahead.y, cell.y + ahead.y + i * ahead.x};
        if (map_contains(maze->map, option) && !is_free(maze, option)) {
            return option;
        }
        if (i == side) {
            next = option;
        }
    }
    return next;
}

// Lays walls from a cell in a rough line, both ways.
static void lay_fence(Maze *maze, Cell start)
{
    Random *random = &maze->random;
    bool upright = random_chance(random, 50);
    for (int32_t way = -1; way <= 1; way += 2) {
        Cell ahead = upright ? (Cell){0, way} : (Cell){way, 0};
        int32_t lean = random_between(random, -1, 1);
        Cell cell = start;
        for (int32_t left = random_between(random, 1, maze->limit);
             left > 0 && maze->walls.count < maze->limit && map_contains(maze->map, cell); left--) {
            if (is_free(maze, cell)) {
                set_wall(maze, cell, true);
                LIST_PUSH(&maze->walls, cell);
            }
            cell = fence_step(maze, cell, ahead, lean);
        }
    }
}

static void keep_first(Maze *maze, int32_t count)
{
    while (maze->walls.count > count) {
        set_wall(maze, maze->walls.items[--maze->walls.count], false);
    }
}

// Fences are compared by gain for each wall, or the longest would always win and use up the limit.
static void add_best_fence(Maze *maze, int32_t samples)
{
    int32_t kept = maze->walls.count;
    CellList best = {0};
    cells_copy(&best, &maze->walls);
    double most = 0;
    find_trodden(maze);
    for (int32_t i = 0; i < samples && maze->trodden.count > 0 && kept < maze->limit; i++) {
        lay_fence(maze, maze->trodden.items[random_below(&maze->random, maze->trodden.count)]);
        MazeScore score = route_cost_measure(maze->costs);
        double gain = (double)(maze_score_merit(score) - maze_score_merit(maze->score)) /
                      (maze->walls.count - kept + FENCE_OVERHEAD);
        if (score.cheapest != COST_NO_ROUTE && gain > most) {
            most = gain;
            cells_copy(&best, &maze->walls);
        }
        keep_first(maze, kept);
    }
    maze_adopt(maze, &best);
    free(best.items);
}

static int32_t tries_per_slice(const Maze *maze)
{
    const Course *course = &maze->map->course;
    int32_t searched =
        (int32_t)grid_size(route_cost_grid(maze->costs)) * (course->checkpoint_count + 1);
    return max32(CELLS_PER_SLICE / searched, 1);
}

// The leader without the walls round one of them. Most of a good maze is right, so mending one part
// finds a better one sooner than starting again.
static void ruin_leader(Maze *maze, CellList *kept)
{
    Cell centre = maze->leader.items[random_below(&maze->random, maze->leader.count)];
    int32_t radius = random_between(&maze->random, SMALLEST_RUIN, LARGEST_RUIN);
    for (int32_t i = 0; i < maze->leader.count; i++) {
        Cell wall = maze->leader.items[i];
        if (abs(wall.x - centre.x) > radius || abs(wall.y - centre.y) > radius) {
            LIST_PUSH(kept, wall);
        }
    }
}

// A long barrier is worth nothing until its last gap is closed, so moving one wall at a time seldom
// finds it. Most coolings therefore start with a few whole fences.
static void begin_cooling(Maze *maze)
{
    CellList kept = {0};
    if (maze->coolings % COOLINGS_PER_ERA == 0) {
        maze->leader.count = 0;
        maze->leader_score = (MazeScore){0};
    }
    if (maze->leader.count > 0 && random_chance(&maze->random, RUIN_PERCENT)) {
        ruin_leader(maze, &kept);
    }
    maze_adopt(maze, &kept);
    free(kept.items);
    int32_t most = min32(FENCE_SAMPLES, tries_per_slice(maze));
    for (int32_t left = random_between(&maze->random, 0, MOST_FENCES); left > 0; left--) {
        add_best_fence(maze, random_between(&maze->random, 1, most));
    }
}

int32_t maze_anneal(Maze *maze)
{
    if (maze->tries == 0) {
        begin_cooling(maze);
    }
    for (int32_t left = tries_per_slice(maze); left > 0; left--) {
        if (maze->stale && maze->tries % TRIES_PER_WALK == 0) {
            find_trodden(maze);
        }
        try_something(maze);
        if (++maze->tries == maze->cooling_tries) {
            maze->tries = 0;
            maze->coolings++;
            break;
        }
    }
    return maze->coolings;
}

bool maze_prune(Maze *maze)
{
    CellList *best = &maze->best;
    maze_adopt(maze, best);
    for (int32_t left = tries_per_slice(maze); left > 0 && maze->pruned < best->count; left--) {
        Cell *wall = &best->items[maze->pruned];
        set_wall(maze, *wall, false);
        if (maze_score_merit(route_cost_measure(maze->costs)) ==
            maze_score_merit(maze->best_score)) {
            *wall = best->items[--best->count];
        } else {
            set_wall(maze, *wall, true);
            maze->pruned++;
        }
    }
    maze_adopt(maze, best);
    return maze->pruned < best->count;
}

const CellList *maze_walls(const Maze *maze)
{
    return &maze->best;
}

MazeScore maze_score(const Maze *maze)
{
    return maze->best_score;
}
