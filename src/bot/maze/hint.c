#include "bot/maze/hint.h"

#include "bot/maze/maze.h"
#include "sim/query.h"

enum {
    EFFORT = 200,
    COOLINGS = 20,
    MAX_SLICES = 400, // a huge map gets a rougher hint, not a later one
};

struct Hint {
    Maze *maze;
    int64_t cost_before;
    int32_t slices;
    bool annealed;
};

Hint *hint_create(const Game *game, int32_t walls)
{
    const State *state = &game->state;
    CellList avoid = {0};
    for (int32_t i = 0; i < state->rubble.count; i++) {
        LIST_PUSH(&avoid, state->rubble.items[i].cell);
    }
    if (state->warden.health > 0) {
        LIST_PUSH(&avoid, state->warden.goal);
    }
    Hint *hint = mem_alloc(1, sizeof *hint);
    hint->maze = maze_create(&(MazeProblem){
        .map = &game->level->map,
        .ground = query_ground(game),
        .avoid = &avoid,
        .walls = walls,
        .effort = EFFORT,
    });
    hint->cost_before = maze_score(hint->maze).cheapest;
    free(avoid.items);
    return hint;
}

void hint_free(Hint *hint)
{
    if (hint) {
        maze_free(hint->maze);
        free(hint);
    }
}

bool hint_work(Hint *hint)
{
    if (hint->annealed) {
        return maze_prune(hint->maze);
    }
    hint->slices++;
    hint->annealed = maze_anneal(hint->maze) == COOLINGS || hint->slices == MAX_SLICES;
    return true;
}

const CellList *hint_walls(const Hint *hint)
{
    return maze_walls(hint->maze);
}

int32_t hint_gain(const Hint *hint)
{
    return (int32_t)(maze_score(hint->maze).cheapest - hint->cost_before);
}
