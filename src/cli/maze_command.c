#include "cli/maze_command.h"

#include <inttypes.h>
#include <stdio.h>

#include "bot/maze/breeder.h"
#include "bot/maze/maze.h"
#include "level/map_file.h"
#include "platform/platform.h"

enum {
    WALLS,
    SECONDS,
    SEED,
    JSON,
};

enum {
    EFFORT = 250,
    MAX_SECONDS = 86400,
};

// Of the time allowed. The rest is for dropping idle walls, which is over at once on a small map.
static const double searching_share = 0.95;

static const Option options[] = {
    [WALLS] = {"walls", OPTION_NUMBER, .help = "how many walls it may use", .value_name = "K",
               .required = true, .high = MAX_MAP_SIDE * MAX_MAP_SIDE},
    [SECONDS] = {"seconds", OPTION_SECONDS, .help = "how long to search", .fallback = "2",
                 .high = MAX_SECONDS},
    [SEED] = {"seed", OPTION_NUMBER, .help = "of the search's random numbers", .fallback = "1",
              .high = INT64_MAX},
    [JSON] = {"json", OPTION_FLAG, .help = "print the cost and the walls as JSON"},
};

static void print_json(const Maze *maze)
{
    const CellList *walls = maze_walls(maze);
    printf("{\"cost\":%" PRId64 ",\"walls\":[", maze_score(maze).cheapest);
    for (int32_t i = 0; i < walls->count; i++) {
        printf("%s[%d,%d]", i > 0 ? "," : "", walls->items[i].x, walls->items[i].y);
    }
    puts("]}");
}

static void print_picture(const Map *map, const Maze *maze, int64_t bare_cost)
{
    const CellList *walls = maze_walls(maze);
    char *picture = mem_alloc(map_size(map), 1);
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        picture[i] = map_file_symbol(map, map_cell(map, i));
    }
    for (int32_t i = 0; i < walls->count; i++) {
        picture[map_index(map, walls->items[i])] = 'W';
    }
    for (int32_t y = 0; y < map->height; y++) {
        printf("%.*s\n", map->width, &picture[map_index(map, (Cell){0, y})]);
    }
    free(picture);
    printf("\ncost %" PRId64 " with %d %s (W), from %" PRId64 " with none\n",
           maze_score(maze).cheapest, walls->count, walls->count == 1 ? "wall" : "walls",
           bare_cost);
}

// Breeding is the surer way, but takes only small maps.
static void improve(Maze *maze, const MazeProblem *problem, double deadline)
{
    if (!breeder_fits(problem->map, problem->walls)) {
        while (platform_seconds() < deadline) {
            maze_anneal(maze);
        }
        return;
    }
    Breeder *breeder = breeder_create(problem->map, problem->walls, problem->seed);
    while (platform_seconds() < deadline) {
        breeder_work(breeder);
    }
    CellList walls = breeder_best(breeder);
    maze_adopt(maze, &walls);
    free(walls.items);
    breeder_free(breeder);
}

static void search(const Map *map, const Grid *ground, const OptionValue *values, double start)
{
    MazeProblem problem = {
        .map = map,
        .ground = ground,
        .walls = (int32_t)values[WALLS].number,
        .effort = EFFORT,
        .seed = (uint64_t)values[SEED].number,
    };
    Maze *maze = maze_create(&problem);
    int64_t bare_cost = maze_score(maze).cheapest;
    double seconds = values[SECONDS].seconds;
    if (values[WALLS].number > 0) {
        improve(maze, &problem, start + seconds * searching_share);
    }
    while (maze_prune(maze) && platform_seconds() < start + seconds) {
    }
    if (values[JSON].given) {
        print_json(maze);
    } else {
        print_picture(map, maze, bare_cost);
    }
    maze_free(maze);
}

static bool has_routes(const Map *map, const Grid *ground)
{
    if (map->course.spawns.count == 0 || map->course.bases.count == 0) {
        return false;
    }
    RouteCost *costs = route_cost_create(ground, &map->course);
    bool found = route_cost_measure(costs).cheapest != COST_NO_ROUTE;
    route_cost_free(costs);
    return found;
}

static ExitStatus run(const Arguments *arguments)
{
    double start = platform_seconds();
    const char *path = arguments->operands.items[0];
    Report report = {0};
    Map map;
    if (map_file_load(&map, path, &report)) {
        Grid ground = map_ground_grid(&map);
        if (has_routes(&map, &ground)) {
            search(&map, &ground, arguments->values, start);
        } else {
            report_error(&report, (Place){.file = path},
                         "a maze needs a spawn, and a route from every spawn to a base; "
                         "`longway check` says what is missing");
        }
        grid_free(&ground);
        map_free(&map);
    }
    return cli_flush_report(&report);
}

const Subcommand maze_subcommand = {
    .name = "maze",
    .operands = "MAP",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "find the longest route that K walls can make",
    .details = "It scores the cheapest of the spawns' routes, and leaves out walls that add\n"
               "nothing.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
