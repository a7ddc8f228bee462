#include "profile/progress.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

static Progress read_good(const char *path)
{
    Progress progress = {0};
    Report report = {0};
    assert_int_equal(progress_read(path, &progress, &report), STORED_GOOD);
    return progress;
}

static void expect_record(const Progress *progress, LevelRecord expected)
{
    const LevelRecord *found = progress_find(progress, expected.level, expected.difficulty);
    assert_non_null(found);
    assert_int_equal(found->stars, expected.stars);
    assert_int_equal(found->wave, expected.wave);
    assert_int_equal(found->score, expected.score);
    assert_int_equal(found->rewound, expected.rewound);
}

// As a copy of the game that has read nothing yet would.
static bool save_one(const char *path, LevelRecord record)
{
    Progress progress = {0};
    Report report = {0};
    progress_record(&progress, &record);
    bool stored = progress_update(path, &progress, &report);
    report_free(&report);
    progress_free(&progress);
    return stored;
}

TEST(the_sample_of_version_1_opens)
{
    Progress progress = read_good("tests/samples/progress-1.txt");
    expect_record(&progress, (LevelRecord){"millpond", DIFFICULTY_NORMAL, 3, 12, 4180, false});
    expect_record(&progress, (LevelRecord){"millpond", DIFFICULTY_HARD, 1, 12, 5230, true});
    expect_record(&progress, (LevelRecord){"user/Étang noir", DIFFICULTY_EASY, 0, 7, 910, false});
    assert_null(progress_find(&progress, "millpond", DIFFICULTY_EASY));
    assert_true(progress_has_met(&progress, "moth"));
    assert_false(progress_has_met(&progress, "roc"));
    progress_free(&progress);
}

TEST(the_sample_of_version_2_opens_and_deeds_only_improve)
{
    Progress progress = read_good("tests/samples/progress-2.txt");
    assert_int_equal(progress_deed(&progress, "challenge/millpond/ten_towers"), 1);
    assert_int_equal(progress_deed(&progress, "puzzle/08"), 0);
    progress_add_deed(&progress, "puzzle/07", 41);
    progress_add_deed(&progress, "a b", 5);
    char *path = reading_scratch_path("deeds");
    Report report = {0};
    assert_true(progress_update(path, &progress, &report));
    Progress back = read_good(path);
    assert_int_equal(progress_deed(&back, "puzzle/07"), 42);
    assert_int_equal(progress_deed(&back, "a b"), 5);
    progress_free(&back);
    progress_free(&progress);
    free(path);
}

TEST(records_only_improve_and_rewind_goes_with_the_score)
{
    Progress progress = {0};
    progress_record(&progress, &(LevelRecord){"a", DIFFICULTY_EASY, 3, 10, 500, false});
    progress_record(&progress, &(LevelRecord){"a", DIFFICULTY_EASY, 1, 10, 900, true});
    progress_record(&progress, &(LevelRecord){"a", DIFFICULTY_EASY, 0, 4, 100, false});
    expect_record(&progress, (LevelRecord){"a", DIFFICULTY_EASY, 3, 10, 900, true});
    progress_record(&progress, &(LevelRecord){"a", DIFFICULTY_EASY, 1, 10, 900, false});
    progress_record(&progress, &(LevelRecord){"a", DIFFICULTY_EASY, 1, 10, 900, true});
    expect_record(&progress, (LevelRecord){"a", DIFFICULTY_EASY, 3, 10, 900, false});
    progress_free(&progress);
}

TEST(any_file_name_can_be_an_id)
{
    char *path = reading_scratch_path("odd");
    LevelRecord odd = {"user/ 100%41\nchecksum \xff ", DIFFICULTY_HARD, 2, 3, INT64_MAX, true};
    assert_true(save_one(path, odd));
    Progress progress = read_good(path);
    expect_record(&progress, odd);
    progress_free(&progress);
    free(path);
}

TEST(copies_that_write_at_once_lose_nothing)
{
    enum {
        COPIES = 4,
        EACH = 15
    };
    char *path = reading_scratch_path("busy");
    for (int32_t copy = 0; copy < COPIES; copy++) {
        if (fork() == 0) {
            for (int32_t i = 0; i < EACH; i++) {
                LevelRecord record = {.stars = 1};
                snprintf(record.level, sizeof record.level, "%d-%d", copy, i);
                save_one(path, record);
            }
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    Progress progress = read_good(path);
    assert_int_equal(progress.records.count, COPIES * EACH);
    progress_free(&progress);
    free(path);
}

TEST(a_newer_file_is_refused_and_never_written_over)
{
    Text text = {0};
    text_add(&text, "longway progress 3\nlevel a easy 1 1 1\n");
    stored_file_seal(&text);
    reading_write("newer", text_string(&text));
    char *path = reading_scratch_path("newer");
    Progress progress = {0};
    Report report = {0};
    assert_int_equal(progress_read(path, &progress, &report), STORED_BAD);
    reading_expect_problem(&report, "newer Longway");
    assert_int_equal(progress.records.count, 0);

    assert_true(save_one(path, (LevelRecord){.level = "b"}));
    char *aside = reading_scratch_path("newer.unread-1");
    assert_int_equal(platform_file_facts(aside).size, text.length);
    free(aside);
    free(path);
    report_free(&report);
    text_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_of_version_1_opens),
        cmocka_unit_test(records_only_improve_and_rewind_goes_with_the_score),
        cmocka_unit_test(any_file_name_can_be_an_id),
        cmocka_unit_test(copies_that_write_at_once_lose_nothing),
        cmocka_unit_test(a_newer_file_is_refused_and_never_written_over),
        cmocka_unit_test(the_sample_of_version_2_opens_and_deeds_only_improve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
