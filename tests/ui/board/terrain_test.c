#include "ui/board/land/draw_terrain.h"

#include <string.h>

#include "base/random.h"
#include "support/unit.h"
#include "ui/board/land/ground.h"
#include "ui/support/easel.h"

static uint64_t draw(Easel *easel, const Camera *camera, const Map *map)
{
    easel_clear(easel);
    draw_terrain(easel->gfx, camera, map);
    return easel_hash(easel);
}

static Map random_map(Random *random, int32_t width, int32_t height)
{
    Map map = {.width = width, .height = height};
    for (TerrainLook look = 0; look < TERRAIN_SPAWN; look++) {
        LIST_PUSH(&map.terrains, (TerrainKind){.look = look});
    }
    map.terrain = mem_alloc(map_size(&map), 1);
    for (size_t i = 0; i < map_size(&map); i++) {
        map.terrain[i] = (uint8_t)random_below(random, TERRAIN_PEAK + 1);
    }
    return map;
}

TEST(an_edited_map_looks_as_if_it_were_painted_afresh)
{
    Random random = {5};
    Easel easel = easel_create(320, 96, 1);
    Map map = random_map(&random, 10, 3);
    Camera camera = {0};
    camera_frame(&camera, &map, gfx_bounds(easel.gfx), 1);
    uint64_t before = draw(&easel, &camera, &map);
    for (int32_t edit = 0; edit < 30; edit++) {
        if (edit % 8 == 7) {
            map.landscape++;
        } else {
            // Round the seam between two tiles.
            uint8_t *terrain =
                &map.terrain[map_index(&map, (Cell){random_between(&random, 6, 9), edit % 3})];
            *terrain = (uint8_t)((*terrain + random_between(&random, 1, TERRAIN_PEAK)) %
                                 (TERRAIN_PEAK + 1));
        }
        uint64_t after = draw(&easel, &camera, &map);
        assert_true(after != before);
        gfx_drop_caches(easel.gfx);
        assert_true(draw(&easel, &camera, &map) == after);
        before = after;
    }
    map_free(&map);
    easel_free(&easel);
}

TEST(the_largest_map_fills_its_view_at_every_zoom)
{
    Random random = {6};
    Easel easel = easel_create(240, 240, 1);
    Map map = random_map(&random, MAX_MAP_SIDE, MAX_MAP_SIDE);
    Camera camera = {0};
    camera_frame(&camera, &map, (Rect){20, 20, 200, 200}, 1);
    for (int32_t i = 0; i < 7; i++) {
        draw(&easel, &camera, &map);
        SDL_Rect extent = easel_extent(&easel);
        assert_true(SDL_RectEquals(&extent, &(SDL_Rect){20, 20, 200, 200}));
        camera_zoom(&camera, 3.3f, (Vec){219, 219});
    }
    map_free(&map);
    easel_free(&easel);
}

static bool is_blue(Color color)
{
    return color.b > color.g && color.g > color.r;
}

TEST(a_river_flows_on_past_the_map_and_under_its_bridge)
{
    enum {
        CELL = 32,
        ABOVE = 8
    };
    Easel easel = easel_create(3 * CELL, (3 + 2 * ABOVE) * CELL, 1);
    Map map = random_map(&(Random){1}, 3, 3);
    memset(map.terrain, TERRAIN_GRASS, map_size(&map));
    Camera camera = {0};
    camera_frame(&camera, &map, gfx_bounds(easel.gfx), 1);
    draw(&easel, &camera, &map);
    assert_false(is_blue(easel_pixel(&easel, 3 * CELL / 2, CELL / 2)));

    map.terrain[1] = map.terrain[7] = TERRAIN_WATER;
    map.terrain[3] = map.terrain[4] = TERRAIN_PAVING;
    uint64_t edited = draw(&easel, &camera, &map);
    assert_true(is_blue(easel_pixel(&easel, 3 * CELL / 2, CELL / 2)));
    assert_true(ground_is_bridge(&map, (Cell){1, 1}));
    assert_false(ground_is_bridge(&map, (Cell){0, 1}));
    Color plank = easel_pixel(&easel, 3 * CELL / 2 + 2, (2 * ABOVE + 3) * CELL / 2);
    assert_true(plank.r > plank.b + 50);
    gfx_drop_caches(easel.gfx);
    assert_true(draw(&easel, &camera, &map) == edited);
    map_free(&map);
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_edited_map_looks_as_if_it_were_painted_afresh),
        cmocka_unit_test(a_river_flows_on_past_the_map_and_under_its_bridge),
        cmocka_unit_test(the_largest_map_fills_its_view_at_every_zoom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
