// What the list of replays says of each.
#include "ui/menus/recording.h"

#include "support/unit.h"
#include "ui/support/driver.h"

TEST(the_ending_of_a_released_replay_is_found_a_little_at_a_time)
{
    char path[] = "tests/samples/mod-1.replay";
    Recording recording = {.path = path};
    recording_read(&recording);
    assert_false(recording_find_ending(&recording, 0));
    assert_false(recording.ending.known);
    assert_true(recording_find_ending(&recording, INFINITY));
    recording_forget(&recording);
    assert_true(recording.ending.known && !recording.ending.diverged);
    assert_int_equal(recording.ending.result, RESULT_WON);
    assert_int_equal(recording.ending.stars, MAX_STARS);
}

TEST(a_replay_that_leaves_its_record_claims_no_result)
{
    char path[] = "tests/samples/mod-1.replay";
    Recording recording = {.path = path};
    recording_read(&recording);
    recording.replay->end_hash++;
    assert_true(recording_find_ending(&recording, INFINITY));
    assert_true(recording.ending.diverged);
    recording_forget(&recording);
}

TEST(the_date_comes_from_the_stamp_in_the_name)
{
    Driver driver = driver_start();
    Ui *ui = driver.app->ui;
    assert_string_equal(recording_date(ui, "replays/2031-12-04-083059-quarry.replay"),
                        "4 December 2031, 08:30");
    static const char *const undated[] = {"mine.replay", "2031-13-04-083059.replay", "2031-1", ""};
    for (int32_t i = 0; i < COUNT_OF(undated); i++) {
        assert_string_equal(recording_date(ui, undated[i]), undated[i]);
    }
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ending_of_a_released_replay_is_found_a_little_at_a_time),
        cmocka_unit_test(a_replay_that_leaves_its_record_claims_no_result),
        cmocka_unit_test(the_date_comes_from_the_stamp_in_the_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
