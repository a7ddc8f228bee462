// What taps, drags, pinches and long presses do, in a tablet's window.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/lane.h"
#include "ui/support/menus.h"
#include "ui/support/screen_text.h"

#define ROW "....................\n"

static const char field[] = "gold = 60\ntowers = gun\npowers = meteor\n[grid]\n" ROW ROW ROW ROW ROW
                            "S..................B\n" ROW ROW ROW ROW ROW;

static const State *open_field(Driver *driver, Ticks into_wave)
{
    Session *session = scene_create(field, "1,grunt,1,1,0\n2,grunt,1,1,0");
    if (into_wave > 0) {
        scene_do(session, "wave");
        scene_run(session, into_wave);
    }
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    return &session->game->state;
}

static void tap_cell(Driver *driver, int32_t x, int32_t y)
{
    driver_tap_at(driver, driver_cell_place(driver, (Cell){x, y}));
}

static int32_t board_width(Driver *driver)
{
    return driver_cell_place(driver, (Cell){20, 0}).x - driver_cell_place(driver, (Cell){0, 0}).x;
}

TEST(one_tap_shows_a_tower_and_a_second_on_the_same_cell_builds_it)
{
    Driver driver = driver_start();
    const State *state = open_field(&driver, 0);
    driver_tap(&driver, "build-gun");
    tap_cell(&driver, 4, 5);
    tap_cell(&driver, 5, 5);
    screen_text_expect(&driver, "Tap again");
    assert_int_equal(state->towers.count, 0);
    tap_cell(&driver, 5, 5);
    assert_true(driver_traced(&driver, "command build gun 5 5: ok"));

    tap_cell(&driver, 5, 5);
    driver_tap(&driver, "sell");
    assert_true(driver_traced(&driver, "command sell 5 5: ok"));
    driver_stop(&driver);
}

TEST(a_power_is_cast_by_the_second_tap)
{
    Driver driver = driver_start();
    open_field(&driver, TICKS_PER_SECOND);
    driver_tap(&driver, "power-meteor");
    tap_cell(&driver, 1, 5);
    assert_false(driver_traced(&driver, "command"));
    tap_cell(&driver, 1, 5);
    assert_true(driver_traced(&driver, "command cast meteor 1 5: ok"));
    driver_stop(&driver);
}

TEST(a_drag_builds_a_row_from_where_the_finger_landed)
{
    Driver driver = driver_start();
    const State *state = open_field(&driver, 0);
    driver_tap(&driver, "build-wall");
    driver_swipe(&driver, driver_cell_place(&driver, (Cell){6, 2}),
                 driver_cell_place(&driver, (Cell){6, 8}));
    driver_run(&driver, 0.5f);
    assert_int_equal(state->towers.count, 7);
    assert_int_equal(state->towers.items[0].cell.y, 2);
    driver_stop(&driver);
}

TEST(a_pinch_zooms_and_builds_nothing_and_then_an_empty_hand_pans)
{
    Driver driver = driver_start();
    const State *state = open_field(&driver, 0);
    int32_t whole = board_width(&driver);
    SDL_Point at = driver_cell_place(&driver, (Cell){10, 5});
    driver_tap(&driver, "build-wall");
    driver_finger(&driver, SDL_FINGERDOWN, 0, (SDL_Point){at.x - 50, at.y});
    driver_finger(&driver, SDL_FINGERDOWN, 1, (SDL_Point){at.x + 50, at.y});
    driver_finger(&driver, SDL_FINGERMOTION, 0, (SDL_Point){at.x - 100, at.y});
    driver_finger(&driver, SDL_FINGERMOTION, 1, (SDL_Point){at.x + 100, at.y});
    driver_finger(&driver, SDL_FINGERUP, 0, (SDL_Point){at.x - 100, at.y});
    driver_finger(&driver, SDL_FINGERMOTION, 1, at);
    driver_finger(&driver, SDL_FINGERUP, 1, at);
    assert_in_range(board_width(&driver), 2 * whole - 40, 2 * whole + 40);
    assert_in_range(driver_cell_place(&driver, (Cell){10, 5}).x, at.x - 5, at.x + 5);

    driver_tap(&driver, "build-wall");
    driver_swipe(&driver, at, (SDL_Point){at.x - 80, at.y});
    assert_in_range(driver_cell_place(&driver, (Cell){10, 5}).x, at.x - 85, at.x - 75);
    assert_int_equal(state->towers.count, 0);
    driver_stop(&driver);
}

TEST(a_long_press_shows_a_tip_and_presses_nothing)
{
    Driver driver = lane_start();
    driver_long_press(&driver, driver_widget_place(&driver, "menu"));
    assert_true(driver_traced(&driver, "tip "));
    screen_text_expect(&driver, "Menu");
    menus_expect_screen(&driver, "game");
    driver_tap(&driver, "menu");
    menus_expect_screen(&driver, "pause");
    driver_stop(&driver);
}

TEST(a_drag_over_a_slider_scrolls_the_list_unless_it_goes_sideways)
{
    Driver driver = menus_start();
    const int32_t *volume = &driver.app->profile->settings.of[SETTING_MUSIC_VOLUME];
    int32_t usual = *volume;
    driver_tap(&driver, "settings");
    const char *slider = setting_table[SETTING_MUSIC_VOLUME].name;
    SDL_Point at = driver_widget_place(&driver, slider);
    driver_swipe(&driver, at, (SDL_Point){at.x, at.y - 24});
    assert_int_equal(driver_widget_place(&driver, slider).y, at.y - 24);
    assert_int_equal(*volume, usual);
    at = driver_widget_place(&driver, slider);
    driver_swipe(&driver, at, (SDL_Point){at.x + 300, at.y});
    assert_int_equal(*volume, 100);
    driver_stop(&driver);
}

TEST(the_editor_paints_with_one_finger_and_zooms_with_two)
{
    Driver driver = menus_start();
    driver_tap(&driver, "editor");
    assert_true(driver_has_widget(&driver, "undo"));
    int32_t whole = board_width(&driver);
    SDL_Point at = driver_cell_place(&driver, (Cell){6, 3});
    driver_finger(&driver, SDL_FINGERDOWN, 0, at);
    driver_finger(&driver, SDL_FINGERDOWN, 1, (SDL_Point){at.x + 60, at.y});
    driver_finger(&driver, SDL_FINGERMOTION, 1, (SDL_Point){at.x + 120, at.y});
    driver_finger(&driver, SDL_FINGERUP, 1, (SDL_Point){at.x + 120, at.y});
    driver_finger(&driver, SDL_FINGERUP, 0, at);
    assert_true(board_width(&driver) > whole * 3 / 2);

    driver_swipe(&driver, at, (SDL_Point){at.x + 120, at.y});
    app_quit(driver.app);
    driver_run(&driver, 0);
    menus_expect_screen(&driver, "dialog"); // there is something to save
    driver_stop(&driver);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "1024x640", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_tap_shows_a_tower_and_a_second_on_the_same_cell_builds_it),
        cmocka_unit_test(a_power_is_cast_by_the_second_tap),
        cmocka_unit_test(a_drag_builds_a_row_from_where_the_finger_landed),
        cmocka_unit_test(a_pinch_zooms_and_builds_nothing_and_then_an_empty_hand_pans),
        cmocka_unit_test(a_long_press_shows_a_tip_and_presses_nothing),
        cmocka_unit_test(a_drag_over_a_slider_scrolls_the_list_unless_it_goes_sideways),
        cmocka_unit_test(the_editor_paints_with_one_finger_and_zooms_with_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
