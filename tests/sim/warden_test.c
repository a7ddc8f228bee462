// The warden, and the hunters that chase it.
#include "support/scene.h"
#include "support/unit.h"

static const char yard[] = "S.........B\n"
                           "...........\n"
                           "...........\n"
                           "...........\n"
                           "H.........#\n";
static const char one_hound[] = "1,hound,1,1,0";

TEST(it_walks_where_it_is_sent_and_holds_its_cells)
{
    Session *scene = scene_create(yard, one_hound);
    const Motion *motion = &scene->game->state.warden.motion;
    assert_int_equal(scene_try(scene, "move 10 4"), REFUSAL_UNREACHABLE);
    assert_int_equal(scene_try(scene, "move 11 4"), REFUSAL_OUTSIDE);
    scene_do(scene, "move 6 4");
    scene_run(scene, 45);
    assert_int_equal(motion->at.x, 1500);
    assert_int_equal(scene_try(scene, "build wall 1 4"), REFUSAL_OCCUPIED);
    assert_int_equal(scene_try(scene, "build wall 2 4"), REFUSAL_OCCUPIED);
    scene_do(scene, "build wall 4 4");
    scene_run(scene, 8 * 30 - 46);
    assert_false(point_equal(motion->at, (Point){6000, 4000}));
    scene_run(scene, 1);
    assert_true(point_equal(motion->at, (Point){6000, 4000}));
    session_free(scene);
}

TEST(it_stops_when_its_goal_is_built_on)
{
    Session *scene = scene_create(yard, one_hound);
    scene_do(scene, "move 6 4");
    scene_run(scene, 45);
    scene_do(scene, "build wall 6 4");
    scene_run(scene, 300);
    assert_int_equal(scene->game->state.warden.motion.at.x, 2000);
    session_free(scene);
}

TEST(a_hunter_bites_it_down_and_it_comes_back)
{
    Session *scene = scene_create(yard, one_hound);
    const Warden *warden = &scene->game->state.warden;
    scene_do(scene, "wave");
    scene_run(scene, 3 * TICKS_PER_SECOND);
    assert_true(point_equal(scene_enemy(scene, 1)->motion.at, (Point){0, 3000}));
    assert_true(scene_enemy(scene, 1)->health < 500000);
    assert_int_equal(scene_count(scene, EVENT_WARDEN_DOWN, 2 * TICKS_PER_SECOND), 1);
    assert_int_equal(scene_try(scene, "move 1 1"), REFUSAL_DOWN);
    assert_false(scene_enemy(scene, 1)->chasing);
    assert_int_equal(scene_count(scene, EVENT_WARDEN_BACK, 5 * TICKS_PER_SECOND), 1);
    assert_int_equal(warden->health, 30000);
    scene_run(scene, TICKS_PER_SECOND);
    assert_true(scene_enemy(scene, 1)->chasing);
    session_free(scene);
}

TEST(a_hunter_makes_for_the_base_while_it_is_out_of_reach)
{
    Session *scene = scene_create(yard, one_hound);
    scene_do(scene, "build wall 0 3");
    scene_do(scene, "build wall 1 4");
    scene_do(scene, "wave");
    scene_finish(scene);
    assert_int_equal(scene->game->state.tick, 1 + 10 * 40);
    session_free(scene);
}

TEST(running_rings_round_a_hunter_cannot_stall_a_wave)
{
    static const char *const lap[] = {"move 11 6", "move 11 0", "move 0 0", "move 0 6"};
    Session *scene = scene_create("S..........B\n.##########.\n.##########.\n.##########.\n"
                                  ".##########.\n.##########.\nH...........\n",
                                  one_hound);
    const State *state = &scene->game->state;
    scene_do(scene, "wave");
    for (int32_t turn = 0; state->result == RESULT_RUNNING; session_step(scene)) {
        if (point_equal(state->warden.motion.to, cell_centre(state->warden.goal))) {
            scene_try(scene, lap[turn++ % COUNT_OF(lap)]);
        }
        assert_true(state->tick < 60 * TICKS_PER_SECOND);
    }
    assert_true(state->tick > 20 * TICKS_PER_SECOND);
    session_free(scene);
}

TEST(it_gains_levels_from_those_that_fall_near_it)
{
    Report report = {0};
    Sources sources = scene_sources("S.H......B\n", "1,runner,4,5,0\n1,snail,1,1,99");
    sources_set(&sources, SOURCE_MOD_TOWERS, "towers.csv",
                "id,damage,levels,level_cost,level_boost\nwarden,20,3,3,0.5\n");
    Session *scene = session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "", &report);
    scene_do(scene, "wave");
    // 3 for the second level and 6 more for the third, which is its last.
    assert_int_equal(scene_count(scene, EVENT_WARDEN_LEVEL, 9 * TICKS_PER_SECOND), 1);
    assert_int_equal(query_warden_level(scene->game).experience, 3);
    assert_int_equal(scene_count(scene, EVENT_WARDEN_LEVEL, 12 * TICKS_PER_SECOND), 1);
    Session *copy = scene_through_a_save(scene);
    assert_int_equal(copy->game->state.warden.health, 60000);
    assert_int_equal(query_firepower(copy->game, &copy->game->state.warden.weapon).damage, 40000);
    session_free(copy);
    session_free(scene);
    sources_free(&sources);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_walks_where_it_is_sent_and_holds_its_cells),
        cmocka_unit_test(it_stops_when_its_goal_is_built_on),
        cmocka_unit_test(a_hunter_bites_it_down_and_it_comes_back),
        cmocka_unit_test(a_hunter_makes_for_the_base_while_it_is_out_of_reach),
        cmocka_unit_test(running_rings_round_a_hunter_cannot_stall_a_wave),
        cmocka_unit_test(it_gains_levels_from_those_that_fall_near_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
