#include "cli/route_command.h"

#include <stdio.h>

#include "cli/route_print.h"
#include "level/map_file.h"
#include "level/scenario.h"
#include "path/probe.h"
#include "path/sky.h"

enum {
    FROM,
    TO,
    SCEN,
    PATHS,
    MOVES,
    ALGORITHM,
    AIR,
    JSON,
};

static const char *const move_names[] = {"4", "8"};
static const Moves move_choices[] = {MOVES_4, MOVES_8};

static const Option options[] = {
    [FROM] = {"from", OPTION_CELL, .help = "start here, in place of the spawns"},
    [TO] = {"to", OPTION_CELL, .help = "end here, in place of the checkpoints and bases"},
    [SCEN] = {"scen", OPTION_TEXT, .help = "answer each query of a Moving AI scenario",
              .value_name = "FILE"},
    [PATHS] = {"paths", OPTION_FLAG, .help = "with --scen, give each route as well as its cost"},
    [MOVES] = {"moves", OPTION_CHOICE, .help = "in place of the map's own setting",
               .choices = move_names, .choice_count = COUNT_OF(move_names)},
    [ALGORITHM] = {"algorithm", OPTION_CHOICE, .help = "how to search", .fallback = "astar",
                   .choices = algorithm_names, .choice_count = ALGORITHM_COUNT},
    [AIR] = {"air", OPTION_FLAG, .help = "fly: at any angle, over everything but peaks"},
    [JSON] = {"json", OPTION_FLAG, .help = "print one JSON object a route"},
};

// A map, the course that is being asked about, and the search that answers.
typedef struct {
    const OptionValue *values;
    const Map *map;
    Grid grid;
    Course course; // its lists are the map's, or point at `ends`
    ScenarioQuery ends;
    Probe *probe; // on foot
    Sky *sky;     // by air
    Route route;
    RouteAnswer answer;
    Text out;
} RouteQuery;

static void survey_begin(RouteQuery *query, const Map *map, const OptionValue *values)
{
    bool by_air = values[AIR].given;
    *query = (RouteQuery){.values = values, .map = map, .course = map->course};
    query->grid = by_air ? map_air_grid(map) : map_ground_grid(map);
    if (values[MOVES].given) {
        query->grid.moves = move_choices[values[MOVES].number];
    }
    query->ends = (ScenarioQuery){values[FROM].cell, values[TO].cell};
    if (values[FROM].given || values[SCEN].given) {
        query->course.spawns = (CellList){&query->ends.from, 1, 1};
    }
    if (values[TO].given || values[SCEN].given) {
        query->course.bases = (CellList){&query->ends.to, 1, 1};
        query->course.checkpoint_count = 0;
    }
    if (by_air) {
        query->sky = sky_create(&query->grid, &query->course.bases);
    } else {
        query->probe = probe_create(&query->grid, &query->course);
    }
    query->answer = (RouteAnswer){.is_flight = by_air, .course = &query->course};
}

static void survey_end(RouteQuery *query)
{
    probe_free(query->probe);
    sky_free(query->sky);
    grid_free(&query->grid);
    free(query->route.cells.items);
    free(query->answer.path.items);
    text_free(&query->out);
}

static void walk(RouteQuery *query, Algorithm algorithm, bool with_path)
{
    RouteAnswer *answer = &query->answer;
    ProbeStatus status = probe_run(query->probe, answer->from, algorithm);
    answer->cost = status.cost == COST_NO_ROUTE ? -1 : (int64_t)status.cost * MILLI;
    answer->expanded = status.expanded;
    answer->path.count = 0;
    if (with_path) {
        probe_route(query->probe, &query->route);
        for (int32_t i = 0; i < query->route.cells.count; i++) {
            LIST_PUSH(&answer->path, cell_centre(query->route.cells.items[i]));
        }
    }
}

static void fly(RouteQuery *query, Algorithm algorithm)
{
    RouteAnswer *answer = &query->answer;
    sky_reset(query->sky);
    if (algorithm == ALGORITHM_ASTAR) {
        sky_aim(query->sky, &query->course.spawns);
    }
    Milli length = sky_route(query->sky, cell_centre(answer->from), &answer->path);
    answer->cost = length == COST_NO_ROUTE ? -1 : (int64_t)length * COST_STEP;
    answer->expanded = sky_expanded(query->sky);
}

