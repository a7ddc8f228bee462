// Saving an edited level keeps every byte that was not edited, and writes over nothing unseen.
#include <string.h>

#include "level/edit/editable_level.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

#define WAVES "wave,enemy,count\n1,grunt,3\n"

static EditableLevel open_level(const char *name)
{
    EditableLevel editable;
    Report report = {0};
    char *path = reading_scratch_path(name);
    assert_true(editable_level_open(&editable, path, &report));
    free(path);
    return editable;
}

static void save(EditableLevel *editable, const char *name)
{
    Report report = {0};
    char *path = reading_scratch_path(name);
    assert_true(editable_level_save(editable, path, &report));
    assert_false(editable_level_is_changed(editable));
    free(path);
}

static void edit(EditableLevel *editable, SourceRole role, const char *text)
{
    sources_set(&editable->sources, role, editable->sources.of[role].path, text);
}

static void write_bytes(const char *name, const Text *bytes)
{
    Report report = {0};
    char *path = reading_scratch_path(name);
    assert_true(text_file_write(path, bytes, &report));
    free(path);
}

static void expect_bytes(const char *name, const char *expected, size_t size)
{
    Report report = {0};
    Text bytes = {0};
    char *path = reading_scratch_path(name);
    assert_true(text_file_read_raw(path, MAX_FILE_SIZE, &bytes, &report));
    assert_int_equal(bytes.length, size);
    assert_memory_equal(bytes.chars, expected, size);
    text_free(&bytes);
    free(path);
}

static void expect_file(const char *name, const char *expected)
{
    expect_bytes(name, expected, strlen(expected));
}

static bool exists(const char *name)
{
    char *path = reading_scratch_path(name);
    bool found = platform_file_facts(path).exists;
    free(path);
    return found;
}

static void expect_clash(const EditableLevel *editable, const char *name, const char *expected)
{
    char *path = reading_scratch_path(name);
    char *clash = editable_level_find_clash(editable, path);
    assert_string_equal(clash ? paths_name(clash) : "", expected);
    free(clash);
    free(path);
}

static void check_style(TextStyle style)
{
    static const char *const edited = "# café\ngold = 12\n[grid]\nS#.\n..B";
    Text bytes = {0};
    text_file_encode("# café\ngold = 5\n[grid]\nS.B", style, &bytes);
    write_bytes("style.map", &bytes);
    EditableLevel editable = open_level("style.map");
    save(&editable, "style.map");
    expect_bytes("style.map", bytes.chars, (size_t)bytes.length);
    save(&editable, "copy.map");
    expect_bytes("copy.map", bytes.chars, (size_t)bytes.length);

    edit(&editable, SOURCE_MAP, edited);
    save(&editable, "copy.map");
    text_clear(&bytes);
    text_file_encode(edited, style, &bytes);
    expect_bytes("copy.map", bytes.chars, (size_t)bytes.length);
    text_free(&bytes);
    editable_level_free(&editable);
}

TEST(every_encoding_and_line_end_is_kept)
{
    for (Encoding encoding = ENCODING_UTF8; encoding <= ENCODING_WINDOWS_1252; encoding++) {
        for (LineEnd end = LINE_END_LF; end <= LINE_END_CR; end++) {
            check_style((TextStyle){encoding, false, end});
            check_style((TextStyle){encoding, true, end});
        }
    }
}

TEST(a_file_of_mixed_forms_keeps_its_other_lines)
{
    reading_write("mixed.map", "# caf\xe9\n# caf\xc3\xa9\r[grid]\n...\r\n...\nS.B\r\n...\n\x1a");
    EditableLevel editable = open_level("mixed.map");
    edit(&editable, SOURCE_MAP, "# café\n# café\ngold = 1\n[grid]\n.#.\n...\nS.B\n...\n");
    save(&editable, "mixed.map");
    expect_file("mixed.map",
                "# caf\xe9\n# caf\xc3\xa9\rgold = 1\r\n[grid]\n.#.\r\n...\nS.B\r\n...\n\x1a");
    editable_level_free(&editable);
}

TEST(a_letter_that_the_encoding_lacks_is_not_lost)
{
    reading_write("narrow.map", "# caf\xe9\r\nSB\r\n");
    EditableLevel editable = open_level("narrow.map");
    edit(&editable, SOURCE_MAP, "# café\nname = Ω\nSB\n");
    save(&editable, "narrow.map");
    expect_file("narrow.map", "\xef\xbb\xbf# café\r\nname = Ω\r\nSB\r\n");
    editable_level_free(&editable);
}

TEST(a_change_on_disk_clashes_only_with_a_file_that_would_be_written)
{
    reading_write("both.map", "SB\n");
    reading_write("both.csv", WAVES);
    EditableLevel editable = open_level("both.map");
    reading_write("both.csv", WAVES "2,moth,1\n");
    edit(&editable, SOURCE_MAP, "S.B\n");
    expect_clash(&editable, "both.map", "");
    save(&editable, "both.map");
    expect_file("both.csv", WAVES "2,moth,1\n");

    edit(&editable, SOURCE_WAVES, WAVES "2,grunt,9\n");
    expect_clash(&editable, "both.map", "both.csv");
    reading_write("both.map", "B.S\n");
    edit(&editable, SOURCE_MAP, "S..B\n");
    expect_clash(&editable, "both.map", "both.map");
    reading_write("other.csv", "a shopping list");
    expect_clash(&editable, "other.map", "other.csv");
    editable_level_free(&editable);
}

TEST(the_default_table_is_copied_only_when_it_is_edited)
{
    reading_write("bare.map", "SB\n");
    EditableLevel editable = open_level("bare.map");
    edit(&editable, SOURCE_MAP, "S.B\n");
    save(&editable, "bare.map");
    assert_false(exists("bare.csv"));
    edit(&editable, SOURCE_WAVES, WAVES);
    save(&editable, "bare.map");
    expect_file("bare.csv", WAVES);
    editable_level_free(&editable);
}

