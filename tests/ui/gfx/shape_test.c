#include "ui/gfx/shape.h"

#include "base/random.h"
#include "support/unit.h"
#include "ui/support/easel.h"

static float random_float(Random *random, int32_t low, int32_t high)
{
    return (float)random_between(random, low * 100, high * 100) / 100;
}

static void expect_area(Easel *easel, float expected)
{
    assert_float_equal((float)easel_area(easel), expected, 0.015f * expected);
    easel_clear(easel);
}

TEST(shapes_cover_their_true_area_at_any_scale)
{
    const float scales[] = {1, 1.25f, 3};
    for (int32_t i = 0; i < COUNT_OF(scales); i++) {
        Easel easel = easel_create(300, 300, scales[i]);
        float unit = scales[i] * scales[i];
        shape_disc(easel.gfx, (Vec){50.3f, 49.6f}, 30, COLOR_WHITE);
        expect_area(&easel, unit * TURN / 2 * 30 * 30);
        shape_ring(easel.gfx, (Vec){50, 50}, 30, 4, COLOR_WHITE);
        expect_area(&easel, unit * TURN / 2 * (30 * 30 - 26 * 26));
        shape_round(easel.gfx, (Rect){8, 8, 80, 40}, 10, COLOR_WHITE);
        expect_area(&easel, unit * (80 * 40 - (4 - TURN / 2) * 10 * 10));
        shape_outline(easel.gfx, (Rect){8, 8, 80, 40}, 0, 4, COLOR_WHITE);
        expect_area(&easel, unit * (80 * 40 - 72 * 32));
        shape_line(easel.gfx, (Vec){10, 10}, (Vec){70, 90}, 4, COLOR_WHITE);
        expect_area(&easel, unit * (100 * 4 + TURN / 2 * 2 * 2));
        easel_free(&easel);
    }
}

static float distance_to(Stroke line, Vec at)
{
    Vec way = vec_sub(line.to, line.from);
    Vec out = vec_sub(at, line.from);
    float along = (out.x * way.x + out.y * way.y) / (way.x * way.x + way.y * way.y);
    return vec_length(vec_sub(out, vec_scale(way, float_clamp(along, 0, 1))));
}

// Out of 256.
static int32_t count_samples(Stroke line, float width, int32_t x, int32_t y)
{
    int32_t inside = 0;
    for (int32_t down = 0; down < 16; down++) {
        for (int32_t across = 0; across < 16; across++) {
            Vec at = {(float)x + ((float)across + 0.5f) / 16, (float)y + ((float)down + 0.5f) / 16};
            inside += distance_to(line, at) < width / 2;
        }
    }
    return inside;
}

TEST(every_pixel_of_a_line_agrees_with_sampling_even_past_the_edges)
{
    Easel easel = easel_create(16, 16, 1);
    Random random = {1};
    for (int32_t round = 0; round < 120; round++) {
        Stroke line = {{random_float(&random, -12, 28), random_float(&random, -12, 28)},
                       {random_float(&random, -12, 28), random_float(&random, -12, 28)}};
        float width = random_float(&random, 1, 9);
        easel_clear(&easel);
        shape_line(easel.gfx, line.from, line.to, width, COLOR_WHITE);
        for (int32_t i = 0; i < 16 * 16; i++) {
            int32_t error =
                easel_pixel(&easel, i % 16, i / 16).r - count_samples(line, width, i % 16, i / 16);
            assert_in_range(abs(error), 0, 36);
        }
    }
    easel_free(&easel);
}

TEST(a_translucent_path_is_no_darker_where_it_crosses_itself)
{
    Easel easel = easel_create(100, 100, 1);
    const Vec points[] = {{10, 50}, {90, 50}, {50, 10}, {50, 90}};
    shape_path(easel.gfx, points, COUNT_OF(points), 8, color_fade(COLOR_WHITE, 0.5f));
    assert_in_range(easel_pixel(&easel, 20, 50).r, 125, 130);
    assert_in_range(easel_pixel(&easel, 50, 50).r, 125, 130);
    easel_free(&easel);
}

TEST(clips_nest_and_an_empty_one_hides_everything)
{
    Easel easel = easel_create(100, 100, 2);
    Rect all = gfx_clip(easel.gfx, (Rect){10, 10, 20, 20});
    Rect outer = gfx_clip(easel.gfx, (Rect){40, 40, 5, 5});
    shape_rect(easel.gfx, gfx_bounds(easel.gfx), COLOR_WHITE);
    shape_disc(easel.gfx, (Vec){0, 0}, 100, COLOR_WHITE);
    assert_int_equal(easel_extent(&easel).w, 0);
    gfx_unclip(easel.gfx, outer);
    gfx_clip(easel.gfx, (Rect){20, 0, 50, 50});
    shape_disc(easel.gfx, (Vec){0, 0}, 1e6f, COLOR_WHITE);
    gfx_unclip(easel.gfx, all);
    SDL_Rect extent = easel_extent(&easel);
    assert_true(SDL_RectEquals(&extent, &(SDL_Rect){40, 20, 20, 40}));
    easel_free(&easel);
}

TEST(polygons_cover_their_true_area)
{
    Easel easel = easel_create(100, 100, 2);
    const Vec triangles[] = {{5, 5}, {25, 5}, {5, 15}, {30, 30}, {40, 40}, {20, 40}};
    shape_polygons(easel.gfx, triangles, 3, 2, COLOR_WHITE);
    assert_true(fabs(easel_area(&easel) / 800 - 1) < 0.02);
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_cover_their_true_area_at_any_scale),
        cmocka_unit_test(every_pixel_of_a_line_agrees_with_sampling_even_past_the_edges),
        cmocka_unit_test(a_translucent_path_is_no_darker_where_it_crosses_itself),
        cmocka_unit_test(clips_nest_and_an_empty_one_hides_everything),
        cmocka_unit_test(polygons_cover_their_true_area),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
