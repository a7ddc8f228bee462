#include "ui/gfx/sprite.h"

#include <SDL_image.h>

#include "base/text.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/gfx/image.h"
#include "ui/gfx/picture_file.h"
#include "ui/support/easel.h"

#define SVG(body) "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 64 64'>" body "</svg>"
#define RED_BAR SVG("<rect x='32' y='24' width='32' height='16' fill='#ff0000'/>")

static Easel easel_with_mod(void)
{
    Easel easel = easel_create(128, 128, 2);
    reading_write("mod/level.map", "");
    char *folder = reading_scratch_path("mod");
    sprite_set_folder(easel.gfx, folder);
    free(folder);
    return easel;
}

static uint64_t draw_enemy(Easel *easel, const char *picture, bool striding, SpriteStyle style)
{
    EnemyKind kind = {0};
    text_copy(kind.picture, sizeof kind.picture, picture);
    easel_clear(easel);
    style.size = 32;
    sprite_draw(easel->gfx, sprite_find_enemy(easel->gfx, &kind, striding), (Vec){32, 32}, style);
    return easel_hash(easel);
}

static bool is_placeholder(Easel *easel, const char *picture)
{
    easel_clear(easel);
    sprite_draw(easel->gfx, sprite_find(easel->gfx, "placeholder"), (Vec){32, 32},
                (SpriteStyle){.size = 32});
    uint64_t placeholder = easel_hash(easel);
    return draw_enemy(easel, picture, false, (SpriteStyle){0}) == placeholder;
}

static void write_png(const char *name, int32_t width, int32_t height)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, width, height, 0, SDL_PIXELFORMAT_RGB888);
    SDL_FillRect(surface, NULL, 0x00ff00);
    char *path = reading_scratch_path(name);
    assert_int_equal(IMG_SavePNG(surface, path), 0);
    free(path);
    SDL_FreeSurface(surface);
}

static void expect_extent(Easel *easel, SDL_Rect expected)
{
    SDL_Rect extent = easel_extent(easel);
    assert_true(SDL_RectEquals(&extent, &expected));
}

TEST(a_sprite_is_sharp_at_the_real_size_and_turns_tints_and_fades)
{
    Easel easel = easel_with_mod();
    reading_write("mod/bar.svg", RED_BAR);
    draw_enemy(&easel, "bar", false, (SpriteStyle){0});
    expect_extent(&easel, (SDL_Rect){64, 56, 32, 16});
    draw_enemy(&easel, "bar", false, (SpriteStyle){.angle = TURN / 4});
    expect_extent(&easel, (SDL_Rect){56, 64, 16, 32});
    draw_enemy(&easel, "bar", false, (SpriteStyle){.tint = {0, 0, 255, 255}, .fade = 0.6f});
    assert_int_equal(easel_pixel(&easel, 80, 64).r, 0);
    assert_in_range(easel_pixel(&easel, 80, 64).b, 98, 104);
    easel_free(&easel);
}

TEST(a_png_of_any_shape_is_fitted_to_the_box)
{
    Easel easel = easel_with_mod();
    write_png("mod/wide.png", 1024, 512);
    draw_enemy(&easel, "wide.png", false, (SpriteStyle){0});
    expect_extent(&easel, (SDL_Rect){32, 48, 64, 32});
    assert_in_range(easel_pixel(&easel, 64, 64).g, 250, 255);
    easel_free(&easel);
}

TEST(a_level_overrides_a_picture_and_its_second_frame_only_while_it_is_shown)
{
    Easel easel = easel_with_mod();
    reading_write("mod/grunt.svg", RED_BAR);
    uint64_t modded = draw_enemy(&easel, "grunt", false, (SpriteStyle){0});
    assert_true(draw_enemy(&easel, "grunt", true, (SpriteStyle){0}) == modded);
    reading_write("mod/ogre.svg", RED_BAR);
    reading_write("mod/ogre_b.svg", SVG("<rect width='9' height='9'/>"));
    assert_true(draw_enemy(&easel, "ogre", false, (SpriteStyle){0}) == modded);
    assert_true(draw_enemy(&easel, "ogre", true, (SpriteStyle){0}) != modded);
    EnemyKind grunt = {.picture = "grunt"};
    assert_int_equal(sprite_frame(easel.gfx, sprite_find_enemy(easel.gfx, &grunt, false), 0, false),
                     NO_PICTURE);
    sprite_set_folder(easel.gfx, NULL);
    assert_int_not_equal(
        sprite_frame(easel.gfx, sprite_find_enemy(easel.gfx, &grunt, false), 0, false), NO_PICTURE);
    uint64_t own = draw_enemy(&easel, "grunt", false, (SpriteStyle){0});
    assert_true(own != modded);
    easel_free(&easel);
}

