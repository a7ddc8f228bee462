#include "ui/play/model/board_facts.h"

#include "path/cuts.h"
#include "sim/query.h"

void board_facts_free(BoardFacts *facts)
{
    job_wait(&facts->job);
    if (facts->coming) {
        free(facts->coming->items);
        free(facts->coming);
    }
    free(facts->blocking.items);
    job_wait(&facts->shortcut_job);
    if (facts->coming_shortcuts) {
        shortcuts_free(facts->coming_shortcuts);
        free(facts->coming_shortcuts);
    }
    shortcuts_free(&facts->shortcuts);
    *facts = (BoardFacts){0};
}

static void follow_board(BoardFacts *facts, const Game *game)
{
    if (facts->board_version != query_board_version(game)) {
        facts->board_version = query_board_version(game);
        facts->has_steps = false;
        facts->has_blocking = false;
        facts->has_shortcuts = false;
    }
}

int32_t board_facts_steps(BoardFacts *facts, Game *game)
{
    follow_board(facts, game);
    if (facts->has_steps) {
        return facts->steps;
    }
    Route route = {0};
    facts->steps = INT32_MAX;
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        query_route(game, spawn, &route);
        facts->steps = min32(facts->steps, route.cells.count - 1);
    }
    free(route.cells.items);
    facts->has_steps = true;
    return facts->steps;
}

static void find_blocking(Game *game, void *data)
{
    CellList *blocking = data;
    const Map *map = query_map(game);
    Cuts *cuts = cuts_create(query_ground(game), &map->course);
    cuts_find(cuts);
    blocking->count = 0;
    for (int32_t i = 0; i < map->width * map->height; i++) {
        if (map_can_build(map, map_cell(map, i)) && cuts_blocks(cuts, map_cell(map, i))) {
            LIST_PUSH(blocking, map_cell(map, i));
        }
    }
    cuts_free(cuts);
}

const CellList *board_facts_blocking(BoardFacts *facts, Game *game)
{
    follow_board(facts, game);
    job_collect(&facts->job);
    if (!facts->job && facts->coming) {
        free(facts->blocking.items);
        facts->blocking = *facts->coming;
        free(facts->coming);
        facts->coming = NULL;
    }
    if (facts->has_blocking || facts->job) {
        return &facts->blocking;
    }
    if (job_is_needed(game)) {
        facts->coming = mem_alloc(1, sizeof *facts->coming);
        facts->job = job_start(game, find_blocking, facts->coming);
    } else {
        find_blocking(game, &facts->blocking);
    }
    facts->has_blocking = true;
    return &facts->blocking;
}

static void find_shortcuts(Game *game, void *data)
{
    shortcuts_find(game, data);
}

const ShortcutList *board_facts_shortcuts(BoardFacts *facts, Game *game)
{
    follow_board(facts, game);
    if (job_collect(&facts->shortcut_job)) {
        shortcuts_free(&facts->shortcuts);
        facts->shortcuts = *facts->coming_shortcuts;
        free(facts->coming_shortcuts);
        facts->coming_shortcuts = NULL;
    }
    if (facts->shortcut_job || (facts->has_shortcuts && facts->moment == shortcuts_moment(game))) {
        return &facts->shortcuts;
    }
    if (job_is_needed(game) && shortcuts_are_due(game)) {
        facts->coming_shortcuts = mem_alloc(1, sizeof *facts->coming_shortcuts);
        facts->shortcut_job = job_start(game, find_shortcuts, facts->coming_shortcuts);
    } else {
        shortcuts_find(game, &facts->shortcuts);
    }
    facts->has_shortcuts = true;
    facts->moment = shortcuts_moment(game);
    return &facts->shortcuts;
}

void board_facts_search_ahead(Game *game)
{
    Route route = {0};
    PointList corners = {0};
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        query_route(game, spawn, &route);
        if (level_has_flyers(game->level)) {
            query_flight(game, spawn, &corners);
        }
    }
    free(route.cells.items);
    free(corners.items);
}
