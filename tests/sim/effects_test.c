// The effects that give the last towers of each family their jobs.
#include "support/scene.h"
#include "support/unit.h"

TEST(finish_kills_the_weak_but_no_boss)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,grunt,1,1,0\n1,king,1,1,0");
    scene_do(scene, "build gleaner 1 1");
    scene_do(scene, "wave");
    assert_int_equal(scene_count(scene, EVENT_KILLED, 120), 1);
    scene_run(scene, 120);
    assert_int_equal(scene_enemy(scene, 2)->health, 84000);
    session_free(scene);
}

TEST(resist_pierce_slows_a_strider)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,strider,1,1,0");
    scene_do(scene, "build permafrost 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 61);
    assert_int_equal(scene_enemy(scene, 1)->slow, 500);
    session_free(scene);
}

TEST(breach_bonus_counts_only_in_the_breach)
{
    Session *scene = scene_create("S.B\n"
                                  ".#.\n"
                                  ".#.\n"
                                  "...\n",
                                  "1,spider,1,1,0\n1,grunt,1,1,0");
    scene_do(scene, "build bombard 1 0");
    scene_do(scene, "target 1 0 closest");
    scene_do(scene, "wave");
    scene_run(scene, 61);
    assert_int_equal(scene_enemy(scene, 2)->health, 70000);
    session_free(scene);
}

TEST(silence_stops_mending)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,troll,1,1,0");
    scene_do(scene, "build nullifier 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 110);
    assert_int_equal(scene_enemy(scene, 1)->health, 90000);
    session_free(scene);
}

TEST(bounty_bonus_pays_for_the_kill)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,grunt,2,9,0");
    scene_do(scene, "build headhunter 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 61);
    assert_int_equal(scene->game->state.gold, 96);
    session_free(scene);
}

TEST(contagion_passes_from_the_dead)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,blob,1,1,0\n1,grunt,1,1,1");
    scene_do(scene, "build plague 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 61);
    scene_do(scene, "sell 1 1");
    assert_int_equal(scene_enemy(scene, 2)->burn, 0);
    assert_int_equal(scene_count(scene, EVENT_KILLED, 61), 1);
    assert_int_equal(scene_enemy(scene, 2)->burn, 10000);
    session_free(scene);
}

TEST(a_warded_tower_is_not_jammed)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,hexer,1,1,0");
    scene_do(scene, "build ray 2 1");
    scene_do(scene, "build sanctum 1 1");
    scene_do(scene, "build ray 4 1");
    scene_do(scene, "wave");
    scene_run(scene, 200);
    assert_int_equal(query_tower(scene->game, (Cell){2, 1})->weapon.jammed_until, 0);
    assert_true(query_tower(scene->game, (Cell){4, 1})->weapon.jammed_until > 0);
    session_free(scene);
}

TEST(splash_resist_spares_only_those_beside_the_target)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,shellback,2,0,0");
    scene_do(scene, "build cannon 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 61);
    assert_int_equal(scene_enemy(scene, 1)->health, 90000);
    assert_int_equal(scene_enemy(scene, 2)->health, 98000);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finish_kills_the_weak_but_no_boss),
        cmocka_unit_test(resist_pierce_slows_a_strider),
        cmocka_unit_test(breach_bonus_counts_only_in_the_breach),
        cmocka_unit_test(silence_stops_mending),
        cmocka_unit_test(bounty_bonus_pays_for_the_kill),
        cmocka_unit_test(contagion_passes_from_the_dead),
        cmocka_unit_test(a_warded_tower_is_not_jammed),
        cmocka_unit_test(splash_resist_spares_only_those_beside_the_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
