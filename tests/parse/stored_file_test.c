// Stored files are never half written, and never written over unread.
#include <string.h>

#include "parse/stored_file.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

static const StoredFormat first_format = {"note", 1};
static const StoredFormat second_format = {"note", 2};

static bool write_note(const char *path, StoredFormat format, const char *note, Report *report)
{
    Text text = {0};
    stored_file_begin(&text, format);
    text_format(&text, "%s\n", note);
    stored_file_seal(&text);
    bool written = stored_file_write(path, format, &text, report);
    text_free(&text);
    return written;
}

static void assert_holds(const char *name, StoredFormat format, const char *note)
{
    Text text = {0};
    Report report = {0};
    char *path = reading_scratch_path(name);
    assert_int_equal(stored_file_read(path, format, &text, &report), STORED_GOOD);
    assert_non_null(strstr(text_string(&text), note));
    free(path);
    text_free(&text);
}

TEST(the_previous_good_copy_is_kept)
{
    Report report = {0};
    char *path = reading_scratch_path("kept");
    assert_true(write_note(path, first_format, "alpha", &report));
    assert_true(write_note(path, first_format, "beta", &report));
    assert_true(write_note(path, first_format, "gamma", &report));
    assert_holds("kept", first_format, "gamma");
    assert_holds("kept.previous", first_format, "beta");
    free(path);
}

TEST(a_newer_file_is_refused_and_survives_a_write)
{
    Text text = {0};
    Report report = {0};
    char *path = reading_scratch_path("newer");
    assert_int_equal(stored_file_read(path, first_format, &text, &report), STORED_MISSING);
    write_note(path, first_format, "old", &report);
    write_note(path, second_format, "from the future", &report);
    assert_int_equal(stored_file_read(path, first_format, &text, &report), STORED_BAD);
    assert_non_null(strstr(report_first_error(&report), "newer Longway"));

    assert_true(write_note(path, first_format, "present", &report));
    assert_holds("newer.unread-1", second_format, "from the future");
    assert_holds("newer.previous", first_format, "old");
    report_free(&report);
    free(path);
}

TEST(the_last_good_copy_outlasts_any_number_of_writes)
{
    static const char *const damages[] = {"longway note 1\nbe", ""};
    for (int32_t i = 0; i < COUNT_OF(damages); i++) {
        Report report = {0};
        char *path = reading_scratch_path("cut");
        write_note(path, first_format, i == 0 ? "alpha" : "omega", &report);
        write_note(path, first_format, "beta", &report);
        reading_write("cut", damages[i]);
        for (int32_t writes = 0; writes < 3; writes++) {
            assert_true(write_note(path, first_format, "later", &report));
        }
        report_free(&report);
        free(path);
    }
    assert_holds("cut.previous-1", first_format, "alpha");
    assert_holds("cut.previous-2", first_format, "omega");
}

TEST(windows_line_ends_do_no_harm)
{
    Text text = {0};
    Text bytes = {0};
    Report report = {0};
    char *path = reading_scratch_path("mailed");
    write_note(path, first_format, "posted", &report);
    stored_file_read(path, first_format, &text, &report);
    text_file_encode(text.chars, (TextStyle){.has_bom = true, .line_end = LINE_END_CRLF}, &bytes);
    text_file_write(path, &bytes, &report);
    assert_holds("mailed", first_format, "posted");
    text_free(&bytes);
    text_free(&text);
    free(path);
}

TEST(a_place_that_cannot_be_written_is_reported)
{
    Report report = {0};
    char *path = reading_scratch_path("no/such/folder");
    assert_false(write_note(path, first_format, "lost", &report));
    assert_non_null(strstr(report_first_error(&report), "no/such/folder"));
    assert_false(write_note(getenv("SCRATCH"), first_format, "lost", &report));
    assert_true(platform_file_facts(getenv("SCRATCH")).is_folder);
    report_free(&report);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_previous_good_copy_is_kept),
        cmocka_unit_test(a_newer_file_is_refused_and_survives_a_write),
        cmocka_unit_test(the_last_good_copy_outlasts_any_number_of_writes),
        cmocka_unit_test(windows_line_ends_do_no_harm),
        cmocka_unit_test(a_place_that_cannot_be_written_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
