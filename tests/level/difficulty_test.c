// How much health a difficulty gives the enemies.
#include "support/reading.h"
#include "support/unit.h"

#define GRID "[grid]\nS.B\n"

static Milli scale_of(const char *map, const char *waves, Difficulty difficulty, int32_t version)
{
    Level *level = reading_level((LevelTexts){map, .waves = waves});
    GameOptions options = {difficulty, .rules = rules_of_version(version)};
    Milli scale = level_health_scale(level, &level->groups.items[0], &options);
    level_free(level);
    return scale;
}

TEST(a_map_sets_the_health_of_hard_alone_and_only_from_the_third_rules)
{
    static const char own[] = "hard_health = 250%\n" GRID;
    static const char waves[] = "wave,enemy,count,health\n1,grunt,1,2\n";
    assert_int_equal(scale_of(own, waves, DIFFICULTY_HARD, 3), 5000);
    assert_int_equal(scale_of(own, waves, DIFFICULTY_NORMAL, 3), 2000);
    assert_int_equal(scale_of(own, waves, DIFFICULTY_EASY, 3), 1300);
    assert_int_equal(scale_of(own, waves, DIFFICULTY_HARD, 2), 2500);
    assert_int_equal(scale_of(GRID, waves, DIFFICULTY_HARD, 3), 2500);
}

TEST(the_largest_multipliers_together_do_not_overflow)
{
    assert_int_equal(scale_of("hard_health = 100\n" GRID,
                              "wave,enemy,count,health\n1,grunt,1,1000000\n", DIFFICULTY_HARD, 3),
                     INT32_MAX);
}

TEST(hard_cannot_be_easier_than_normal)
{
    reading_expect_error((LevelTexts){.map = "hard_health = 0.9\n" GRID}, "hard_health");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_map_sets_the_health_of_hard_alone_and_only_from_the_third_rules),
        cmocka_unit_test(the_largest_multipliers_together_do_not_overflow),
        cmocka_unit_test(hard_cannot_be_easier_than_normal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
