// Bosses that change as they are hurt.
#include "support/scene.h"
#include "support/unit.h"

static const char *phase_of(const Session *scene)
{
    return scene->level->catalog.enemies.items[scene_enemy(scene, 1)->kind].id;
}

static void run_to_next_phase(Session *scene)
{
    for (int32_t tick = 0; scene_count(scene, EVENT_PHASE, 1) == 0; tick++) {
        assert_true(tick < 10 * TICKS_PER_SECOND);
    }
}

TEST(each_phase_begins_at_its_share_and_keeps_what_it_leaves_empty)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,king,1,1,0");
    scene_do(scene, "build watch 0 1");
    scene_do(scene, "target 0 1 last");
    scene_do(scene, "wave");
    run_to_next_phase(scene);
    assert_string_equal(phase_of(scene), "king_ramming");
    assert_int_equal(scene_enemy(scene, 1)->health, 84000);
    assert_int_equal(scene_enemy(scene, 1)->armour, 2000);
    assert_int_equal(scene->game->state.enemies.count, 2);
    scene_do(scene, "sell 0 1");
    scene_do(scene, "cast meteor 2 0");
    assert_string_equal(phase_of(scene), "king_winged");
    assert_int_equal(scene_enemy(scene, 1)->shield, 5000);
    scene_run(scene, 60);
    assert_true(scene_enemy(scene, 1)->flies);
    session_free(scene_through_a_save(scene));
    scene_finish(scene);
    assert_int_equal(scene->game->state.lives, 13);
    session_free(scene);
}

TEST(a_rift_stays_where_it_opened_and_shuts_after_its_last)
{
    Session *scene = scene_create("S....B\n", "1,rift,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 100);
    assert_int_equal(scene_enemy(scene, 1)->motion.at.x, 0);
    scene_run(scene, 21);
    assert_null(state_find_enemy(&scene->game->state, 1));
    scene_finish(scene);
    assert_int_equal(scene->game->state.lives, 18);
    assert_int_equal(scene->game->state.gold, 100);
    assert_int_equal(query_waves_cleared(scene->game), 1);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_phase_begins_at_its_share_and_keeps_what_it_leaves_empty),
        cmocka_unit_test(a_rift_stays_where_it_opened_and_shuts_after_its_last),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
