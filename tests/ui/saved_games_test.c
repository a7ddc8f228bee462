// One game in progress for each level, and every way in which one could be lost or misjudged.
#include <string.h>

#include "parse/text_file.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/autosave.h"
#include "ui/app/launch.h"
#include "ui/app/saved_games.h"
#include "ui/support/menus.h"

static int32_t count_saves(void)
{
    SavedGames games = saved_games_list();
    int32_t count = games.count;
    saved_games_free(&games);
    return count;
}

static Session *read_save(const char *name)
{
    char *path = platform_user_path(name);
    Report report = {0};
    Session *session = save_read(path, &report);
    assert_string_equal(report_first_error(&report), "");
    free(path);
    return session;
}

static int32_t wave_saved_in(const char *name)
{
    Session *session = read_save(name);
    int32_t wave = session->game->state.wave;
    session_free(session);
    return wave;
}

static void leave(Driver *driver)
{
    driver_click(driver, "menu");
    driver_click(driver, "leave");
}

static void call_a_wave_and_leave(Driver *driver)
{
    menus_expect_screen(driver, "game");
    driver_key(driver, "N");
    leave(driver);
}

static void open_file(Driver *driver, const char *name)
{
    char *path = platform_user_path(name);
    driver_send(driver, (SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
    free(path);
}

static void close_window(Driver *driver)
{
    driver_send(driver,
                (SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_CLOSE}});
}

// Leaves the menu on the player's own level `a`, with a game in its first wave.
static Driver start_with_a_game(void)
{
    Driver driver = menus_start();
    menus_write_file("levels/a.map", MENUS_SMALL_MAP);
    menus_write_file("levels/b.map", MENUS_SMALL_MAP);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    driver_choose(&driver, "level-user/a", DEVICE_KEYBOARD);
    call_a_wave_and_leave(&driver);
    return driver;
}

TEST(each_level_keeps_its_game_and_continue_opens_the_latest)
{
    Driver driver = start_with_a_game();
    driver_click(&driver, "level-user/b");
    assert_false(driver_has_widget(&driver, "continue"));
    driver_click(&driver, "start");
    driver_click(&driver, "build-wall");
    driver_click_cell(&driver, (Cell){2, 0});
    leave(&driver);
    assert_int_equal(count_saves(), 2);

    driver_click(&driver, "level-user/a");
    driver_click(&driver, "continue");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 1 "));
    menus_restart(&driver);
    driver_click(&driver, "continue");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 1 "));
    driver_stop(&driver);
    assert_int_equal(count_saves(), 2);
    assert_int_equal(wave_saved_in("saves/user-b.save"), 0);
}

TEST(starting_afresh_asks_first_and_pressing_the_card_goes_on)
{
    Driver driver = start_with_a_game();
    driver_click(&driver, "start");
    assert_true(driver_traced(&driver, "dialog You have a game in progress"));
    driver_key(&driver, "Escape");
    menus_expect_screen(&driver, "levels");
    driver_click(&driver, "level-user/a");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 1 "));
    leave(&driver);

    driver_click(&driver, "start");
    driver_click(&driver, "choice-1");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 0 "));
    leave(&driver);
    assert_false(driver_has_widget(&driver, "continue"));
    driver_stop(&driver);
    assert_int_equal(count_saves(), 0);
}

TEST(a_restart_keeps_to_one_save)
{
    Driver driver = start_with_a_game();
    driver_click(&driver, "continue");
    driver_click(&driver, "menu");
    driver_click(&driver, "restart");
    driver_click(&driver, "choice-1");
    call_a_wave_and_leave(&driver);
    driver_stop(&driver);
    assert_int_equal(count_saves(), 1);
}

TEST(unlisted_maps_and_endless_seeds_have_a_game_each)
{
    static const char *const maps[] = {"here/a.map", "there/a.map"};
    static const char *const seeds[] = {"7", "8"};
    Driver driver = menus_start();
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        menus_write_file(maps[i], MENUS_SMALL_MAP);
        open_file(&driver, maps[i]);
        call_a_wave_and_leave(&driver);
    }
    open_file(&driver, "there/../here/a.map");
    driver_click(&driver, "choice-2");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 1 "));
    leave(&driver);

    driver_click(&driver, "play");
    driver_click(&driver, "tab-3");
    for (int32_t i = 0; i < COUNT_OF(seeds); i++) {
        driver_click(&driver, "seed");
        driver_type(&driver, seeds[i]);
        driver_key(&driver, "Return");
        driver_click(&driver, "start");
        call_a_wave_and_leave(&driver);
    }
    driver_click(&driver, "seed-7");
    driver_click(&driver, "continue");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 1 "));
    driver_stop(&driver);
    assert_int_equal(count_saves(), 4);
}

