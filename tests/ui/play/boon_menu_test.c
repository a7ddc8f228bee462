#include "platform/platform.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/support/menus.h"
#include "ui/support/pseudo_language.h"

// A game whose first wave has just been cleared, with the cards before the player.
static void play_to_a_choice(Driver *driver)
{
    menus_write_file("a.map", "name = Αυλή\nboon_every = 1\ngold = 150\n[grid]\n...\nS.B\n...\n");
    menus_write_file("a.csv", "wave,enemy,count,trait\n1,runner,1,\n2,runner,1,swift\n");
    menus_write_file("modifiers.csv", "id,name,which,boon_wave,boon_price,changes\n"
                                      "a,α,gun,1,,damage*2\nb,β,,1,,range+1\nc,γ,frost,1,,rate*2\n"
                                      "d,δ,,1,100,damage*1.1\n");
    char *path = platform_user_path("a.map");
    launch_map(driver->app, path, game_options_new(DIFFICULTY_NORMAL));
    free(path);
    driver_run(driver, 0);
    driver_key(driver, "2");
    driver_click_cell(driver, (Cell){1, 0});
    driver_key(driver, "N");
    driver_run(driver, 2.5f);
    menus_expect_screen(driver, "boons");
}

TEST(each_device_alone_chooses_a_boon)
{
    for (Device device = DEVICE_MOUSE; device <= DEVICE_PAD; device++) {
        Driver driver = menus_start();
        play_to_a_choice(&driver);
        if (device == DEVICE_MOUSE) {
            driver_click(&driver, "boon-2");
        } else {
            driver_choose(&driver, "boon-2", device);
        }
        assert_true(driver_traced(&driver, "command choose "));
        menus_expect_screen(&driver, "game");
        driver_stop(&driver);
    }
}

TEST(a_choice_waits_and_then_gold_buys_more_all_in_translation)
{
    Driver driver = menus_start();
    PseudoLanguage *pseudo = pseudo_language_start(driver.app, true);
    play_to_a_choice(&driver);
    driver_click(&driver, "close");
    driver_run(&driver, 1);
    menus_expect_screen(&driver, "game");
    driver_key(&driver, "Y");
    driver_run(&driver, 1);
    driver_click(&driver, "boon-1");

    driver_click(&driver, "boons");
    driver_run(&driver, 1);
    driver_click(&driver, "more");
    driver_click(&driver, "boon-1");
    assert_true(driver_traced(&driver, "command choose d: ok"));
    assert_true(driver_has_widget(&driver, "taken-d"));
    driver_click(&driver, "boon-1");
    assert_false(driver_traced(&driver, "command choose"));
    driver_stop(&driver);
    assert_int_equal(pseudo_language_finish(pseudo), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_device_alone_chooses_a_boon),
        cmocka_unit_test(a_choice_waits_and_then_gold_buys_more_all_in_translation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
