// The game screen, played in this process by each kind of input.
#include <string.h>

#include "platform/platform.h"
#include "session/save.h"
#include "sim/query.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/autosave.h"
#include "ui/play/play.h"
#include "ui/play/widgets/star_meter.h"
#include "ui/support/menus.h"
#include "ui/support/screen_text.h"

static const char lane[] = "gold = 60\nlives = 3\ncountdown = 2\ntowers = gun\n[grid]\n"
                           ".......\n"
                           "S.....B\n"
                           ".......\n";
static const char two_waves[] = "1,runner,2,1,0\n2,runner,2,1,0";

static void open_lane(Driver *driver)
{
    Report report = {0};
    Sources sources = scene_sources(lane, two_waves);
    assert_true(play_open_sources(driver->app, &sources, "lane",
                                  game_options_new(DIFFICULTY_NORMAL), &report));
    sources_free(&sources);
    report_free(&report);
    driver_run(driver, 0);
}

static Driver start_lane(void)
{
    Driver driver = driver_start();
    open_lane(&driver);
    return driver;
}

static void await_end(Driver *driver)
{
    for (int32_t i = 0; i < 60 && !driver_latest_is(driver, "screen", "end"); i++) {
        driver_run(driver, 0.25f);
    }
    assert_true(driver_latest_is(driver, "screen", "end"));
}

static void keys(Driver *driver, const char *const *names)
{
    for (; *names; names++) {
        driver_key(driver, *names);
    }
}

#define KEYS(driver, ...) keys(driver, (const char *const[]){__VA_ARGS__, NULL})

static const LevelRecord *lane_record(const Driver *driver)
{
    return progress_find(&driver->app->profile->progress, "lane", DIFFICULTY_NORMAL);
}

// The caller frees it.
static char *only_replay(void)
{
    char *folder = autosave_replay_folder();
    NameList names = platform_list(folder);
    assert_true(names.count > 0);
    char *path = text_printf("%s/%s", folder, names.items[0]);
    platform_free_names(&names);
    free(folder);
    return path;
}

static Replay *read_replay(void)
{
    Report report = {0};
    char *path = only_replay();
    Replay *replay = replay_read(path, &report);
    assert_string_equal(report_first_error(&report), "");
    free(path);
    return replay;
}

TEST(a_level_is_won_by_the_keyboard_alone)
{
    Driver driver = start_lane();
    KEYS(&driver, "2", "Return");
    assert_true(driver_traced(&driver, "command build gun 3 1: ok"));
    KEYS(&driver, "Left", "Down", "Return", "Ctrl+Z");
    assert_true(driver_traced(&driver, "command sell 2 2: ok"));
    KEYS(&driver, "Escape", "Right", "Up", "Return", "T");
    assert_true(driver_traced(&driver, "command target 3 1 last: ok"));
    KEYS(&driver, "Tab", "Return");
    assert_true(driver_traced(&driver, "command upgrade 3 1 gatling: ok"));
    driver_key(&driver, "Return");
    assert_true(driver_traced(&driver, "command target 3 1 strongest: ok"));
    KEYS(&driver, "Escape", "F", "F", "F", "N");
    await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_int_equal(lane_record(&driver)->stars, MAX_STARS);
    driver_choose(&driver, "leave", DEVICE_KEYBOARD);
    assert_false(driver.running);
    driver_stop(&driver);
}

TEST(a_level_is_won_by_a_controller_alone)
{
    Driver driver = start_lane();
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_true(driver_traced(&driver, "command build wall 3 1: ok"));
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_B);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_choose(&driver, "sell", DEVICE_PAD);
    assert_true(driver_traced(&driver, "command sell 3 1: ok"));

    driver_pad(&driver, SDL_CONTROLLER_BUTTON_LEFTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_LEFT);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_true(driver_traced(&driver, "command upgrade 2 1 gatling: ok"));
    driver_choose(&driver, "undo", DEVICE_PAD);
    assert_true(driver_traced(&driver, "command build gun 2 1: ok"));
    driver_choose(&driver, "redo", DEVICE_PAD);
    driver_choose(&driver, "speed-16", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_X);
    await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    driver_choose(&driver, "retry", DEVICE_PAD);
    assert_true(driver_traced(&driver, "begin: tick 0 "));
    driver_stop(&driver);
}

