#include "base/translate.h"

#include <string.h>

#include "base/report.h"
#include "support/unit.h"

// One text, with a form for one, for two to four, and for the rest.
typedef struct {
    const char *english;
    const char *forms[3];
} Entry;

static const char *find_form(const void *self, const char *english, int64_t count)
{
    for (const Entry *entry = self; entry->english; entry++) {
        if (strcmp(entry->english, english) == 0) {
            return entry->forms[count == 1 ? 0 : count >= 2 && count <= 4 ? 1 : 2];
        }
    }
    return NULL;
}

static void expect_text(Text *text, const char *expected)
{
    assert_string_equal(text_string(text), expected);
    text_free(text);
}

static void expect_translated(const char *translation, const char *expected)
{
    const Entry entries[] = {{"%s has %d%% of %.1f", {translation}}, {0}};
    Text text = {0};
    translate_add(&text, &(Language){find_form, entries}, "%s has %d%% of %.1f", "%n%s", 40, 2.5);
    expect_text(&text, expected);
}

TEST(english_is_written_as_printf_would)
{
    Text text = {0};
    translate_add(&text, NULL, "%-4s|%03d|%.*s|%lld|%c|%%|%+.2f", "a", 7, 2, "xyz", -5LL, 'q', 0.5);
    expect_text(&text, "a   |007|xy|-5|q|%|+0.50");
    expect_translated(NULL, "%n%s has 40% of 2.5");
}

TEST(a_translation_may_reorder_repeat_and_drop_arguments)
{
    expect_translated("%s: %d %% %.1f", "%n%s: 40 % 2.5");
    expect_translated("%3$.1f, %%%2$d, %1$s", "2.5, %40, %n%s");
    expect_translated("%2$d %2$d", "40 40");
    expect_translated("none", "none");
}

TEST(a_translation_is_never_a_format)
{
    expect_translated("%n|%s|%s", "%n%s|40|2.5");
    expect_translated("%s|%s|%s|%s|%n|%s", "%n%s|40|2.5|||");
    expect_translated("%4$s|%99999999999999999999$s|", "||");
    expect_translated("%-1$s|%999999999d", "%n%s|40");
    expect_translated("%2$d%", "40%n%s");
}

TEST(the_language_picks_the_plural_form)
{
    static const Entry entries[] = {{"%d wave", {"vlna", "%d vlny", "%d vln"}}, {0}};
    const Language czech = {find_form, entries};
    Text english = {0};
    Text translated = {0};
    for (int32_t count = 0; count <= 2; count++) {
        translate_add_plural(&english, NULL, count, "%d wave", "%d waves", count);
        translate_add_plural(&translated, &czech, count, "%d wave", "%d waves", count);
    }
    expect_text(&english, "0 waves1 wave2 waves");
    expect_text(&translated, "0 vlnvlna2 vlny");
}

TEST(an_unknown_or_empty_text_stays_as_it_is)
{
    static const Entry entries[] = {{"", {"a header"}}, {"Play", {"100% hrát"}}, {0}};
    const Language czech = {find_form, entries};
    assert_string_equal(translate(&czech, "Play"), "100% hrát");
    assert_string_equal(translate(&czech, "Quit"), "Quit");
    assert_string_equal(translate(&czech, ""), "");
}

TEST(a_problem_keeps_its_place_and_code_and_reads_in_either_language)
{
    static const Entry entries[] = {{"%s has %d cell", {NULL, "%2$d buňky má\n%1$s"}}, {0}};
    Report report = {0};
    char file[] = "a.map";
    report_plural_error(&report, (Place){file, 3, 7, NULL}, PROBLEM_RAGGED_ROW, 2, "%s has %d cell",
                        "%s has %d cells", "X", 2);
    file[0] = 'b';
    const Problem *problem = report_find_error(&report);
    assert_string_equal(problem->file, "a.map");
    assert_int_equal(problem->line, 3);
    assert_int_equal(problem->column, 7);
    assert_int_equal(problem->code, PROBLEM_RAGGED_ROW);
    assert_string_equal(problem->headline, "a.map:3:7: X has 2 cells");
    Text text = {0};
    problem_translate_headline(problem, &(Language){find_form, entries}, &text);
    expect_text(&text, "a.map:3:7: 2 buňky má?X");
    report_free(&report);
}

TEST(a_wrapped_sentence_is_translated_with_its_frame)
{
    static const Entry entries[] = {{"damaged: %s", {"%1$s (poškozeno)"}}, {"cut", {"řez"}}, {0}};
    Message message = message_wrap("damaged: %s", (Message){"cut", "cut", .count = 1});
    Text text = {0};
    message_translate(&message, &(Language){find_form, entries}, &text);
    expect_text(&text, "řez (poškozeno)");
    message_translate(&message, NULL, &text);
    expect_text(&text, "damaged: cut");
    message_free(&message);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(english_is_written_as_printf_would),
        cmocka_unit_test(a_translation_may_reorder_repeat_and_drop_arguments),
        cmocka_unit_test(a_translation_is_never_a_format),
        cmocka_unit_test(the_language_picks_the_plural_form),
        cmocka_unit_test(an_unknown_or_empty_text_stays_as_it_is),
        cmocka_unit_test(a_problem_keeps_its_place_and_code_and_reads_in_either_language),
        cmocka_unit_test(a_wrapped_sentence_is_translated_with_its_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