TEST(the_single_save_of_the_first_release_is_played_on)
{
    Driver driver = menus_start();
    Report report = {0};
    char *sample = text_file_read("tests/samples/save-1.save", NULL, &report);
    menus_write_file("continue.save", sample);
    Session *before = read_save("continue.save");
    menus_write_file("a.map", MENUS_SMALL_MAP);
    open_file(&driver, "a.map");
    call_a_wave_and_leave(&driver);
    assert_int_equal(menus_file_size("continue.save"), strlen(sample));

    SavedGames games = saved_games_list();
    const SavedGame *saved = saved_games_find(&games, saved_game_summarize(before).key);
    assert_true(saved_game_is_in_progress(saved));
    assert_true(saved_game_remove(&games.items[saved == games.items], &report));
    menus_restart(&driver);
    driver_click(&driver, "continue");
    menus_expect_screen(&driver, "game");
    driver_stop(&driver);

    Session *after = read_save("continue.save");
    assert_int_equal(state_hash(&after->game->state), state_hash(&before->game->state));
    assert_int_equal(after->unranked, before->unranked);
    assert_int_equal(count_saves(), 1);
    saved_games_free(&games);
    session_free(after);
    session_free(before);
    free(sample);
}

TEST(the_list_goes_by_summaries_while_they_are_of_the_save)
{
    Driver driver = start_with_a_game();
    driver_stop(&driver);
    char *path = menus_latest_save_path();
    saved_game_write_summary(path, &(SaveSummary){.wave = 9});
    SavedGames games = saved_games_list();
    assert_int_equal(games.items[0].summary.wave, 9);
    saved_games_free(&games);

    Session *session = read_save("saves/user-a.save");
    scene_run(session, TICKS_PER_SECOND);
    assert_true(save_write(session, path, &(Report){0}));
    for (int32_t damaged = 0; damaged <= 1; damaged++) {
        games = saved_games_list();
        assert_int_equal(games.items[0].summary.wave, 1);
        assert_string_equal(games.items[0].summary.id, "user/a");
        saved_games_free(&games);
        menus_write_file("saves/user-a.save.summary", "longway summary 1\ngame");
    }
    session_free(session);
    free(path);
}

TEST(the_sound_copy_of_a_damaged_save_is_asked_about_and_kept)
{
    Driver driver = start_with_a_game();
    driver_click(&driver, "continue");
    leave(&driver);
    menus_write_file("saves/user-a.save", "longway save 1\n");
    int64_t size = menus_file_size("saves/user-a.save.previous");
    driver_click(&driver, "start");
    assert_true(driver_traced(&driver, "dialog You have a game in progress"));
    driver_click(&driver, "choice-1");
    call_a_wave_and_leave(&driver);
    driver_click(&driver, "continue");
    driver_key(&driver, "N");
    driver_stop(&driver);
    assert_int_equal(menus_file_size("saves/user-a.save.previous"), size);
    assert_int_equal(wave_saved_in("saves/user-a.save.previous"), 1);
    assert_int_equal(menus_file_size("saves/user-a.save.unread-1"), strlen("longway save 1\n"));
}

