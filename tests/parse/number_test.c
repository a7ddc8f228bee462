#include "parse/number.h"

#include "base/random.h"
#include "support/unit.h"

static Number parse(const char *text)
{
    Number number = {0};
    if (!number_parse(span_of(text), &number)) {
        fail_msg("'%s' was not read", text);
    }
    return number;
}

TEST(each_spelling_gives_its_value)
{
    static const struct {
        const char *text;
        int64_t thousandths;
    } cases[] = {
        {"4", 4000},      {"4.0", 4000},   {"4.", 4000},          {"+4", 4000},
        {"004", 4000},    {"-1.5", -1500}, {".5", 500},           {"0,5", 500},
        {"40%", 400},     {"12,5 %", 125}, {"1E+06", 1000000000}, {"2.5e-2", 25},
        {"0.0005", 1},    {"0.0004", 0},   {"3.9999999", 4000},   {"0.30000000000000004", 300},
        {"1e-999999", 0}, {"0e999999", 0},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(parse(cases[i].text).thousandths, cases[i].thousandths);
    }
}

TEST(other_text_is_not_a_number)
{
    static const char *const texts[] = {
        "", "-", ".", "e5", "1e", "1 000", "1,000,000", "1.2.3", "2s", "0x10", "nan", "inf", "1/2",
    };
    for (int32_t i = 0; i < COUNT_OF(texts); i++) {
        Number number;
        assert_false(number_parse(span_of(texts[i]), &number));
    }
}

TEST(a_huge_number_stays_huge)
{
    assert_true(parse("18446744073709551617").thousandths > INT64_C(1) << 56);
    assert_true(parse("-1e400").thousandths < -(INT64_C(1) << 56));
}

TEST(only_what_could_group_thousands_is_doubtful)
{
    assert_int_equal(parse("1,200").doubtful_mark, ',');
    assert_int_equal(parse("120.000").doubtful_mark, '.');
    assert_int_equal(parse("0,125").doubtful_mark, 0);
    assert_int_equal(parse("1,2000").doubtful_mark, 0);
    assert_int_equal(parse("1200,000").doubtful_mark, 0);
}

TEST(what_the_game_prints_reads_back)
{
    Random random = {1};
    for (int32_t i = 0; i < 5000; i++) {
        int64_t thousandths = (int64_t)random_next(&random) >> random_between(&random, 12, 63);
        Text text = {0};
        text_add_milli(&text, thousandths);
        assert_int_equal(parse(text_string(&text)).thousandths, thousandths);
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_spelling_gives_its_value),
        cmocka_unit_test(other_text_is_not_a_number),
        cmocka_unit_test(a_huge_number_stays_huge),
        cmocka_unit_test(only_what_could_group_thousands_is_doubtful),
        cmocka_unit_test(what_the_game_prints_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
