// The screens of victory and defeat.
#include "support/unit.h"
#include "ui/play/widgets/star_meter.h"
#include "ui/support/lane.h"
#include "ui/support/screen_text.h"

TEST(a_defeat_offers_to_go_back_to_its_worst_wave)
{
    Driver driver = driver_start();
    lane_continue_marching(&driver);
    driver_click(&driver, "speed-16");
    lane_await_end(&driver);
    driver_click(&driver, "details");
    driver_click(&driver, "rewind-worst");
    assert_true(driver_traced(&driver, "begin: tick 0 wave 0 lives 3"));
    driver_stop(&driver);
}

TEST(a_victory_names_the_best_defender_and_hides_the_plaques_until_a_retry)
{
    SDL_setenv("LONGWAY_SIZE", "1280x720", 1);
    Driver driver = lane_start();
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    KEYS(&driver, "2", "Return", "U", "F", "F", "F", "N");
    lane_await_end(&driver);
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
        cmocka_unit_test(a_defeat_offers_to_go_back_to_its_worst_wave),
        cmocka_unit_test(a_victory_names_the_best_defender_and_hides_the_plaques_until_a_retry),
        cmocka_unit_test(the_star_meter_marks_the_fewest_lives_that_win_each_star),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