TEST(two_copies_that_go_on_with_one_game_both_keep_theirs)
{
    Driver driver = start_with_a_game();
    Session *sessions[] = {read_save("saves/user-a.save"), read_save("saves/user-a.save")};
    Autosave *copies[] = {autosave_create(sessions[0], true), autosave_create(sessions[1], true)};
    scene_do(sessions[0], "build wall 2 0");
    for (int32_t i = 0; i < COUNT_OF(copies); i++) {
        autosave_write(copies[i], sessions[i]);
        autosave_close(copies[i], driver.app);
    }
    SavedGames games = saved_games_list();
    for (int32_t i = 0; i < COUNT_OF(copies); i++) {
        assert_non_null(saved_games_find_same(&games, sessions[i]));
        session_free(sessions[i]);
    }
    saved_games_free(&games);
    char *folder = autosave_replay_folder();
    NameList names = platform_list(folder);
    assert_int_equal(names.count, 3); // one each, and a previous copy
    platform_free_names(&names);
    free(folder);
    driver_stop(&driver);
}

// A file stands where the folder of saves should be.
static Driver start_unsavable_game(void)
{
    Driver driver = menus_start();
    menus_write_file("saves", "");
    menus_write_file("a.map", MENUS_SMALL_MAP);
    menus_write_file("b.map", MENUS_SMALL_MAP);
    open_file(&driver, "a.map");
    driver_click(&driver, "build-wall");
    driver_click_cell(&driver, (Cell){2, 0});
    return driver;
}

static void drop_another_map(Driver *driver)
{
    open_file(driver, "b.map");
}

TEST(a_failed_save_holds_the_window_until_it_is_mended)
{
    void (*const ways[])(Driver *) = {close_window, leave, drop_another_map};
    for (int32_t i = 0; i < COUNT_OF(ways); i++) {
        Driver driver = start_unsavable_game();
        ways[i](&driver);
        assert_true(driver_traced(&driver, "dialog Could not save your game"));
        driver_click(&driver, "choice-1");
        assert_true(driver_traced(&driver, "dialog Could not save your game"));
        char *obstacle = saved_games_folder();
        assert_true(platform_remove_file(obstacle));
        free(obstacle);
        driver_click(&driver, "choice-1");
        assert_int_equal(driver.running, ways[i] != close_window);
        assert_int_equal(wave_saved_in("saves/a.save"), 0);
        driver_stop(&driver);
    }
}

TEST(escape_does_not_give_up_a_game_that_could_not_be_saved)
{
    Driver driver = start_unsavable_game();
    close_window(&driver);
    driver_key(&driver, "Escape");
    assert_true(driver.running);
    assert_true(driver_latest_is(&driver, "screen", "dialog"));
    driver_click(&driver, "choice-2");
    assert_false(driver.running);
    driver_stop(&driver);
}

TEST(a_failed_save_that_nobody_answered_is_a_loss)
{
    for (int32_t answered = 0; answered <= 1; answered++) {
        Report losses = {0};
        Driver driver = start_unsavable_game();
        driver.app->profile->losses = &losses;
        close_window(&driver);
        if (answered) {
            driver_click(&driver, "choice-2");
        } else {
            close_window(&driver);
        }
        assert_false(driver.running);
        driver_stop(&driver);
        assert_int_equal(losses.errors, !answered);
        report_free(&losses);
    }
}

