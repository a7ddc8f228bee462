#include "parse/table_row.h"
#include "support/reading.h"
#include "support/unit.h"

#define HEADER "wave,enemy,count,interval,delay,spawn,health\n"
#define ROWS "1,grunt,8,1.0,0,1,1\n2,grunt,10,0.8,0,,1.2\n2,moth,3,2,5,,\n"

static void expect_the_example(const char *waves)
{
    static const Group groups[] = {
        {0, 8, 1000, 0, 0, 1000, 1000},
        {0, 10, 800, 0, SPAWN_EACH, 1200, 1000},
        {1, 3, 2000, 5000, SPAWN_EACH, 1000, 1000},
    };
    static const Wave runs[] = {{0, 1}, {1, 2}};
    Level *level = reading_level((LevelTexts){.waves = waves});
    assert_int_equal(level->groups.count, COUNT_OF(groups));
    assert_memory_equal(level->groups.items, groups, sizeof groups);
    assert_int_equal(level->waves.count, COUNT_OF(runs));
    assert_memory_equal(level->waves.items, runs, sizeof runs);
    level_free(level);
}

static void expect_error(const char *waves, const char *expected)
{
    reading_expect_error((LevelTexts){.waves = waves}, expected);
}

static void expect_warning(const char *waves, const char *expected)
{
    Report report = {0};
    level_free(reading_parse((LevelTexts){.waves = waves}, &report));
    assert_int_equal(report.errors, 0);
    assert_int_equal(report.problems.count, 1);
    reading_expect_problem(&report, expected);
    report_free(&report);
}

TEST(a_clean_table)
{
    expect_the_example(HEADER ROWS);
}

TEST(no_last_newline_and_cells_left_off_the_end)
{
    expect_the_example(HEADER "1,grunt,8,1.0,0,1\n2,grunt,10,0.8,0,,1.2\n2,moth,3,2,5");
}

TEST(spaces_indentation_blank_lines_and_empty_rows)
{
    expect_the_example("\n,,,\n  wave , enemy,count,interval,delay,spawn,health  \n\n"
                       "\t1, grunt ,8\xc2\xa0,1.0,0,1,1 \n,,,,,,\n \n"
                       "2,grunt,10,0.8,0, ,1.2\n2,moth,3,2,5,,\n\"\",\"\"\n\n");
}

TEST(any_letter_case)
{
    expect_the_example("WAVE,Enemy,COUNT,Interval,Delay,Spawn,Health\n"
                       "1,GRUNT,8,1.0,0,1,1\n2,Grunt,10,0.8,0,,1.2\n2,mOth,3,2,5,,\n");
}

TEST(semicolons_with_decimal_commas)
{
    expect_the_example("wave;enemy;count;interval;delay;spawn;health\n"
                       "1;grunt;8,0;1,000;0;1;1\n2;grunt;10;0,8;0;;1,2\n2;moth;3;2;5;;\n");
}

TEST(tabs)
{
    expect_the_example(
        "wave\tenemy\tcount\tinterval\tdelay\tspawn\thealth\n"
        "1\tgrunt\t8\t1\t\t1\t1\n2\tgrunt\t10\t0,8\t0\t\t1.2\n2\tmoth\t3\t2\t5\t\t\n");
}

TEST(a_sep_line)
{
    expect_the_example("sep=,\n" HEADER ROWS);
    expect_the_example("sep=:\nwave:enemy:count:interval:delay:spawn:health\n"
                       "1:grunt:8:1:0:1:1\n2:grunt:10:0.8:0::1.2\n2:moth:3:2:5::\n");
}

TEST(titles_and_comments)
{
    expect_the_example("Millpond; wave, by wave,,,\nEnemy\n# wave,enemy,count\n" HEADER
                       "# it's \"easy\n\"# quoted, by a spreadsheet\",,\n" ROWS "#\n#3,grunt,1\n");
    expect_the_example("Millpond,draft,2\n2026,third try,10\n" HEADER ROWS);
}

TEST(quoted_cells)
{
    expect_the_example("\"wave\",\"enemy\",\"count\",interval,delay,spawn,health,note\n"
                       "\"1\", \"grunt\" ,8,1,0,1,1,\"a, \"\"b\"\"\n# c\n\n3,moth,1\"\n"
                       "2,grunt,10,\"0,8\",0,\"\",1.2,a 5\" gap\n2,moth,3,2,5,,,\n");
}