TEST(a_selection_does_not_survive_a_restart)
{
    Driver driver = start_lane();
    KEYS(&driver, "2", "Return", "Return");
    assert_true(driver_has_widget(&driver, "sell"));
    driver_click(&driver, "menu");
    driver_click(&driver, "restart");
    assert_false(driver_has_widget(&driver, "sell"));
    // Nor does it come back with a new tower on the same cell.
    driver_click(&driver, "build-gun");
    driver_click_cell(&driver, (Cell){3, 1});
    assert_true(driver_traced(&driver, "command build gun 3 1: ok"));
    assert_false(driver_has_widget(&driver, "sell"));
    driver_stop(&driver);
}

static uint64_t hash_at_speed(const char *button)
{
    Driver driver = driver_start();
    Session *session = scene_create(lane, "1,runner,3,0.3,0\n2,runner,1,1,0");
    scene_do(session, "build gun 3 1");
    scene_do(session, "build gun 4 0");
    scene_do(session, "wave");
    play_open_session(driver.app, session);
    driver_run(&driver, 0);
    driver_click(&driver, button);
    await_end(&driver);
    uint64_t hash = state_hash(&session->game->state);
    driver_stop(&driver);
    return hash;
}

TEST(the_result_is_the_same_at_every_speed)
{
    uint64_t hash = hash_at_speed("speed-1");
    assert_int_equal(hash_at_speed("speed-2"), hash);
    assert_int_equal(hash_at_speed("speed-4"), hash);
    assert_int_equal(hash_at_speed("speed-16"), hash);
}

TEST(a_defeat_is_continued_and_rewound_and_the_record_says_so)
{
    Driver driver = start_lane();
    KEYS(&driver, "F", "F", "F", "N");
    await_end(&driver);
    assert_true(driver_traced(&driver, "result lost"));
    driver_stop(&driver);

    driver = driver_restart();
    Report report = {0};
    char *path = menus_latest_save_path();
    play_open_session(driver.app, save_read(path, &report));
    await_end(&driver);
    driver_click(&driver, "rewind");
    driver_click(&driver, "wave-2");
    assert_true(driver_latest_is(&driver, "screen", "game"));
    KEYS(&driver, "2", "Return", "U", "F", "F", "F");
    await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_true(lane_record(&driver)->rewound);
    driver_stop(&driver);
    assert_false(platform_file_facts(path).exists);
    free(path);
}

TEST(a_replay_is_sought_and_taken_over_and_then_earns_nothing)
{
    Driver driver = start_lane();
    KEYS(&driver, "2", "Return", "U", "F", "F", "F", "N");
    await_end(&driver);
    driver_stop(&driver);
    Replay *replay = read_replay();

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
    await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_null(lane_record(&driver));
    driver_stop(&driver);
}

TEST(taking_over_asks_before_it_replaces_a_game_in_progress)
{
    Driver driver = start_lane();
    KEYS(&driver, "N");
    driver_stop(&driver);

    driver = driver_restart();
    play_open_replay(driver.app, read_replay());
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
    Sources sources = scene_sources(lane, two_waves);
    assert_true(play_open_playtest(driver.app, &sources, 2, &report));
    sources_free(&sources);
    driver_run(&driver, 0);
    assert_true(driver_has_widget(&driver, "coming-2"));
    KEYS(&driver, "N", "F5");
    assert_false(driver.running);
    driver_stop(&driver);
    assert_null(menus_latest_save_path());
}

static Session *continue_marching(Driver *driver)
{
    Session *session = scene_create(lane, two_waves);
    scene_do(session, "wave");
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    return session;
}

TEST(a_leak_pauses_the_game_on_its_very_tick_if_asked)
{
    Driver driver = driver_start();
    driver.app->profile->settings.of[SETTING_PAUSE_ON_LEAK] = 1;
    const Session *session = continue_marching(&driver);
    driver_click(&driver, "speed-16");
    driver_run(&driver, 1);
    assert_int_equal(session->game->state.lives, 2);
    assert_int_equal(session->game->events.items[0].type, EVENT_LEAKED);
    driver_stop(&driver);
}

