#include "ui/gfx/tile.h"

#include "support/unit.h"
#include "ui/gfx/cache.h"
#include "ui/gfx/snapshot.h"
#include "ui/gfx/sprite.h"
#include "ui/support/easel.h"

enum {
    WIDTH = 520,
    HEIGHT = 300,
    UNITS = 40, // the picture's side
    MOST_FRAMES = 200,
};

// Red grows to the right and green downward, whatever the zoom.
typedef struct {
    uint8_t blue;
    bool has_stamp;
    int32_t *painted; // counts tiles
} Slope;

static uint64_t slope_key(const void *subject, Tile tile)
{
    uint64_t key =
        cache_key(((const Slope *)subject)->blue + 1u, (uint64_t)(tile.zoom * 4096) << 8);
    return cache_key(key, (uint64_t)tile.area.x << 32 | (uint64_t)tile.area.y);
}

static uint32_t slope_at(int32_t pixel, float zoom)
{
    return (uint32_t)fminf(((float)pixel + 0.5f) / zoom / UNITS * 255, 255);
}

static void paint_slope(Gfx *gfx, const void *subject, Tile tile, SDL_Surface *surface)
{
    const Slope *slope = subject;
    ++*slope->painted;
    for (int32_t y = 0; y < surface->h; y++) {
        uint32_t *row = (uint32_t *)surface->pixels + y * surface->pitch / 4;
        for (int32_t x = 0; x < surface->w; x++) {
            row[x] = slope_at(tile.area.x + x, tile.zoom) << 16 |
                     slope_at(tile.area.y + y, tile.zoom) << 8 | slope->blue;
        }
    }
    if (slope->has_stamp) {
        SDL_Point centre = {(int)(9 * tile.zoom) - tile.area.x, (int)(8 * tile.zoom) - tile.area.y};
        sprite_stamp(gfx, sprite_find(gfx, "icons/heart"), surface, centre, (int)(6 * tile.zoom));
    }
}

// Returns how many tiles that took.
static int32_t draw(Easel *easel, Slope slope, float zoom, SDL_Point origin)
{
    int32_t painted = 0;
    slope.painted = &painted;
    easel_clear(easel);
    TiledPicture picture = {1, {UNITS, UNITS}, COLOR_WHITE, true, slope_key, paint_slope, &slope};
    tile_draw_picture(easel->gfx, &picture, zoom, origin);
    return painted;
}

static uint64_t painted_at_once(Slope slope, float zoom, SDL_Point origin)
{
    Easel easel = easel_create(WIDTH, HEIGHT, 1);
    draw(&easel, slope, zoom, origin);
    assert_false(gfx_is_behind(easel.gfx));
    uint64_t hash = easel_hash(&easel);
    easel_free(&easel);
    return hash;
}

static Easel slow_easel(void)
{
    Easel easel = easel_create(WIDTH, HEIGHT, 1);
    gfx_set_stopwatch(easel.gfx, easel_slow_stopwatch);
    return easel;
}

static void assert_looks_like_the_slope(Easel *easel, float zoom, SDL_Point origin)
{
    int32_t side = (int32_t)(UNITS * zoom);
    for (int32_t y = max32(origin.y, 0); y < min32(HEIGHT, origin.y + side); y += 3) {
        for (int32_t x = max32(origin.x, 0); x < min32(WIDTH, origin.x + side); x++) {
            Color color = easel_pixel(easel, x, y);
            assert_in_range(abs(color.r - (int)slope_at(x - origin.x, zoom)), 0, 12);
            assert_in_range(abs(color.g - (int)slope_at(y - origin.y, zoom)), 0, 12);
            assert_int_equal(color.b, 0);
        }
    }
}

TEST(every_move_is_painted_a_tile_a_frame_behind_a_true_stand_in)
{
    const struct {
        float zoom;
        SDL_Point origin;
    } moves[] = {{19, {-100, -60}},
                 {19, {-240, -460}},
                 {61, {-900, -1500}},
                 {23.5f, {0, -300}},
                 {6, {100, 20}}};
    Easel easel = slow_easel();
    draw(&easel, (Slope){0}, 7, (SDL_Point){10, 10});
    for (int32_t i = 0; i < COUNT_OF(moves); i++) {
        int32_t frames = 0;
        do {
            assert_in_range(draw(&easel, (Slope){0}, moves[i].zoom, moves[i].origin), 0, 1);
            assert_looks_like_the_slope(&easel, moves[i].zoom, moves[i].origin);
            assert_true(++frames < MOST_FRAMES);
        } while (gfx_is_behind(easel.gfx));
        assert_true(frames > 1);
        assert_true(easel_hash(&easel) ==
                    painted_at_once((Slope){0}, moves[i].zoom, moves[i].origin));
    }
    easel_free(&easel);
}

TEST(a_new_picture_and_an_edit_show_sharp_at_once)
{
    Easel easel = slow_easel();
    for (uint8_t blue = 0; blue < 2; blue++) {
        assert_true(draw(&easel, (Slope){.blue = blue}, 15, (SDL_Point){0, 0}) > 1);
        assert_true(easel_hash(&easel) ==
                    painted_at_once((Slope){.blue = blue}, 15, (SDL_Point){0, 0}));
    }
    easel_free(&easel);
}

TEST(a_new_picture_too_large_for_one_frame_is_hurried)
{
    Easel easel = easel_create(1920, 1080, 1);
    gfx_set_stopwatch(easel.gfx, easel_slow_stopwatch);
    draw(&easel, (Slope){0}, 48, (SDL_Point){0, 0});
    assert_true(gfx_is_behind(easel.gfx));
    assert_true(draw(&easel, (Slope){0}, 48, (SDL_Point){0, 0}) > 2);
    easel_free(&easel);
}

TEST(a_slow_pan_finds_its_tiles_ready)
{
    Easel easel = slow_easel();
    draw(&easel, (Slope){0}, 7, (SDL_Point){0, 0});
    for (int32_t frame = 0; frame < 40; frame++) {
        draw(&easel, (Slope){0}, 40, (SDL_Point){0, 0});
    }
    draw(&easel, (Slope){0}, 40, (SDL_Point){-125, 0});
    assert_true(easel_hash(&easel) == painted_at_once((Slope){0}, 40, (SDL_Point){-125, 0}));
    easel_free(&easel);
}

TEST(nothing_is_kept_that_lacks_a_stamp_or_shows_a_stand_in)
{
    const Slope slope = {.has_stamp = true};
    Easel easel = slow_easel();
    draw(&easel, slope, 7, (SDL_Point){0, 0});
    int32_t frames = 0;
    do {
        draw(&easel, slope, 15, (SDL_Point){0, 0});
        snapshot_take(easel.gfx, 1);
        assert_int_equal(snapshot_draw(easel.gfx, 1), !gfx_is_behind(easel.gfx));
        assert_true(++frames < MOST_FRAMES);
    } while (gfx_is_behind(easel.gfx));
    assert_true(easel_hash(&easel) == painted_at_once(slope, 15, (SDL_Point){0, 0}));
    easel_free(&easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_move_is_painted_a_tile_a_frame_behind_a_true_stand_in),
        cmocka_unit_test(a_new_picture_and_an_edit_show_sharp_at_once),
        cmocka_unit_test(a_new_picture_too_large_for_one_frame_is_hurried),
        cmocka_unit_test(a_slow_pan_finds_its_tiles_ready),
        cmocka_unit_test(nothing_is_kept_that_lacks_a_stamp_or_shows_a_stand_in),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
