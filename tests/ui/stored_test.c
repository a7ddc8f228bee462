// What the menus do with stored files: saves, replays and progress, sound and damaged.
#include <string.h>

#include "platform/platform.h"
#include "session/replay.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/support/menus.h"

static void drop(Driver *driver, const char *name)
{
    char *path = platform_user_path(name);
    driver_send(driver, (SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
    free(path);
}

// A game in its first wave, saved twice so that there is a previous copy.
static void save_a_game(const char *save_name, const char *replay_name)
{
    Session *scene = scene_create(MENUS_SMALL_MAP, "1,grunt,3,1,0\n2,grunt,3,1,0\n");
    scene_do(scene, "wave");
    scene_run(scene, TICKS_PER_SECOND);
    Report report = {0};
    char *save = platform_user_path(save_name);
    char *replay = platform_user_path(replay_name);
    assert_true(save_write(scene, save, &report) && save_write(scene, save, &report));
    assert_true(replay_write(scene, replay, &report));
    free(replay);
    free(save);
    session_free(scene);
}

TEST(damaged_progress_is_reported_and_its_previous_copy_offered)
{
    Driver driver = menus_start();
    profile_record(driver.app, &(LevelRecord){.level = "quarry", .stars = 3});
    profile_meet(driver.app, "moth");
    menus_write_file("progress.txt", "longway progress 1\nlev");
    menus_restart(&driver);
    assert_true(driver_traced(&driver, "dialog Your progress cannot be read"));
    driver_click(&driver, "choice-1");

    menus_restart(&driver);
    menus_expect_screen(&driver, "title");
    assert_non_null(progress_find(&driver.app->profile->progress, "quarry", DIFFICULTY_EASY));
    assert_int_equal(menus_file_size("progress.txt.unread-1"), strlen("longway progress 1\nlev"));
    driver_stop(&driver);
}

TEST(a_folder_that_cannot_be_written_is_reported_and_play_goes_on)
{
    Driver driver = menus_start();
    menus_write_file("file", "");
    char *blocked = platform_user_path("file");
    SDL_setenv("XDG_DATA_HOME", blocked, 1);
    free(blocked);
    profile_record(driver.app, &(LevelRecord){.level = "first-steps", .stars = 1});
    assert_true(driver_traced(&driver, "toast Your progress could not be stored"));
    driver_click(&driver, "play");
    assert_true(driver_latest_is(&driver, "focus", "level-millpond"));
    driver_click(&driver, "easy");
    assert_true(driver_traced(&driver, "toast Your settings could not be stored"));
    driver_click(&driver, "start");
    menus_expect_screen(&driver, "game");
    driver_stop(&driver);
}

TEST(continue_offers_the_previous_copy_of_a_damaged_save)
{
    Driver driver = menus_start();
    assert_false(driver_has_widget(&driver, "continue"));
    save_a_game("continue.save", "a.replay");
    menus_write_file("continue.save", "longway save 1\n");
    menus_restart(&driver);
    driver_click(&driver, "continue");
    assert_true(driver_traced(&driver, "dialog The saved game cannot be read"));
    driver_click(&driver, "choice-1");
    assert_true(driver_traced(&driver, "screen game"));
    driver_stop(&driver);
    assert_int_equal(menus_file_size("continue.save.unread-1"), strlen("longway save 1\n"));
}

TEST(stars_in_the_previous_copy_come_back_after_not_now)
{
    Driver driver = menus_start();
    profile_record(driver.app, &(LevelRecord){.level = "quarry", .stars = 3});
    profile_meet(driver.app, "moth");
    menus_write_file("progress.txt", "longway progress 1\nlev");
    menus_restart(&driver);
    driver_click(&driver, "choice-2");
    profile_meet(driver.app, "grunt");
    profile_record(driver.app, &(LevelRecord){.level = "millpond", .stars = 1});

    menus_restart(&driver);
    assert_non_null(progress_find(&driver.app->profile->progress, "quarry", DIFFICULTY_EASY));
    driver_stop(&driver);
}

static void set_music(Driver *driver, int32_t volume)
{
    driver->app->profile->settings.of[SETTING_MUSIC_VOLUME] = volume;
    profile_save_settings(driver->app);
}

TEST(the_previous_settings_are_kept_after_not_now)
{
    Driver driver = menus_start();
    set_music(&driver, 5);
    set_music(&driver, 10);
    menus_write_file("settings.txt", "longway settings 1\n");
    menus_restart(&driver);
    driver_click(&driver, "choice-2");
    set_music(&driver, 15);
    set_music(&driver, 20);
    driver_stop(&driver);

    char *kept = platform_user_path("settings.txt.previous-1");
    Settings settings;
    assert_int_equal(settings_read(kept, &settings, &(Report){0}), STORED_GOOD);
    assert_int_equal(settings.of[SETTING_MUSIC_VOLUME], 5);
    free(kept);
}

TEST(progress_that_was_not_stored_is_tried_again_at_the_end)
{
    Driver driver = menus_start();
    menus_write_file("file", "");
    char *blocked = platform_user_path("file");
    SDL_setenv("XDG_DATA_HOME", blocked, 1);
    profile_record(driver.app, &(LevelRecord){.level = "quarry", .stars = 1});
    Report report = {0};
    profile_finish(driver.app->profile, &report);
    assert_int_equal(report.errors, 1);
    report_free(&report);

    assert_true(platform_remove_file(blocked));
    profile_finish(driver.app->profile, &report);
    assert_int_equal(report.errors, 0);
    menus_restart(&driver);
    assert_non_null(progress_find(&driver.app->profile->progress, "quarry", DIFFICULTY_EASY));
    driver_stop(&driver);
    free(blocked);
}

TEST(a_damaged_replay_plays_from_its_previous_copy)
{
    Driver driver = menus_start();
    save_a_game("kept", "replays/a.replay.previous");
    menus_write_file("replays/a.replay", "longway replay 1\n");
    driver_click(&driver, "replays");
    driver_click(&driver, "replay-1");
    assert_true(driver_traced(&driver, "toast This is the previous copy"));
    menus_expect_screen(&driver, "replay");
    driver_stop(&driver);
}

TEST(a_dropped_file_plays_unless_it_is_bad)
{
    Driver driver = menus_start();
    save_a_game("kept", "shared");
    menus_write_file("a.map", MENUS_SMALL_MAP);
    menus_write_file("bad.map", "S#B\n");
    drop(&driver, "kept");
    assert_true(driver_traced(&driver, "screen game"));
    drop(&driver, "a.map");
    assert_true(driver_traced(&driver, "screen game"));
    drop(&driver, "bad.map");
    assert_true(driver_traced(&driver, "dialog This file cannot be played"));
    driver_key(&driver, "Escape");
    menus_expect_screen(&driver, "game");
    drop(&driver, "shared");
    menus_expect_screen(&driver, "replay");
    app_pop(driver.app);
    driver_run(&driver, 0);
    menus_expect_screen(&driver, "title");
    driver_stop(&driver);
}

TEST(replays_are_listed_watched_and_deleted)
{
    Driver driver = menus_start();
    save_a_game("kept", "replays/a.replay");
    driver_click(&driver, "replays");
    driver_click(&driver, "replay-1");
    menus_expect_screen(&driver, "replay");
    app_pop(driver.app);
    driver_run(&driver, 0);
    driver_click(&driver, "delete-1");
    driver_click(&driver, "choice-2");
    assert_true(driver_has_widget(&driver, "replay-1"));
    driver_click(&driver, "delete-1");
    driver_click(&driver, "choice-1");
    assert_false(driver_has_widget(&driver, "replay-1"));
    assert_int_equal(menus_file_size("replays/a.replay"), -1);
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(damaged_progress_is_reported_and_its_previous_copy_offered),
        cmocka_unit_test(a_folder_that_cannot_be_written_is_reported_and_play_goes_on),
        cmocka_unit_test(continue_offers_the_previous_copy_of_a_damaged_save),
        cmocka_unit_test(stars_in_the_previous_copy_come_back_after_not_now),
        cmocka_unit_test(the_previous_settings_are_kept_after_not_now),
        cmocka_unit_test(progress_that_was_not_stored_is_tried_again_at_the_end),
        cmocka_unit_test(a_damaged_replay_plays_from_its_previous_copy),
        cmocka_unit_test(a_dropped_file_plays_unless_it_is_bad),
        cmocka_unit_test(replays_are_listed_watched_and_deleted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
