#include "bot/player/solver.h"

#include <string.h>

#include "bot/player/autopilot.h"
#include "sim/query.h"
#include "support/reading.h"
#include "support/unit.h"

#define FIELD "[grid]\n.........\n.........\nS.......B\n.........\n.........\n"
#define WAVES "wave,enemy,count,interval,health\n"

// No id but the fixed ones means anything to the bot, and the gun is no use.
static const char towers[] = "id,cost,upgrades,hits,damage,rate,range,armour_pierce\n"
                             "wall,2,,,,,,\n"
                             "gun,50,,both,0.1,1,2,\n"
                             "pin,10,,ground,4,4,2.5,\n"
                             "awl,10,drill,ground,8,1,2.5,1\n"
                             "drill,10,,ground,30,1,2.5,1\n"
                             "net,10,,air,20,2,3,\n";
static const char enemies[] = "id,health,speed,bounty,lives,armour,flies\n"
                              "grunt,30,2,2,1,,\n"
                              "moth,30,2,2,1,,yes\n"
                              "crab,30,2,2,1,10,\n";

static Level *make_level(const char *map, const char *waves)
{
    return reading_level((LevelTexts){map, waves, towers, .enemies = enemies});
}

static Solver *solve(const Level *level, SolverOptions options)
{
    options.game = game_options_new(DIFFICULTY_NORMAL);
    options.attempts = 3;
    Solver *solver = solver_create(level, options);
    while (solver_work(solver)) {
    }
    return solver;
}

// Fails the test unless every command is accepted and the game ends as the solution says.
static Game *replay(const Level *level, const Solution *solution)
{
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    int32_t next = 0;
    while (game->state.result == RESULT_RUNNING) {
        if (next < solution->script.count &&
            solution->script.items[next].tick == game->state.tick) {
            assert_int_equal(game_apply(game, &solution->script.items[next++].command),
                             REFUSAL_NONE);
        } else {
            game_step(game);
        }
    }
    assert_int_equal(next, solution->script.count);
    assert_int_equal(game->state.result, solution->result);
    assert_int_equal(game->state.lives, solution->lives);
    assert_int_equal(game->state.tick, solution->ticks);
    return game;
}

static bool buys(const Solution *solution, const char *tower)
{
    for (int32_t i = 0; i < solution->script.count; i++) {
        if (strcmp(solution->script.items[i].command.tower, tower) == 0) {
            return true;
        }
    }
    return false;
}

