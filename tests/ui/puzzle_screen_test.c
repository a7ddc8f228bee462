#include "puzzle/puzzle_record.h"
#include "support/unit.h"
#include "ui/support/menus.h"
#include "ui/support/pseudo_language.h"

static void open_list(Driver *driver)
{
    driver->app->open->puzzles(driver->app);
    driver_run(driver, 0);
}

static int64_t deed(const Driver *driver, const char *name)
{
    return progress_deed(&driver->app->profile->progress, name);
}

static void press(Driver *driver, Device device, const char *key, SDL_GameControllerButton button)
{
    if (device == DEVICE_PAD) {
        driver_pad(driver, button);
    } else {
        driver_key(driver, key);
    }
}

TEST(the_keys_alone_and_the_controller_alone_win_a_medal_and_go_on)
{
    for (Device device = DEVICE_KEYBOARD; device <= DEVICE_PAD; device++) {
        Driver driver = menus_start();
        open_list(&driver);
        driver_choose(&driver, "puzzle-1", device);
        menus_expect_screen(&driver, "puzzle");
        press(&driver, device, "Up", SDL_CONTROLLER_BUTTON_DPAD_UP);
        press(&driver, device, "Return", SDL_CONTROLLER_BUTTON_A);
        assert_true(driver_traced(&driver, "wall 3 2: ok, route 12"));
        assert_int_equal(deed(&driver, "puzzle/one-stone"), 12);
        assert_int_equal(deed(&driver, "puzzle-medal/one-stone"), MEDAL_GOLD);
        press(&driver, device, "Tab", SDL_CONTROLLER_BUTTON_Y);
        driver_choose(&driver, "next", device);
        menus_expect_screen(&driver, "puzzle");
        press(&driver, device, "Escape", SDL_CONTROLLER_BUTTON_B);
        menus_expect_screen(&driver, "puzzles");
        driver_stop(&driver);
    }
}

TEST(the_best_maze_outlives_worse_ones_and_the_program_and_is_copied_without_it)
{
    Driver driver = menus_start();
    open_list(&driver);
    driver_click(&driver, "puzzle-1");
    driver_click_cell(&driver, (Cell){3, 2});
    driver_click(&driver, "clear");
    driver_click_cell(&driver, (Cell){0, 0});
    assert_true(driver_traced(&driver, "wall 0 0: ok, route 6"));
    driver_click_cell(&driver, (Cell){1, 0});
    assert_true(driver_traced(&driver, "wall 1 0: gold"));
    menus_restart(&driver);
    open_list(&driver);
    driver_click(&driver, "puzzle-1");
    driver_click_cell(&driver, (Cell){3, 2});
    assert_true(driver_traced(&driver, "wall 3 2: ok, route 6"));
    driver_click(&driver, "best");
    driver_click(&driver, "undo");
    driver_click_cell(&driver, (Cell){3, 2});
    assert_true(driver_traced(&driver, "wall 3 2: ok, route 12"));
    driver_click(&driver, "copy");
    char *copied = SDL_GetClipboardText();
    assert_string_equal(copied,
                        "Longway puzzle: One Stone\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩 "
                        "🥇\n12 steps, and gold is 12");
    SDL_free(copied);
    driver_stop(&driver);
}

static void click_far_down(Driver *driver, const char *widget)
{
    for (int32_t i = 0; i < 8; i++) {
        driver_key(driver, "PageDown");
    }
    driver_click(driver, widget);
}

TEST(a_users_puzzle_is_planned_and_a_bad_one_explained_all_in_translation)
{
    Driver driver = menus_start();
    PseudoLanguage *pseudo = pseudo_language_start(driver.app, true);
    menus_write_file("puzzles/α.map", "walls = 1\n[grid]\n...\nS.B\n...\n");
    menus_write_file("puzzles/β.map", "S.B\n");
    open_list(&driver);
    driver_click(&driver, "day-1");
    driver_click(&driver, "daily");
    menus_expect_screen(&driver, "puzzle");
    driver_click(&driver, "next");
    click_far_down(&driver, "puzzle-32");
    menus_expect_screen(&driver, "dialog");
    driver_key(&driver, "Escape");
    driver_click(&driver, "puzzle-31");
    driver_click_cell(&driver, (Cell){1, 1});
    for (int32_t i = 0; i < 2000 && !driver_latest_is(&driver, "medal", "3"); i++) {
        SDL_Delay(30);
        driver_run(&driver, 0.05f);
    }
    assert_true(driver_latest_is(&driver, "planned", "4"));
    assert_true(driver_latest_is(&driver, "medal", "3"));
    driver_click(&driver, "copy");
    driver_stop(&driver);
    assert_int_equal(pseudo_language_finish(pseudo), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_keys_alone_and_the_controller_alone_win_a_medal_and_go_on),
        cmocka_unit_test(
            the_best_maze_outlives_worse_ones_and_the_program_and_is_copied_without_it),
        cmocka_unit_test(a_users_puzzle_is_planned_and_a_bad_one_explained_all_in_translation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
