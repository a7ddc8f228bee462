// The game screen, played in this process by each kind of input.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/lane.h"

TEST(a_level_is_won_by_the_keyboard_alone)
{
    Driver driver = lane_start();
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
    lane_await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    assert_int_equal(lane_record(&driver)->stars, MAX_STARS);
    driver_choose(&driver, "leave", DEVICE_KEYBOARD);
    assert_false(driver.running);
    driver_stop(&driver);
}

TEST(a_level_is_won_by_a_controller_alone)
{
    Driver driver = lane_start();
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
    lane_await_end(&driver);
    assert_true(driver_traced(&driver, "result won"));
    driver_choose(&driver, "retry", DEVICE_PAD);
    assert_true(driver_traced(&driver, "begin: tick 0 "));
    driver_stop(&driver);
}

TEST(a_selection_does_not_survive_a_restart)
{
    Driver driver = lane_start();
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

TEST(the_lens_and_the_hint_change_nothing)
{
    Driver driver = driver_start();
    const Session *session = lane_continue_marching(&driver);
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
    Replay *replay = lane_read_replay();
    assert_true(replay_verify(replay, "replay", &report));
    replay_free(replay);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_is_won_by_the_keyboard_alone),
        cmocka_unit_test(a_level_is_won_by_a_controller_alone),
        cmocka_unit_test(a_selection_does_not_survive_a_restart),
        cmocka_unit_test(the_lens_and_the_hint_change_nothing),
        cmocka_unit_test(random_input_leaves_a_replay_that_verifies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
