#include "bot/player/solution.h"

#include "sim/query.h"

enum {
    TICKS_PER_LOOK = 15
};

void solution_free(Solution *solution)
{
    free(solution->script.items);
    free(solution->waves.items);
    *solution = (Solution){0};
}

static int32_t cheapest_route(Game *game)
{
    int32_t cost = COST_NO_ROUTE;
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        cost = min32(cost, query_route_cost(game, spawn));
    }
    return cost;
}

// In paces.
static int64_t longest_way(Game *game, bool air)
{
    PointList corners = {0};
    int64_t longest = 1;
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        int64_t way = air ? (int64_t)query_flight(game, spawn, &corners) * PACES_PER_CELL / MILLI
                          : (int64_t)query_route_cost(game, spawn) * PACES_PER_COST;
        longest = max64(longest, way);
    }
    free(corners.items);
    return longest;
}

static void look_at_enemies(Solution *solution, Game *game)
{
    int64_t ways[2] = {0};
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        bool air = game->level->catalog.enemies.items[enemy->kind].flies;
        if (ways[air] == 0) {
            ways[air] = longest_way(game, air);
        }
        int64_t left = min64(query_way_left(game, enemy), ways[air]);
        WaveOutcome *outcome = &solution->waves.items[enemy->wave - 1];
        outcome->reach = max32(outcome->reach, (Milli)(MILLI - left * MILLI / ways[air]));
        outcome->under_way = true;
    }
}

static void close_waves(Solution *solution, const State *state)
{
    for (int32_t i = 0; i < solution->waves.count; i++) {
        WaveOutcome *outcome = &solution->waves.items[i];
        if (outcome->under_way) {
            outcome->under_way = false;
            outcome->lives = state->lives;
            outcome->gold = state->gold;
        }
    }
    for (int32_t i = 0; i < state->leaks.count; i++) {
        solution->waves.items[state->leaks.items[i].key - 1].reach = MILLI;
    }
}

void solution_observe(Solution *solution, Game *game)
{
    const State *state = &game->state;
    solution->result = state->result;
    solution->lives = state->lives;
    solution->wave = state->wave;
    solution->ticks = state->tick;
    while (solution->waves.count < state->wave) {
        LIST_PUSH(&solution->waves, (WaveOutcome){.under_way = true,
                                                  .lives = state->lives,
                                                  .gold = state->gold,
                                                  .steps = cheapest_route(game) / COST_STEP});
    }
    if (state->tick % TICKS_PER_LOOK == 0 || state->result != RESULT_RUNNING) {
        close_waves(solution, state);
        look_at_enemies(solution, game);
    }
}

static int64_t strain(const Solution *solution)
{
    int64_t sum = 0;
    for (int32_t i = 0; i < solution->waves.count; i++) {
        sum += (int64_t)solution->waves.items[i].reach * solution->waves.items[i].reach;
    }
    return sum;
}

bool solution_is_better(const Solution *solution, const Solution *other)
{
    if ((solution->result == RESULT_WON) != (other->result == RESULT_WON)) {
        return solution->result == RESULT_WON;
    }
    if (solution->wave != other->wave) {
        return solution->wave > other->wave;
    }
    if (solution->lives != other->lives) {
        return solution->lives > other->lives;
    }
    return strain(solution) < strain(other);
}
