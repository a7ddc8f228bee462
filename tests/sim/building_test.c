// Refusals, rerouting, refunds and rubble: the faults that games of this kind are prone to.
#include "support/scene.h"
#include "support/unit.h"

static const char doors[] = "gold = 500\n[grid]\n"
                            "....#....\n"
                            "S.......B\n"
                            "....#....\n"
                            ".........\n"
                            "....#....\n";
static const char one_grunt[] = "1,grunt,1,1,0";

static void assert_refused(Session *scene, const char *command, Refusal refusal)
{
    uint64_t hash = state_hash(&scene->game->state);
    int32_t cost = query_route_cost(scene->game, 0);
    assert_string_equal(refusal_name(scene_try(scene, command)), refusal_name(refusal));
    assert_int_equal(state_hash(&scene->game->state), hash);
    assert_int_equal(query_route_cost(scene->game, 0), cost);
}

// Starts the wave and lets its first enemy walk for that long.
static Session *marching(const char *map, const char *waves, Ticks ticks)
{
    Session *scene = scene_create(map, waves);
    scene_do(scene, "wave");
    scene_run(scene, 1 + ticks);
    return scene;
}

static Ticks ticks_to_finish(Session *scene)
{
    scene_finish(scene);
    Ticks walked = scene->game->state.tick - 1;
    session_free(scene);
    return walked;
}

TEST(two_doors_give_their_answers)
{
    Session *scene = scene_create(doors, one_grunt);
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    scene_do(scene, "build wall 4 1");
    assert_int_equal(query_route_cost(scene->game, 0), 120);
    assert_refused(scene, "build wall 4 3", REFUSAL_BLOCKS);
    scene_do(scene, "sell 4 1");
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    session_free(scene);
}

TEST(the_first_refusal_that_applies_is_given)
{
    Session *scene = marching("gold = 2\n[grid]\nS....B\n#_%.~^\n", one_grunt, 90);
    scene_do(scene, "build wall 3 1");
    assert_refused(scene, "build gun -1 0", REFUSAL_OUTSIDE);
    assert_refused(scene, "build gun 6 0", REFUSAL_OUTSIDE);
    assert_refused(scene, "build gun 0 0", REFUSAL_TERRAIN);
    assert_refused(scene, "build gun 1 1", REFUSAL_TERRAIN);
    assert_refused(scene, "build gun 2 1", REFUSAL_TERRAIN);
    assert_refused(scene, "build gun 3 1", REFUSAL_TAKEN);
    assert_refused(scene, "build gun 2 0", REFUSAL_OCCUPIED);
    assert_refused(scene, "build gun 4 0", REFUSAL_BLOCKS);
    assert_refused(scene, "upgrade 3 1 gun", REFUSAL_GOLD);
    assert_refused(scene, "upgrade 3 1 gatling", REFUSAL_UPGRADE);
    assert_refused(scene, "target 3 1 last", REFUSAL_UNARMED);
    scene_do(scene, "sell 3 1");
    assert_refused(scene, "build gun 3 1", REFUSAL_RUBBLE);
    assert_refused(scene, "sell 3 1", REFUSAL_EMPTY);
    assert_refused(scene, "build gatling 3 1", REFUSAL_LOCKED);
    assert_refused(scene, "build warden 3 1", REFUSAL_LOCKED);
    assert_refused(scene, "build teapot 3 1", REFUSAL_UNKNOWN);
    assert_refused(scene, "move 3 1", REFUSAL_NO_WARDEN);
    assert_refused(scene, "wave", REFUSAL_NO_WAVE);
    scene_finish(scene);
    assert_refused(scene, "build wall 3 1", REFUSAL_OVER);
    session_free(scene);
}

TEST(an_enemy_does_not_keep_its_old_route)
{
    Session *scene = marching(doors, one_grunt, 90);
    scene_do(scene, "build wall 4 1");
    assert_int_equal(ticks_to_finish(scene), 12 * TICKS_PER_SECOND);
}