TEST(a_copy_names_its_own_table_and_leaves_the_first_alone)
{
    reading_write("named.map", "waves = shared.csv # ours\nSB\n");
    reading_write("shared.csv", WAVES);
    EditableLevel editable = open_level("named.map");
    edit(&editable, SOURCE_WAVES, WAVES "2,moth,1\n");
    save(&editable, "my copy.map");
    expect_file("my copy.map", "waves = my copy.csv # ours\nSB\n");
    expect_file("my copy.csv", WAVES "2,moth,1\n");
    expect_file("shared.csv", WAVES);
    editable_level_free(&editable);
}

TEST(a_copy_of_a_mod_has_a_folder_with_its_tables_and_pictures)
{
    reading_write("mod/a.map", "SB\n");
    reading_write("mod/enemies.csv", "id,health\ngrunt,5\n");
    reading_write("mod/terrain.csv", "id,symbol,cost\nice,I,10\n");
    reading_write("mod/powers.csv", "id,recharge\nlure,9\n");
    reading_write("mod/modifiers.csv", "id,changes\nkeen,range+1\n");
    reading_write("mod/grunt.svg", "<svg/>");
    EditableLevel editable = open_level("mod/a.map");
    editable.needs_name = true;
    Report report = {0};
    char *path = editable_level_path_for(&editable, "mine", &report);
    assert_true(editable_level_save(&editable, path, &report));
    expect_file("home/longway/levels/mine/mine.map", "SB\n");
    expect_file("home/longway/levels/mine/enemies.csv", "id,health\ngrunt,5\n");
    expect_file("home/longway/levels/mine/terrain.csv", "id,symbol,cost\nice,I,10\n");
    expect_file("home/longway/levels/mine/grunt.svg", "<svg/>");
    expect_file("home/longway/levels/mine/powers.csv", "id,recharge\nlure,9\n");
    expect_file("home/longway/levels/mine/modifiers.csv", "id,changes\nkeen,range+1\n");
    // Its waves would take the place of the mod's table.
    assert_null(editable_level_path_for(&editable, "terrain", &report));
    assert_null(editable_level_path_for(&editable, "Powers", &report));
    assert_null(editable_level_path_for(&editable, "modifiers.map", &report));
    report_free(&report);
    free(path);
    editable_level_free(&editable);
}

TEST(names_that_cannot_be_a_level_are_refused)
{
    static const char *const names[] = {"", " ", "../up", "a/b", ".hidden", "Towers", "a #1"};
    EditableLevel editable = open_level("fresh.map");
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        Report report = {0};
        assert_null(editable_level_path_for(&editable, names[i], &report));
        assert_int_equal(report.errors, 1);
        report_free(&report);
    }
    editable_level_free(&editable);
}

TEST(a_missing_map_or_table_is_made_by_saving)
{
    reading_write("empty.map", "");
    reading_write("lost.map", "waves = gone.csv\nSB\n");
    static const char *const names[] = {"absent.map", "empty.map", "lost.map"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        EditableLevel editable = open_level(names[i]);
        expect_clash(&editable, names[i], "");
        save(&editable, names[i]);
        Report report = {0};
        Level *level = level_file_load(editable.sources.of[SOURCE_MAP].path, &report);
        assert_non_null(level);
        level_free(level);
        editable_level_free(&editable);
    }
}

TEST(a_map_cannot_lead_a_save_out_of_its_folder)
{
    static const char *const maps[] = {"waves = ../out.csv\nSB\n", "waves = sub/out.csv\nSB\n",
                                       "waves = .profile\nSB\n"};
    char *path = reading_scratch_path("in/a.map");
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        reading_write("in/a.map", maps[i]);
        EditableLevel editable;
        Report report = {0};
        assert_false(editable_level_open(&editable, path, &report));
        reading_expect_problem(&report, "a.map:1:9");
        report_free(&report);
        editable_level_free(&editable);
    }
    free(path);
}

TEST(a_save_that_fails_keeps_the_work)
{
    reading_write("kept.map", "SB\n");
    EditableLevel editable = open_level("kept.map");
    edit(&editable, SOURCE_MAP, "S.B\n");
    Report report = {0};
    char *path = reading_scratch_path("kept.map/inside.map");
    assert_false(editable_level_save(&editable, path, &report));
    reading_expect_problem(&report, "cannot be written");
    assert_true(editable_level_is_changed(&editable));
    assert_string_equal(paths_name(editable.sources.of[SOURCE_MAP].path), "kept.map");
    expect_file("kept.map", "SB\n");
    report_free(&report);
    free(path);
    editable_level_free(&editable);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_and_line_end_is_kept),
        cmocka_unit_test(a_file_of_mixed_forms_keeps_its_other_lines),
        cmocka_unit_test(a_letter_that_the_encoding_lacks_is_not_lost),
        cmocka_unit_test(a_change_on_disk_clashes_only_with_a_file_that_would_be_written),
        cmocka_unit_test(the_default_table_is_copied_only_when_it_is_edited),
        cmocka_unit_test(a_copy_names_its_own_table_and_leaves_the_first_alone),
        cmocka_unit_test(a_copy_of_a_mod_has_a_folder_with_its_tables_and_pictures),
        cmocka_unit_test(names_that_cannot_be_a_level_are_refused),
        cmocka_unit_test(a_missing_map_or_table_is_made_by_saving),
        cmocka_unit_test(a_map_cannot_lead_a_save_out_of_its_folder),
        cmocka_unit_test(a_save_that_fails_keeps_the_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
