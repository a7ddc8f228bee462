// Rows that stand for several waves.
#include "level/tables/wave_file.h"
#include "session/session.h"
#include "support/reading.h"
#include "support/unit.h"

#define HEADER "wave,enemy,count,until,count_growth,health_growth\n"

static void expect_same(const char *short_form, const char *long_form)
{
    Level *level = reading_level((LevelTexts){.waves = short_form});
    Level *plain = reading_level((LevelTexts){.waves = long_form});
    assert_int_equal(level->waves.count, plain->waves.count);
    assert_int_equal(level->groups.count, plain->groups.count);
    assert_memory_equal(level->groups.items, plain->groups.items,
                        (size_t)plain->groups.count * sizeof(Group));
    level_free(plain);
    level_free(level);
}

static void expect_error(const char *waves, const char *expected)
{
    reading_expect_error((LevelTexts){.waves = waves}, expected);
}

TEST(a_run_is_the_same_as_its_rows)
{
    static const char *const plain = "wave,enemy,count\n1,grunt,4\n2,grunt,4\n3,grunt,4\n2,moth,1";
    expect_same("wave,enemy,count,until\n1,grunt,4,3\n2,moth,1,\n", plain);
    expect_same("wave,enemy,count,until\n1-3,grunt,4,3.0\n2,moth,1,2\n", plain);
    expect_same("wave,enemy,count\n1 – 3,grunt,4\n2-2,moth,1\n", plain);
}

TEST(count_grows_by_steps_and_health_by_shares)
{
    expect_same(HEADER "1,grunt,4,4,1.5,10%\n", "wave,enemy,count,health\n1,grunt,4,1\n"
                                                "2,grunt,5,1.1\n3,grunt,7,1.21\n4,grunt,8,1.331\n");
}

TEST(health_agrees_with_plain_multiplying)
{
    static const Milli shares[] = {1, 7, 50, 333, 1000};
    static const Milli starts[] = {1, 1000, 2500, MAX_HEALTH_SCALE};
    for (int32_t i = 0; i < COUNT_OF(shares) * COUNT_OF(starts); i++) {
        WaveGrowth growth = {.health = shares[i % COUNT_OF(shares)]};
        Milli start = starts[i / COUNT_OF(shares)];
        double plain = start;
        for (int32_t repeat = 0; repeat < MAX_WAVES; repeat++) {
            double health = (double)wave_growth_health(start, growth, repeat);
            assert_true(plain > 1.01 * MAX_HEALTH_SCALE
                            ? health > MAX_HEALTH_SCALE
                            : health > plain * 0.995 - 1 && health < plain + 1);
            plain *= plain < 1e18 ? 1 + growth.health / 1000.0 : 1;
        }
    }
}

TEST(a_date_is_refused_as_one)
{
    static const char *const dates[] = {
        "5-Jan",           "01-May",     "Jan-50", "Jan 5",        "01. Mai",
        "01-janv.",        "1 mai",      "05-ene", "01.май",       "05-sty",
        "1月5日",          "01월 05일",  "1/5",    "1/5/2026",     "01/05/26",
        "01.05",           "01.05.2026", "1. 5.",  "2026-01-05",   "01-05-26",
        "46027",           "2026/1/5",   "1-Mei",  "2026年1月5日", "2026-01-05 00:00:00",
        "January 5, 2026",
    };
    for (int32_t i = 0; i < COUNT_OF(dates); i++) {
        char *waves = text_printf("wave,enemy,count\n\"%s\",grunt,4\n6,moth,1\n", dates[i]);
        expect_error(waves, "which looks like a date");
        free(waves);
    }
    expect_error(HEADER "05-01,grunt,4,,,\n", "if a spreadsheet made a date of it");
    expect_error(HEADER "1 to 5,grunt,4,,,\n", "must be a number");
    expect_error(HEADER "1.5,grunt,4,,,\n", "must be a whole number");
}

TEST(a_run_must_make_sense)
{
    expect_error(HEADER "1-2,grunt,4,,,\n3,moth,1,2,,\n", "a.csv:3:10: until is 2, but this row");
    expect_error("2-3,moth,1\n" HEADER "1,grunt,4,,,\n", "this row is above the header");
    expect_error(HEADER "1-3,grunt,4,5,,\n", "keep only one of them");
    expect_error(HEADER "1-3,grunt,4,,,\n5,moth,1,,,\n", "there is a wave 5 but no wave 4");
    expect_error(HEADER "1-3,grunt,4,,,1.1\n", "out of range");
    expect_error(HEADER "1,grunt,4,Friday,,\n", "until is 'Friday'");
}

TEST(the_limits_are_those_of_what_the_rows_come_to)
{
    expect_error(HEADER "1-10001,grunt,1,,,\n", "at most 10000");
    expect_error(HEADER "1-9000,grunt,1,,100,\n", "takes wave 1001 over the limit of 100000");
    expect_error(HEADER "1-9000,grunt,1,,,100%\n", "over the limit of 1000000 in wave 21");
    Text waves = {0};
    text_add(&waves, HEADER);
    for (int32_t i = 0; i < 11; i++) {
        text_add(&waves, "1-10000,grunt,1,,,\n");
    }
    expect_error(waves.chars, "a.csv:12:1: with this row, the table repeats");
    text_free(&waves);
}

TEST(a_game_of_older_rules_keeps_such_columns_as_notes)
{
    reading_write("old/a.map", "S...B\n");
    reading_write("old/a.csv", "wave,enemy,count,until,count_growth\n1,grunt,4,3,lots\n");
    reading_write("old/towers.csv", "id,cost,based_on\npost,1,gun\n");
    char *path = reading_scratch_path("old/a.map");
    Report report = {0};
    Sources sources;
    assert_true(sources_read(&sources, path, NULL, &report));
    GameOptions options = game_options_new(DIFFICULTY_NORMAL);
    options.rules = rules_of_version(2);
    Session *session = session_create(&sources, options, "a", &report);
    assert_non_null(session);
    assert_int_equal(session->level->waves.count, 1);
    const Catalog *catalog = &session->level->catalog;
    assert_int_equal(catalog->towers.items[catalog_find_tower(catalog, "post")].rate, 0);
    session_free(session);
    sources_free(&sources);
    report_free(&report);
    free(path);
}

TEST(a_column_that_is_nearly_a_new_one_costs_only_a_warning)
{
    Report report = {0};
    level_free(
        reading_parse((LevelTexts){.waves = "wave,enemy,count,untill\n1,grunt,4,3\n"}, &report));
    assert_int_equal(report.errors, 0);
    reading_expect_problem(&report, "did you mean 'until'?");
    report_free(&report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_is_the_same_as_its_rows),
        cmocka_unit_test(count_grows_by_steps_and_health_by_shares),
        cmocka_unit_test(health_agrees_with_plain_multiplying),
        cmocka_unit_test(a_date_is_refused_as_one),
        cmocka_unit_test(a_run_must_make_sense),
        cmocka_unit_test(the_limits_are_those_of_what_the_rows_come_to),
        cmocka_unit_test(a_game_of_older_rules_keeps_such_columns_as_notes),
        cmocka_unit_test(a_column_that_is_nearly_a_new_one_costs_only_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
