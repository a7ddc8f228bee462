// The compact layout, on a phone held sideways, by touch alone.
#include <string.h>

#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/app/window.h"
#include "ui/menus/menus.h"
#include "ui/play/play.h"
#include "ui/support/lane.h"
#include "ui/support/menus.h"
#include "ui/support/screen_text.h"

static Driver start_at_title(void)
{
    Driver driver = driver_start();
    driver.app->profile->settings.of[SETTING_REDUCED_MOTION] = true;
    title_open(driver.app);
    driver_run(&driver, 0);
    return driver;
}

// Every screen that it leads to is held to the size of a finger.
static void tap(Driver *driver, const char *widget)
{
    driver_tap(driver, widget);
    driver_expect_finger_room(driver);
}

static void tap_cell(Driver *driver, Cell cell)
{
    driver_tap_at(driver, driver_cell_place(driver, cell));
}

static void build(Driver *driver, Cell cell)
{
    tap_cell(driver, cell);
    tap_cell(driver, cell);
}

static void swipe_column(Driver *driver, int32_t x, int32_t from, int32_t to)
{
    driver_swipe(driver, driver_cell_place(driver, (Cell){x, from}),
                 driver_cell_place(driver, (Cell){x, to}));
}

// A card that tells of a new enemy may lie over the map.
static void close_cards(Driver *driver)
{
    while (driver_has_widget(driver, "card")) {
        tap(driver, "card");
    }
}

static bool try_upgrade(Driver *driver, Cell cell)
{
    close_cards(driver);
    tap_cell(driver, cell);
    driver_expect_finger_room(driver);
    driver_tap(driver, "upgrade-1");
    bool is_done = strstr(text_string(&driver->trace) + driver->mark, ": ok") != NULL;
    tap_cell(driver, (Cell){0, 4});
    return is_done;
}

TEST(the_first_level_is_won_from_the_title_screen)
{
    static const Cell guns[] = {{4, 4}, {4, 3}, {6, 4}, {6, 5}, {4, 5}, {6, 3}};
    Driver driver = start_at_title();
    driver_expect_finger_room(&driver);
    tap(&driver, "play");
    tap(&driver, "easy");
    tap(&driver, "start");
    tap(&driver, "begin");
    tap(&driver, "build-wall");
    swipe_column(&driver, 4, 3, 5);
    swipe_column(&driver, 6, 3, 5);
    tap(&driver, "build-gun");
    for (int32_t i = 0; i < COUNT_OF(guns); i++) {
        build(&driver, guns[i]);
    }
    tap(&driver, "build-gun");
    for (int32_t i = 0; i < 3; i++) {
        tap(&driver, "speed");
    }
    tap(&driver, "wave");
    int32_t upgraded = 0;
    for (int32_t i = 0; i < 100 && driver_latest_is(&driver, "screen", "game"); i++) {
        upgraded += upgraded < COUNT_OF(guns) && try_upgrade(&driver, guns[upgraded]);
        driver_run(&driver, 0.5f);
    }
    assert_non_null(strstr(text_string(&driver.trace), "\nresult won"));
    driver_expect_finger_room(&driver);
    tap(&driver, "details");
    tap(&driver, "leave");
    tap(&driver, "workshop");
    menus_expect_screen(&driver, "workshop");
    driver_stop(&driver);
}

TEST(every_campaign_level_has_room_for_a_finger)
{
    Driver driver = start_at_title();
    Campaign campaign = campaign_load_own();
    assert_true(campaign.levels.count > 0);
    for (int32_t i = 0; i < campaign.levels.count; i++) {
        launch_campaign_level(driver.app, &campaign, i, DIFFICULTY_NORMAL, NO_KIND);
        driver_run(&driver, 0);
        driver_expect_finger_room(&driver);
        app_pop(driver.app);
    }
    campaign_free(&campaign);
    driver_stop(&driver);
}

