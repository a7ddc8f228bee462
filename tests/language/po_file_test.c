#include "language/po_file.h"

#include "base/random.h"
#include "language/plural_rule.h"
#include "support/reading.h"
#include "support/unit.h"

#define RUSSIAN_RULE \
    "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2)"
#define HEADER(rule) "msgid \"\"\nmsgstr \"Plural-Forms: " rule "\\n\"\n"
#define TWO_FORMS HEADER("nplurals=2; plural=n!=1;")
#define PAIR(english, translation) "msgid \"" english "\"\nmsgstr \"" translation "\"\n"
#define LIVES "msgid \"%d life\"\nmsgid_plural \"%d lives\"\n"

static bool read_text(PoFile *file, const char *text, Report *report)
{
    reading_write("xx.po", text);
    char *path = reading_scratch_path("xx.po");
    bool is_read = po_file_read(file, path, report);
    free(path);
    return is_read;
}

static PoFile read_good(const char *text)
{
    PoFile file;
    Report report = {0};
    read_text(&file, text, &report);
    assert_string_equal(report_first_error(&report), "");
    return file;
}

TEST(pieces_join_and_what_is_unfinished_stays_in_english)
{
    PoFile file = read_good("\xef\xbb\xbf# A comment\r\nmsgid \"\"\r\n\"Play \"\r\n \"now\"\r\n"
                            "msgstr\t\"¡\\\"Ya\\\"\\n\\\\\"\r\n"
                            "#, c-format, fuzzy\nmsgid \"Wave %d\"\nmsgstr \"Ola %s\"\n"
                            "msgid \"Empty\"\nmsgstr \"\"\n"
                            "msgctxt \"verb\"\nmsgid \"Build\"\nmsgstr \"Construir\"\n"
                            "#, fuzzy\n#~ msgid \"Old\"\n"
                            "msgid \"20% more\"\nmsgstr \"Un 20% más\"\n"
                            "#, no-c-format\nmsgid \"5%s\"\nmsgstr \"5 %\"\n"
                            "msgid \"%s: %d%%\"\nmsgstr \"%2$d%% %1$s\"\n");
    assert_string_equal(po_file_find(&file, "Play now", 1), "¡\"Ya\"\n\\");
    assert_string_equal(po_file_find(&file, "20% more", 1), "Un 20% más");
    assert_null(po_file_find(&file, "Wave %d", 1));
    assert_null(po_file_find(&file, "Empty", 1));
    assert_null(po_file_find(&file, "Build", 1));
    assert_int_equal(file.entries.count, 4);
    assert_int_equal(file.unfinished, 2);
    po_file_free(&file);
}

TEST(a_count_picks_its_form)
{
    PoFile file = read_good(HEADER("nplurals=3; plural=" RUSSIAN_RULE ";") LIVES
                            "msgstr[0] \"a\"\nmsgstr[1] \"b %d\"\nmsgstr[2] \"c %d\"\n");
    for (int64_t n = 0; n < 300; n++) {
        int64_t last = n / 10 % 10 == 1 ? 0 : n % 10;
        int form = last == 1 ? 0 : last >= 2 && last <= 4 ? 1 : 2;
        assert_int_equal(po_file_find(&file, "%d life", n)[0], 'a' + form);
        assert_int_equal(po_file_find(&file, "%d life", -n)[0], 'a' + form);
    }
    po_file_free(&file);
}