TEST(a_level_may_bring_frames_and_is_told_of_a_gap_in_them)
{
    Easel easel = easel_with_mod();
    reading_write("mod/gun.svg", RED_BAR);
    reading_write("mod/gun/1.svg", RED_BAR);
    reading_write("mod/gun/2.svg", RED_BAR);
    TowerKind gun = {.id = "gun", .picture = "gun.svg", .tier = 1};
    Picture whole = sprite_find_tower(easel.gfx, &gun);
    assert_int_equal(sprite_tower_body(easel.gfx, whole), NO_PICTURE);
    Report report = {0};
    char *path = reading_scratch_path("mod/level.map");
    picture_file_check(&(Catalog){.towers = {&gun, 1}, .wall = NO_KIND}, path, &report);
    reading_expect_problem(&report, "2 of its 4 frames; the first that is missing is 'gun/3'");

    reading_write("mod/gun/3.svg", RED_BAR);
    write_png("mod/gun/4.png", 8, 8);
    sprite_watch(easel.gfx, 1);
    assert_false(sprite_is_built_in(easel.gfx, sprite_tower_body(easel.gfx, whole)));
    easel_clear(&easel);
    sprite_draw(easel.gfx, sprite_frame(easel.gfx, whole, 1, true), (Vec){32, 32},
                (SpriteStyle){.size = 32});
    sprite_draw(easel.gfx, NO_PICTURE, (Vec){32, 32}, (SpriteStyle){.size = 32});
    expect_extent(&easel, (SDL_Rect){32, 56, 32, 16});
    free(path);
    report_free(&report);
    easel_free(&easel);
}

TEST(what_is_missing_broken_absurd_or_outside_the_folder_is_the_placeholder)
{
    Easel easel = easel_with_mod();
    reading_write("outside.svg", RED_BAR);
    reading_write("mod/empty.svg", "");
    reading_write("mod/words.png", "not a picture");
    reading_write("mod/cut.png", "\x89PNG\r\n");
    write_png("mod/vast.png", MAX_IMAGE_SIDE + 1, 1);
    char *absolute = reading_scratch_path("outside.svg");
    const char *const names[] = {"nothing", "empty",      "words", "cut",
                                 "vast",    "../outside", absolute};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        assert_true(is_placeholder(&easel, names[i]));
    }
    assert_false(is_placeholder(&easel, "grunt"));
    free(absolute);
    easel_free(&easel);
}

TEST(an_svg_that_claims_a_vast_size_or_endless_dashes_is_still_drawn)
{
    Easel easel = easel_with_mod();
    reading_write("mod/huge.svg", "<svg width='900000' height='900000'><rect width='900000' "
                                  "height='900000' fill='#ff0000'/></svg>");
    reading_write("mod/dashes.svg", SVG("<path d='M0 32 H64' stroke='#ff0000' stroke-width='8' "
                                        "stroke-dasharray='0.0000001'/>"));
    draw_enemy(&easel, "huge", false, (SpriteStyle){0});
    assert_in_range(easel_pixel(&easel, 64, 64).r, 250, 255);
    draw_enemy(&easel, "dashes", false, (SpriteStyle){0});
    assert_in_range(easel_pixel(&easel, 64, 64).r, 250, 255);
    easel_free(&easel);
}

TEST(a_picture_that_is_saved_again_is_drawn_anew)
{
    Easel easel = easel_with_mod();
    write_png("mod/zap.png", 8, 8);
    draw_enemy(&easel, "zap", false, (SpriteStyle){0});
    expect_extent(&easel, (SDL_Rect){32, 32, 64, 64});
    write_png("mod/zap.png", 1024, 512);
    sprite_watch(easel.gfx, 1);
    draw_enemy(&easel, "zap", false, (SpriteStyle){0});
    expect_extent(&easel, (SDL_Rect){32, 48, 64, 32});
    easel_free(&easel);
}

TEST(a_lost_device_changes_nothing)
{
    Easel easel = easel_with_mod();
    uint64_t before = draw_enemy(&easel, "brute", false, (SpriteStyle){.angle = 1});
    gfx_drop_caches(easel.gfx);
    assert_true(draw_enemy(&easel, "brute", false, (SpriteStyle){.angle = 1}) == before);
    easel_free(&easel);
}

// Returns how many there are.
static int32_t expect_drawable(const char *folder)
{
    NameList names = platform_list(folder);
    int32_t count = 0;
    for (int32_t i = 0; i < names.count; i++) {
        char *path = text_printf("%s/%s", folder, names.items[i]);
        if (platform_file_facts(path).is_folder) {
            count += expect_drawable(path);
        } else {
            SDL_Surface *source = image_load(path, 16);
            assert_non_null(source);
            SDL_Surface *shown = image_render(
                source, (ImageStyle){.size = 16, .multiply = COLOR_WHITE}, &(SDL_Point){0});
            assert_non_null(shown);
            SDL_FreeSurface(shown);
            SDL_FreeSurface(source);
            count++;
        }
        free(path);
    }
    platform_free_names(&names);
    return count;
}

TEST(every_sprite_of_the_game_draws_something)
{
    assert_true(expect_drawable("assets/sprites") > 100);
}

