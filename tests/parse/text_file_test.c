#include "parse/text_file.h"

#include <string.h>

#include "base/random.h"
#include "support/reading.h"
#include "support/unit.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static char *decode(const char *stored, size_t size, TextStyle *style, Report *report)
{
    Text bytes = {0};
    text_add_bytes(&bytes, stored, size);
    char *text = text_file_decode("f", &bytes, style, report);
    text_free(&bytes);
    return text;
}

static void expect_decoded(const char *stored, size_t size, const char *expected)
{
    Report report = {0};
    char *text = decode(stored, size, NULL, &report);
    assert_non_null(text);
    assert_string_equal(text, expected);
    free(text);
}

static void expect_both_ways(const char *stored, size_t size, const char *expected)
{
    expect_decoded(stored, size, expected);
    Report report = {0};
    TextStyle style;
    free(decode(stored, size, &style, &report));
    Text again = {0};
    text_file_encode(expected, style, &again);
    assert_int_equal(again.length, size);
    assert_memory_equal(text_string(&again), stored, size);
    text_free(&again);
}

TEST(every_encoding_gives_the_same_text_and_is_written_back_as_it_was)
{
    expect_both_ways(BYTES("né €\n"), "né €\n");
    expect_both_ways(BYTES("\xef\xbb\xbfné €\n"), "né €\n");
    expect_both_ways(BYTES("n\xe9 \x80\n"), "né €\n");
    expect_both_ways(BYTES("\xff\xfen\0\xe9\0 \0\xac\x20\r\0\n\0"), "né €\n");
    expect_both_ways(BYTES("\xfe\xff\0n\0\xe9\0 \x20\xac\0\n"), "né €\n");
    expect_both_ways(BYTES("n\0\xe9\0 \0\xac\x20\n\0"), "né €\n");
    expect_both_ways(BYTES("\0n\0\xe9\0 \x20\xac\0\n"), "né €\n");
    expect_both_ways(BYTES("\xff\xfe\x3c\xd8\xf0\xdf"), "🏰");
    expect_both_ways(BYTES(""), "");
}

TEST(every_line_end_becomes_a_newline)
{
    expect_both_ways(BYTES("x\r\n\r\ny\r\n"), "x\n\ny\n");
    expect_both_ways(BYTES("x\r\ry"), "x\n\ny");
    expect_decoded(BYTES("x\r\ny\nz\r\x1a"), "x\ny\nz\n");
}

TEST(broken_characters_are_replaced_and_the_rest_is_kept)
{
    expect_decoded(BYTES("é and \xe9"), "é and é");
    expect_decoded(BYTES("\xff\xfe\x3c\xd8x\0y"), "\xef\xbf\xbdx\xef\xbf\xbd");
}

TEST(text_that_outgrows_windows_1252_is_written_as_utf8)
{
    Text bytes = {0};
    text_file_encode("Ж\n", (TextStyle){ENCODING_WINDOWS_1252, false, LINE_END_CRLF}, &bytes);
    assert_string_equal(text_string(&bytes), "\xef\xbb\xbfЖ\r\n");
    text_free(&bytes);
}

TEST(a_workbook_is_named_for_what_it_is)
{
    Report report = {0};
    assert_null(decode(BYTES("PK\3\4\x14\0\6\0[Content_Types].xml"), NULL, &report));
    reading_expect_problem(&report, "save it as CSV");
    reading_expect_problem(&report, ".xlsx");
    report_free(&report);
}

TEST(any_bytes_give_valid_utf8_or_an_error)
{
    Random random = {7};
    for (int32_t round = 0; round < 20000; round++) {
        char stored[12] = "\xff\xfe";
        for (int32_t i = round % 2 * 2; i < COUNT_OF(stored); i++) {
            stored[i] = (char)random_next(&random);
        }
        Report report = {0};
        char *text = decode(stored, sizeof stored, NULL, &report);
        assert_int_equal(report.errors, text ? 0 : 1);
        for (const char *at = text; at && *at; at += text_character_size(at, strlen(at))) {
            assert_true(text_character_size(at, strlen(at)) > 0 && *at != '\r');
        }
        free(text);
        report_free(&report);
    }
}

TEST(the_size_limit_is_exact)
{
    char *text = mem_alloc(MEBIBYTE + 2, 1);
    char *path = reading_scratch_path("big");
    Report report = {0};
    Text bytes = {0};
    reading_write("big", memset(text, 'x', MEBIBYTE));
    assert_true(text_file_read_raw(path, MEBIBYTE, &bytes, &report));
    assert_int_equal(bytes.length, MEBIBYTE);
    reading_write("big", memset(text, 'x', MEBIBYTE + 1));
    assert_false(text_file_read_raw(path, MEBIBYTE, &bytes, &report));
    reading_expect_problem(&report, "limit of 1 MiB");
    report_free(&report);
    text_free(&bytes);
    free(path);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_same_text_and_is_written_back_as_it_was),
        cmocka_unit_test(every_line_end_becomes_a_newline),
        cmocka_unit_test(broken_characters_are_replaced_and_the_rest_is_kept),
        cmocka_unit_test(text_that_outgrows_windows_1252_is_written_as_utf8),
        cmocka_unit_test(a_workbook_is_named_for_what_it_is),
        cmocka_unit_test(any_bytes_give_valid_utf8_or_an_error),
        cmocka_unit_test(the_size_limit_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
