// Zips as careless and hostile programs write them. These are made byte by byte, since a library
// would refuse to.
#include "parse/archive.h"

#include <string.h>

#include "support/reading.h"
#include "support/unit.h"

// The CRC-32 of the one text that they all hold.
#define CONTENT "hello"
#define CONTENT_CRC 0x3610a686

typedef struct {
    const char *name;
    uint32_t declared_size; // 0 for the true one
    uint32_t mode;
    uint32_t wrong_crc;
} Entry;

static void add_number(Text *bytes, uint32_t number, int32_t size)
{
    for (int32_t i = 0; i < size; i++) {
        text_add_bytes(bytes, &(char){(char)(number >> 8 * i)}, 1);
    }
}

// From the version needed to the length of the extra field, which both headers have.
static void add_facts(Text *bytes, Entry entry)
{
    add_number(bytes, 10, 4);
    add_number(bytes, 0, 2);
    add_number(bytes, 0x00210000, 4);
    add_number(bytes, CONTENT_CRC ^ entry.wrong_crc, 4);
    add_number(bytes, sizeof CONTENT - 1, 4);
    add_number(bytes, entry.declared_size ? entry.declared_size : sizeof CONTENT - 1, 4);
    add_number(bytes, (uint32_t)strlen(entry.name), 4);
}

static Text make_zip(const Entry *entries, int32_t count)
{
    Text bytes = {0};
    Text directory = {0};
    for (int32_t i = 0; i < count; i++) {
        text_add(&directory, "PK\1\2\36\3");
        add_facts(&directory, entries[i]);
        add_number(&directory, 0, 4);
        add_number(&directory, 0, 2);
        add_number(&directory, entries[i].mode << 16, 4);
        add_number(&directory, (uint32_t)bytes.length, 4);
        text_add(&directory, entries[i].name);
        text_add(&bytes, "PK\3\4");
        add_facts(&bytes, entries[i]);
        text_format(&bytes, "%s" CONTENT, entries[i].name);
    }
    uint32_t start = (uint32_t)bytes.length;
    text_add_bytes(&bytes, directory.chars, (size_t)directory.length);
    text_add(&bytes, "PK\5\6");
    add_number(&bytes, 0, 4);
    add_number(&bytes, (uint32_t)count << 16 | (uint32_t)count, 4);
    add_number(&bytes, (uint32_t)directory.length, 4);
    add_number(&bytes, start, 4);
    add_number(&bytes, 0, 2);
    text_free(&directory);
    return bytes;
}

// `expected` is the names, each followed by a space.
static void expect_names(const Entry *entries, int32_t count, const char *expected)
{
    Text bytes = make_zip(entries, count);
    Archive archive;
    Report report = {0};
    archive_parse(&archive, "a.zip", &bytes, &report);
    assert_string_equal(report_first_error(&report), "");
    Text names = {0};
    for (int32_t i = 0; i < archive.count; i++) {
        text_format(&names, "%s ", archive.items[i].name);
        assert_string_equal(text_string(&archive.items[i].bytes), CONTENT);
    }
    assert_string_equal(text_string(&names), expected);
    text_free(&names);
    archive_free(&archive);
    text_free(&bytes);
}

static void expect_refusal(const Entry *entries, int32_t count, const char *expected)
{
    Text bytes = make_zip(entries, count);
    Archive archive;
    Report report = {0};
    assert_false(archive_parse(&archive, "a.zip", &bytes, &report));
    assert_int_equal(archive.count, 0);
    reading_expect_problem(&report, expected);
    report_free(&report);
    text_free(&bytes);
}

TEST(a_macs_zip_loses_its_litter_and_its_outer_folder_and_its_names_are_composed)
{
    const Entry entries[] = {{.name = "saga/"},
                             {.name = "saga/e\xcc\x81tang.map"},
                             {.name = "__MACOSX/saga/._e\xcc\x81tang.map"},
                             {.name = "saga/.DS_Store"},
                             {.name = "saga/art/a.svg"}};
    expect_names(entries, COUNT_OF(entries), "étang.map art/a.svg ");
}

TEST(a_zip_from_windows_has_backslashes_and_an_old_code_page)
{
    const Entry entries[] = {
        {.name = "a\\b\\\x82tang.map"}, {.name = "a\\b\\Thumbs.db"}, {.name = "./a//b/c\\d.csv"}};
    expect_names(entries, COUNT_OF(entries), "étang.map c/d.csv ");
}

TEST(no_name_leads_outside_or_means_something_else_on_windows)
{
    static const char *const outside[] = {
        "../a", "a/../../b", "..\\a", "/etc/a", "\\a", "C:\\a", "C:a", "__MACOSX/../../a", "../"};
    for (int32_t i = 0; i < COUNT_OF(outside); i++) {
        expect_refusal(&(Entry){.name = outside[i]}, 1, "leads outside the zip");
    }
    static const char *const odd[] = {"nul.map", "a/COM1", "a.map:b", "a /b", "a\nb", "a./b"};
    for (int32_t i = 0; i < COUNT_OF(odd); i++) {
        expect_refusal(&(Entry){.name = odd[i]}, 1, "cannot be used on every system");
    }
    expect_refusal(&(Entry){"a.csv", .mode = 0120777}, 1, "'a.csv' is a link");
    expect_refusal((Entry[]){{.name = "a.map"}, {.name = "A.MAP"}}, 2, "two files named");
    expect_refusal(&(Entry){.name = "1/2/3/4/5/6/7/8/9"}, 1, "limit of 200 bytes and 7 folders");
}

TEST(the_limits_go_by_unpacked_sizes_and_a_lie_about_one_is_caught)
{
    expect_refusal(&(Entry){"a", .declared_size = MAX_FILE_SIZE + 1}, 1, "limit of 16 MiB");
    Entry *many = mem_alloc(ARCHIVE_MAX_ENTRIES + 1, sizeof *many);
    for (int32_t i = 0; i <= ARCHIVE_MAX_ENTRIES; i++) {
        many[i] = (Entry){"a", .declared_size = MAX_FILE_SIZE};
    }
    expect_refusal(many, 5, "limit of 64 MiB");
    expect_refusal(many, ARCHIVE_MAX_ENTRIES + 1, "the limit is 2000");
    free(many);
    expect_refusal(&(Entry){"a", .declared_size = 2}, 1, "a.zip: 'a' ");
    expect_refusal(&(Entry){"a", .declared_size = 9}, 1, "a.zip: 'a' ");
    expect_refusal(&(Entry){"a", .wrong_crc = 1}, 1, "'a' cannot be unpacked");
}

TEST(a_zip_that_is_cut_anywhere_is_refused)
{
    Text bytes = make_zip(&(Entry){.name = "a.map"}, 1);
    while (--bytes.length > 0) {
        Archive archive;
        Report report = {0};
        assert_false(archive_parse(&archive, "a.zip", &bytes, &report));
        reading_expect_problem(&report, "this is not a zip");
        report_free(&report);
    }
    text_free(&bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_macs_zip_loses_its_litter_and_its_outer_folder_and_its_names_are_composed),
        cmocka_unit_test(a_zip_from_windows_has_backslashes_and_an_old_code_page),
        cmocka_unit_test(no_name_leads_outside_or_means_something_else_on_windows),
        cmocka_unit_test(the_limits_go_by_unpacked_sizes_and_a_lie_about_one_is_caught),
        cmocka_unit_test(a_zip_that_is_cut_anywhere_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