// Plays until the first wave has come and gone, with a minute to go to the second.
static const Game *clear_the_field(Driver *driver)
{
    Session *session =
        scene_create("lives = 9\ncountdown = 60\n[grid]\n...\nS.B\n...\n", two_waves);
    scene_do(session, "wave");
    while (query_waves_cleared(session->game) == 0) {
        session_step(session);
    }
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    driver_click(driver, "speed-4");
    return session->game;
}

TEST(a_clear_field_calls_the_next_wave_unless_the_player_would_wait)
{
    enum {
        IDLE,
        HOLDING,
        TURNED_OFF,
        CASES
    };
    for (int32_t player = 0; player < CASES; player++) {
        Driver driver = driver_start();
        driver.app->profile->settings.of[SETTING_AUTO_CALL] = player != TURNED_OFF;
        const Game *game = clear_the_field(&driver);
        Ticks cleared_at = game->state.tick;
        if (player == HOLDING) {
            driver_click(&driver, "hold");
        }
        while (game->state.tick < cleared_at + 3 * TICKS_PER_SECOND) {
            driver_run(&driver, 0.1f);
        }
        assert_int_equal(game->state.wave, 1);
        while (game->state.tick < cleared_at + 6 * TICKS_PER_SECOND) {
            driver_run(&driver, 0.1f);
        }
        assert_int_equal(game->state.wave, player == IDLE ? 2 : 1);
        driver_stop(&driver);
    }
}

TEST(a_defeat_offers_to_go_back_to_its_worst_wave)
{
    Driver driver = driver_start();
    continue_marching(&driver);
    driver_click(&driver, "speed-16");
    await_end(&driver);
    driver_click(&driver, "details");
    driver_click(&driver, "rewind-worst");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 0 lives 3"));
    driver_stop(&driver);
}

TEST(losing_the_focus_pauses_the_game_if_asked)
{
    for (int32_t asked = 0; asked <= 1; asked++) {
        Driver driver = driver_start();
        driver.app->profile->settings.of[SETTING_PAUSE_UNFOCUSED] = asked;
        const Session *session = continue_marching(&driver);
        driver_key(&driver, "Space");
        driver_send(&driver, (SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                                    .event = SDL_WINDOWEVENT_FOCUS_LOST}});
        Ticks tick = session->game->state.tick;
        driver_run(&driver, 0.2f);
        assert_int_equal(session->game->state.tick == tick, asked);
        driver_stop(&driver);
    }
}

TEST(a_save_that_fails_is_reported_and_play_goes_on)
{
    Driver driver = start_lane();
    char *folder = autosave_replay_folder();
    assert_true(platform_make_parents(folder) && platform_create_file(folder, "", 0));
    free(folder);
    KEYS(&driver, "F", "F", "F", "N");
    await_end(&driver);
    driver_click(&driver, "retry");
    assert_non_null(strstr(text_string(&driver.trace), "Could not save"));
    assert_true(driver_latest_is(&driver, "screen", "game"));
    driver_stop(&driver);
}