// The compiler is the independent reckoner.
#define EXPECT_AS_C(expression)                                         \
    for (uint64_t n = 0, form = 0; n < 120; n++) {                      \
        assert_true(plural_rule_apply(span_of(#expression), n, &form)); \
        assert_int_equal(form, (expression));                           \
    }

TEST(a_rule_means_what_it_does_in_c){
    EXPECT_AS_C(n == 0                          ? 0
                : n == 1                        ? 1
                : n % 100 >= 3 && n % 100 <= 10 ? 3
                : n > 11                        ? 4
                                                : 5) EXPECT_AS_C(n + 2 * n % 7 - 100 / 10 / 5)
        EXPECT_AS_C(!n + !!(n % 3) + (n < 5 ? n ? 1 : 2 : 3)) EXPECT_AS_C(n != 4 || n + 1 > 9)}

TEST(a_bad_file_is_refused_whole_with_its_line_and_cause)
{
    static const char *const cases[][2] = {
        {PAIR("Wave %d", "Ola %s"), "xx.po:4:1: %s stands where the English has %d"},
        {PAIR("Wave %d", "Ola %d %d"), "xx.po:4:1: the English has no value for %d"},
        {PAIR("Wave %d", "Ola %99999999999999999999$d"), "has no value for %9999"},
        {PAIR("Wave %d", "Ola %n"), "write a percent sign in it as %%"},
        {PAIR("Wave %d", "Ola"), "leaves out %d"},
        {PAIR("Play", "Jugar %s"), "has no value for %s"},
        {PAIR("%s %s", "%2$s %s"), "number every placeholder"},
        {PAIR("Good", "Bien"), "xx.po:3:1: line 1 translates this text already"},
        {PAIR("Say", "Di \"hola\""), "xx.po:4:12: the text ends here"},
        {PAIR("Path", "a\\b"), "this is no escape"},
        {PAIR("Yes", "S\xed"), "this is not UTF-8"},
        {"msgid \"Open\nmsgstr \"\"\n", "xx.po:3:12: the closing quote is missing"},
        {"msgid “Curly”\n", "straight double quotes"},
        {"msgid \"Alone\"\n" PAIR("Next", "Otro"), "xx.po:3:1: msgstr should come after this"},
        {"msgid \"Slip\"\nmsgstrr \"\"\n", "xx.po:4:1: msgstr should come here"},
        {LIVES "msgstr[0] \"a\"\n", "needs a Plural-Forms line"},
        {TWO_FORMS LIVES "msgstr[0] \"a\"\n", "nplurals=2, but the number of forms here is 1"},
        {TWO_FORMS LIVES "msgstr[1] \"a\"\n", "msgstr[0] should come here"},
        {HEADER("nplurals=2; plural=n%3;"), "for a count of 2, the rule picks"},
        {HEADER("nplurals=2; plural=(n!=1;"), "cannot read the rule"},
        {HEADER("nplurals=7; plural=0;"), "cannot read the rule"},
        {PAIR("", "Content-Type: text/plain; charset=KOI8-R\\n"), "the header says KOI8-R"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        char *text = text_printf("%s%s", PAIR("Good", "Bueno"), cases[i][0]);
        PoFile file;
        Report report = {0};
        assert_false(read_text(&file, text, &report));
        reading_expect_problem(&report, cases[i][1]);
        assert_null(po_file_find(&file, "Good", 1));
        report_free(&report);
        free(text);
    }
}

TEST(no_rule_crashes)
{
    static const char *const pieces[] = {"(", "(", ")", "n", "0", "!", "?", ":", "/", "%", "-"};
    Random random = {5};
    Text rule = {0};
    uint64_t form = 0;
    int32_t good = 0;
    for (int32_t round = 0; round < 20000; round++) {
        text_clear(&rule);
        for (int32_t count = random_between(&random, 0, 7); count > 0; count--) {
            text_add(&rule, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        good += plural_rule_apply(span_of(text_string(&rule)), 3, &form);
    }
    assert_in_range(good, 100, 5000);
    for (int32_t i = 0; i < 100000; i++) {
        text_add(&rule, "(");
    }
    assert_false(plural_rule_apply(span_of(text_string(&rule)), 3, &form));
    text_free(&rule);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_join_and_what_is_unfinished_stays_in_english),
        cmocka_unit_test(a_count_picks_its_form),
        cmocka_unit_test(a_rule_means_what_it_does_in_c),
        cmocka_unit_test(a_bad_file_is_refused_whole_with_its_line_and_cause),
        cmocka_unit_test(no_rule_crashes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
