// The editor's screen, by keys alone, by a controller alone, and when work could be lost.
#include <string.h>

#include "parse/text_file.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/editor/editor.h"
#include "ui/menus/menus.h"
#include "ui/support/editing.h"

#define MAP "[grid]\n.....\nS...B\n.....\n"
#define WAVES "wave,enemy,count\n1,grunt,2\n"

enum {
    PATIENCE = 1000 // frames
};

// The cursor starts at 2,1.
static Driver start_with(const char *map_name)
{
    Driver driver = driver_start();
    reading_write(map_name, MAP);
    Report report = {0};
    char *path = reading_scratch_path(map_name);
    title_open(driver.app);
    editor_open(driver.app, document_open(path, &report));
    free(path);
    driver_run(&driver, 0);
    return driver;
}

static Driver start(void)
{
    reading_write("a.csv", WAVES);
    return start_with("a.map");
}

// Takes over the path.
static void expect_text(char *path, const char *expected)
{
    Report report = {0};
    char *text = text_file_read(path, NULL, &report);
    assert_non_null(text);
    assert_string_equal(text, expected);
    free(text);
    free(path);
}

static void close_window(Driver *driver)
{
    driver_send(driver, (SDL_Event){.window = {SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_CLOSE}});
}

static void expect_screen(Driver *driver, const char *name)
{
    assert_true(driver_latest_is(driver, "screen", name));
}

TEST(a_level_is_edited_by_keys_alone)
{
    Driver driver = start();
    editing_keys(&driver, "R 5 Up Return Down Down");
    assert_true(driver_traced(&driver, "review 0 steps: spawn 1 has no route"));
    editing_keys(&driver, "Up Return 9 Right Return E");
    driver_choose(&driver, "count-1", DEVICE_KEYBOARD);
    driver_type(&driver, "7");
    editing_keys(&driver, "Return E");
    driver_choose(&driver, "moves-2", DEVICE_KEYBOARD);
    editing_keys(&driver, "Ctrl+S");
    expect_text(reading_scratch_path("a.map"), "moves = 8\n[grid]\n..~..\nS.~1B\n.....\n");
    expect_text(reading_scratch_path("a.csv"), "wave,enemy,count\n1,grunt,7\n");
    editing_keys(&driver, "F5");
    assert_true(driver_traced(&driver, "begin"));
    editing_keys(&driver, "F5");
    expect_screen(&driver, "editor");
    driver_stop(&driver);
}

TEST(a_level_is_edited_by_a_controller_alone)
{
    Driver driver = start();
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "ink-mud", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_UP);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    driver_choose(&driver, "enemy-1", DEVICE_PAD);
    driver_choose(&driver, "enemy-moth", DEVICE_PAD);
    driver_choose(&driver, "add-wave", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    driver_choose(&driver, "width-more", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_START);
    driver_choose(&driver, "file-save", DEVICE_PAD);
    expect_text(reading_scratch_path("a.map"), "[grid]\n..%...\nS.#.B.\n......\n");
    expect_text(reading_scratch_path("a.csv"),
                "wave,enemy,count,health\n1,moth,2,\n2,moth,2,1.15\n");
    driver_choose(&driver, "try", DEVICE_PAD);
    assert_true(driver_traced(&driver, "begin"));
    driver_stop(&driver);
}

TEST(the_last_of_many_grounds_can_be_reached_and_painted)
{
    Text table = {0};
    text_add(&table, "id,symbol,cost\n");
    for (const char *symbol = "acdefgijklmnopqrtuvw"; *symbol; symbol++) {
        text_format(&table, "%c,%c,20\n", *symbol, *symbol);
    }
    reading_write("mod/terrain.csv", text_string(&table));
    text_free(&table);
    Driver driver = start_with("mod/a.map");
    assert_false(driver_has_widget(&driver, "ink-w"));
    editing_keys(&driver, "Tab Down Down Down Down Down Down Down Down Down");
    driver_choose(&driver, "ink-w", DEVICE_KEYBOARD);
    editing_keys(&driver, "Return Ctrl+S");
    expect_text(reading_scratch_path("mod/a.map"), "[grid]\n.....\nS.W.B\n.....\n");
    driver_stop(&driver);
}

