#include "ui/gfx/label.h"

#include "base/mem.h"
#include "base/random.h"
#include "support/unit.h"
#include "ui/support/easel.h"

static const LabelStyle plain = {16, false, COLOR_HEX(0xffffff), .align = ALIGN_LEFT};

static void random_text(Random *random, char *text, size_t size)
{
    static const char *const pieces[] = {"W",  "i",  " ",  " ",    "wall ",    "é", "ß",
                                         "城", "\n", "\t", "\xff", "\xe2\x80", "%s"};
    text[0] = '\0';
    for (int32_t count = random_between(random, 0, 60); count > 0; count--) {
        SDL_strlcat(text, pieces[random_below(random, COUNT_OF(pieces))], size);
    }
}

TEST(text_of_any_bytes_stays_in_its_box)
{
    Easel easel = easel_create(300, 150, 1.5f);
    Random random = {2};
    for (int32_t round = 0; round < 150; round++) {
        char text[400];
        random_text(&random, text, sizeof text);
        Rect box = {20, 20, (float)(2 * random_between(&random, 1, 80)),
                    (float)(2 * random_between(&random, 12, 35))};
        LabelStyle style = {16, round % 5 == 0, COLOR_WHITE, .align = (Align)(round % 3)};
        easel_clear(&easel);
        (round % 2 == 0 ? label_fit : label_wrap)(easel.gfx, text, box, style);
        SDL_Rect allowed = {30, 30, (int)(box.w * 1.5f), (int)(box.h * 1.5f)};
        SDL_Rect both = easel_extent(&easel);
        SDL_UnionRect(&both, &allowed, &both);
        assert_true(SDL_RectEquals(&both, &allowed));
    }
    easel_free(&easel);
}

TEST(a_line_is_drawn_as_wide_as_it_measures_and_centred_on_its_capitals)
{
    Easel easel = easel_create(400, 100, 2);
    float width = label_width(easel.gfx, "HELM", plain);
    assert_float_equal(label_draw(easel.gfx, "HELM", (Vec){10, 25}, plain), width, 0.01f);
    SDL_Rect extent = easel_extent(&easel);
    assert_in_range(extent.w, (int)(2 * width) - 8, (int)(2 * width));
    assert_in_range(2 * extent.y + extent.h, 98, 102);
    easel_free(&easel);
}

TEST(a_box_of_the_measured_width_changes_nothing_and_a_narrow_one_keeps_the_start)
{
    Easel easel = easel_create(400, 60, 1.3f);
    const char *name = "Millpond Crossing";
    float width = label_draw(easel.gfx, name, (Vec){10, 20}, plain);
    uint64_t whole = easel_hash(&easel);
    easel_clear(&easel);
    label_fit(easel.gfx, name, (Rect){10, 0, width, 40}, plain);
    assert_true(easel_hash(&easel) == whole);
    assert_in_range((int)label_fit(easel.gfx, name, (Rect){10, 0, 60, 40}, plain), 45, 60);
    easel_free(&easel);
}

static void count_cut(void *cuts, const char *string)
{
    (void)string;
    ++*(int32_t *)cuts;
}

TEST(a_long_label_is_condensed_or_folded_before_it_loses_words)
{
    Easel easel = easel_create(300, 60, 1);
    int32_t cuts = 0;
    label_set_watcher(easel.gfx, (LabelWatcher){.self = &cuts, .see_cut = count_cut});
    const char *name = "Millpond Crossing";
    float width = label_width(easel.gfx, name, plain);
    label_fit(easel.gfx, name, (Rect){0, 0, 0.6f * width, 16}, plain);
    assert_in_range(easel_extent(&easel).w, (int)(0.55f * width), (int)(0.6f * width));
    label_fit(easel.gfx, name, (Rect){0, 0, 0.45f * width, 40}, plain);
    assert_int_equal(cuts, 0);
    label_fit(easel.gfx, name, (Rect){0, 0, 0.45f * width, 16}, plain);
    assert_int_equal(cuts, 1);
    easel_free(&easel);
}

TEST(paragraphs_break_at_newlines_and_spaces)
{
    Easel easel = easel_create(10, 10, 1);
    float line = label_line_height(plain);
    float pair = label_width(easel.gfx, "long long", plain);
    assert_float_equal(label_wrap_height(easel.gfx, "", 100, plain), 0, 0.01f);
    assert_float_equal(label_wrap_height(easel.gfx, "a\n\nb", 100, plain), 3 * line, 0.01f);
    assert_float_equal(label_wrap_height(easel.gfx, "long long long long", pair, plain), 2 * line,
                       0.01f);
    assert_float_equal(label_wrap_height(easel.gfx, "long long long long", pair - 1, plain),
                       4 * line, 0.01f);
    easel_free(&easel);
}

TEST(a_huge_word_is_cut_short)
{
    Easel easel = easel_create(200, 100, 1);
    enum {
        HUGE = 100000
    };
    char *word = mem_alloc(HUGE + 1, 1);
    SDL_memset(word, 'W', HUGE);
    assert_in_range((int)label_fit(easel.gfx, word, (Rect){0, 0, 150, 20}, plain), 120, 150);
    assert_in_range((int)label_wrap(easel.gfx, word, (Rect){0, 0, 150, 70}, plain), 44, 70);
    free(word);
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_of_any_bytes_stays_in_its_box),
        cmocka_unit_test(a_line_is_drawn_as_wide_as_it_measures_and_centred_on_its_capitals),
        cmocka_unit_test(
            a_box_of_the_measured_width_changes_nothing_and_a_narrow_one_keeps_the_start),
        cmocka_unit_test(a_long_label_is_condensed_or_folded_before_it_loses_words),
        cmocka_unit_test(paragraphs_break_at_newlines_and_spaces),
        cmocka_unit_test(a_huge_word_is_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
