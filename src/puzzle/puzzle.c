#include "puzzle/puzzle.h"

#include "level/level_file.h"
#include "level/map_file.h"
#include "parse/paths.h"
#include "puzzle/attempt.h"

enum {
    // The board is never zoomed, and a hover searches it in every frame.
    MAX_PUZZLE_SIDE = 48,
};

// Of the way from the bare route to the best.
static const Milli medal_shares[MEDAL_COUNT] = {0, 500, 800, MILLI};

static void make_walls_the_purse(Level *level)
{
    Map *map = &level->map;
    level->catalog.towers.items[level->catalog.wall].cost = 1;
    map->gold = map->walls;
    map->has_warden = false;
    map->raid = false;
    map->ruins = 0;
    map->boon_every = 0;
    for (int32_t i = 0; i < map->terrains.count; i++) {
        map->terrains.items[i].clear_cost = 0;
    }
}

static void check(Puzzle *puzzle, const Source *source, Report *report)
{
    const Map *map = &puzzle->level->map;
    MapFile file;
    Report told_before = {0};
    map_file_outline(&file, source, &told_before);
    Place top = {source->path, 1, 1, NULL};
    if (map->walls == 0) {
        const Value *walls = &file.settings[MAP_WALLS];
        report_error(report, walls->raw.start ? walls->place : top,
                     "a puzzle must say how many walls it allows; write a line such as 'walls = 8' "
                     "above its [grid]");
    } else if (max32(map->width, map->height) > MAX_PUZZLE_SIDE) {
        report_error(report, map_file_place(&file, (Cell){0, 0}),
                     "a puzzle can be up to %d cells each way", MAX_PUZZLE_SIDE);
    } else {
        Attempt attempt = attempt_begin(puzzle->level);
        puzzle->bare = attempt_length(&attempt);
        attempt_free(&attempt);
        if (map->best > 0 && map->best <= puzzle->bare) {
            report_error(report, file.settings[MAP_BEST].place,
                         "with no walls the route is %d steps already; raise this, or leave it to "
                         "the planner",
                         puzzle->bare);
        }
    }
    map_file_free(&file);
    report_free(&told_before);
}

Puzzle puzzle_parse(const char *id, const Source *map, bool has_file, Report *report)
{
    int32_t errors = report->errors;
    Puzzle puzzle = {0};
    text_copy(puzzle.id, sizeof puzzle.id, id);
    span_copy_printable(paths_stem(map->path), puzzle.name, sizeof puzzle.name);
    Sources sources = {0};
    sources_set(&sources, SOURCE_MAP, map->path, map->text);
    sources_set(&sources, SOURCE_WAVES, "puzzle.csv", "wave,enemy,count\n1,grunt,1\n");
    if (sources_read_catalog(&sources, has_file ? map->path : NULL, report)) {
        puzzle.level = level_file_parse(&sources, report);
    }
    sources_free(&sources);
    if (puzzle.level) {
        make_walls_the_purse(puzzle.level);
        text_copy(puzzle.name, sizeof puzzle.name, puzzle.level->map.name);
        puzzle.best = puzzle.level->map.best;
        check(&puzzle, map, report);
    }
    if (report->errors > errors) {
        level_free(puzzle.level);
        puzzle.level = NULL;
    }
    return puzzle;
}

void puzzle_free(Puzzle *puzzle)
{
    level_free(puzzle->level);
    report_free(&puzzle->report);
    *puzzle = (Puzzle){0};
}

int32_t puzzle_medal_length(const Puzzle *puzzle, Medal medal)
{
    int64_t gain = puzzle->best - puzzle->bare;
    return puzzle->bare + (int32_t)((gain * medal_shares[medal] + MILLI - 1) / MILLI);
}

Medal puzzle_medal_for(const Puzzle *puzzle, int32_t length)
{
    Medal medal = MEDAL_GOLD;
    while (medal > MEDAL_NONE && length < puzzle_medal_length(puzzle, medal)) {
        medal--;
    }
    return medal;
}