TEST(looking_at_a_level_or_a_won_game_leaves_the_save_alone)
{
    Driver driver = start_lane();
    KEYS(&driver, "2", "Return");
    driver_stop(&driver);
    driver = driver_restart();
    open_lane(&driver);
    Session *won = scene_create(lane, "1,runner,1,1,0");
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

TEST(the_lens_and_the_hint_change_nothing)
{
    Driver driver = driver_start();
    const Session *session = continue_marching(&driver);
    uint64_t hash = state_hash(&session->game->state);
    KEYS(&driver, "H", "L", "J", "K");
    driver_click(&driver, "lens-finish");
    driver_click(&driver, "lens-layer");
    driver_key(&driver, "Escape");
    assert_false(driver_has_widget(&driver, "lens-step"));
    assert_true(driver_latest_is(&driver, "screen", "game"));
    assert_int_equal(state_hash(&session->game->state), hash);
    driver_stop(&driver);
}

static void fumble(Driver *driver, Random *random)
{
    static const char *const names[] = {
        "Up", "Down", "Left", "Right", "Return", "Return", "Tab",    "Escape", "1",
        "2",  "E",    "U",    "X",     "T",      "W",      "N",      "L",      "J",
        "H",  "R",    ".",    "=",     "F",      "Ctrl+Z", "Ctrl+Y",
    };
    if (random_chance(random, 70)) {
        driver_key(driver, names[random_below(random, COUNT_OF(names))]);
    } else {
        SDL_Point at = {random_below(random, 800), random_below(random, 600)};
        driver_click_at(driver, at, random_chance(random, 80) ? SDL_BUTTON_LEFT : SDL_BUTTON_RIGHT);
    }
    driver_run(driver, 0.05f);
}

// Whatever is pressed, the game changes only through commands, or its replay would diverge.
TEST(random_input_leaves_a_replay_that_verifies)
{
    Random random = {1};
    Driver driver = driver_start();
    play_open_session(driver.app,
                      scene_create("gold = 90\ncountdown = 1\n[grid]\n..H..\nS...B\n..#..\n",
                                   "1,hound,1,1,0\n2,moth,2,1,0"));
    driver_run(&driver, 0);
    KEYS(&driver, "N");
    for (int32_t i = 0; i < 80 && driver.running; i++) {
        fumble(&driver, &random);
    }
    driver_stop(&driver);

    Report report = {0};
    Replay *replay = read_replay();
    assert_true(replay_verify(replay, "replay", &report));
    replay_free(replay);
}

TEST(a_victory_names_the_best_defender_and_hides_the_plaques_until_a_retry)
{
    SDL_setenv("LONGWAY_SIZE", "1280x720", 1);
    Driver driver = start_lane();
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    KEYS(&driver, "2", "Return", "U", "F", "F", "F", "N");
    await_end(&driver);
    screen_text_expect(&driver, "Best defender");
    screen_text_expect(&driver, "damage dealt");
    assert_false(screen_text_has(&driver, "Route"));
    driver_click(&driver, "retry");
    screen_text_expect(&driver, "Route");
    driver_stop(&driver);
}

TEST(the_star_meter_marks_the_fewest_lives_that_win_each_star)
{
    Level level = {0};
    for (level.map.lives = 1; level.map.lives <= 40; level.map.lives++) {
        for (int32_t stars = 1; stars <= MAX_STARS; stars++) {
            int32_t lives = star_meter_lives_for(&level, stars);
            assert_true(level_stars(&level, lives) >= stars);
            assert_true(lives == 1 || level_stars(&level, lives - 1) < stars);
        }
    }
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_is_won_by_the_keyboard_alone),
        cmocka_unit_test(a_level_is_won_by_a_controller_alone),
        cmocka_unit_test(a_selection_does_not_survive_a_restart),
        cmocka_unit_test(the_result_is_the_same_at_every_speed),
        cmocka_unit_test(a_defeat_is_continued_and_rewound_and_the_record_says_so),
        cmocka_unit_test(a_replay_is_sought_and_taken_over_and_then_earns_nothing),
        cmocka_unit_test(taking_over_asks_before_it_replaces_a_game_in_progress),
        cmocka_unit_test(a_playtest_is_not_saved_and_one_key_leaves_it),
        cmocka_unit_test(a_leak_pauses_the_game_on_its_very_tick_if_asked),
        cmocka_unit_test(a_clear_field_calls_the_next_wave_unless_the_player_would_wait),
        cmocka_unit_test(a_defeat_offers_to_go_back_to_its_worst_wave),
        cmocka_unit_test(losing_the_focus_pauses_the_game_if_asked),
        cmocka_unit_test(a_save_that_fails_is_reported_and_play_goes_on),
        cmocka_unit_test(looking_at_a_level_or_a_won_game_leaves_the_save_alone),
        cmocka_unit_test(the_lens_and_the_hint_change_nothing),
        cmocka_unit_test(random_input_leaves_a_replay_that_verifies),
        cmocka_unit_test(a_victory_names_the_best_defender_and_hides_the_plaques_until_a_retry),
        cmocka_unit_test(the_star_meter_marks_the_fewest_lives_that_win_each_star),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
