// Rows that are based on others.
#include "support/reading.h"
#include "support/unit.h"

static const TowerKind *tower(const Level *level, const char *id)
{
    return &level->catalog.towers.items[catalog_find_tower(&level->catalog, id)];
}

static const EnemyKind *enemy(const Level *level, const char *id)
{
    return &level->catalog.enemies.items[catalog_find_enemy(&level->catalog, id)];
}

TEST(a_tower_gives_only_what_differs)
{
    Level *level = reading_level((LevelTexts){
        .mod_towers = "id,based_on,name,cost,damage,rate,range,hits,slow,slow_time,upgrades\n"
                      "a,B,,,,,,,0,,\n"
                      "b,c,,,9,,,,,,\n"
                      "c,,Tar,12,3,2,4,air,0.4,2,d\n"
                      "d,c,,30,,,,,,,\n"});
    const TowerKind *a = tower(level, "a");
    assert_int_equal(a->cost, 12);
    assert_int_equal(a->damage, 9000);
    assert_int_equal(a->hits, HITS_AIR);
    assert_int_equal(a->effects.slow, 0);
    assert_int_equal(tower(level, "b")->effects.slow, 400);
    assert_string_equal(a->picture, "c");
    assert_string_equal(a->name, "a");
    assert_int_equal(a->upgrade_count, 0);
    assert_int_equal(a->tier, 1);
    assert_int_equal(tower(level, "d")->tier, 2);
    level_free(level);
}

TEST(a_base_is_taken_as_the_mod_leaves_it_and_replaces_the_games_cells)
{
    Level *level = reading_level(
        (LevelTexts){.mod_enemies = "id,based_on,health,speed\nogre,grunt,,\ngrunt,,77,\n"
                                    "moth,ogre,,3\n"});
    assert_int_equal(enemy(level, "ogre")->health, 77000);
    assert_int_equal(enemy(level, "moth")->health, 77000);
    assert_int_equal(enemy(level, "moth")->speed, 3000);
    assert_false(enemy(level, "moth")->flies);
    level_free(level);
}

#define OGRES                                                          \
    "id,based_on,health,speed,split,split_count,next_phase,phase_at\n" \
    "ogre,,90,1,grunt,3,angry,\nangry,,,2,,,,0.5\n"

TEST(offspring_are_inherited_and_phases_are_not)
{
    Level *level = reading_level((LevelTexts){
        .mod_enemies = OGRES "twin,ogre,,,,,aloft,\nlone,ogre,,,none,,,\naloft,moth,,,,,,0.3\n"});
    assert_int_equal(enemy(level, "twin")->split_count, 3);
    assert_int_equal(enemy(level, "lone")->split_count, 0);
    assert_int_equal(enemy(level, "lone")->next_phase, NO_KIND);
    assert_true(enemy(level, "aloft")->flies);
    assert_int_equal(enemy(level, "aloft")->health, 90000);
    level_free(level);
}

TEST(a_bad_base_is_one_error_at_its_cell)
{
    reading_expect_error((LevelTexts){.mod_enemies = "id,based_on\na,grunts\nb,a\n"},
                         "enemies.csv:2:3: unknown enemy 'grunts'; did you mean 'grunt'?");
    reading_expect_error((LevelTexts){.mod_enemies = "id,based_on\na,b\nb,c\nc,b\n"},
                         "enemies.csv:3:3: based_on cycle: b -> c -> b");
    reading_expect_error((LevelTexts){.mod_towers = "id,based_on\ngun,gun\n"}, "gun -> gun");
    reading_expect_error((LevelTexts){.mod_enemies = OGRES "twin,angry,,,,,,\n"},
                         "'angry' is a later phase");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tower_gives_only_what_differs),
        cmocka_unit_test(a_base_is_taken_as_the_mod_leaves_it_and_replaces_the_games_cells),
        cmocka_unit_test(offspring_are_inherited_and_phases_are_not),
        cmocka_unit_test(a_bad_base_is_one_error_at_its_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