// Three bars, each a look of its own.
static void draw_bars(Easel *easel, float size)
{
    EnemyKind kind = {.picture = "bar"};
    easel_clear(easel);
    for (int32_t i = 0; i < 3; i++) {
        sprite_draw(easel->gfx, sprite_find_enemy(easel->gfx, &kind, false), (Vec){32, 32},
                    (SpriteStyle){.size = size, .angle = (float)i * TURN / 4});
    }
}

TEST(every_enemy_of_the_game_has_all_its_frames_and_faces_both_ways)
{
    Easel easel = easel_create(64, 64, 1);
    NameList names = platform_list("assets/sprites/enemies");
    assert_true(names.count > 0);
    for (int32_t i = 0; i < names.count; i++) {
        EnemyKind kind = {0};
        text_copy(kind.picture, sizeof kind.picture, names.items[i]);
        Picture picture = sprite_find_enemy(easel.gfx, &kind, false);
        for (int32_t frame = 0; frame < MAX_FRAMES; frame++) {
            assert_int_not_equal(sprite_frame(easel.gfx, picture, frame, false), NO_PICTURE);
        }
    }
    SDL_Rect extents[2];
    for (int32_t mirrored = 0; mirrored <= 1; mirrored++) {
        easel_clear(&easel);
        Picture flag = sprite_frame(easel.gfx, sprite_find(easel.gfx, "effects/flag"), 0, mirrored);
        sprite_draw(easel.gfx, flag, (Vec){32, 32}, (SpriteStyle){.size = 64});
        extents[mirrored] = easel_extent(&easel);
    }
    assert_true(extents[0].x > 20);
    assert_int_equal(extents[1].x + extents[1].w, 64 - extents[0].x);
    platform_free_names(&names);
    easel_free(&easel);
}

TEST(sprites_that_must_wait_are_stretched_until_they_are_made)
{
    Easel patient = easel_with_mod();
    Easel hurried = easel_with_mod();
    reading_write("mod/bar.svg", RED_BAR);
    gfx_set_stopwatch(hurried.gfx, easel_slow_stopwatch);
    // At once the first time, and then from the size before.
    for (int32_t size = 40; size <= 60; size += 20) {
        draw_bars(&patient, (float)size);
        int32_t frames = 0;
        do {
            draw_bars(&hurried, (float)size);
            assert_true(fabs(easel_area(&hurried) / easel_area(&patient) - 1) < 0.1);
            assert_in_range(abs(easel_extent(&hurried).x - easel_extent(&patient).x), 0, 2);
        } while (++frames < 10 && gfx_is_behind(hurried.gfx));
        assert_int_equal(frames, size == 40 ? 2 : 4); // one to read it, and one for each look
        assert_true(easel_hash(&hurried) == easel_hash(&patient));
    }
    gfx_allow_longer(hurried.gfx);
    draw_bars(&hurried, 50);
    assert_false(gfx_is_behind(hurried.gfx));
    easel_free(&hurried);
    easel_free(&patient);
}

TEST(sprites_read_on_another_thread_come_out_the_same)
{
    Easel patient = easel_with_mod();
    Easel hurried = easel_with_mod();
    reading_write("mod/bar.svg", RED_BAR);
    gfx_set_stopwatch(hurried.gfx, easel_slow_stopwatch);
    gfx_start_loader(hurried.gfx);
    for (int32_t size = 40; size <= 60; size += 20) {
        draw_bars(&patient, (float)size);
        draw_bars(&hurried, (float)size);
        assert_true(gfx_is_behind(hurried.gfx));
        assert_true((easel_area(&hurried) > 0) == (size > 40));
        while (gfx_is_behind(hurried.gfx)) {
            draw_bars(&hurried, (float)size);
        }
        assert_true(easel_hash(&hurried) == easel_hash(&patient));
    }
    easel_free(&hurried);
    easel_free(&patient);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_enemy_of_the_game_has_all_its_frames_and_faces_both_ways),
        cmocka_unit_test(sprites_that_must_wait_are_stretched_until_they_are_made),
        cmocka_unit_test(sprites_read_on_another_thread_come_out_the_same),
        cmocka_unit_test(a_sprite_is_sharp_at_the_real_size_and_turns_tints_and_fades),
        cmocka_unit_test(a_png_of_any_shape_is_fitted_to_the_box),
        cmocka_unit_test(a_level_overrides_a_picture_and_its_second_frame_only_while_it_is_shown),
        cmocka_unit_test(a_level_may_bring_frames_and_is_told_of_a_gap_in_them),
        cmocka_unit_test(what_is_missing_broken_absurd_or_outside_the_folder_is_the_placeholder),
        cmocka_unit_test(an_svg_that_claims_a_vast_size_or_endless_dashes_is_still_drawn),
        cmocka_unit_test(a_picture_that_is_saved_again_is_drawn_anew),
        cmocka_unit_test(a_lost_device_changes_nothing),
        cmocka_unit_test(every_sprite_of_the_game_draws_something),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
