// The player's powers, with the table in tests/sim.
#include "support/scene.h"
#include "support/unit.h"

TEST(a_barricade_is_a_wall_for_a_while_on_paving_too)
{
    Session *scene = scene_create("S___B\n"
                                  "_###_\n"
                                  "_____\n",
                                  "1,snail,1,1,0");
    assert_int_equal(scene_try(scene, "cast barricade 0 0"), REFUSAL_TERRAIN);
    assert_int_equal(scene_try(scene, "cast barricade 1 1"), REFUSAL_TERRAIN);
    scene_do(scene, "cast barricade 2 0");
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    scene_run(scene, 299);
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    scene_run(scene, 1);
    assert_int_equal(query_route_cost(scene->game, 0), 40);
    session_free(scene);
}

TEST(a_barricade_has_the_refusals_of_a_build)
{
    Session *scene = scene_create("S...B\n", "1,snail,1,1,0");
    assert_int_equal(scene_try(scene, "cast barricade 2 0"), REFUSAL_BLOCKS);
    assert_int_equal(scene_try(scene, "cast barricade 7 0"), REFUSAL_OUTSIDE);
    assert_int_equal(scene_try(scene, "cast nothing 2 0"), REFUSAL_UNKNOWN);
    scene_do(scene, "wave");
    scene_run(scene, 2);
    assert_int_equal(scene_try(scene, "cast barricade 1 0"), REFUSAL_OCCUPIED);
    assert_null(query_cast(scene->game, 0));
    session_free(scene);
}

TEST(a_breaker_ends_a_barricade)
{
    Session *scene = scene_create("S.B\n"
                                  ".#.\n"
                                  ".#.\n"
                                  "...\n",
                                  "1,sapper,1,1,0");
    scene_do(scene, "cast barricade 1 0");
    scene_do(scene, "wave");
    assert_int_equal(scene_try(scene, "build wall 1 0"), REFUSAL_TAKEN);
    assert_int_equal(scene_count(scene, EVENT_CAST_ENDED, 242), 1);
    assert_int_equal(query_route_cost(scene->game, 0), 20);
    session_free(scene);
}

TEST(a_power_recharges_only_while_enemies_are_on_the_field)
{
    Session *scene = scene_create("S........B\n", "1,snail,1,1,0");
    scene_do(scene, "cast meteor 5 0");
    scene_run(scene, 1000);
    assert_int_equal(scene_try(scene, "cast meteor 5 0"), REFUSAL_RECHARGING);
    scene_do(scene, "wave");
    scene_run(scene, 299);
    assert_int_equal(scene_try(scene, "cast meteor 5 0"), REFUSAL_RECHARGING);
    scene_run(scene, 1);
    scene_do(scene, "cast meteor 5 0");
    session_free(scene);
}

TEST(a_game_takes_three_of_those_on_offer)
{
    Session *scene = scene_create("powers = meteor mire rally lure\n"
                                  "S........B\n",
                                  "1,snail,1,1,0");
    assert_int_equal(scene_try(scene, "cast downdraft 1 0"), REFUSAL_LOCKED);
    scene_do(scene, "cast meteor 1 0");
    scene_do(scene, "cast mire 1 0");
    scene_do(scene, "cast rally 1 0");
    assert_int_equal(scene_try(scene, "cast lure 1 0"), REFUSAL_LOADOUT);
    session_free(scene);
}

