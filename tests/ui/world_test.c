// The world map, and what a campaign adds to a game.
#include <string.h>

#include "level/pack.h"
#include "platform/platform.h"
#include "session/save.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/support/menus.h"

#define WAVES "wave,enemy,count\n1,runner,1\n"

static void win(Driver *driver, const char *id, int32_t stars)
{
    LevelRecord record = {.difficulty = DIFFICULTY_NORMAL, .stars = stars};
    text_copy(record.level, sizeof record.level, id);
    profile_record(driver->app, &record);
}

static void write_saga(bool has_world)
{
    menus_write_file("levels/saga/one.map", "order = 1\nintro = Once.\nchallenges = no_selling\n"
                                            "powers = none\n" MENUS_SMALL_MAP);
    menus_write_file("levels/saga/two.map", "order = 2\n" MENUS_SMALL_MAP);
    menus_write_file("levels/saga/one.csv", WAVES);
    menus_write_file("levels/saga/two.csv", WAVES);
    if (has_world) {
        menus_write_file("levels/saga/campaign.txt", "name = Saga\nauthor = Anon\n");
    }
}

static void play_to_the_end(Driver *driver)
{
    driver_key(driver, "N");
    for (int32_t i = 0; i < 20 && !driver_latest_is(driver, "screen", "end"); i++) {
        driver_run(driver, 1);
    }
    menus_expect_screen(driver, "end");
}

// Of the game on screen, which is left.
static GameOptions leave_for_options(Driver *driver)
{
    driver_key(driver, "N");
    driver_stop(driver);
    char *path = menus_latest_save_path();
    Report report = {0};
    Session *saved = save_read(path, &report);
    assert_non_null(saved);
    assert_false(saved->unranked);
    GameOptions options = saved->game->state.options;
    session_free(saved);
    free(path);
    return options;
}

TEST(a_locked_level_cannot_be_chosen_until_the_setting_opens_it)
{
    Driver driver = menus_start();
    driver_click(&driver, "play");
    driver_click(&driver, "level-quarry");
    driver_click(&driver, "level-quarry");
    menus_expect_screen(&driver, "levels");
    driver.app->profile->settings.of[SETTING_ALL_LEVELS_OPEN] = 1;
    driver_run(&driver, 0);
    driver_click(&driver, "level-quarry");
    driver_click(&driver, "level-quarry");
    menus_expect_screen(&driver, "game");
    driver_stop(&driver);
}

TEST(each_device_alone_buys_a_perk_and_takes_it_into_a_challenge)
{
    for (Device device = DEVICE_KEYBOARD; device <= DEVICE_PAD; device++) {
        Driver driver = menus_start();
        write_saga(true);
        win(&driver, "user/saga/one", 3);
        win(&driver, "user/saga/two", 1);
        driver_choose(&driver, "play", device);
        driver_choose(&driver, "achievements", device);
        menus_expect_screen(&driver, "achievements");
        driver_choose(&driver, "back", device);
        driver_choose(&driver, "tab-4", device);
        driver_choose(&driver, "campaign-user/saga/one", device);
        driver_choose(&driver, "workshop", device);
        driver_choose(&driver, "perk-fire_arrows", device);
        driver_choose(&driver, "perk-long_guns", device);
        assert_true(driver_traced(&driver, "toast It needs 1 more star."));
        driver_choose(&driver, "back", device);
        driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
        driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
        driver_choose(&driver, "level-user/saga/one", device);
        menus_expect_screen(&driver, "game");
        GameOptions options = leave_for_options(&driver);
        assert_int_equal(options.modifier_count, 2);
        assert_string_equal(options.modifiers[0], "fire_arrows");
        assert_int_equal(options.difficulty, DIFFICULTY_NORMAL);
    }
}

TEST(a_folder_is_played_from_its_own_map_and_tells_its_story_once)
{
    Driver driver = menus_start();
    write_saga(true);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    assert_false(driver_has_widget(&driver, "level-user/saga/one"));
    driver_click(&driver, "campaign-user/saga/one");
    driver_click(&driver, "challenge-1"); // not open yet
    driver_click(&driver, "start");
    assert_true(driver_traced(&driver, "briefing"));
    driver_key(&driver, "Escape");
    assert_true(driver_traced(&driver, "closed card"));
    play_to_the_end(&driver);
    assert_true(standing_level_stars(&driver.app->profile->progress, "user/saga/one") > 0);
    assert_non_null(strstr(text_string(&driver.trace), "toast Your stars can buy perks"));
    driver_click(&driver, "leave");
    driver_click(&driver, "level-user/saga/one");
    driver_click(&driver, "challenge-1");
    driver_click(&driver, "start");
    assert_false(driver_traced(&driver, "briefing"));
    play_to_the_end(&driver);
    assert_false(driver_has_widget(&driver, "next"));
    assert_int_equal(
        progress_deed(&driver.app->profile->progress, "challenge/user/saga/one/no_selling"), 1);
    driver_stop(&driver);
}

