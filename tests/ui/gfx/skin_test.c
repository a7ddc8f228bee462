// Skins, the ink that they call for, and layers, by the pixels that they leave.
#include "ui/gfx/skin.h"

#include "support/unit.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"
#include "ui/support/easel.h"

static const Skin panel = {"panel", SKIN_REPEATS, 176, {8, 8}, 20, BACKING_DARK};
static const Skin card = {"card", SKIN_STRETCHES, 72, {4, 4}, 8, BACKING_LIGHT};

static double luminance(Color color)
{
    return 0.2126 * pow(color.r / 255.0, 2.2) + 0.7152 * pow(color.g / 255.0, 2.2) +
           0.0722 * pow(color.b / 255.0, 2.2);
}

static double contrast(Color a, Color b)
{
    return (fmax(luminance(a), luminance(b)) + 0.05) / (fmin(luminance(a), luminance(b)) + 0.05);
}

TEST(a_skin_leaves_no_seam_at_any_size_or_scale)
{
    static const float scales[] = {0.9f, 1, 1.37f, 2};
    for (int32_t i = 0; i < COUNT_OF(scales); i++) {
        Easel easel = easel_create(1300, 800, scales[i]);
        for (int32_t width = 21; width < 600; width += 143) {
            Rect rect = {10.3f, 10.6f, (float)width, (float)width * 0.6f};
            easel_clear(&easel);
            shape_rect(easel.gfx, gfx_bounds(easel.gfx), (Color){0, 0, 255, 255});
            skin_draw(easel.gfx, width % 2 ? &panel : &card, rect, (SkinStyle){0});
            Rect inner = rect_inset(rect, 5);
            for (int32_t y = (int32_t)(inner.y * scales[i]);
                 y < (int32_t)((inner.y + inner.h) * scales[i]); y++) {
                for (int32_t x = (int32_t)(inner.x * scales[i]);
                     x < (int32_t)((inner.x + inner.w) * scales[i]); x++) {
                    Color pixel = easel_pixel(&easel, x, y);
                    assert_true(pixel.r >= pixel.b);
                }
            }
        }
        easel_free(&easel);
    }
}

TEST(after_a_change_of_scale_old_sheets_stand_in_until_the_new_are_made)
{
    Easel hurried = easel_create(300, 300, 1);
    Easel patient = easel_create(300, 300, 1.5f);
    gfx_set_stopwatch(hurried.gfx, easel_slow_stopwatch);
    int32_t frames_behind = 0;
    for (int32_t frame = 0; frame < 6; frame++) {
        gfx_begin(hurried.gfx, frame == 0 ? 1 : 1.5f);
        gfx_begin(patient.gfx, 1.5f);
        for (int32_t i = 0; i < 2; i++) {
            Gfx *gfx = i == 0 ? hurried.gfx : patient.gfx;
            skin_draw(gfx, &panel, (Rect){10, 10, 180, 180}, (SkinStyle){0});
            skin_draw(gfx, &card, (Rect){40, 40, 100, 100}, (SkinStyle){0});
        }
        frames_behind += gfx_is_behind(hurried.gfx);
        assert_true(easel_pixel(&hurried, 100, 100).r > 200);
    }
    assert_int_equal(frames_behind, 1);
    assert_int_equal(easel_hash(&hurried), easel_hash(&patient));
    easel_free(&hurried);
    easel_free(&patient);
}

