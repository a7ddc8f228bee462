// When the game screen runs, waits and calls a wave by itself.
#include "sim/query.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/lane.h"

static uint64_t hash_at_speed(const char *button)
{
    Driver driver = driver_start();
    Session *session = scene_create(LANE, "1,runner,3,0.3,0\n2,runner,1,1,0");
    scene_do(session, "build gun 3 1");
    scene_do(session, "build gun 4 0");
    scene_do(session, "wave");
    play_open_session(driver.app, session);
    driver_run(&driver, 0);
    driver_click(&driver, button);
    lane_await_end(&driver);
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

TEST(a_leak_pauses_the_game_on_its_very_tick_if_asked)
{
    Driver driver = driver_start();
    driver.app->profile->settings.of[SETTING_PAUSE_ON_LEAK] = 1;
    const Session *session = lane_continue_marching(&driver);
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
        scene_create("lives = 9\ncountdown = 60\n[grid]\n...\nS.B\n...\n", LANE_WAVES);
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

TEST(losing_the_focus_pauses_the_game_if_asked)
{
    for (int32_t asked = 0; asked <= 1; asked++) {
        Driver driver = driver_start();
        driver.app->profile->settings.of[SETTING_PAUSE_UNFOCUSED] = asked;
        const Session *session = lane_continue_marching(&driver);
        driver_key(&driver, "Space");
        driver_send(&driver, (SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                                    .event = SDL_WINDOWEVENT_FOCUS_LOST}});
        Ticks tick = session->game->state.tick;
        driver_run(&driver, 0.2f);
        assert_int_equal(session->game->state.tick == tick, asked);
        driver_stop(&driver);
    }
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_result_is_the_same_at_every_speed),
        cmocka_unit_test(a_leak_pauses_the_game_on_its_very_tick_if_asked),
        cmocka_unit_test(a_clear_field_calls_the_next_wave_unless_the_player_would_wait),
        cmocka_unit_test(losing_the_focus_pauses_the_game_if_asked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
