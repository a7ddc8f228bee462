// Scripts other than the game's own. Inter has none of them, so each also tries a fallback font.
#include "ui/font/shaping.h"

#include <string.h>

#include "support/unit.h"
#include "ui/gfx/label.h"
#include "ui/support/easel.h"

#define NO_SUCH_CHARACTER "\xf3\xb0\x80\x81" // for private use

static const LabelStyle plain = {16, false, COLOR_HEX(0xffffff), .align = ALIGN_LEFT};

static ShapedLine shape(Fonts *fonts, const char *text)
{
    return shaping_shape(fonts, text, strlen(text), TYPEFACE_REGULAR, DIRECTION_OF_TEXT);
}

static uint32_t glyph_at(Fonts *fonts, const char *text, int32_t place)
{
    ShapedLine line = shape(fonts, text);
    assert_int_equal(line.missing, 0);
    assert_in_range(place, 0, line.glyphs.count - 1);
    uint32_t glyph = line.glyphs.items[place].glyph;
    free(line.glyphs.items);
    return glyph;
}

TEST(two_names_of_one_length_look_different_in_every_script_and_typeface)
{
    static const char *const names[][2] = {{"מבוך", "מגדל"}, {"متاهة", "طريقة"}, {"迷宫", "高塔"}};
    Easel easel = easel_create(200, 60, 1);
    for (int32_t i = 0; i < 2 * COUNT_OF(names); i++) {
        LabelStyle style = plain;
        style.serif = i % 2;
        uint64_t pictures[2];
        for (int32_t which = 0; which < 2; which++) {
            easel_clear(&easel);
            label_draw(easel.gfx, names[i / 2][which], (Vec){10, 30}, style);
            pictures[which] = easel_hash(&easel);
        }
        assert_true(pictures[0] != pictures[1]);
        assert_null(label_take_missing_package(easel.gfx));
    }
    easel_free(&easel);
}

TEST(hebrew_runs_from_the_right_and_its_numbers_from_the_left)
{
    Fonts *fonts = fonts_open();
    static const char *const from_left[] = {"1", "2", " ", "ב", "א"};
    for (int32_t i = 0; i < COUNT_OF(from_left); i++) {
        assert_int_equal(glyph_at(fonts, "אב 12", i), glyph_at(fonts, from_left[i], 0));
    }
    assert_int_equal(glyph_at(fonts, "x אב", 0), glyph_at(fonts, "x", 0));
    assert_int_equal(glyph_at(fonts, "x אב", 2), glyph_at(fonts, "ב", 0));
    assert_int_equal(glyph_at(fonts, "א(ב)", 0), glyph_at(fonts, "(", 0));
    fonts_close(fonts);
}

TEST(an_arabic_letter_has_a_form_for_each_place_in_a_word)
{
    Fonts *fonts = fonts_open();
    uint32_t forms[] = {glyph_at(fonts, "ع", 0), glyph_at(fonts, "ععع", 0),
                        glyph_at(fonts, "ععع", 1), glyph_at(fonts, "ععع", 2)};
    for (int32_t i = 0; i < COUNT_OF(forms); i++) {
        for (int32_t j = 0; j < i; j++) {
            assert_int_not_equal(forms[i], forms[j]);
        }
    }
    fonts_close(fonts);
}

TEST(a_hebrew_paragraph_starts_at_the_right)
{
    Easel easel = easel_create(200, 60, 1);
    label_wrap(easel.gfx, "מבוך", (Rect){0, 0, 200, 60}, plain);
    assert_in_range(easel_extent(&easel).x, 140, 190);
    easel_free(&easel);
}

TEST(chinese_breaks_between_characters_but_not_before_its_punctuation)
{
    Easel easel = easel_create(10, 10, 1);
    float line = label_line_height(plain);
    float three = label_width(easel.gfx, "一二三", plain);
    assert_float_equal(label_wrap_height(easel.gfx, "一二三四五六", three, plain), 2 * line, 0.01f);
    assert_float_equal(label_wrap_height(easel.gfx, "一二三，五六", three, plain), 3 * line, 0.01f);
    assert_float_equal(label_wrap_height(easel.gfx, "一 二三四五", three, plain), 2 * line, 0.01f);
    easel_free(&easel);
}

TEST(a_character_that_no_font_has_names_a_package_once)
{
    Easel easel = easel_create(200, 60, 1);
    assert_null(label_package_for(easel.gfx, "a\u200db\ufe0f\u3000迷"));
    assert_non_null(strstr(label_package_for(easel.gfx, NO_SUCH_CHARACTER), "noto"));
    for (int32_t frame = 0; frame < 2; frame++) {
        label_draw(easel.gfx, "a" NO_SUCH_CHARACTER, (Vec){10, 30}, plain);
        assert_int_equal(label_take_missing_package(easel.gfx) != NULL, frame == 0);
    }
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_names_of_one_length_look_different_in_every_script_and_typeface),
        cmocka_unit_test(hebrew_runs_from_the_right_and_its_numbers_from_the_left),
        cmocka_unit_test(an_arabic_letter_has_a_form_for_each_place_in_a_word),
        cmocka_unit_test(a_hebrew_paragraph_starts_at_the_right),
        cmocka_unit_test(chinese_breaks_between_characters_but_not_before_its_punctuation),
        cmocka_unit_test(a_character_that_no_font_has_names_a_package_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
