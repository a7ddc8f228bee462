// Picking, previewing and casting powers, and clearing trees, by each kind of input.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/screen_text.h"

#define SETTINGS "gold = 60\ntowers = gun\npowers = barricade lure mire meteor rally\n[grid]\n"

static const char field[] = SETTINGS ".........\n"
                                     "S.......B\n"
                                     ".........\n";
static const char wood[] = SETTINGS "....#....\n"
                                    "S...T...B\n"
                                    "....#....\n"
                                    "+........\n";

// The keys' cursor starts on 4,1 in the field, and on 4,2 in the wood.
static Session *open_game(Driver *driver, const char *map, Ticks into_wave)
{
    Session *session = scene_create(map, "1,grunt,1,1,0\n1,blob,1,1,0.1\n2,grunt,1,1,0");
    if (into_wave > 0) {
        scene_do(session, "wave");
        scene_run(session, into_wave);
    }
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    return session;
}

static void point_at(Driver *driver, Cell cell)
{
    screen_text_point_at(driver, driver_cell_place(driver, cell));
}

TEST(the_mouse_swaps_a_power_in_sees_whom_it_kills_and_casts_it_while_paused)
{
    Driver driver = driver_start();
    const Session *session = open_game(&driver, field, 3 * TICKS_PER_SECOND);
    const State *state = &session->game->state;
    assert_false(driver_has_widget(&driver, "power-meteor"));
    driver_click(&driver, "swap-lure");
    driver_click(&driver, "take-meteor");
    assert_false(driver_has_widget(&driver, "power-lure"));

    driver_click(&driver, "power-meteor");
    point_at(&driver, (Cell){7, 1});
    screen_text_expect(&driver, "Strikes 0 enemies");
    point_at(&driver, (Cell){3, 1});
    screen_text_expect(&driver, "Strikes 2 enemies and kills 1");
    screen_text_expect(&driver, "−35");
    driver_click_cell(&driver, (Cell){3, 1});
    assert_true(driver_traced(&driver, "command cast meteor 3 1: ok"));
    assert_null(state_find_enemy(state, 2));
    assert_int_equal(scene_enemy(session, 1)->health, 65 * MILLI);
    assert_int_equal(state->tick, 3 * TICKS_PER_SECOND);

    screen_text_expect(&driver, "5s");
    assert_false(driver_has_widget(&driver, "swap-meteor"));
    assert_true(driver_has_widget(&driver, "swap-mire"));
    driver_click(&driver, "power-meteor");
    driver_click_cell(&driver, (Cell){3, 1});
    assert_true(driver_traced(&driver, "command cast meteor 3 1: recharging"));
    driver_stop(&driver);
}

TEST(the_keys_swap_a_power_in_and_cast_it)
{
    Driver driver = driver_start();
    Session *session = open_game(&driver, field, 0);
    scene_do(session, "build gun 4 0");
    scene_do(session, "build wall 5 0");
    scene_do(session, "build gun 8 0");
    driver_key(&driver, "V");
    driver_key(&driver, "Tab");
    driver_choose(&driver, "swap-mire", DEVICE_KEYBOARD);
    driver_choose(&driver, "take-rally", DEVICE_KEYBOARD);
    driver_key(&driver, "Tab");
    driver_key(&driver, "Left");
    screen_text_expect(&driver, "Boosts 1 tower");
    driver_key(&driver, "Return");
    assert_true(driver_traced(&driver, "command cast rally 3 1: ok"));
    assert_true(query_tower(session->game, (Cell){4, 0})->weapon.boost_rate > 0);
    assert_int_equal(query_tower(session->game, (Cell){8, 0})->weapon.boost_rate, 0);
    driver_stop(&driver);
}

TEST(a_controller_finds_the_powers_before_the_first_tower)
{
    Driver driver = driver_start();
    open_game(&driver, field, 2 * TICKS_PER_SECOND);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_LEFTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "swap-mire", DEVICE_PAD);
    driver_choose(&driver, "take-meteor", DEVICE_PAD);
    assert_true(driver_has_widget(&driver, "power-meteor"));
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_LEFTSHOULDER);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_UP);
    screen_text_expect(&driver, "Draws 2 walkers now");
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_true(driver_traced(&driver, "command cast lure 4 0: ok"));
    driver_stop(&driver);
}

