#include "ui/play/model/board_facts.h"

#include "path/cuts.h"
#include "sim/query.h"

void board_facts_free(BoardFacts *facts)
{
    free(facts->blocking.items);
    *facts = (BoardFacts){0};
}

static void follow_board(BoardFacts *facts, const Game *game)
{
    if (facts->board_version != query_board_version(game)) {
        facts->board_version = query_board_version(game);
        facts->has_steps = false;
        facts->has_blocking = false;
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

const CellList *board_facts_blocking(BoardFacts *facts, const Game *game)
{
    follow_board(facts, game);
    if (facts->has_blocking) {
        return &facts->blocking;
    }
    const Map *map = &game->level->map;
    Cuts *cuts = cuts_create(query_ground(game), &map->course);
    cuts_find(cuts);
    facts->blocking.count = 0;
    for (int32_t i = 0; i < map->width * map->height; i++) {
        if (map_can_build(map, map_cell(map, i)) && cuts_blocks(cuts, map_cell(map, i))) {
            LIST_PUSH(&facts->blocking, map_cell(map, i));
        }
    }
    cuts_free(cuts);
    facts->has_blocking = true;
    return &facts->blocking;
}