TEST(chooses_towers_by_their_columns)
{
    static const char *const cases[][3] = {
        {WAVES "1,moth,5,1,1\n", "net", "pin"},
        {WAVES "1,crab,5,1,2\n", "drill", "pin"},
        {WAVES "1,grunt,9,0.5,0.5\n", "pin", "net"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Level *level = make_level("gold = 80\nlives = 1\n" FIELD, cases[i][0]);
        Solver *solver = solve(level, (SolverOptions){0});
        const Solution *best = solver_best(solver);
        assert_int_equal(best->result, RESULT_WON);
        assert_true(buys(best, cases[i][1]));
        assert_false(buys(best, cases[i][2]));
        assert_false(buys(best, "gun"));
        game_free(replay(level, best));
        solver_free(solver);
        level_free(level);
    }
}

TEST(mazes_unless_told_not_to)
{
    Level *level = make_level("gold = 120\n" FIELD, WAVES "1,grunt,5,1,3\n2,grunt,5,1,4\n");
    for (int32_t no_maze = 0; no_maze <= 1; no_maze++) {
        Solver *solver = solve(level, (SolverOptions){.no_maze = no_maze});
        Game *game = replay(level, solver_best(solver));
        assert_true(game->state.towers.count > 3);
        assert_int_equal(query_route_cost(game, 0) == 80, no_maze);
        assert_int_equal(solver_best(solver)->waves.items[0].steps == 8, no_maze);
        game_free(game);
        solver_free(solver);
    }
    level_free(level);
}

TEST(a_lost_game_says_where_it_was_lost)
{
    Level *level = make_level("gold = 60\nlives = 3\n" FIELD,
                              WAVES "1,grunt,2,1,0.1\n2,grunt,9,1,9999\n3,grunt,1,1,1\n");
    Solver *solver = solve(level, (SolverOptions){0});
    const Solution *best = solver_best(solver);
    assert_int_equal(best->result, RESULT_LOST);
    assert_int_equal(solver_progress(solver).attempt, 3);
    assert_int_equal(best->waves.items[0].lives, 3);
    assert_in_range(best->waves.items[0].reach, 0, MILLI - 1);
    assert_int_equal(best->waves.items[1].lives, 0);
    assert_int_equal(best->waves.items[1].reach, MILLI);
    game_free(replay(level, best));
    solver_free(solver);
    level_free(level);
}

static uint64_t final_hash(const Level *level, uint64_t seed, Blueprints *shared)
{
    Solver *solver = solve(level, (SolverOptions){.seed = seed, .shared = shared});
    Game *game = replay(level, solver_best(solver));
    uint64_t hash = state_hash(&game->state);
    game_free(game);
    solver_free(solver);
    return hash;
}

TEST(the_seed_decides_the_game)
{
    Level *level = make_level("gold = 90\n" FIELD, WAVES "1,grunt,5,1,2\n2,moth,5,1,1\n");
    uint64_t hash = final_hash(level, 5, NULL);
    assert_int_equal(final_hash(level, 5, NULL), hash);
    assert_int_not_equal(final_hash(level, 6, NULL), hash);

    Blueprints shared = {0};
    assert_int_equal(final_hash(level, 5, &shared), hash);
    assert_non_null(shared.of[0]);
    assert_int_equal(final_hash(level, 5, &shared), hash);
    for (int32_t i = 0; i < MAX_SHARED_BLUEPRINTS; i++) {
        blueprint_free(shared.of[i]);
    }
    level_free(level);
}

TEST(plays_odd_maps_to_the_end)
{
    static const char *const maps[] = {
        "SB\n",
        "S.B\n",
        "gold = 0\n" FIELD,
        "gold = 1000000000\ncountdown = 0\n" FIELD,
        "SSSSSSSSSS\n..........\n....B.....\n",
        "moves = 8\nvisit = any\n[grid]\nS...2\n.^.%.\n1...B\n",
    };
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        Level *level = make_level(maps[i], WAVES "1,grunt,12,0,1\n2,moth,1,1,1\n");
        Solver *solver = solve(level, (SolverOptions){0});
        game_free(replay(level, solver_best(solver)));
        solver_free(solver);
        level_free(level);
    }
}

// The sanitizers' leak check is the assertion on what is freed.
TEST(can_be_dropped_at_any_point)
{
    Level *level = make_level("lives = 1\n" FIELD, WAVES "1,grunt,5,1,999\n");
    for (int32_t slices = 0; slices < 200; slices += 33) {
        Solver *solver = solver_create(level, (SolverOptions){.attempts = 1000});
        for (int32_t i = 0; i < slices; i++) {
            assert_true(solver_work(solver));
        }
        assert_int_not_equal(solver_best(solver)->result, RESULT_WON);
        solver_free(solver);
    }
    level_free(level);
}

TEST(the_autopilot_wins_a_live_game)
{
    Level *level =
        make_level("gold = 80\nlives = 1\n" FIELD, WAVES "1,grunt,5,1,1\n2,moth,3,1,1\n");
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    Autopilot *autopilot = autopilot_create(game, 1);
    while (game->state.result == RESULT_RUNNING && game->state.tick < 600 * TICKS_PER_SECOND) {
        Command command;
        if (autopilot_next(autopilot, &command)) {
            assert_int_equal(game_apply(game, &command), REFUSAL_NONE);
        }
        game_step(game);
    }
    assert_int_equal(game->state.result, RESULT_WON);
    autopilot_free(autopilot);
    game_free(game);
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chooses_towers_by_their_columns),
        cmocka_unit_test(mazes_unless_told_not_to),
        cmocka_unit_test(a_lost_game_says_where_it_was_lost),
        cmocka_unit_test(the_seed_decides_the_game),
        cmocka_unit_test(plays_odd_maps_to_the_end),
        cmocka_unit_test(can_be_dropped_at_any_point),
        cmocka_unit_test(the_autopilot_wins_a_live_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
