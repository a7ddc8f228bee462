#include "profile/settings.h"

#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

static Settings read_good(const char *path)
{
    Settings settings;
    Report report = {0};
    assert_int_equal(settings_read(path, &settings, &report), STORED_GOOD);
    return settings;
}

static void update(const char *path, const Settings *before, const Settings *after)
{
    Report report = {0};
    assert_true(settings_update(path, before, after, &report));
    report_free(&report);
}

TEST(the_sample_of_version_1_opens)
{
    Settings settings = read_good("tests/samples/settings-1.txt");
    const int32_t expected[SETTING_COUNT] = {35, 0, 110, 1, 1, 1, 1, 0, 1, 0, DIFFICULTY_HARD};
    assert_memory_equal(settings.of, expected, sizeof expected);
    assert_int_equal(settings.key_count, 2);
    assert_string_equal(settings.keys[0].action, "pause");
    assert_string_equal(settings.keys[0].key, "Ctrl+Keypad Enter");
    assert_int_equal(settings.keys[1].slot, 2);
    assert_string_equal(settings.keys[1].key, "");
}

TEST(the_sample_of_version_2_opens)
{
    Settings settings = read_good("tests/samples/settings-2.txt");
    const int32_t expected[SETTING_COUNT] = {35, 0, 110, 1, 1, 1, 1, 0, 0, 0, DIFFICULTY_HARD};
    assert_memory_equal(settings.of, expected, sizeof expected);
    assert_int_equal(settings.key_count, 2);
}

TEST(the_sample_of_version_3_opens)
{
    Settings settings = read_good("tests/samples/settings-3.txt");
    assert_true(settings.of[SETTING_ALL_LEVELS_OPEN]);
    assert_int_equal(settings.perks.count, 2);
    assert_string_equal(settings.perks.ids[1], "fire_arrows");
    assert_string_equal(settings.language, "zh_CN");
}

TEST(what_is_written_is_read_back)
{
    char *path = reading_scratch_path("round");
    Settings defaults = settings_default();
    Settings sample = read_good("tests/samples/settings-3.txt");
    sample.keys[sample.key_count++] = (KeyChange){"hint", 1, "%"};
    update(path, &defaults, &sample);
    Settings back = read_good(path);
    assert_memory_equal(&back, &sample, sizeof back);
    free(path);
}

TEST(two_copies_keep_each_others_changes)
{
    char *path = reading_scratch_path("shared");
    Settings start = settings_default();
    start.keys[start.key_count++] = (KeyChange){"sell", 1, "V"};
    update(path, &start, &start);

    Settings first = start;
    first.of[SETTING_MUSIC_VOLUME] = 5;
    first.keys[0] = (KeyChange){"hint", 1, "B"};
    Settings second = start;
    second.of[SETTING_COLOUR_BLIND] = 1;
    second.keys[second.key_count++] = (KeyChange){"lens", 2, "M"};
    update(path, &start, &first);
    update(path, &start, &second);

    Settings both = read_good(path);
    assert_int_equal(both.of[SETTING_MUSIC_VOLUME], 5);
    assert_int_equal(both.of[SETTING_COLOUR_BLIND], 1);
    assert_int_equal(both.key_count, 2);
    assert_string_equal(both.keys[0].key, "B");
    assert_string_equal(both.keys[1].key, "M");
    free(path);
}

TEST(a_bad_line_gives_the_defaults_and_its_file_is_kept)
{
    static const char *const bodies[] = {"ui_scale 9000", "volume 3", "music_volume 1 2",
                                         "key sell 0 X", "key sell"};
    char *path = reading_scratch_path("bad");
    Settings defaults = settings_default();
    for (int32_t i = 0; i < COUNT_OF(bodies); i++) {
        Text text = {0};
        text_format(&text, "longway settings 1\nfullscreen 1\n%s\n", bodies[i]);
        stored_file_seal(&text);
        reading_write("bad", text_string(&text));

        Settings settings;
        Report report = {0};
        assert_int_equal(settings_read(path, &settings, &report), STORED_BAD);
        reading_expect_problem(&report, "bad:3:");
        assert_memory_equal(&settings, &defaults, sizeof settings);

        update(path, &defaults, &defaults);
        char *aside = text_printf("%s.unread-%d", path, i + 1);
        assert_int_equal(platform_file_facts(aside).size, text.length);
        free(aside);
        report_free(&report);
        text_free(&text);
    }
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_of_version_1_opens),
        cmocka_unit_test(the_sample_of_version_2_opens),
        cmocka_unit_test(what_is_written_is_read_back),
        cmocka_unit_test(two_copies_keep_each_others_changes),
        cmocka_unit_test(a_bad_line_gives_the_defaults_and_its_file_is_kept),
        cmocka_unit_test(the_sample_of_version_3_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
