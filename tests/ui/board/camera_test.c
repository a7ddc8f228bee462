#include "ui/board/land/camera.h"

#include "base/random.h"
#include "support/unit.h"
#include "ui/board/land/draw_terrain.h"
#include "ui/support/easel.h"

static const float scales[] = {0.8f, 1, 1.25f, 1.5f, 2, 3};

static float random_float(Random *random, int32_t low, int32_t high)
{
    return (float)random_between(random, low, high);
}

static void resize(Camera *camera, const Map *map, Random *random)
{
    Rect view = {random_float(random, 0, 40), random_float(random, 0, 70),
                 random_float(random, 300, 2400), random_float(random, 300, 1200)};
    camera_frame(camera, map, view, scales[random_below(random, COUNT_OF(scales))]);
}

static Vec random_place(Random *random, Rect rect)
{
    return (Vec){rect.x + rect.w * random_float(random, 1, 999) / 1000,
                 rect.y + rect.h * random_float(random, 1, 999) / 1000};
}

TEST(the_cell_under_the_cursor_is_right_after_any_resize_zoom_and_pan)
{
    Random random = {3};
    for (int32_t round = 0; round < 300; round++) {
        int32_t most = round % 4 == 0 ? MAX_MAP_SIDE : 40;
        Map map = {.width = random_between(&random, 1, most),
                   .height = random_between(&random, 1, most)};
        Camera camera = {0};
        for (int32_t change = 0; change < 20; change++) {
            resize(&camera, &map, &random);
            camera_zoom(&camera, random_float(&random, 5, 20) / 10,
                        random_place(&random, camera.view));
            camera_pan(&camera,
                       (Vec){random_float(&random, -900, 900), random_float(&random, -900, 900)});
            Vec cursor = random_place(&random, camera_board(&camera));
            Cell cell;
            assert_true(camera_cell_at(&camera, cursor, &cell));
            assert_true(rect_contains(rect_inset(camera_cell_rect(&camera, cell), -0.05f), cursor));
            assert_false(
                camera_cell_at(&camera, (Vec){camera_board(&camera).x - 1, cursor.y}, &cell));
        }
    }
}

static bool is_water(Color color)
{
    return color.b > color.g;
}

TEST(the_cell_that_is_picked_is_the_one_that_is_painted_there_at_high_dpi)
{
    uint8_t terrain[40 * 30];
    TerrainKind kinds[] = {{.look = TERRAIN_GRASS}, {.look = TERRAIN_WATER}};
    Map map = {.width = 40,
               .height = 30,
               .terrains = {kinds, .count = COUNT_OF(kinds)},
               .terrain = terrain};
    Random random = {4};
    for (int32_t i = 0; i < COUNT_OF(terrain); i++) {
        terrain[i] = random_chance(&random, 50);
    }
    Camera camera = {0};
    for (int32_t i = 0; i < COUNT_OF(scales); i++) {
        // Cells this small are flat colour, so every pixel tells its cell.
        Easel easel = easel_create(150 + 9 * i, 140, scales[i]);
        camera_frame(&camera, &map, rect_inset(gfx_bounds(easel.gfx), 3), scales[i]);
        draw_terrain(easel.gfx, &camera, &map);
        SDL_Rect drawn = easel_extent(&easel);
        int32_t wrong = 0;
        for (int32_t y = drawn.y; y < drawn.y + drawn.h; y++) {
            for (int32_t x = drawn.x; x < drawn.x + drawn.w; x++) {
                Cell cell;
                bool is_on_map = camera_cell_at(
                    &camera, vec_scale((Vec){(float)x + 0.5f, (float)y + 0.5f}, 1 / scales[i]),
                    &cell);
                wrong += is_on_map && is_water(easel_pixel(&easel, x, y)) !=
                                          (map_terrain(&map, cell)->look == TERRAIN_WATER);
            }
        }
        assert_true(drawn.w > 100);
        assert_int_equal(wrong, 0);
        easel_free(&easel);
    }
}

TEST(the_whole_map_fits_until_it_is_zoomed_and_a_zoom_holds_its_point)
{
    Map map = {.width = 100, .height = 60};
    Camera camera = {0};
    camera_frame(&camera, &map, (Rect){20, 60, 1000, 600}, 1);
    assert_float_equal(camera.cell, 10, 0.001f);
    Vec cursor = {335, 265};
    Cell cell;
    for (int32_t i = 0; i < 30; i++) {
        camera_zoom(&camera, 1.2f, cursor);
        assert_true(camera_cell_at(&camera, cursor, &cell));
        assert_true(cell_equal(cell, (Cell){31, 20}));
    }
    camera_pan(&camera, (Vec){1e6f, 1e6f});
    assert_true(camera_cell_at(&camera, (Vec){21, 61}, &cell));
    assert_true(cell_equal(cell, (Cell){0, 0}));
    camera_reveal(&camera, (Cell){99, 59});
    assert_true(camera_cell_at(&camera, (Vec){1019, 659}, &cell));
    assert_true(cell_equal(cell, (Cell){99, 59}));
    camera_fit(&camera);
    assert_float_equal(camera.cell, 10, 0.001f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cell_under_the_cursor_is_right_after_any_resize_zoom_and_pan),
        cmocka_unit_test(the_cell_that_is_picked_is_the_one_that_is_painted_there_at_high_dpi),
        cmocka_unit_test(the_whole_map_fits_until_it_is_zoomed_and_a_zoom_holds_its_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
