// What each column of the enemy table does, and how waves come.
#include "support/scene.h"
#include "support/unit.h"

static const char lane[] = "gold = 100\nlives = 3\ncountdown = 10\n[grid]\n"
                           "....................\n"
                           "S..................B\n";

// Its first enemy has just taken one shot from the tower, which is then sold.
static Session *wounded(const char *build, const char *waves)
{
    Session *scene = scene_create(lane, waves);
    scene_do(scene, build);
    scene_do(scene, "wave");
    scene_run(scene, TICKS_PER_SECOND);
    scene_do(scene, "sell 1 0");
    return scene;
}

TEST(mud_takes_twice_as_long)
{
    Session *scene = scene_create("S.%B\n", "1,grunt,1,1,0");
    scene_do(scene, "wave");
    scene_finish(scene);
    assert_int_equal(scene->game->state.tick, 1 + 4 * TICKS_PER_SECOND);
    session_free(scene);
}

TEST(a_troll_mends_unless_it_burns)
{
    Session *scene = wounded("build ray 1 0", "1,troll,1,1,0");
    scene_run(scene, TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->health, 96000);
    session_free(scene);

    scene = wounded("build ember 1 0", "1,troll,1,1,0");
    scene_run(scene, TICKS_PER_SECOND / 2);
    assert_int_equal(scene_enemy(scene, 1)->health, 100000 - 1 - 3500);
    session_free(scene);
}

TEST(a_mender_heals_others_and_not_itself)
{
    Session *scene = wounded("build nova 1 0", "1,grunt,1,1,0\n1,mender,1,1,0");
    scene_run(scene, TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->health, 94000);
    assert_int_equal(scene_enemy(scene, 2)->health, 90000);
    session_free(scene);
}

TEST(a_shield_goes_first_and_grows_back_after_a_rest)
{
    Session *scene = wounded("build ray 1 0", "1,aegis,1,1,0");
    scene_run(scene, 2 * TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->shield, 5000);
    assert_int_equal(scene_enemy(scene, 1)->health, 100000);
    scene_run(scene, TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->shield, 10000);
    session_free(scene);
}

TEST(a_blob_pays_its_bounty_and_splits)
{
    Session *scene = wounded("build ray 1 0", "1,blob,1,1,0");
    const State *state = &scene->game->state;
    assert_int_equal(state->enemies.count, 3);
    assert_int_equal(state->gold, 100 - 10 + 3 + 7);
    assert_int_equal(tally_get(&state->deaths, map_index(&scene->level->map, (Cell){1, 1})), 1);
    assert_true(scene_enemy(scene, 2)->motion.at.x < scene_enemy(scene, 4)->motion.at.x);
    session_free(scene);
}

TEST(bosses_have_their_tricks)
{
    Session *scene = wounded("build ray 1 0", "1,colossus,1,1,0");
    Milli start = scene_enemy(scene, 1)->motion.at.x;
    scene_run(scene, TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x - start, 1100);
    session_free(scene);

    scene = wounded("build wall 1 0", "1,queen,1,1,0");
    assert_int_equal(scene_count(scene, EVENT_SPAWNED, 5 * TICKS_PER_SECOND), 2);
    session_free(scene);

    scene = wounded("build wall 1 0", "1,hexer,1,1,0");
    scene_do(scene, "build ray 3 0");
    assert_int_equal(scene_count(scene, EVENT_FIRED, 2 * TICKS_PER_SECOND), 2);
    assert_int_equal(scene_count(scene, EVENT_FIRED, 2 * TICKS_PER_SECOND), 0);
    session_free(scene);
}

TEST(the_first_wave_waits_and_later_ones_do_not)
{
    Session *scene = scene_create(lane, "1,snail,3,1,0\n2,snail,1,1,0\n3,snail,1,1,0");
    const State *state = &scene->game->state;
    scene_run(scene, 3000);
    assert_int_equal(state->wave, 0);
    scene_do(scene, "wave");
    assert_int_equal(state->gold, 100);
    assert_int_equal(scene_count(scene, EVENT_WAVE, 12 * TICKS_PER_SECOND - 1), 0);
    assert_int_equal(scene_count(scene, EVENT_WAVE, 1), 1);
    assert_int_equal(state->gold, 100);
    scene_run(scene, 2 * TICKS_PER_SECOND);
    scene_do(scene, "wave");
    assert_int_equal(state->gold, 104);
    assert_int_equal(query_countdown(scene->game), -1);
    session_free(scene);
}

TEST(spawns_take_turns_and_each_walker_takes_the_cheapest_base)
{
    Session *scene = scene_create("B.S...S..B\n", "1,grunt,2,0,0");
    scene_do(scene, "wave");
    scene_run(scene, 1 + TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 1000);
    assert_int_equal(scene_enemy(scene, 2)->motion.at.x, 7000);
    session_free(scene);
}

TEST(the_last_life_decides)
{
    Session *scene = wounded("build wall 1 0", "1,grunt,2,1,0");
    scene_finish(scene);
    assert_int_equal(scene->game->state.result, RESULT_WON);
    assert_int_equal(tally_get(&scene->game->state.leaks, 1), 2);
    assert_int_equal(level_stars(scene->level, scene->game->state.lives), 1);
    assert_int_equal(level_stars(scene->level, 2), 2);
    assert_int_equal(level_stars(scene->level, 3), 3);
    session_free(scene);

    scene = wounded("build wall 1 0", "1,grunt,1,1,0\n1,fortress,1,1,1");
    scene_finish(scene);
    assert_int_equal(scene->game->state.result, RESULT_LOST);
    assert_int_equal(scene->game->state.lives, 0);
    session_free(scene);
}

TEST(menders_on_one_spot_each_heal_all_but_themselves)
{
    Session *scene = wounded("build nova 1 0", "1,grunt,1,0,0\n1,mender,2,0,0");
    scene_run(scene, TICKS_PER_SECOND);
    assert_int_equal(scene_enemy(scene, 1)->health, 98000);
    assert_int_equal(scene_enemy(scene, 2)->health, 94000);
    assert_int_equal(scene_enemy(scene, 3)->health, 94000);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mud_takes_twice_as_long),
        cmocka_unit_test(a_troll_mends_unless_it_burns),
        cmocka_unit_test(a_mender_heals_others_and_not_itself),
        cmocka_unit_test(a_shield_goes_first_and_grows_back_after_a_rest),
        cmocka_unit_test(a_blob_pays_its_bounty_and_splits),
        cmocka_unit_test(bosses_have_their_tricks),
        cmocka_unit_test(the_first_wave_waits_and_later_ones_do_not),
        cmocka_unit_test(spawns_take_turns_and_each_walker_takes_the_cheapest_base),
        cmocka_unit_test(the_last_life_decides),
        cmocka_unit_test(menders_on_one_spot_each_heal_all_but_themselves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