TEST(a_sale_reroutes)
{
    Session *scene = scene_create(doors, one_grunt);
    scene_do(scene, "build wall 4 1");
    scene_do(scene, "wave");
    scene_run(scene, 30);
    assert_int_equal(scene_enemy(scene, 1)->motion.to.y, 1000);
    scene_do(scene, "sell 4 1");
    assert_int_equal(ticks_to_finish(scene), 8 * TICKS_PER_SECOND);
}

TEST(a_step_is_finished_whatever_is_built)
{
    Session *scene = marching(doors, one_grunt, 150);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 2500);
    scene_do(scene, "build wall 4 1");
    scene_do(scene, "build wall 3 2");
    scene_do(scene, "build wall 3 0");
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 2500);
    scene_run(scene, 30);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 3000);
    scene_run(scene, 30);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 2500);
    session_free(scene);
}

TEST(a_tower_lands_on_neither_cell_of_a_step)
{
    Session *scene = marching(doors, one_grunt, 150);
    assert_refused(scene, "build wall 2 1", REFUSAL_OCCUPIED);
    assert_refused(scene, "build wall 3 1", REFUSAL_OCCUPIED);
    scene_do(scene, "build wall 1 1");
    session_free(scene);
}

TEST(a_diagonal_step_holds_the_cells_beside_it)
{
    Session *scene = marching("moves = 8\n[grid]\nS...\n....\n....\n...B\n", one_grunt, 100);
    assert_refused(scene, "build wall 2 1", REFUSAL_OCCUPIED);
    assert_refused(scene, "build wall 1 2", REFUSAL_OCCUPIED);
    scene_do(scene, "build wall 1 0");
    assert_int_equal(ticks_to_finish(scene), 42 * TICKS_PER_SECOND / 10);
}

TEST(an_enemy_is_not_sealed_in_while_the_spawn_has_a_route)
{
    Session *scene = marching("S......B\n.######.\n........\n", one_grunt, 200);
    scene_do(scene, "build wall 6 0");
    assert_refused(scene, "build wall 1 0", REFUSAL_TRAPS);
    session_free(scene);
}

TEST(no_checkpoint_is_cut_off)
{
    Session *scene = scene_create("S....B\n##.###\n##1###\n", one_grunt);
    assert_int_equal(query_route_cost(scene->game, 0), 90);
    assert_refused(scene, "build wall 2 1", REFUSAL_BLOCKS);
    scene_do(scene, "wave");
    assert_int_equal(ticks_to_finish(scene), 9 * TICKS_PER_SECOND);
}

TEST(two_doors_cannot_juggle_a_wave)
{
    static const char *const moves[] = {"sell 4 1", "build wall 4 3", "sell 4 3", "build wall 4 1"};
    Session *scene =
        marching("gold = 500\n[grid]\n____#____\n____.____\nS___#___B\n____.____\n", one_grunt, 0);
    scene_do(scene, "build wall 4 1");
    int32_t accepted = 0;
    for (int32_t turn = 0; scene->game->state.result == RESULT_RUNNING; turn++) {
        assert_true(turn < 60);
        accepted += scene_try(scene, moves[turn % COUNT_OF(moves)]) == REFUSAL_NONE;
        scene_run(scene, 40);
    }
    assert_in_range(accepted, 1, 3);
    session_free(scene);
}

TEST(rubble_waits_only_for_the_enemies_that_saw_the_sale)
{
    Session *scene = marching(doors, "1,grunt,2,5,0", 60);
    scene_do(scene, "build wall 0 4");
    scene_do(scene, "sell 0 4");
    scene_run(scene, 7 * TICKS_PER_SECOND - 1);
    assert_refused(scene, "build wall 0 4", REFUSAL_RUBBLE);
    scene_run(scene, 1);
    scene_enemy(scene, 2);
    scene_do(scene, "build wall 0 4");
    session_free(scene);
}

