#include "ui/gfx/short_number.h"

#include <string.h>

#include "base/mem.h"
#include "support/unit.h"
#include "ui/gfx/label.h"
#include "ui/support/easel.h"

TEST(long_numbers_are_rounded_and_all_else_stays)
{
    const struct {
        const char *whole;
        int32_t digits;
        const char *rounded;
    } cases[] = {
        {"2345670", 3, "2.35M"},
        {"2345670", 2, "2.3M"},
        {"234567000", 2, "235M"},
        {"999600", 3, "1M"},
        {"99960", 3, "100k"},
        {"999999999999999999", 3, "1E"},
        {"Sell +12345", 3, "Sell +12.3k"},
        {"It cost 50000.", 3, "It cost 50k."},
        {"1234 / 20000", 2, "1234 / 20k"},
        {"20261220-095755-a.replay", 2, "20261220-095755-a.replay"},
        {"a.map:12345: 12345.678 x12345", 2, "a.map:12345: 12345.678 x12345"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Text text = {0};
        short_number_rewrite(&text, cases[i].whole, cases[i].digits);
        assert_string_equal(text_string(&text), cases[i].rounded);
        text_free(&text);
    }
}

static void keep(void *self, const char *string)
{
    text_clear(self);
    text_add(self, string);
}

static bool ends_with(const char *string, const char *end)
{
    return strlen(string) >= strlen(end) && strcmp(string + strlen(string) - strlen(end), end) == 0;
}

TEST(at_any_width_a_number_is_whole_or_rounded_or_absent)
{
    static const char *const labels[] = {"2345670", "Sell +2345670", "A long name × 2345670"};
    Easel easel = easel_create(300, 40, 1);
    Text fitted = {0};
    label_set_watcher(easel.gfx, (LabelWatcher){.self = &fitted, .see_fitted = keep});
    for (int32_t i = 0; i < COUNT_OF(labels); i++) {
        for (int32_t width = 0; width < 200; width++) {
            label_fit(easel.gfx, labels[i], (Rect){0, 0, (float)width, 20},
                      (LabelStyle){.size = 15});
            const char *shown = text_string(&fitted);
            if (!ends_with(shown, "2345670") && !ends_with(shown, "2.35M") &&
                !ends_with(shown, "2.3M")) {
                assert_null(strpbrk(shown, "0123456789"));
                assert_true(width < (i == 0 ? 24 : 70));
            }
        }
    }
    text_free(&fitted);
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_numbers_are_rounded_and_all_else_stays),
        cmocka_unit_test(at_any_width_a_number_is_whole_or_rounded_or_absent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
