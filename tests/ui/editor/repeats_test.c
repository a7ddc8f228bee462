// Editing wave rows that repeat.
#include "base/random.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/editor/model/wave_rows.h"
#include "ui/support/editing.h"

#define MAP "S...B\n"
#define HEADER "wave,until,enemy,count,count_growth\n"

static void expect_waves(const Document *document, const char *expected)
{
    assert_string_equal(document->editable.sources.of[SOURCE_WAVES].text, expected);
}

TEST(a_row_keeps_its_form_as_waves_come_and_go)
{
    static const char *const start =
        HEADER "1-3,,grunt,4,1\n2,4,moth,1,\n2,,mite,9,\n5,,brute,1,\n";
    Document *document = editing_open("form", MAP, start);
    assert_int_equal(document->last_wave, 5);
    wave_rows_add_wave(document, 1);
    expect_waves(document, HEADER "1-4,,grunt,4,1\n3,5,moth,1,\n3,,mite,9,\n6,,brute,1,\n");
    wave_rows_remove_wave(document, 2);
    expect_waves(document, start);
    wave_rows_remove_wave(document, 2);
    wave_rows_remove_wave(document, 2);
    expect_waves(document, HEADER "1,,grunt,4,\n2,,moth,1,\n3,,brute,1,\n");
    document_undo(document);
    document_undo(document);
    wave_rows_remove_group(document, 0);
    expect_waves(document, HEADER "1,3,moth,1,\n1,,mite,9,\n4,,brute,1,\n");
    document_free(document);
}

TEST(a_run_that_is_typed_is_written_so_that_no_spreadsheet_spoils_it)
{
    Document *document = editing_open("typed", MAP, "wave,enemy,count\n1,grunt,4\n1-2,moth,1\n");
    Report report = {0};
    assert_true(wave_rows_set_cell(document, 0, WAVE_NUMBER, "1-5", &report));
    assert_true(wave_rows_set_cell(document, 1, WAVE_UNTIL, "4", &report));
    assert_false(wave_rows_set_cell(document, 1, WAVE_NUMBER, "5-1", &report));
    assert_false(wave_rows_set_cell(document, 1, WAVE_UNTIL, "0", &report));
    expect_waves(document, "wave,enemy,count,until\n1,grunt,4,5\n1-4,moth,1,\n");
    report_free(&report);
    document_free(document);
}

TEST(no_edit_leaves_a_gap)
{
    Random random = {7};
    Document *document =
        editing_open("gaps", MAP, HEADER "1-6,,grunt,4,1\n4,9,moth,1,\n10,,mite,2,\n");
    for (int32_t round = 0; round < 60; round++) {
        int32_t waves = document->last_wave;
        int32_t wave = 1 + random_below(&random, waves);
        int32_t move = waves > 2 ? random_below(&random, 5) : 0;
        if (move < 3) {
            wave_rows_add_wave(document, wave);
            assert_int_equal(document->last_wave, waves + 1);
        } else if (move == 3 || document->lines.count == 1) {
            wave_rows_remove_wave(document, wave);
            assert_int_equal(document->last_wave, waves - 1);
        } else {
            wave_rows_remove_group(document, random_below(&random, document->lines.count));
        }
        Report report = {0};
        Level *level = level_file_parse(&document->editable.sources, &report);
        assert_int_equal(report.problems.count, 0);
        assert_int_equal(level->waves.count, document->last_wave);
        level_free(level);
    }
    document_free(document);
}

TEST(a_row_is_made_to_repeat_by_keys_alone)
{
    Driver driver = driver_start();
    editing_show(&driver, editing_open("keys", MAP, "wave,enemy,count\n1,grunt,4\n"));
    driver_key(&driver, "E");
    driver_choose(&driver, "repeat-1", DEVICE_KEYBOARD);
    driver_choose(&driver, "until", DEVICE_KEYBOARD);
    driver_type(&driver, "6");
    driver_key(&driver, "Return");
    driver_choose(&driver, "health_growth", DEVICE_KEYBOARD);
    driver_type(&driver, "10%");
    editing_keys(&driver, "Return Escape Ctrl+S");
    editing_expect_file("keys/a.csv", "wave,enemy,count,until,health_growth\n1,grunt,4,6,0.1\n");
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_row_keeps_its_form_as_waves_come_and_go),
        cmocka_unit_test(a_run_that_is_typed_is_written_so_that_no_spreadsheet_spoils_it),
        cmocka_unit_test(no_edit_leaves_a_gap),
        cmocka_unit_test(a_row_is_made_to_repeat_by_keys_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