static int32_t refund_at(const Session *scene, int32_t x, int32_t y)
{
    return query_refund(scene->game, query_tower(scene->game, (Cell){x, y}));
}

TEST(a_refund_is_never_more_than_was_paid)
{
    Session *scene = scene_create(doors, "1,runner,1,1,0\n2,grunt,1,1,0");
    scene_do(scene, "build wall 0 4");
    scene_do(scene, "upgrade 0 4 gun");
    scene_do(scene, "upgrade 0 4 gatling");
    assert_int_equal(scene->game->state.gold, 475);
    scene_do(scene, "sell 0 4");
    assert_int_equal(scene->game->state.gold, 500);

    scene_do(scene, "build gun 0 4");
    scene_do(scene, "wave");
    scene_run(scene, 1);
    scene_do(scene, "build wall 1 4");
    assert_int_equal(refund_at(scene, 0, 4), 7);
    assert_int_equal(refund_at(scene, 1, 4), 1);

    // On the empty field, only the new money is fresh.
    scene_run(scene, 200);
    scene_do(scene, "upgrade 0 4 gatling");
    assert_int_equal(refund_at(scene, 0, 4), 7 + 15);
    assert_int_equal(refund_at(scene, 1, 4), 1);
    scene_do(scene, "wave");
    scene_run(scene, 1);
    assert_int_equal(refund_at(scene, 0, 4), 17);
    session_free(scene);
}

TEST(selling_and_buying_again_saves_no_reload)
{
    Session *scene = marching(doors, "1,snail,1,1,0", 0);
    scene_do(scene, "build ray 0 0");
    assert_int_equal(scene_count(scene, EVENT_FIRED, 60), 1);
    scene_do(scene, "sell 0 0");
    scene_do(scene, "build ray 1 0");
    assert_int_equal(scene_count(scene, EVENT_FIRED, 59), 0);
    assert_int_equal(scene_count(scene, EVENT_FIRED, 1), 1);
    session_free(scene);
}

TEST(a_preview_is_what_then_happens)
{
    Session *scene = scene_create(doors, one_grunt);
    Route before = {0};
    Route after = {0};
    Command wall = command_with_tower(COMMAND_BUILD, (Cell){4, 1}, "wall");
    query_suppose(scene->game, &wall);
    query_route(scene->game, 0, &before);
    query_stop_supposing(scene->game);
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    scene_do(scene, "build wall 4 1");
    query_route(scene->game, 0, &after);
    assert_int_equal(before.cells.count, 13);
    assert_memory_equal(before.cells.items, after.cells.items, 13 * sizeof(Cell));

    scene_do(scene, "wave");
    scene_run(scene, 1);
    for (int32_t i = 0; i < 12; i++) {
        assert_true(
            point_equal(scene_enemy(scene, 1)->motion.at, cell_centre(after.cells.items[i])));
        scene_run(scene, TICKS_PER_SECOND);
    }
    free(before.cells.items);
    free(after.cells.items);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_doors_give_their_answers),
        cmocka_unit_test(the_first_refusal_that_applies_is_given),
        cmocka_unit_test(an_enemy_does_not_keep_its_old_route),
        cmocka_unit_test(a_sale_reroutes),
        cmocka_unit_test(a_step_is_finished_whatever_is_built),
        cmocka_unit_test(a_tower_lands_on_neither_cell_of_a_step),
        cmocka_unit_test(a_diagonal_step_holds_the_cells_beside_it),
        cmocka_unit_test(an_enemy_is_not_sealed_in_while_the_spawn_has_a_route),
        cmocka_unit_test(no_checkpoint_is_cut_off),
        cmocka_unit_test(two_doors_cannot_juggle_a_wave),
        cmocka_unit_test(rubble_waits_only_for_the_enemies_that_saw_the_sale),
        cmocka_unit_test(a_refund_is_never_more_than_was_paid),
        cmocka_unit_test(selling_and_buying_again_saves_no_reload),
        cmocka_unit_test(a_preview_is_what_then_happens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