TEST(a_refused_or_cancelled_cast_costs_nothing)
{
    Driver driver = driver_start();
    const State *state = &open_game(&driver, wood, 0)->game->state;
    driver_click(&driver, "power-barricade");
    point_at(&driver, (Cell){4, 3});
    screen_text_expect(&driver, refusal_sentence(REFUSAL_BLOCKS));
    driver_click_cell(&driver, (Cell){4, 3});
    assert_true(driver_traced(&driver, "command cast barricade 4 3: blocks"));
    driver_click_at(&driver, driver_cell_place(&driver, (Cell){2, 0}), SDL_BUTTON_RIGHT);
    driver_click_cell(&driver, (Cell){2, 0});
    assert_int_equal(state->casts.count, 0);
    assert_true(driver_has_widget(&driver, "swap-barricade"));
    driver_stop(&driver);
}

TEST(a_barricade_shows_its_detour_and_is_undone_in_the_same_pause)
{
    Driver driver = driver_start();
    const Session *session = open_game(&driver, field, TICKS_PER_SECOND);
    uint64_t hash = state_hash(&session->game->state);
    driver_key(&driver, "A");
    point_at(&driver, (Cell){5, 1});
    screen_text_expect(&driver, "+2 steps");
    driver_click_cell(&driver, (Cell){5, 1});
    assert_int_equal(query_route_cost(session->game, 0), 10 * COST_STEP);
    driver_key(&driver, "Ctrl+Z");
    assert_int_equal(state_hash(&session->game->state), hash);
    assert_true(driver_has_widget(&driver, "swap-barricade"));
    driver_stop(&driver);
}

TEST(a_continued_game_has_the_powers_that_it_cast)
{
    Driver driver = driver_start();
    Session *session = scene_create(field, "1,grunt,1,1,0");
    scene_do(session, "cast rally 1 1");
    scene_do(session, "cast mire 2 1");
    play_open_session(driver.app, session);
    driver_run(&driver, 0);
    assert_true(driver_has_widget(&driver, "power-rally"));
    assert_true(driver_has_widget(&driver, "power-mire"));
    assert_true(driver_has_widget(&driver, "swap-barricade"));
    assert_false(driver_has_widget(&driver, "power-lure"));
    driver_stop(&driver);
}

static void select_trees(Driver *driver, Device device)
{
    if (device == DEVICE_MOUSE) {
        point_at(driver, (Cell){4, 1});
    } else if (device == DEVICE_KEYBOARD) {
        driver_key(driver, "Up");
    } else {
        driver_pad(driver, SDL_CONTROLLER_BUTTON_DPAD_UP);
    }
    screen_text_expect(driver, "−4 steps\nClear for 10 gold");
    if (device == DEVICE_MOUSE) {
        driver_click_cell(driver, (Cell){4, 1});
    } else if (device == DEVICE_KEYBOARD) {
        driver_key(driver, "Return");
    } else {
        driver_pad(driver, SDL_CONTROLLER_BUTTON_A);
    }
}

TEST(trees_show_their_price_and_the_new_route_before_they_are_cleared)
{
    for (Device device = DEVICE_MOUSE; device <= DEVICE_PAD; device++) {
        Driver driver = driver_start();
        Game *game = open_game(&driver, wood, 0)->game;
        select_trees(&driver, device);
        assert_int_equal(game->state.gold, 60);
        if (device == DEVICE_MOUSE) {
            driver_click(&driver, "clear");
        } else {
            driver_choose(&driver, "clear", device);
        }
        assert_true(driver_traced(&driver, "command clear 4 1: ok"));
        assert_int_equal(query_route_cost(game, 0), 8 * COST_STEP);
        driver_click(&driver, "build-gun");
        driver_click_cell(&driver, (Cell){4, 1});
        assert_true(driver_traced(&driver, "command build gun 4 1: ok"));
        driver_stop(&driver);
    }
}

TEST(high_ground_says_what_it_adds)
{
    Driver driver = driver_start();
    open_game(&driver, wood, 0);
    driver_click(&driver, "build-gun");
    point_at(&driver, (Cell){0, 3});
    screen_text_expect(&driver, "High ground: +40% range");
    point_at(&driver, (Cell){0, 0});
    assert_false(screen_text_has(&driver, "High ground"));
    driver_stop(&driver);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_mouse_swaps_a_power_in_sees_whom_it_kills_and_casts_it_while_paused),
        cmocka_unit_test(the_keys_swap_a_power_in_and_cast_it),
        cmocka_unit_test(a_controller_finds_the_powers_before_the_first_tower),
        cmocka_unit_test(a_refused_or_cancelled_cast_costs_nothing),
        cmocka_unit_test(a_barricade_shows_its_detour_and_is_undone_in_the_same_pause),
        cmocka_unit_test(a_continued_game_has_the_powers_that_it_cast),
        cmocka_unit_test(trees_show_their_price_and_the_new_route_before_they_are_cleared),
        cmocka_unit_test(high_ground_says_what_it_adds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