// Whether a save from outside, on the level `user/a` with those waves, is still ranked once open.
static bool stays_ranked(const char *waves_name)
{
    Driver driver = menus_start();
    menus_write_file("levels/a.map", MENUS_SMALL_MAP);
    menus_write_file("levels/a.csv", "wave,enemy,count\n1,grunt,9");
    menus_write_file("other.csv", "wave,enemy,count\n1,grunt,1\n");
    char *map = platform_user_path("levels/a.map");
    char *waves = platform_user_path(waves_name);
    char *save = platform_user_path("outside.save");
    Sources sources;
    Report report = {0};
    assert_true(sources_read(&sources, map, waves, &report));
    Session *session =
        session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "user/a", &report);
    assert_true(save_write(session, save, &report));
    session_free(session);
    open_file(&driver, "outside.save");
    call_a_wave_and_leave(&driver);
    driver_stop(&driver);

    session = read_save("saves/user-a.save");
    bool ranked = !session->unranked;
    session_free(session);
    report_free(&report);
    sources_free(&sources);
    free(save);
    free(waves);
    free(map);
    return ranked;
}

TEST(a_save_from_outside_is_ranked_only_if_it_is_of_the_level)
{
    assert_true(stays_ranked("levels/a.csv"));
    assert_false(stays_ranked("other.csv"));
}

TEST(a_retry_with_modifiers_is_still_unranked)
{
    Driver driver = menus_start();
    menus_write_file("levels/a.map", "waves = w.csv\n" MENUS_SMALL_MAP);
    menus_write_file("levels/w.csv", "wave,enemy,count\n1,grunt,1\n");
    char *map = platform_user_path("levels/a.map");
    GameOptions options = game_options_new(DIFFICULTY_NORMAL);
    text_copy(options.modifiers[options.modifier_count++], ID_SIZE, "no_selling");
    launch_map(driver.app, map, options);
    driver_run(&driver, 0);
    for (int32_t game = 0; game < 2; game++) {
        driver_click(&driver, "speed-16");
        driver_key(&driver, "N");
        driver_run(&driver, 3);
        assert_true(driver_traced(&driver, "standing Unranked"));
        driver_click(&driver, "retry");
    }
    assert_int_equal(driver.app->profile->progress.records.count, 0);
    free(map);
    driver_stop(&driver);
}

TEST(the_end_screen_claims_a_best_only_if_it_is_kept)
{
    static const char *const maps[] = {"levels/a.map", "a.map"};
    static const char *const notes[] = {"standing Your best so far", "standing Unlisted map"};
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        Driver driver = menus_start();
        menus_write_file(maps[i], "waves = w.csv\n" MENUS_SMALL_MAP);
        menus_write_file(i == 0 ? "levels/w.csv" : "w.csv", "wave,enemy,count\n1,grunt,1\n");
        open_file(&driver, maps[i]);
        driver_click(&driver, "speed-16");
        driver_key(&driver, "N");
        driver_run(&driver, 3);
        assert_true(driver_traced(&driver, notes[i]));
        assert_int_equal(driver.app->profile->progress.records.count, i == 0);
        driver_stop(&driver);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_level_keeps_its_game_and_continue_opens_the_latest),
        cmocka_unit_test(starting_afresh_asks_first_and_pressing_the_card_goes_on),
        cmocka_unit_test(a_restart_keeps_to_one_save),
        cmocka_unit_test(unlisted_maps_and_endless_seeds_have_a_game_each),
        cmocka_unit_test(the_single_save_of_the_first_release_is_played_on),
        cmocka_unit_test(the_list_goes_by_summaries_while_they_are_of_the_save),
        cmocka_unit_test(the_sound_copy_of_a_damaged_save_is_asked_about_and_kept),
        cmocka_unit_test(two_copies_that_go_on_with_one_game_both_keep_theirs),
        cmocka_unit_test(a_failed_save_holds_the_window_until_it_is_mended),
        cmocka_unit_test(escape_does_not_give_up_a_game_that_could_not_be_saved),
        cmocka_unit_test(a_failed_save_that_nobody_answered_is_a_loss),
        cmocka_unit_test(a_save_from_outside_is_ranked_only_if_it_is_of_the_level),
        cmocka_unit_test(a_retry_with_modifiers_is_still_unranked),
        cmocka_unit_test(the_end_screen_claims_a_best_only_if_it_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
