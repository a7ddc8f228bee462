#include "bot/maze/maze_extension.h"

#include <math.h>

#include "base/random.h"
#include "bot/maze/maze.h"

enum {
    CANDIDATES = 6,
    COOLINGS = 2,
    MAX_SLICES = 100, // for each candidate
    MIN_SLICES = 3,
    MAX_SLICE_CELLS =
        2000000,       // slices times cells: a huge map gets a rougher maze, not a later one
    FEWEST_CELLS = 25, // in a pen, for every ten walls
    MOST_CELLS = 45,
    NEAR_SQUARED = 8, // a short range, in cells
    FAR = 5,          // and a long one
    NEAR_WEIGHT = 3,
    TOWERS = 12, // how many of the best cells are counted
};

struct MazeExtension {
    const Map *map;
    const Grid *ground;
    int32_t walls;
    int32_t effort;
    Random random;
    CellList routes; // before the stage

    Maze *maze;
    int32_t candidates;
    int32_t slices;
    bool annealed;

    CellList best;
    double best_worth;
};

static bool is_open_grass(const MazeExtension *extension, Cell cell)
{
    return map_can_build(extension->map, cell) &&
           grid_cost(extension->ground, cell) != COST_BLOCKED;
}

// Finds the open grass outside a square, on the route, that has just enough room for the walls.
static void pen_in(MazeExtension *extension, CellList *outside)
{
    const Map *map = extension->map;
    Cell centre =
        extension->routes.items[random_below(&extension->random, extension->routes.count)];
    int32_t room =
        extension->walls * random_between(&extension->random, FEWEST_CELLS, MOST_CELLS) / 10;
    int32_t rings[MAX_MAP_SIDE] = {0};
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        Cell cell = map_cell(map, i);
        rings[max32(abs(cell.x - centre.x), abs(cell.y - centre.y))] +=
            is_open_grass(extension, cell);
    }
    int32_t radius = 0;
    for (; radius < MAX_MAP_SIDE && room > 0; radius++) {
        room -= rings[radius];
    }
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        Cell cell = map_cell(map, i);
        if (max32(abs(cell.x - centre.x), abs(cell.y - centre.y)) >= radius) {
            LIST_PUSH(outside, cell);
        }
    }
}

static void begin_candidate(MazeExtension *extension)
{
    CellList outside = {0};
    if (extension->candidates++ > 0) {
        pen_in(extension, &outside);
    }
    extension->maze = maze_create(&(MazeProblem){
        .map = extension->map,
        .ground = extension->ground,
        .avoid = &outside,
        .walls = extension->walls,
        .effort = extension->effort,
        .seed = random_next(&extension->random),
    });
    extension->slices = 0;
    extension->annealed = false;
    free(outside.items);
}

MazeExtension *maze_extension_create(const Map *map, const Grid *ground, int32_t walls,
                                     int32_t effort, uint64_t seed)
{
    MazeExtension *extension = mem_alloc(1, sizeof *extension);
    *extension = (MazeExtension){map, ground, walls, effort, .random = {seed}};
    RouteCost *costs = route_cost_create(ground, &map->course);
    cells_copy(&extension->routes, route_cost_routes(costs));
    route_cost_free(costs);
    begin_candidate(extension);
    return extension;
}

void maze_extension_free(MazeExtension *extension)
{
    if (extension) {
        maze_free(extension->maze);
        free(extension->routes.items);
        free(extension->best.items);
        free(extension);
    }
}

static void add_to_views(const Map *map, Cell step, int32_t cost, int32_t *views)
{
    for (int32_t dy = -FAR; dy <= FAR; dy++) {
        for (int32_t dx = -FAR; dx <= FAR; dx++) {
            Cell cell = {step.x + dx, step.y + dy};
            int32_t squared = dx * dx + dy * dy;
            if (squared <= FAR * FAR && map_contains(map, cell)) {
                views[map_index(map, cell)] += cost * (squared <= NEAR_SQUARED ? NEAR_WEIGHT : 1);
            }
        }
    }
}

// How much route the best few cells for towers have in range.
static double exposure(const Map *map, const Grid *ground, const CellList *routes)
{
    int32_t *views = mem_alloc(map_size(map), sizeof *views);
    for (int32_t i = 0; i < routes->count; i++) {
        add_to_views(map, routes->items[i], grid_cost(ground, routes->items[i]), views);
    }
    for (int32_t i = 0; i < routes->count; i++) {
        views[map_index(map, routes->items[i])] = 0;
    }
    double total = 0;
    for (int32_t tower = 0; tower < TOWERS; tower++) {
        int32_t best = 0;
        for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
            best = map_can_build(map, map_cell(map, i)) && views[i] > views[best] ? i : best;
        }
        total += views[best];
        views[best] = 0;
    }
    free(views);
    return total;
}

static void judge_candidate(MazeExtension *extension)
{
    const CellList *walls = maze_walls(extension->maze);
    RouteCost *costs = route_cost_create(extension->ground, &extension->map->course);
    for (int32_t i = 0; i < walls->count; i++) {
        route_cost_set_wall(costs, walls->items[i], true);
    }
    // Length counts for something too: it is time in which fires burn and towers reload.
    double worth = exposure(extension->map, route_cost_grid(costs), route_cost_routes(costs)) *
                   sqrt(sqrt((double)maze_score(extension->maze).cheapest));
    if (walls->count > 0 && worth > extension->best_worth) {
        extension->best_worth = worth;
        cells_copy(&extension->best, walls);
    }
    route_cost_free(costs);
    maze_free(extension->maze);
    extension->maze = NULL;
}

static int32_t most_slices(const Map *map)
{
    return clamp32(MAX_SLICE_CELLS / (int32_t)map_size(map), MIN_SLICES, MAX_SLICES);
}

bool maze_extension_work(MazeExtension *extension)
{
    if (!extension->maze) {
        if (extension->candidates == CANDIDATES) {
            return false;
        }
        begin_candidate(extension);
    } else if (!extension->annealed) {
        extension->annealed = maze_anneal(extension->maze) == COOLINGS ||
                              ++extension->slices == most_slices(extension->map);
    } else if (!maze_prune(extension->maze)) {
        judge_candidate(extension);
    }
    return true;
}

const CellList *maze_extension_walls(const MazeExtension *extension)
{
    return &extension->best;
}
