#include "session/script_file.h"

#include "support/reading.h"
#include "support/unit.h"

static const char example[] = "0 build gun 4 2\n0 wave\n90 upgrade 4 2 gatling\n"
                              "95 target 4 2 strongest\n300 sell 4 2\n310 move -7 3\n";

static void expect_the_example(const char *text)
{
    Report report = {0};
    Script script = {0};
    assert_true(script_file_parse(&script, "s", text, &report));
    Text again = {0};
    script_file_format(&script, &again);
    assert_string_equal(text_string(&again), example);
    text_free(&again);
    free(script.items);
    report_free(&report);
}

TEST(a_script_is_written_and_read_back)
{
    Report report = {0};
    Script script = {0};
    Script read = {0};
    char *path = reading_scratch_path("a.script");
    assert_true(script_file_parse(&script, "s", example, &report));
    assert_true(script_file_write(&script, path, &report));
    assert_true(script_file_read(&read, path, &report));
    assert_int_equal(read.count, 6);
    assert_int_equal(read.items[2].tick, 90);
    assert_int_equal(read.items[2].command.type, COMMAND_UPGRADE);
    assert_true(cell_equal(read.items[2].command.cell, (Cell){4, 2}));
    assert_string_equal(read.items[2].command.tower, "gatling");
    assert_int_equal(read.items[3].command.targeting, TARGET_STRONGEST);
    free(path);
    free(read.items);
    free(script.items);
}

TEST(comments_spacing_case_and_commas)
{
    expect_the_example(
        "# start\n\n  0\tBUILD Gun 4,2 # first\n0 wave#go\n90.0 upgrade 4, 2 gatling\n"
        "95 Target 4 2 STRONGEST \n300 sell 4 2\n310 move -7 3");
}

TEST(lines_run_in_order_of_time_and_then_as_written)
{
    expect_the_example("310 move -7 3\n0 build gun 4 2\n95 target 4 2 strongest\n300 sell 4 2\n"
                       "0 wave\n90 upgrade 4 2 gatling\n");
}

TEST(every_bad_line_is_reported)
{
    Report report = {0};
    Script script = {0};
    assert_false(script_file_parse(&script, "s",
                                   "0 biuld gun 1 1\nwave\n5\n0 sell 1\n0 wave 2\n-1 wave\n"
                                   "0 target 1 1 fist\n0 build 1 1 gun\n0 move 1 9999999999\n",
                                   &report));
    assert_int_equal(report.errors, 9);
    reading_expect_problem(&report, "s:1:3: unknown command 'biuld'; did you mean 'build'?");
    reading_expect_problem(&report, "s:2:1: a line must start with its tick");
    reading_expect_problem(&report, "s:3:2: a command must follow");
    reading_expect_problem(&report, "s:4:9: the command stops short; write 'TICK sell X Y'");
    reading_expect_problem(&report, "s:5:8: this word is one too many");
    reading_expect_problem(&report, "s:7:14: MODE is 'fist', but must be first, last,");
    report_free(&report);
    free(script.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_is_written_and_read_back),
        cmocka_unit_test(comments_spacing_case_and_commas),
        cmocka_unit_test(lines_run_in_order_of_time_and_then_as_written),
        cmocka_unit_test(every_bad_line_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
