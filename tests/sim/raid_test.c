// Lives that must be carried off.
#include "support/scene.h"
#include "support/unit.h"

TEST(lives_are_lost_only_at_the_spawn)
{
    Session *scene = scene_create("raid = yes\n"
                                  "S....B\n",
                                  "1,fortress,1,1,0");
    scene_do(scene, "wave");
    assert_int_equal(scene_count(scene, EVENT_PRIZE_TAKEN, 590), 1);
    assert_int_equal(scene->game->state.lives, 20);
    assert_int_equal(scene_enemy(scene, 1)->carrying, 3);
    scene_finish(scene);
    assert_int_equal(scene->game->state.tick, 601);
    assert_int_equal(scene->game->state.lives, 17);
    session_free(scene);
}

TEST(a_dropped_prize_drifts_home)
{
    Session *scene = scene_create("raid = yes\n"
                                  "S....B\n"
                                  "......\n",
                                  "1,grunt,1,1,0\n1,snail,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 400);
    scene_do(scene, "build headhunter 4 1");
    assert_int_equal(scene_count(scene, EVENT_PRIZE_DROPPED, 61), 1);
    assert_int_equal(scene->game->state.lives_away, 1);
    session_free(scene_through_a_save(scene));
    assert_int_equal(scene_count(scene, EVENT_PRIZE_HOME, 300), 1);
    assert_int_equal(scene->game->state.lives_away, 0);
    assert_int_equal(scene->game->state.lives, 20);
    session_free(scene);
}

TEST(another_picks_it_up_and_turns_for_the_spawn)
{
    Session *scene = scene_create("raid = yes\n"
                                  "S.......B\n"
                                  ".........\n",
                                  "1,grunt,1,1,0\n1,runner,1,1,10.7");
    scene_do(scene, "wave");
    scene_run(scene, 600);
    scene_do(scene, "build headhunter 7 1");
    scene_run(scene, 61);
    scene_do(scene, "sell 7 1");
    assert_int_equal(scene_count(scene, EVENT_PRIZE_TAKEN, 150), 1);
    assert_true(scene_enemy(scene, 2)->returning && scene_enemy(scene, 2)->motion.at.x < 8 * MILLI);
    scene_finish(scene);
    assert_int_equal(scene->game->state.lives, 19);
    session_free(scene);
}

TEST(an_empty_castle_gives_nothing_and_flyers_do_not_return)
{
    Session *scene = scene_create("raid = yes\nlives = 4\n"
                                  "S....B\n",
                                  "1,fortress,2,1,0\n1,moth,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 400);
    assert_int_equal(scene->game->state.lives, 3);
    assert_int_equal(scene->game->state.lives_away, 3);
    assert_int_equal(scene_enemy(scene, 3)->carrying, 0);
    scene_finish(scene);
    assert_int_equal(scene->game->state.result, RESULT_LOST);
    session_free(scene);
}

TEST(no_raider_can_be_shut_in_with_a_base)
{
    Session *scene = scene_create("raid = yes\n"
                                  "S....B\n"
                                  ".#####\n"
                                  ".#####\n"
                                  ".#####\n"
                                  ".#####\n"
                                  ".#####\n"
                                  "B#####\n",
                                  "1,grunt,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 200);
    assert_int_equal(scene_try(scene, "build wall 1 0"), REFUSAL_TRAPS);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lives_are_lost_only_at_the_spawn),
        cmocka_unit_test(a_dropped_prize_drifts_home),
        cmocka_unit_test(another_picks_it_up_and_turns_for_the_spawn),
        cmocka_unit_test(an_empty_castle_gives_nothing_and_flyers_do_not_return),
        cmocka_unit_test(no_raider_can_be_shut_in_with_a_base),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