TEST(whole_numbers_with_decimals)
{
    expect_the_example(HEADER "1.0,grunt,8.0,1,0,1.00,100%\n2,grunt,1E1,.8,0,,1.2\n2,moth,3,2,5,,");
}

TEST(columns_and_rows_in_any_order)
{
    expect_the_example("health,spawn,delay,interval,count,enemy,wave\n"
                       ",,5,2,3,moth,2\n1,1,0,1,8,grunt,1\n1.2,,0,0.8,10,grunt,2\n");
}

TEST(note_columns_and_a_repeated_header)
{
    expect_the_example("#,wave,enemy,count,interval,delay,spawn,health,Notes,\n"
                       "1,1,grunt,8,1,0,1,1,easy,\n,,,,,,,,now the sky,\n"
                       "#,wave,enemy,count,interval,delay,spawn,health,Notes,\n"
                       "2,2,grunt,10,0.8,0,,1.2,,\n3,2,moth,3,2,5,,,,\n");
}

TEST(a_mistyped_name_gets_the_nearest)
{
    expect_error("wave,enemy,count,helth\n1,grunt,1,2",
                 "a.csv:1:18: unknown column 'helth'; did you mean 'health'?");
    expect_error("wave,enmey,count\n1,grunt,1", "did you mean 'enemy'?");
    expect_error("wave,enemy,count,delay (ms)\n1,grunt,1,500", "did you mean 'delay'?");
    expect_error(HEADER "1, \"gurnt\",1",
                 "a.csv:2:5: unknown enemy 'gurnt'; did you mean 'grunt'?");
    expect_error(HEADER "1,dragon,1", "use one of grunt, moth");
}

TEST(a_place_counts_characters_and_follows_a_cell_over_lines)
{
    expect_error("note,wave,enemy,count\n\"a\néé\",1,grunt,x", "a.csv:3:13: count is 'x'");
}

TEST(what_is_ambiguous_is_refused)
{
    expect_error(HEADER "1,grunt,\"1,200\"", "ambiguous");
    expect_error("wave;enemy;count\n1;grunt;1,000", "ambiguous");
    expect_error("wave;enemy;count;health\n1;grunt;1;1.200", "ambiguous");
    expect_error(HEADER "1,grunt,8,0,8,0,1,1", "a.csv:2:19: ragged row");
    expect_error("wave,enemy,count,count\n1,grunt,1,2", "a second 'count' column");
    expect_error("1,grunt,8\nwave,enemy,count\n1,moth,1",
                 "a.csv:1:1: this row is above the header");
    expect_error(HEADER "1,grunt,8\n#REF!,grunt,1", "wave is '#REF!'");
}

TEST(what_is_left_unread_gets_a_warning)
{
    expect_warning("wave,enemy,count,hp\n1,grunt,1,2", "does not read a column 'hp'");
    expect_warning(HEADER ROWS "3,grunt,8,0,8,,,", "a.csv:5:1: warning: ragged row");
    expect_warning(HEADER ROWS "3,grunt,8,1", "a.csv:5:1: warning: ragged row");
    expect_warning("note,wave,enemy,count\n#1 boss,1,grunt,1\n,1,moth,1", "starts with #");
}

TEST(an_open_quote_costs_one_row)
{
    expect_error(HEADER "1,\"grunt,8\n" ROWS, "a.csv:2:3: this quote is not closed");
    expect_error("wave,enemy,count,note\n1,grunt,1,\"a\" b\n1,grunt,1,\"c\"\n", "a.csv:2:11:");
}

TEST(a_table_needs_a_header_and_rows)
{
    expect_error("", "the table is empty");
    expect_error(ROWS, "the table has no header");
    expect_error("wave,count\n1,1", "no 'enemy' column");
    expect_error(HEADER, "no waves");
    expect_error(HEADER "1,grunt,1\n,moth,1",
                 "a.csv:3:1: wave is empty, but every row needs it, even under a merged cell");
    expect_error(HEADER "1,grunt,1\n4,grunt,1", "a.csv:3:1: there is a wave 4 but no wave 2");
}

