#include "bot/maze/hint.h"

#include "bot/maze/maze.h"
#include "sim/query.h"

enum {
    EFFORT = 200,
    COOLINGS = 20,
    MAX_SLICES = 400, // a huge map gets a rougher hint, not a later one
};

struct Hint {
    Map map; // the game's, of which it owns only `terrain`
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
    for (int32_t i = 0; i < state->casts.count; i++) {
        const Cast *cast = &state->casts.items[i];
        if (cast->until > 0 && game->level->catalog.powers.items[cast->power].wall) {
            LIST_PUSH(&avoid, cast->cell);
        }
    }
    Hint *hint = mem_alloc(1, sizeof *hint);
    hint->map = *query_map(game);
    hint->map.terrain =
        mem_copy(hint->map.terrain, map_size(&hint->map), sizeof *hint->map.terrain);
    Grid ground = map_ground_grid(&hint->map);
    for (int32_t i = 0; i < state->towers.count; i++) {
        grid_set(&ground, state->towers.items[i].cell, COST_BLOCKED);
    }
    hint->maze = maze_create(&(MazeProblem){
        .map = &hint->map,
        .ground = &ground,
        .avoid = &avoid,
        .walls = walls,
        .effort = EFFORT,
    });
    hint->cost_before = maze_score(hint->maze).cheapest;
    grid_free(&ground);
    free(avoid.items);
    return hint;
}

void hint_free(Hint *hint)
{
    if (hint) {
        maze_free(hint->maze);
        free(hint->map.terrain);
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
