// The guide has a page for every row of every table, a mod's too, and none for a boss's later
// phase.
#include <string.h>

#include "level/level_file.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/menus/menus.h"
#include "ui/support/driver.h"

enum {
    PATIENCE = 60 // presses
};

static void note_text(void *seen, const char *string)
{
    text_format(seen, "%s\n", string);
}

// Opens a page by the keys alone.
static void expect_page(Driver *driver, const char *tab, const char *card, const char *words)
{
    driver_click(driver, tab);
    for (int32_t i = 0; i < PATIENCE && !driver_has_widget(driver, card); i++) {
        driver_key(driver, "Down");
    }
    Text seen = {0};
    label_set_watcher(driver->app->gfx, (LabelWatcher){note_text, .self = &seen});
    driver_choose(driver, card, DEVICE_KEYBOARD);
    label_set_watcher(driver->app->gfx, (LabelWatcher){0});
    if (!strstr(text_string(&seen), words)) {
        fail_msg("the page of %s lacks '%s'", card, words);
    }
    text_free(&seen);
}

TEST(each_tab_has_its_pages)
{
    Driver driver = driver_start();
    guide_open(driver.app, NULL);
    driver_run(&driver, 0);
    expect_page(&driver, "tab-1", "tower-gleaner", "Finishes off all but bosses");
    expect_page(&driver, "tab-2", "enemy-beetle_king", "He will ram through plain walls.");
    assert_false(driver_has_widget(&driver, "enemy-beetle_king_ramming"));
    expect_page(&driver, "tab-3", "power-downdraft", "Makes a flyer walk");
    expect_page(&driver, "tab-4", "modifier-champion", "Health × 9");
    expect_page(&driver, "tab-5", "ground-trees", "gold to clear");
    expect_page(&driver, "tab-6", "rule-raging", "turned back twice rages");
    driver_stop(&driver);
}

TEST(a_levels_guide_has_its_mods_rows_and_may_have_no_powers)
{
    Level *level = reading_level(
        (LevelTexts){.mod_enemies = "id,next_phase,phase_at,speed\ngrunt,angry,,1\nangry,,0.4,3\n",
                     .mod_terrain = "id,symbol,cost\nice,I,40\n"});
    Driver driver = driver_start();
    guide_open(driver.app, level);
    driver_run(&driver, 0);
    expect_page(&driver, "tab-2", "enemy-grunt", "At 40% health\nSpeed 1 → 3");
    driver_click(&driver, "tab-3");
    driver_click(&driver, "tab-4");
    expect_page(&driver, "tab-5", "ground-ice", "Each cell takes walkers 4 steps");
    expect_page(&driver, "tab-6", "rule-phases", "new phase");
    driver_stop(&driver);
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_tab_has_its_pages),
        cmocka_unit_test(a_levels_guide_has_its_mods_rows_and_may_have_no_powers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