TEST(numbers_keep_to_their_ranges)
{
    expect_error(HEADER "10001,grunt,1", "from 1 to 10000");
    expect_error(HEADER "1,grunt,100001", "from 1 to 100000");
    expect_error(HEADER "1,grunt,60000,0\n1,moth,40001,0", "limit of 100000 enemies in a wave");
    expect_error(HEADER "1,grunt,2.5", "must be a whole number");
    expect_error(HEADER "1,grunt,1,-1", "interval is '-1'");
    expect_error(HEADER "1,grunt,101,86400,1", "limit of 100 days");
    expect_error(HEADER "1,grunt,1,1,0,3", "no such spawn");
    expect_error(HEADER "1,grunt,1,1,0,1,0", "from 0.001 to 1000000");
    level_free(reading_level((LevelTexts){.waves = HEADER "1,grunt,100000,86.4,0,2,1000000"}));
}

TEST(the_largest_wave_needs_no_interval)
{
    Level *level = reading_level((LevelTexts){.waves = "wave,enemy,count\n1,grunt,100000"});
    assert_int_equal(level_wave_duration(level, 1), 99999 * TICKS_PER_SECOND);
    level_free(level);
}

TEST(every_error_is_reported_until_the_report_is_full)
{
    Text waves = {0};
    text_add(&waves, HEADER "1,grnt,x,1,0,9,1\n");
    Report report = {0};
    assert_null(reading_parse((LevelTexts){.waves = waves.chars}, &report));
    assert_int_equal(report.errors, 3);
    report_free(&report);

    text_format(&waves, "1,grunt,1,%*s\n", MAX_ROW_SIZE, "1");
    for (int32_t i = 0; i < 10 * REPORT_MAX_PROBLEMS; i++) {
        text_add(&waves, "x,grunt,1\n");
    }
    assert_null(reading_parse((LevelTexts){.waves = waves.chars}, &report));
    reading_expect_problem(&report, "a.csv:3:1: this row is over the limit");
    assert_int_equal(report.errors, REPORT_MAX_PROBLEMS + 1);
    report_free(&report);
    text_free(&waves);
}

TEST(a_row_may_stop_after_the_columns_that_it_needs)
{
    Report report = {0};
    Level *level = reading_parse((LevelTexts){.waves = HEADER ROWS "3,grunt,3\n"}, &report);
    assert_int_equal(report.problems.count, 0);
    assert_int_equal(level->waves.count, 3);
    level_free(level);
}

TEST(a_percentage_that_may_mean_something_else_gets_a_warning)
{
    expect_warning(
        "wave,enemy,count,health\n1,grunt,1,+25%",
        "a.csv:2:11: warning: health is '+25%', but it multiplies, so that is read as 0.25 times");
    expect_warning("wave,enemy,count,bounty\n1,grunt,1,+50%", "read as 0.5 times");
    expect_warning("wave,enemy,count,interval\n1,grunt,1,150%",
                   "not a share, so that is read as 1.5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_clean_table),
        cmocka_unit_test(no_last_newline_and_cells_left_off_the_end),
        cmocka_unit_test(spaces_indentation_blank_lines_and_empty_rows),
        cmocka_unit_test(any_letter_case),
        cmocka_unit_test(semicolons_with_decimal_commas),
        cmocka_unit_test(tabs),
        cmocka_unit_test(a_sep_line),
        cmocka_unit_test(titles_and_comments),
        cmocka_unit_test(quoted_cells),
        cmocka_unit_test(whole_numbers_with_decimals),
        cmocka_unit_test(columns_and_rows_in_any_order),
        cmocka_unit_test(note_columns_and_a_repeated_header),
        cmocka_unit_test(a_mistyped_name_gets_the_nearest),
        cmocka_unit_test(a_place_counts_characters_and_follows_a_cell_over_lines),
        cmocka_unit_test(what_is_ambiguous_is_refused),
        cmocka_unit_test(what_is_left_unread_gets_a_warning),
        cmocka_unit_test(an_open_quote_costs_one_row),
        cmocka_unit_test(a_table_needs_a_header_and_rows),
        cmocka_unit_test(numbers_keep_to_their_ranges),
        cmocka_unit_test(the_largest_wave_needs_no_interval),
        cmocka_unit_test(every_error_is_reported_until_the_report_is_full),
        cmocka_unit_test(a_row_may_stop_after_the_columns_that_it_needs),
        cmocka_unit_test(a_percentage_that_may_mean_something_else_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