TEST(a_name_may_start_with_the_key_of_a_tab)
{
    Driver driver = start();
    editing_keys(&driver, "E E");
    driver_choose(&driver, "name", DEVICE_KEYBOARD);
    editing_keys(&driver, "Escape E");
    driver_type(&driver, "Echo");
    editing_keys(&driver, "Return Ctrl+S");
    expect_text(reading_scratch_path("a.map"), "name = Echo\n" MAP);
    driver_stop(&driver);
}

TEST(a_shape_that_is_cancelled_leaves_nothing_to_save)
{
    Driver driver = start();
    editing_keys(&driver, "L Return Left Up Escape");
    close_window(&driver);
    assert_false(driver.running);
    driver_stop(&driver);
}

TEST(unsaved_work_is_asked_about_on_every_way_out)
{
    Driver driver = start();
    editing_keys(&driver, "Return Ctrl+N");
    assert_true(driver_traced(&driver, "dialog Save first?"));
    editing_keys(&driver, "Escape Ctrl+O");
    driver_click(&driver, "level-millpond");
    assert_true(driver_traced(&driver, "dialog Save first?"));
    editing_keys(&driver, "Escape Escape");
    driver_click(&driver, "file-leave");
    assert_true(driver_traced(&driver, "dialog Save first?"));
    editing_keys(&driver, "Escape");
    expect_screen(&driver, "editor");
    expect_text(reading_scratch_path("a.map"), MAP);

    close_window(&driver);
    driver_click(&driver, "choice-1");
    assert_false(driver.running);
    expect_text(reading_scratch_path("a.map"), "[grid]\n.....\nS.#.B\n.....\n");
    driver_stop(&driver);
}

TEST(work_is_dropped_when_asked_and_rescued_when_not)
{
    Driver driver = start();
    editing_keys(&driver, "Return");
    close_window(&driver);
    driver_click(&driver, "choice-2");
    assert_false(driver.running);
    driver_stop(&driver);
    char *rescued = platform_user_path("levels/a unsaved 1.map");
    assert_false(platform_file_facts(rescued).exists);
    free(rescued);

    driver = start();
    editing_keys(&driver, "Return");
    driver_stop(&driver);
    expect_text(reading_scratch_path("a.map"), MAP);
    expect_text(platform_user_path("levels/a unsaved 1.map"), "[grid]\n.....\nS.#.B\n.....\n");
}

TEST(a_file_that_changed_on_disk_is_overwritten_only_on_request)
{
    Driver driver = start();
    reading_write("a.map", "SB\n");
    editing_keys(&driver, "Return Ctrl+S");
    assert_true(driver_traced(&driver, "dialog The file has changed on disk"));
    editing_keys(&driver, "Escape");
    expect_text(reading_scratch_path("a.map"), "SB\n");
    editing_keys(&driver, "Ctrl+S");
    driver_click(&driver, "choice-2");
    expect_text(reading_scratch_path("a.map"), "[grid]\n.....\nS.#.B\n.....\n");
    driver_stop(&driver);
}

TEST(a_name_can_be_typed_as_soon_as_it_is_asked_for)
{
    Driver driver = start();
    driver_click(&driver, "menu");
    driver_click(&driver, "file-save-as");
    driver_type(&driver, "b");
    editing_keys(&driver, "Return Return");
    expect_text(reading_scratch_path("b.map"), MAP);
    driver_stop(&driver);
}

TEST(a_level_of_the_game_is_saved_as_a_copy)
{
    Driver driver = start();
    editing_keys(&driver, "Ctrl+O");
    driver_click(&driver, "level-millpond");
    editing_keys(&driver, "Ctrl+S");
    expect_screen(&driver, "save-as");
    driver_click(&driver, "file-confirm");
    Report report = {0};
    char *path = platform_resource_path("data/levels/millpond.csv");
    char *waves = text_file_read(path, NULL, &report);
    expect_text(platform_user_path("levels/millpond.csv"), waves);
    free(waves);
    free(path);
    driver_stop(&driver);
}

TEST(the_auto_player_can_be_cancelled_or_watched)
{
    Driver driver = start();
    editing_keys(&driver, "F6");
    driver_click(&driver, "solve-cancel");
    driver_click(&driver, "solve");
    for (int32_t i = 0; i < PATIENCE && !driver_has_widget(&driver, "watch"); i++) {
        driver_run(&driver, 0);
    }
    assert_true(driver_latest_is(&driver, "verdict", "won"));
    driver_click(&driver, "watch");
    expect_screen(&driver, "replay");
    driver_stop(&driver);
}