TEST(every_ink_can_be_read_on_wood_and_on_parchment)
{
    Easel easel = easel_create(200, 200, 1);
    for (int32_t round = 0; round < 4; round++) {
        const Theme *theme = theme_get(round / 2);
        const Color inks[] = {theme->text,   theme->text_dim, theme->caption,
                              theme->accent, theme->gold,     theme->good,
                              theme->bad,    theme->shield,   theme->air};
        gfx_set_theme(easel.gfx, theme);
        for (int32_t i = 0; i < COUNT_OF(inks); i++) {
            easel_clear(&easel);
            // The other surface lies beneath, and must not count.
            skin_draw(easel.gfx, round % 2 ? &card : &panel, (Rect){0, 0, 200, 200},
                      (SkinStyle){0});
            skin_draw(easel.gfx, round % 2 ? &panel : &card, (Rect){20, 20, 160, 160},
                      (SkinStyle){0});
            Color surface = easel_pixel(&easel, 100, 100);
            label_draw(easel.gfx, "I", (Vec){100, 100},
                       (LabelStyle){100, true, inks[i], .align = ALIGN_CENTRE});
            assert_true(contrast(surface, easel_pixel(&easel, 100, 100)) >= 4.5);
            shape_disc(easel.gfx, (Vec){50, 100}, 8, inks[i]);
            assert_true(contrast(surface, easel_pixel(&easel, 50, 100)) >= 4.5);
        }
    }
    easel_free(&easel);
}

TEST(an_outline_surrounds_the_letters_where_they_stand)
{
    Easel easel = easel_create(300, 100, 1);
    LabelStyle style = {40, true, COLOR_WHITE, .serif = true};
    label_draw(easel.gfx, "Wave 12", (Vec){20, 50}, style);
    SDL_Rect bare = easel_extent(&easel);
    easel_clear(&easel);
    style.outline = (Color){0, 0, 255, 255};
    label_draw(easel.gfx, "Wave 12", (Vec){20, 50}, style);
    SDL_Rect outlined = easel_extent(&easel);
    assert_in_range(bare.x - outlined.x, 2, 4);
    assert_in_range(bare.y - outlined.y, 2, 4);
    assert_in_range(outlined.w - bare.w, 4, 8);
    easel_free(&easel);
}

TEST(the_digits_of_a_heading_stand_on_the_line_and_are_all_as_tall)
{
    Easel easel = easel_create(100, 100, 1);
    SDL_Rect capital = {0};
    for (const char *letter = "H1379"; *letter; letter++) {
        easel_clear(&easel);
        label_draw(easel.gfx, (char[]){*letter, '\0'}, (Vec){20, 50},
                   (LabelStyle){40, true, COLOR_WHITE, .serif = true});
        SDL_Rect extent = easel_extent(&easel);
        capital = *letter == 'H' ? extent : capital;
        assert_true(abs(extent.y + extent.h - (capital.y + capital.h)) <= 1);
        assert_true(abs(extent.h - capital.h) <= 4);
    }
    easel_free(&easel);
}

TEST(layers_move_and_fade_what_is_drawn_and_its_clip)
{
    Easel easel = easel_create(100, 100, 1);
    GfxLayer outer = gfx_begin_layer(easel.gfx, (Vec){30, -10}, 0.5f);
    GfxLayer inner = gfx_begin_layer(easel.gfx, (Vec){5, 0}, 0.5f);
    Rect clip = gfx_clip(easel.gfx, (Rect){10, 20, 10, 10});
    shape_rect(easel.gfx, gfx_bounds(easel.gfx), COLOR_WHITE);
    gfx_unclip(easel.gfx, clip);
    gfx_end_layer(easel.gfx, inner);
    gfx_end_layer(easel.gfx, outer);
    SDL_Rect extent = easel_extent(&easel);
    assert_true(SDL_RectEquals(&extent, &(SDL_Rect){45, 10, 10, 10}));
    assert_in_range(easel_pixel(&easel, 50, 15).r, 62, 66);
    shape_rect(easel.gfx, (Rect){0, 99, 1, 1}, COLOR_WHITE);
    assert_int_equal(easel_pixel(&easel, 0, 99).r, 255);
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_skin_leaves_no_seam_at_any_size_or_scale),
        cmocka_unit_test(after_a_change_of_scale_old_sheets_stand_in_until_the_new_are_made),
        cmocka_unit_test(every_ink_can_be_read_on_wood_and_on_parchment),
        cmocka_unit_test(an_outline_surrounds_the_letters_where_they_stand),
        cmocka_unit_test(the_digits_of_a_heading_stand_on_the_line_and_are_all_as_tall),
        cmocka_unit_test(layers_move_and_fade_what_is_drawn_and_its_clip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