TEST(a_meteor_does_at_once_what_its_preview_says)
{
    Session *scene = scene_create("S........B\n", "1,grunt,1,1,0\n1,blob,1,1,0\n1,shellback,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 60);
    int32_t meteor = catalog_find_power(&scene->level->catalog, "meteor");
    PowerOutcome outcomes[3];
    for (int32_t i = 0; i < 3; i++) {
        outcomes[i] =
            query_power_outcome(scene->game, meteor, (Cell){1, 0}, scene_enemy(scene, i + 1));
    }
    assert_false(
        query_power_outcome(scene->game, meteor, (Cell){4, 0}, scene_enemy(scene, 1)).is_struck);
    scene_do(scene, "cast meteor 1 0");
    assert_int_equal(outcomes[0].harm, 35000);
    assert_int_equal(scene_enemy(scene, 1)->health, 65000);
    assert_true(outcomes[1].dies && !state_find_enemy(&scene->game->state, 2));
    assert_int_equal(outcomes[2].harm, 7000);
    assert_int_equal(scene_enemy(scene, 3)->health, 93000);
    assert_int_equal(scene->game->state.enemies.count, 5);
    session_free(scene_through_a_save(scene));
    session_free(scene);
}

TEST(a_mire_is_weighed_by_the_search_and_dries)
{
    Session *scene = scene_create("S.....B\n"
                                  ".......\n"
                                  ".......\n"
                                  ".......\n",
                                  "1,snail,1,1,0");
    Command cast = command_with_power((Cell){3, 0}, "mire");
    query_suppose(scene->game, &cast);
    assert_int_equal(query_route_cost(scene->game, 0), 100);
    query_stop_supposing(scene->game);
    assert_int_equal(query_route_cost(scene->game, 0), 60);
    scene_do(scene, "cast mire 3 0");
    assert_int_equal(query_route_cost(scene->game, 0), 100);
    scene_run(scene, 300);
    assert_int_equal(query_route_cost(scene->game, 0), 60);
    session_free(scene);
}

TEST(a_lure_draws_each_walker_once)
{
    Session *scene = scene_create("S.........B\n"
                                  "...........\n"
                                  "...........\n",
                                  "1,grunt,1,1,0");
    scene_do(scene, "cast lure 0 2");
    scene_do(scene, "wave");
    scene_run(scene, 121);
    assert_true(point_equal(scene_enemy(scene, 1)->motion.at, cell_centre((Cell){0, 2})));
    scene_finish(scene);
    assert_int_equal(scene->game->state.tick, 14 * TICKS_PER_SECOND + 1);
    session_free(scene);
}

TEST(a_downdraft_makes_a_flyer_walk_for_a_while_and_only_once)
{
    Session *scene = scene_create("S.#.B\n"
                                  "..#..\n"
                                  "..#..\n"
                                  "..#..\n"
                                  "..#..\n"
                                  ".....\n",
                                  "1,moth,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 50);
    scene_do(scene, "cast downdraft 1 0");
    scene_run(scene, 200);
    assert_false(scene_enemy(scene, 1)->flies);
    assert_true(scene_enemy(scene, 1)->motion.at.y > 2 * MILLI);
    session_free(scene_through_a_save(scene));
    scene_run(scene, 70);
    assert_true(scene_enemy(scene, 1)->flies);
    scene_do(scene, "cast downdraft 2 3");
    scene_run(scene, 100);
    assert_true(scene_enemy(scene, 1)->flies);
    session_free(scene);
}

TEST(a_rally_speeds_the_towers_near_it_until_it_ends)
{
    Session *scene = scene_create("S........B\n"
                                  "..........\n",
                                  "1,snail,1,1,0");
    scene_do(scene, "build ray 1 1");
    scene_do(scene, "cast rally 1 0");
    scene_do(scene, "wave");
    assert_int_equal(scene_count(scene, EVENT_FIRED, 180), 5);
    scene_run(scene, 1);
    assert_int_equal(scene_count(scene, EVENT_FIRED, 180), 3);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_barricade_is_a_wall_for_a_while_on_paving_too),
        cmocka_unit_test(a_barricade_has_the_refusals_of_a_build),
        cmocka_unit_test(a_breaker_ends_a_barricade),
        cmocka_unit_test(a_power_recharges_only_while_enemies_are_on_the_field),
        cmocka_unit_test(a_game_takes_three_of_those_on_offer),
        cmocka_unit_test(a_meteor_does_at_once_what_its_preview_says),
        cmocka_unit_test(a_mire_is_weighed_by_the_search_and_dries),
        cmocka_unit_test(a_lure_draws_each_walker_once),
        cmocka_unit_test(a_downdraft_makes_a_flyer_walk_for_a_while_and_only_once),
        cmocka_unit_test(a_rally_speeds_the_towers_near_it_until_it_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