TEST(high_ground_and_trees_have_keys)
{
    Driver driver = start();
    editing_keys(&driver, "H Up Return W Right Return Ctrl+S");
    expect_text(reading_scratch_path("a.map"), "[grid]\n..+T.\nS...B\n.....\n");
    driver_stop(&driver);
}

TEST(a_rank_and_a_trait_are_picked_with_each_device)
{
    for (Device device = DEVICE_KEYBOARD; device <= DEVICE_PAD; device++) {
        Driver driver = start();
        editing_keys(&driver, "E Right Right Right Right Right");
        driver_choose(&driver, "rank-1", device);
        assert_false(driver_has_widget(&driver, "rank-swift"));
        driver_choose(&driver, "rank-champion", device);
        driver_choose(&driver, "trait-1", device);
        driver_choose(&driver, "trait-nimble", device);
        editing_keys(&driver, "Ctrl+S");
        expect_text(reading_scratch_path("a.csv"),
                    "wave,enemy,count,rank,trait\n1,grunt,2,champion,nimble\n");
        assert_true(driver_has_widget(&driver, "climb"));
        driver_click(&driver, "trait-1");
        driver_click(&driver, "trait-none");
        assert_false(driver_has_widget(&driver, "climb"));

        driver_click(&driver, "enemy-1");
        assert_false(driver_has_widget(&driver, "enemy-colossus_rampaging"));
        driver_click(&driver, "enemy-queen");
        editing_keys(&driver, "Ctrl+S");
        expect_text(reading_scratch_path("a.csv"),
                    "wave,enemy,count,rank,trait\n1,queen,2,champion,\n");
        driver_stop(&driver);
    }
}

TEST(a_raid_its_powers_and_its_modifiers_are_set)
{
    static const char *const widgets[] = {"raid-2",          "power-lure",       "power-mire",
                                          "power-meteor",    "power-downdraft",  "power-rally",
                                          "modifier-swift",  "modifier-veteran", "modifier-salvage",
                                          "modifier-salvage"};
    Driver driver = start();
    editing_keys(&driver, "E E");
    for (int32_t i = 0; i < COUNT_OF(widgets); i++) {
        for (int32_t presses = 0; presses < PATIENCE && !driver_has_widget(&driver, widgets[i]);
             presses++) {
            editing_keys(&driver, "Down");
        }
        driver_choose(&driver, widgets[i], DEVICE_KEYBOARD);
    }
    editing_keys(&driver, "Ctrl+S");
    expect_text(reading_scratch_path("a.map"),
                "raid = yes\npowers = barricade\nmodifiers = swift veteran\n" MAP);
    driver_choose(&driver, "power-barricade", DEVICE_KEYBOARD);
    editing_keys(&driver, "Ctrl+S");
    expect_text(reading_scratch_path("a.map"),
                "raid = yes\npowers = none\nmodifiers = swift veteran\n" MAP);
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_is_edited_by_keys_alone),
        cmocka_unit_test(a_level_is_edited_by_a_controller_alone),
        cmocka_unit_test(the_last_of_many_grounds_can_be_reached_and_painted),
        cmocka_unit_test(a_name_may_start_with_the_key_of_a_tab),
        cmocka_unit_test(a_shape_that_is_cancelled_leaves_nothing_to_save),
        cmocka_unit_test(unsaved_work_is_asked_about_on_every_way_out),
        cmocka_unit_test(work_is_dropped_when_asked_and_rescued_when_not),
        cmocka_unit_test(a_file_that_changed_on_disk_is_overwritten_only_on_request),
        cmocka_unit_test(a_name_can_be_typed_as_soon_as_it_is_asked_for),
        cmocka_unit_test(a_level_of_the_game_is_saved_as_a_copy),
        cmocka_unit_test(the_auto_player_can_be_cancelled_or_watched),
        cmocka_unit_test(high_ground_and_trees_have_keys),
        cmocka_unit_test(a_rank_and_a_trait_are_picked_with_each_device),
        cmocka_unit_test(a_raid_its_powers_and_its_modifiers_are_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
