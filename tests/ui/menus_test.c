// The menus, from the title screen on.
#include <string.h>

#include "session/save.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/menus.h"

static void choose(Driver *driver, const char *widget, Device device)
{
    if (device == DEVICE_MOUSE) {
        driver_click(driver, widget);
    } else {
        driver_choose(driver, widget, device);
    }
}

TEST(each_device_alone_reaches_every_menu_and_starts_a_level)
{
    static const char *const menus[] = {"guide", "replays", "settings", "help"};
    for (Device device = DEVICE_MOUSE; device <= DEVICE_PAD; device++) {
        Driver driver = menus_start();
        for (int32_t i = 0; i < COUNT_OF(menus); i++) {
            choose(&driver, menus[i], device);
            menus_expect_screen(&driver, menus[i]);
            choose(&driver, "back", device);
            menus_expect_screen(&driver, "title");
        }
        choose(&driver, "play", device);
        choose(&driver, "tab-2", device);
        choose(&driver, "hard", device);
        assert_int_equal(driver.app->profile->settings.of[SETTING_DIFFICULTY], DIFFICULTY_HARD);
        choose(&driver, "start", device);
        menus_expect_screen(&driver, "game");
        driver_stop(&driver);
    }
}

TEST(the_example_mod_is_edited_as_a_copy)
{
    Driver driver = menus_start();
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    driver_click(&driver, "edit");
    driver_click(&driver, "save");
    menus_expect_screen(&driver, "save-as");
    driver_click(&driver, "file-confirm");
    assert_true(menus_file_size("levels/tar-pits/tar-pits.map") > 0);
    driver_stop(&driver);
}

TEST(a_bad_level_shows_its_error_and_the_others_play)
{
    Driver driver = menus_start();
    menus_write_file("levels/bad.map", "S.?.B\n");
    menus_write_file("levels/good.map", MENUS_SMALL_MAP);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    driver_click(&driver, "level-user/bad");
    driver_click(&driver, "start");
    assert_true(driver_traced(&driver, "dialog This level has errors"));
    assert_non_null(strstr(text_string(&driver.trace), "bad.map:1:3: "));
    driver_key(&driver, "Escape");
    driver_click(&driver, "level-user/good");
    driver_click(&driver, "edit");
    menus_expect_screen(&driver, "editor");
    app_pop(driver.app);
    driver_run(&driver, 0);
    driver_click(&driver, "level-user/good");
    menus_expect_screen(&driver, "game");
    driver_stop(&driver);
}

TEST(the_menu_points_at_the_first_level_not_yet_won)
{
    Driver driver = menus_start();
    profile_record(driver.app, &(LevelRecord){.level = "first-steps", .stars = 2});
    profile_record(driver.app, &(LevelRecord){.level = "millpond", .wave = 3});
    menus_restart(&driver);
    driver_click(&driver, "play");
    assert_true(driver_latest_is(&driver, "focus", "level-millpond"));
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    assert_int_equal(driver.app->profile->settings.of[SETTING_DIFFICULTY], DIFFICULTY_HARD);
    driver_stop(&driver);
}

TEST(an_endless_game_is_made_from_the_seed_that_is_typed)
{
    Driver driver = menus_start();
    driver_click(&driver, "play");
    driver_click(&driver, "tab-3");
    driver_click(&driver, "seed");
    driver_type(&driver, "4x2");
    driver_key(&driver, "Return");
    assert_true(driver_traced(&driver, "toast A seed is a whole number."));
    driver_click(&driver, "seed");
    driver_type(&driver, "42");
    driver_click(&driver, "start");
    driver_key(&driver, "N");
    driver_stop(&driver);

    char *path = menus_latest_save_path();
    Report report = {0};
    Session *saved = save_read(path, &report);
    assert_non_null(saved);
    assert_string_equal(saved->id, "endless/42");
    session_free(saved);
    free(path);
}

TEST(settings_and_keys_outlast_the_program)
{
    Driver driver = menus_start();
    driver_click(&driver, "settings");
    driver_click(&driver, "colour_blind");
    driver_choose(&driver, "music_volume", DEVICE_KEYBOARD);
    driver_key(&driver, "Left");
    driver_click(&driver, "keys");
    driver_click(&driver, "key-call_wave-1");
    driver_key(&driver, "Escape");
    driver_click(&driver, "key-call_wave-1");
    driver_key(&driver, "Up");
    assert_true(driver_traced(&driver, "toast “Up” must keep a key"));
    driver_key(&driver, "H");
    assert_true(driver_traced(&driver, "dialog That key is in use"));
    driver_key(&driver, "Return");
    menus_expect_screen(&driver, "help");

    menus_restart(&driver);
    const Profile *profile = driver.app->profile;
    assert_ptr_equal(gfx_theme(driver.app->gfx), theme_get(true));
    assert_int_equal(profile->settings.of[SETTING_MUSIC_VOLUME], 45);
    assert_string_equal(ui_key_name(driver.app->ui, ACTION_CALL_WAVE).text, "H");
    assert_string_equal(ui_key_name(driver.app->ui, ACTION_HINT).text, "");
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_device_alone_reaches_every_menu_and_starts_a_level),
        cmocka_unit_test(the_example_mod_is_edited_as_a_copy),
        cmocka_unit_test(a_bad_level_shows_its_error_and_the_others_play),
        cmocka_unit_test(the_menu_points_at_the_first_level_not_yet_won),
        cmocka_unit_test(an_endless_game_is_made_from_the_seed_that_is_typed),
        cmocka_unit_test(settings_and_keys_outlast_the_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
