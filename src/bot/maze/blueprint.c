#include "bot/maze/blueprint.h"

#include "base/random.h"
#include "bot/maze/maze_extension.h"
#include "bot/maze/route_cost.h"

enum {
    MIN_SHARE_PERCENT = 2, // by which the last wall of a barrier lengthens the route
};

typedef enum {
    PHASE_PLANNING,
    PHASE_ORDERING,
    PHASE_FINISHED,
} Phase;

struct Blueprint {
    const Map *map;
    BlueprintOptions options;
    Random random;
    RouteCost *costs;
    CellList walls;
    LIST(int64_t) merits; // item N is the merit of the first N walls
    bool *path;           // by map_index

    Phase phase;
    MazeExtension *extension;
    int32_t stage_start;
    int32_t unordered_end; // the stage's walls before this one have yet to be put in order
};

static int64_t measure(Blueprint *blueprint)
{
    return maze_score_merit(route_cost_measure(blueprint->costs));
}

static void finish(Blueprint *blueprint)
{
    const CellList *routes = route_cost_routes(blueprint->costs);
    for (int32_t i = 0; i < routes->count; i++) {
        blueprint->path[map_index(blueprint->map, routes->items[i])] = true;
    }
    blueprint->phase = PHASE_FINISHED;
}

static void begin_stage(Blueprint *blueprint, int32_t walls)
{
    walls = min32(walls, blueprint->options.walls - blueprint->walls.count);
    if (walls <= 0) {
        finish(blueprint);
        return;
    }
    maze_extension_free(blueprint->extension);
    blueprint->extension =
        maze_extension_create(blueprint->map, route_cost_grid(blueprint->costs), walls,
                              blueprint->options.effort, random_next(&blueprint->random));
    blueprint->phase = PHASE_PLANNING;
}

Blueprint *blueprint_create(const Map *map, BlueprintOptions options)
{
    Blueprint *blueprint = mem_alloc(1, sizeof *blueprint);
    blueprint->map = map;
    blueprint->options = options;
    blueprint->random.state = options.seed;
    Grid ground = map_ground_grid(map);
    blueprint->costs = route_cost_create(options.ground ? options.ground : &ground, &map->course);
    grid_free(&ground);
    blueprint->path = mem_alloc(map_size(map), sizeof *blueprint->path);
    LIST_PUSH(&blueprint->merits, measure(blueprint));
    begin_stage(blueprint, options.first_stage);
    return blueprint;
}

void blueprint_free(Blueprint *blueprint)
{
    if (!blueprint) {
        return;
    }
    maze_extension_free(blueprint->extension);
    route_cost_free(blueprint->costs);
    free(blueprint->walls.items);
    free(blueprint->merits.items);
    free(blueprint->path);
    free(blueprint);
}

static void block_stage(Blueprint *blueprint)
{
    for (int32_t i = blueprint->stage_start; i < blueprint->walls.count; i++) {
        route_cost_set_wall(blueprint->costs, blueprint->walls.items[i], true);
    }
}

static void adopt_stage(Blueprint *blueprint)
{
    const CellList *walls = maze_extension_walls(blueprint->extension);
    if (walls->count == 0) {
        finish(blueprint);
        return;
    }
    blueprint->stage_start = blueprint->walls.count;
    for (int32_t i = 0; i < walls->count; i++) {
        LIST_PUSH(&blueprint->walls, walls->items[i]);
        LIST_PUSH(&blueprint->merits, 0);
    }
    block_stage(blueprint);
    blueprint->unordered_end = blueprint->walls.count;
    blueprint->phase = PHASE_ORDERING;
}

// The order is found backward: the wall that is missed least goes last. Once a barrier has a gap
// the rest of it is not missed, so barriers come out whole.
static void order_one_wall(Blueprint *blueprint)
{
    Cell *walls = blueprint->walls.items;
    blueprint->merits.items[blueprint->unordered_end] = measure(blueprint);
    int32_t last = --blueprint->unordered_end;
    int32_t chosen = last;
    int64_t most = -1;
    for (int32_t i = blueprint->stage_start; i <= last; i++) {
        route_cost_set_wall(blueprint->costs, walls[i], false);
        int64_t merit = measure(blueprint);
        route_cost_set_wall(blueprint->costs, walls[i], true);
        if (merit > most) {
            most = merit;
            chosen = i;
        }
    }
    Cell wall = walls[chosen];
    walls[chosen] = walls[last];
    walls[last] = wall;
    route_cost_set_wall(blueprint->costs, wall, false);
    if (last == blueprint->stage_start) {
        block_stage(blueprint);
        begin_stage(blueprint, blueprint->options.later_stages);
    }
}

bool blueprint_work(Blueprint *blueprint)
{
    switch (blueprint->phase) {
    case PHASE_PLANNING:
        if (!maze_extension_work(blueprint->extension)) {
            adopt_stage(blueprint);
        }
        break;
    case PHASE_ORDERING:
        order_one_wall(blueprint);
        break;
    case PHASE_FINISHED:
        return false;
    }
    return true;
}

const CellList *blueprint_walls(const Blueprint *blueprint)
{
    return &blueprint->walls;
}

int32_t blueprint_worth_building(const Blueprint *blueprint, int32_t most)
{
    const int64_t *merits = blueprint->merits.items;
    if (most >= blueprint->walls.count) {
        return blueprint->walls.count;
    }
    int32_t count = most;
    while (count > 0 &&
           (merits[count] - merits[count - 1]) * 100 < merits[count] * MIN_SHARE_PERCENT) {
        count--;
    }
    return count;
}

bool blueprint_is_path(const Blueprint *blueprint, Cell cell)
{
    return blueprint->path[map_index(blueprint->map, cell)];
}