TEST(the_tools_the_pause_menu_and_a_defeat_have_room_for_a_finger)
{
    Driver driver = driver_start();
    lane_continue_marching(&driver);
    tap(&driver, "tools");
    tap(&driver, "lens");
    tap(&driver, "tools");
    tap(&driver, "rewind");
    tap(&driver, "cancel");
    tap(&driver, "menu");
    tap(&driver, "restart");
    tap(&driver, "choice-2");
    tap(&driver, "resume");
    for (int32_t i = 0; i < 3; i++) {
        tap(&driver, "speed");
    }
    lane_await_end(&driver);
    screen_text_expect(&driver, "Defeat");
    driver_expect_finger_room(&driver);
    driver_stop(&driver);
}

TEST(details_come_by_a_long_press_and_go_at_the_next_tap)
{
    Driver driver = lane_start();
    tap(&driver, "build-gun");
    assert_false(screen_text_has(&driver, "Range"));
    driver_long_press(&driver, driver_widget_place(&driver, "build-gun"));
    screen_text_expect(&driver, "Range");
    tap(&driver, "build-gun");
    assert_false(screen_text_has(&driver, "Range"));
    driver_stop(&driver);
}

TEST(the_power_in_hand_can_be_swapped)
{
    Driver driver = driver_start();
    play_open_session(driver.app, scene_create("powers = barricade lure mire meteor rally\n"
                                               "[grid]\n.....\nS...B\n.....\n",
                                               "1,grunt,1,1,0"));
    driver_run(&driver, 0);
    tap(&driver, "power-lure");
    tap(&driver, "swap-lure");
    tap(&driver, "take-meteor");
    assert_true(driver_has_widget(&driver, "power-meteor"));
    driver_stop(&driver);
}

TEST(dragging_the_world_by_a_marker_moves_it_and_starts_no_level)
{
    Driver driver = start_at_title();
    tap(&driver, "play");
    SDL_Point at = driver_widget_place(&driver, "level-first-steps");
    driver_swipe(&driver, at, (SDL_Point){at.x - 40, at.y});
    menus_expect_screen(&driver, "levels");
    assert_int_equal(driver_widget_place(&driver, "level-first-steps").x, at.x - 40);
    driver_stop(&driver);
}

TEST(the_other_menus_and_modes_have_room_for_a_finger)
{
    static const char *const tour[] = {
        "settings", "keys",  "tab-1",    "back",     "back",  "guide",        "back",
        "replays",  "back",  "play",     "tab-2",    "back",  "achievements", "back",
        "tab-4",    "back",  "puzzles",  "puzzle-1", "back",  "back",         "tab-3",
        "seed",     "key-7", "key-done", "start",    "boons", "close"};
    Driver driver = start_at_title();
    for (int32_t i = 0; i < COUNT_OF(tour); i++) {
        tap(&driver, tour[i]);
    }
    menus_expect_screen(&driver, "game");
    driver_stop(&driver);
}

TEST(a_dense_display_keeps_the_same_points)
{
    SDL_Surface *pixels =
        SDL_CreateRGBSurfaceWithFormat(0, 3 * 844, 3 * 390, 0, SDL_PIXELFORMAT_RGB888);
    Driver driver = driver_start();
    Window window = {SDL_CreateWindow("", 0, 0, 844, 390, 0),
                     .renderer = SDL_CreateSoftwareRenderer(pixels)};
    assert_float_equal(window_scale(&window, 100, false), 3, 0.001f);
    assert_float_equal(window_scale(&window, 75, false), 3, 0.001f);
    assert_float_equal(window_scale(&window, 100, true), 3 * 390.0f / UI_MIN_HEIGHT, 0.001f);
    SDL_DestroyRenderer(window.renderer);
    SDL_DestroyWindow(window.handle);
    SDL_FreeSurface(pixels);
    driver_stop(&driver);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "844x390", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_level_is_won_from_the_title_screen),
        cmocka_unit_test(every_campaign_level_has_room_for_a_finger),
        cmocka_unit_test(the_tools_the_pause_menu_and_a_defeat_have_room_for_a_finger),
        cmocka_unit_test(details_come_by_a_long_press_and_go_at_the_next_tap),
        cmocka_unit_test(the_power_in_hand_can_be_swapped),
        cmocka_unit_test(dragging_the_world_by_a_marker_moves_it_and_starts_no_level),
        cmocka_unit_test(the_other_menus_and_modes_have_room_for_a_finger),
        cmocka_unit_test(a_dense_display_keeps_the_same_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
