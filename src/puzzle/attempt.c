#include "puzzle/attempt.h"

Attempt attempt_begin(const Level *level)
{
    return (Attempt){.game = game_create(level, game_options_new(DIFFICULTY_NORMAL))};
}

static void drop_layouts(Layouts *layouts)
{
    for (int32_t i = 0; i < layouts->count; i++) {
        free(layouts->items[i].items);
    }
    free(layouts->items);
    *layouts = (Layouts){0};
}

void attempt_free(Attempt *attempt)
{
    game_free(attempt->game);
    drop_layouts(&attempt->earlier);
    drop_layouts(&attempt->undone);
    *attempt = (Attempt){0};
}

int32_t attempt_length(const Attempt *attempt)
{
    int32_t cheapest = COST_NO_ROUTE;
    for (int32_t i = 0; i < attempt->game->level->map.course.spawns.count; i++) {
        cheapest = min32(cheapest, query_route_cost(attempt->game, i));
    }
    return cheapest / COST_STEP;
}

int32_t attempt_walls_left(const Attempt *attempt)
{
    return attempt->game->state.gold;
}

CellList attempt_walls(const Attempt *attempt)
{
    const State *state = &attempt->game->state;
    CellList walls = {0};
    for (int32_t i = 0; i < state->towers.count; i++) {
        LIST_PUSH(&walls, state->towers.items[i].cell);
    }
    return walls;
}

Command attempt_command(const Attempt *attempt, Cell cell)
{
    const Catalog *catalog = &attempt->game->level->catalog;
    return command_with_tower(query_tower(attempt->game, cell) ? COMMAND_SELL : COMMAND_BUILD, cell,
                              catalog->towers.items[catalog->wall].id);
}

static void remember(Attempt *attempt)
{
    LIST_PUSH(&attempt->earlier, attempt_walls(attempt));
    drop_layouts(&attempt->undone);
}

Refusal attempt_toggle(Attempt *attempt, Cell cell)
{
    Command command = attempt_command(attempt, cell);
    if (!attempt->in_gesture && game_check(attempt->game, &command) == REFUSAL_NONE) {
        remember(attempt);
        attempt->in_gesture = true;
    }
    return game_apply(attempt->game, &command);
}

void attempt_end_gesture(Attempt *attempt)
{
    attempt->in_gesture = false;
}

// Part of a maze never blocks if the whole does not, so the order does not matter.
static void rebuild(Attempt *attempt, const CellList *walls)
{
    Game *game = attempt->game;
    while (game->state.towers.count > 0) {
        Command sale = attempt_command(attempt, game->state.towers.items[0].cell);
        game_apply(game, &sale);
    }
    for (int32_t i = 0; i < walls->count; i++) {
        Command build = attempt_command(attempt, walls->items[i]);
        if (build.type == COMMAND_BUILD) {
            game_apply(game, &build);
        }
    }
    attempt_end_gesture(attempt);
}

void attempt_lay_out(Attempt *attempt, const CellList *walls)
{
    remember(attempt);
    rebuild(attempt, walls);
}

static bool step(Attempt *attempt, Layouts *from, Layouts *to)
{
    if (from->count == 0) {
        return false;
    }
    LIST_PUSH(to, attempt_walls(attempt));
    CellList walls = from->items[--from->count];
    rebuild(attempt, &walls);
    free(walls.items);
    return true;
}

bool attempt_undo(Attempt *attempt)
{
    return step(attempt, &attempt->earlier, &attempt->undone);
}

bool attempt_redo(Attempt *attempt)
{
    return step(attempt, &attempt->undone, &attempt->earlier);
}
