// What the game screen keeps of a game: saves, replays and records.
#include <string.h>

#include "platform/platform.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/autosave.h"
#include "ui/play/play.h"
#include "ui/support/lane.h"
#include "ui/support/menus.h"

TEST(a_defeat_is_continued_and_rewound_and_the_record_says_so)
{
    Driver driver = lane_start();
    KEYS(&driver, "F", "F", "F", "N");
    lane_await_end(&driver);
    assert_true(driver_traced(&driver, "result lost"));
    driver_stop(&driver);

    driver = driver_restart();
    Report report = {0};
    char *path = menus_latest_save_path();
    play_open_session(driver.app, save_read(path, &report));
    lane_await_end(&driver);
    driver_click(&driver, "rewind");
    driver_click(&driver, "wave-2");
    assert_true(driver_latest_is(&driver, "screen", "game"));
    KEYS(&driver, "2", "Return", "U", "F", "F", "F");
    lane_await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_true(lane_record(&driver)->rewound);
    driver_stop(&driver);
    assert_false(platform_file_facts(path).exists);
    free(path);
}

TEST(a_replay_is_sought_and_taken_over_and_then_earns_nothing)
{
    Driver driver = lane_start();
    KEYS(&driver, "2", "Return", "U", "F", "F", "F", "N");
    lane_await_end(&driver);
    driver_stop(&driver);
    Replay *replay = lane_read_replay();

    driver = driver_start();
    play_open_replay(driver.app, replay);
    driver_run(&driver, 0);
    KEYS(&driver, "Space", "E", "E");
    assert_int_equal(replay->session->game->state.tick, replay->marks.items[1].tick);
    KEYS(&driver, "Return", "X", "N");
    assert_false(driver_has_widget(&driver, "sell"));
    assert_int_equal(replay->session->script.count, replay->marks.items[1].commands);
    KEYS(&driver, "Q");
    assert_int_equal(replay->session->game->state.wave, 0);

    driver_click(&driver, "take-over");
    assert_true(driver_latest_is(&driver, "screen", "game"));
    KEYS(&driver, "F", "F", "F", "N");
    lane_await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_null(lane_record(&driver));
    driver_stop(&driver);
}

TEST(taking_over_asks_before_it_replaces_a_game_in_progress)
{
    Driver driver = lane_start();
    KEYS(&driver, "N");
    driver_stop(&driver);

    driver = driver_restart();
    play_open_replay(driver.app, lane_read_replay());
    driver_run(&driver, 0);
    KEYS(&driver, "T");
    assert_true(driver_traced(&driver, "dialog You have a game in progress"));
    KEYS(&driver, "Escape");
    assert_true(driver_has_widget(&driver, "take-over"));
    KEYS(&driver, "T", "Return");
    assert_true(driver_latest_is(&driver, "screen", "game"));
    driver_stop(&driver);
}

TEST(a_playtest_is_not_saved_and_one_key_leaves_it)
{
    Driver driver = driver_start();
    Report report = {0};
    Sources sources = scene_sources(LANE, LANE_WAVES);
    assert_true(play_open_playtest(driver.app, &sources, 2, &report));
    sources_free(&sources);
    driver_run(&driver, 0);
    assert_true(driver_has_widget(&driver, "coming-2"));
    KEYS(&driver, "N", "F5");
    assert_false(driver.running);
    driver_stop(&driver);
    assert_null(menus_latest_save_path());
}

TEST(a_save_that_fails_is_reported_and_play_goes_on)
{
    Driver driver = lane_start();
    char *folder = autosave_replay_folder();
    assert_true(platform_make_parents(folder) && platform_create_file(folder, "", 0));
    free(folder);
    KEYS(&driver, "F", "F", "F", "N");
    lane_await_end(&driver);
    driver_click(&driver, "retry");
    assert_non_null(strstr(text_string(&driver.trace), "Could not save"));
    assert_true(driver_latest_is(&driver, "screen", "game"));
    driver_stop(&driver);
}

TEST(looking_at_a_level_or_a_won_game_leaves_the_save_alone)
{
    Driver driver = lane_start();
    KEYS(&driver, "2", "Return");
    driver_stop(&driver);
    driver = driver_restart();
    lane_open(&driver);
    Session *won = scene_create(LANE, "1,runner,1,1,0");
    scene_do(won, "wave");
    scene_finish(won);
    play_open_session(driver.app, won);
    driver_run(&driver, 0);
    driver_stop(&driver);

    Report report = {0};
    char *path = menus_latest_save_path();
    Session *saved = save_read(path, &report);
    assert_non_null(saved);
    assert_int_equal(saved->game->state.towers.count, 1);
    session_free(saved);
    free(path);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_defeat_is_continued_and_rewound_and_the_record_says_so),
        cmocka_unit_test(a_replay_is_sought_and_taken_over_and_then_earns_nothing),
        cmocka_unit_test(taking_over_asks_before_it_replaces_a_game_in_progress),
        cmocka_unit_test(a_playtest_is_not_saved_and_one_key_leaves_it),
        cmocka_unit_test(a_save_that_fails_is_reported_and_play_goes_on),
        cmocka_unit_test(looking_at_a_level_or_a_won_game_leaves_the_save_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
