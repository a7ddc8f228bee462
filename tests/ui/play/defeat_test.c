#include "ui/play/model/defeat.h"

#include "support/scene.h"
#include "support/unit.h"

// Plays with no towers until the game is lost, and asks a save of it.
static void expect_defeat(const char *towers, const char *waves, int32_t wave, const char *enemy,
                          const char *tower)
{
    char *map =
        text_printf("lives = 4\ncountdown = 20\ntowers = %s\n[grid]\n...\nS.B\n...\n", towers);
    Session *session = scene_create(map, waves);
    scene_do(session, "wave");
    scene_finish(session);
    Session *loaded = scene_through_a_save(session);
    const Catalog *catalog = &loaded->level->catalog;
    Defeat defeat = defeat_explain(loaded);
    assert_int_equal(defeat.wave, wave);
    assert_int_equal(defeat.enemy, catalog_find_enemy(catalog, enemy));
    assert_int_equal(defeat.tower, catalog_find_tower(catalog, tower));
    session_free(loaded);
    session_free(session);
    free(map);
}

TEST(the_costliest_wave_and_enemy_are_blamed_and_not_the_last)
{
    expect_defeat("gun", "1,runner,3,1,0\n2,grunt,1,1,0", 1, "runner", "gun");
}

TEST(the_advised_tower_is_on_offer_and_gets_through_armour)
{
    expect_defeat("cannon ember", "1,grunt,4,1,0", 1, "grunt", "gun");
    expect_defeat("cannon", "1,grunt,20,0.2,0", 1, "grunt", "cannon");
    expect_defeat("cannon ember", "1,brute,4,1,0", 1, "brute", "ember");
    expect_defeat("cannon", "1,fortress,4,1,0", 1, "fortress", "none");
}

// A wall that any walker must go far round, and a pond beside it.
static Defeat lose_behind(const char *walls, const char *waves)
{
    Session *session =
        scene_create("lives = 1\n[grid]\nS.B\n.#.\n.~.\n.#.\n.#.\n.#.\n...\n", waves);
    if (walls) {
        scene_do(session, walls);
    }
    scene_do(session, "wave");
    scene_finish(session);
    Defeat defeat = defeat_explain(session);
    session_free(session);
    return defeat;
}

TEST(a_flaw_in_the_road_is_named)
{
    const char *wall = "build wall 1 0";
    assert_int_equal(lose_behind(NULL, "1,grunt,1,1,0").flaw, FLAW_SHORT);
    assert_int_equal(lose_behind(wall, "1,grunt,1,1,0").flaw, FLAW_NONE);
    assert_int_equal(lose_behind(NULL, "1,moth,1,1,0").flaw, FLAW_NONE);
    assert_int_equal(lose_behind(wall, "1,newt,1,1,0").flaw, FLAW_SWUM);
    assert_int_equal(lose_behind(wall, "1,spider,1,1,0").flaw, FLAW_CLIMBED);
    assert_int_equal(lose_behind(wall, "1,sapper,1,1,0\n1,runner,3,1,0").flaw, FLAW_BROKEN);
    assert_int_equal(lose_behind("build beacon 1 0", "1,sapper,1,1,0").flaw, FLAW_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_costliest_wave_and_enemy_are_blamed_and_not_the_last),
        cmocka_unit_test(the_advised_tower_is_on_offer_and_gets_through_armour),
        cmocka_unit_test(a_flaw_in_the_road_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