// `number` is 0 for a route that needs none.
static void print_route(RouteQuery *query, Cell from, const char *noun, int32_t number)
{
    const OptionValue *values = query->values;
    Algorithm algorithm = (Algorithm)values[ALGORITHM].number;
    bool with_path = !values[SCEN].given || values[PATHS].given;
    query->answer.from = from;
    if (query->sky) {
        fly(query, algorithm);
    } else {
        walk(query, algorithm, with_path);
    }

    Text *out = &query->out;
    text_clear(out);
    if (values[JSON].given) {
        route_print_json(&query->answer, with_path, out);
    } else {
        text_format(out, "%s%s", number > 1 && with_path ? "\n" : "", noun);
        if (number > 0) {
            text_format(out, " %d", number);
        }
        route_print_text(&query->answer, query->map, with_path, out);
    }
    fputs(text_string(out), stdout);
}

static void print_scenario(RouteQuery *query, Report *report)
{
    Scenario scenario;
    if (scenario_load(&scenario, query->values[SCEN].text, query->map, report)) {
        for (int32_t i = 0; i < scenario.count; i++) {
            query->ends = scenario.items[i];
            print_route(query, query->ends.from, "Query", i + 1);
        }
    }
    free(scenario.items);
}

static void print_spawns(RouteQuery *query, const char *path, Report *report)
{
    const Course *course = &query->course;
    if (course->spawns.count == 0) {
        report_error(report, (Place){.file = path},
                     "the map has no spawn; put an S on it, or give --from X,Y or --scen FILE");
    }
    if (course->bases.count == 0) {
        report_error(report, (Place){.file = path},
                     "the map has no base; put a B on it, or give --to X,Y or --scen FILE");
        return;
    }
    bool is_spawn = !query->values[FROM].given;
    for (int32_t i = 0; i < course->spawns.count; i++) {
        print_route(query, course->spawns.items[i], is_spawn ? "Spawn" : "Route",
                    is_spawn ? i + 1 : 0);
    }
}

static ExitStatus check_options(const OptionValue *values)
{
    if (values[SCEN].given && (values[FROM].given || values[TO].given)) {
        return cli_usage_error("route", "--scen has its own ends; leave out --from and --to");
    }
    if (values[AIR].given && values[ALGORITHM].number == ALGORITHM_GREEDY) {
        return cli_usage_error("route", "there is no greedy search by air; use astar or dijkstra");
    }
    return STATUS_OK;
}

static ExitStatus check_ends(const Map *map, const OptionValue *values)
{
    for (int32_t end = FROM; end <= TO; end++) {
        if (values[end].given && !map_contains(map, values[end].cell)) {
            return cli_usage_error("route", "--%s %s is off the map, which goes from 0,0 to %d,%d",
                                   options[end].name, values[end].text, map->width - 1,
                                   map->height - 1);
        }
    }
    return STATUS_OK;
}

static ExitStatus run(const Arguments *arguments)
{
    const OptionValue *values = arguments->values;
    const char *path = arguments->operands.items[0];
    if (check_options(values) != STATUS_OK) {
        return STATUS_USAGE;
    }
    Report report = {0};
    Map map;
    if (!map_file_load(&map, path, &report)) {
        return cli_flush_report(&report);
    }
    ExitStatus status = check_ends(&map, values);
    if (status == STATUS_OK) {
        RouteQuery query;
        survey_begin(&query, &map, values);
        if (values[SCEN].given) {
            print_scenario(&query, &report);
        } else {
            print_spawns(&query, path, &report);
        }
        survey_end(&query);
    }
    map_free(&map);
    return cli_flush_report(&report) == STATUS_OK ? status : STATUS_FAILED;
}

const Subcommand route_subcommand = {
    .name = "route",
    .operands = "MAP",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "draw each spawn's route",
    .details = "MAP is a level's map or a Moving AI map. A step costs 10, or 20 into mud, and a\n"
               "flight ten times its length. A route is drawn as *, from o to x.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
