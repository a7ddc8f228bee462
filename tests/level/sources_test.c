#include "level/sources.h"

#include <string.h>

#include "level/watch.h"
#include "parse/paths.h"
#include "support/reading.h"
#include "support/unit.h"

#define WAVES_OF(count) "wave,enemy,count\n1,grunt," #count "\n"

static Level *load(const char *name, Report *report)
{
    char *path = reading_scratch_path(name);
    Level *level = level_file_load(path, report);
    free(path);
    return level;
}

static int32_t first_count(const char *name)
{
    Report report = {0};
    Level *level = load(name, &report);
    assert_string_equal(report_first_error(&report), "");
    int32_t count = level->groups.items[0].count;
    level_free(level);
    report_free(&report);
    return count;
}

TEST(waves_are_those_named_else_those_beside_else_the_default)
{
    reading_write("mes cartes/été.map", "SB");
    assert_in_range(first_count("mes cartes/été.map"), 1, 100);
    reading_write("mes cartes/été.CSV", WAVES_OF(701));
    assert_int_equal(first_count("mes cartes/été.map"), 701);
    reading_write("mes cartes/sub/big waves.csv", WAVES_OF(702));
    reading_write("mes cartes/été.map", "waves = Sub\\Big Waves.csv # mine\nSB");
    assert_int_equal(first_count("mes cartes/été.map"), 702);
}

TEST(a_table_that_notepad_renamed_gets_a_warning)
{
    Report report = {0};
    reading_write("notepad/a.map", "SB");
    reading_write("notepad/a.csv.txt", WAVES_OF(1));
    level_free(load("notepad/a.map", &report));
    reading_expect_problem(&report, "a.csv.txt: warning: this is not read");
    report_free(&report);
}

TEST(a_missing_table_does_not_hide_the_maps_other_errors)
{
    Report report = {0};
    reading_write("gone/a.map", "waves = b.csv\nS?B");
    assert_null(load("gone/a.map", &report));
    assert_int_equal(report.errors, 2);
    reading_expect_problem(&report, "a.map:1:9: there is no file 'b.csv'");
    reading_expect_problem(&report, "a.map:2:2: unknown cell");
    report_free(&report);
}

TEST(a_map_names_no_file_outside_its_folder)
{
    reading_write("out.csv", WAVES_OF(1));
    char *absolute = reading_scratch_path("out.csv");
    const char *names[] = {absolute, "../out.csv", "..\\out.csv", "./../out.csv", "C:out.csv"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        char *map = text_printf("waves = %s\nSB", names[i]);
        reading_write("in/a.map", map);
        Report report = {0};
        assert_null(load("in/a.map", &report));
        reading_expect_problem(&report, "outside its own folder");
        report_free(&report);
        free(map);
    }
    free(absolute);
}

static void expect_picture(const char *picture, const char *ending)
{
    char *folder = reading_scratch_path("art");
    char *found = paths_find_picture(folder, picture, "");
    if (ending) {
        assert_non_null(found);
        assert_string_equal(found + strlen(found) - strlen(ending), ending);
    } else {
        assert_null(found);
    }
    free(found);
    free(folder);
}

TEST(a_picture_is_a_png_or_svg_inside_the_folder)
{
    reading_write("art/tar.PNG", "");
    reading_write("art/frost.svg", "");
    reading_write("art/notes.txt", "");
    reading_write("secret.png", "");
    expect_picture("tar", "art/tar.PNG");
    expect_picture("tar.png", "art/tar.PNG");
    expect_picture("frost", "art/frost.svg");
    expect_picture("frost.png", NULL);
    expect_picture("notes.txt", NULL);
    expect_picture("../secret.png", NULL);
    expect_picture("nothing", NULL);
}

TEST(a_watch_tells_of_each_change_once)
{
    Report report = {0};
    reading_write("live/a.map", "SB");
    char *path = reading_scratch_path("live/a.map");
    Sources sources;
    assert_true(sources_read(&sources, path, NULL, &report));
    Watch watch = watch_start(&sources);
    assert_false(watch_poll(&watch, &report));
    reading_write("live/a.map", "SB");
    assert_false(watch_poll(&watch, &report));

    reading_write("live/a.map", "waves = b.csv\nS.B");
    assert_true(watch_poll(&watch, &report));
    assert_false(watch_poll(&watch, &report));
    assert_int_equal(report.errors, 1);

    reading_write("live/b.csv", WAVES_OF(3));
    assert_true(watch_poll(&watch, &report));
    assert_string_equal(watch.seen.of[SOURCE_WAVES].text, WAVES_OF(3));
    reading_write("live/towers.csv", "id\n");
    assert_true(watch_poll(&watch, &report));
    assert_non_null(watch.seen.of[SOURCE_MOD_TOWERS].text);
    assert_int_equal(report.errors, 1);

    watch_free(&watch);
    sources_free(&sources);
    report_free(&report);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(waves_are_those_named_else_those_beside_else_the_default),
        cmocka_unit_test(a_table_that_notepad_renamed_gets_a_warning),
        cmocka_unit_test(a_missing_table_does_not_hide_the_maps_other_errors),
        cmocka_unit_test(a_map_names_no_file_outside_its_folder),
        cmocka_unit_test(a_picture_is_a_png_or_svg_inside_the_folder),
        cmocka_unit_test(a_watch_tells_of_each_change_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