TEST(victory_leads_to_the_next_level_of_any_folder_and_the_last_leads_nowhere)
{
    Driver driver = menus_start();
    write_saga(false);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    driver_choose(&driver, "level-user/saga/one", DEVICE_KEYBOARD);
    play_to_the_end(&driver);
    driver_click(&driver, "next");
    play_to_the_end(&driver);
    assert_false(driver_has_widget(&driver, "next"));
    assert_true(standing_level_stars(&driver.app->profile->progress, "user/saga/two") > 0);
    driver_stop(&driver);
}

TEST(a_save_from_elsewhere_with_perks_that_no_stars_pay_for_is_unranked)
{
    Driver driver = menus_start();
    char *map = platform_resource_path("data/levels/millpond.map");
    char *path = platform_user_path("gift.save");
    Sources sources = {0};
    Report report = {0};
    assert_true(sources_read(&sources, map, NULL, &report));
    GameOptions options = game_options_new(DIFFICULTY_NORMAL);
    text_copy(options.modifiers[options.modifier_count++], ID_SIZE, "salvage");
    Session *session = session_create(&sources, options, "millpond", &report);
    assert_true(save_write(session, path, &report));
    launch_dropped(driver.app, path);
    driver_run(&driver, 0);
    assert_true(driver_traced(&driver, "toast This game has perks"));
    session_free(session);
    sources_free(&sources);
    free(path);
    free(map);
    driver_stop(&driver);
}

// It is sent from a folder that the game does not list.
static void drop_zip(Driver *driver, const char *second_map)
{
    menus_write_file("sent/saga/campaign.txt", "");
    menus_write_file("sent/saga/one.map", "order = 1\n" MENUS_SMALL_MAP);
    menus_write_file("sent/saga/one.csv", WAVES);
    menus_write_file("sent/saga/two.map", second_map);
    char *folder = platform_user_path("sent/saga");
    char *zip = pack_zip_path(folder);
    Report report = {0};
    assert_true(pack_write(folder, &report));
    launch_dropped(driver->app, zip);
    driver_run(driver, 0);
    free(zip);
    free(folder);
}

TEST(a_dropped_zip_is_kept_and_played_and_a_new_version_of_it_keeps_the_stars)
{
    Driver driver = menus_start();
    drop_zip(&driver, MENUS_SMALL_MAP);
    driver_click(&driver, "level-zip/saga/one");
    play_to_the_end(&driver);
    drop_zip(&driver, MENUS_SMALL_MAP);
    menus_expect_screen(&driver, "levels");
    assert_false(driver_has_widget(&driver, "level-zip/saga/two"));

    drop_zip(&driver, "order = 2\n" MENUS_SMALL_MAP);
    driver_click(&driver, "choice-1");
    assert_true(driver_has_widget(&driver, "level-zip/saga/two"));
    assert_true(standing_level_stars(&driver.app->profile->progress, "zip/saga/one") > 0);
    drop_zip(&driver, "order = 3\n" MENUS_SMALL_MAP);
    driver_click(&driver, "choice-2");
    assert_true(driver_has_widget(&driver, "level-zip/saga-2/two"));

    menus_write_file("levels/saga.zip", "no longer a zip");
    menus_restart(&driver);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    assert_true(driver_has_widget(&driver, "campaign-zip/saga-2/one"));
    assert_int_equal(menus_file_size("unpacked/saga/one.map"), -1);
    driver_click(&driver, "level-zip/saga");
    driver_click(&driver, "start");
    assert_true(driver_traced(&driver, "dialog This file cannot be played"));
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_locked_level_cannot_be_chosen_until_the_setting_opens_it),
        cmocka_unit_test(each_device_alone_buys_a_perk_and_takes_it_into_a_challenge),
        cmocka_unit_test(a_folder_is_played_from_its_own_map_and_tells_its_story_once),
        cmocka_unit_test(victory_leads_to_the_next_level_of_any_folder_and_the_last_leads_nowhere),
        cmocka_unit_test(a_save_from_elsewhere_with_perks_that_no_stars_pay_for_is_unranked),
        cmocka_unit_test(a_dropped_zip_is_kept_and_played_and_a_new_version_of_it_keeps_the_stars),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
