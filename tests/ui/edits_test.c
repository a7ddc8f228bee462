// Files that are edited under the window: each edit takes effect, or is reported.
#include <string.h>

#include "level/level_list.h"
#include "parse/paths.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "session/replay.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/editor/editor.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/menus.h"
#include "ui/play/play.h"
#include "ui/support/driver.h"

#define GRID "\ncountdown = 1\n[grid]\n.......\nS.....B\n.......\n"
#define WAVES "wave,enemy,count\n1,runner,1\n"
#define SQUARE(fill) "<svg viewBox='0 0 8 8'><rect width='8' height='8' fill='" fill "'/></svg>"

// In a folder of the user's levels. The caller frees it.
static char *mod_path(const char *name)
{
    char *relative = text_printf("levels/mod/%s", name);
    char *path = platform_user_path(relative);
    free(relative);
    return path;
}

static void write_file(const char *name, const char *text)
{
    char *path = mod_path(name);
    assert_true(platform_make_parents(path) && platform_replace_file(path, text, strlen(text)));
    free(path);
}

static void save_file(Driver *driver, const char *name, const char *text)
{
    driver_send(driver, (SDL_Event){.type = SDL_USEREVENT});
    write_file(name, text);
    driver_run(driver, 1);
}

static Driver start(void)
{
    Driver driver = driver_start();
    write_file("m.map", "gold = 100" GRID);
    write_file("m.csv", WAVES);
    title_open(driver.app);
    return driver;
}

static void play(Driver *driver)
{
    char *path = mod_path("m.map");
    launch_map(driver->app, path, game_options_new(DIFFICULTY_NORMAL));
    free(path);
    driver_run(driver, 0.5f);
}

static void edit(Driver *driver)
{
    char *path = mod_path("m.map");
    Report report = {0};
    editor_open(driver->app, document_open(path, &report));
    report_free(&report);
    free(path);
    driver_run(driver, 0);
}

static void quit_and_continue(Driver *driver, const char *map)
{
    driver_stop(driver);
    write_file("m.map", map);
    *driver = driver_restart();
    title_open(driver->app);
    driver_run(driver, 0);
    driver_click(driver, "continue");
}

static void build_gun(Driver *driver, int32_t x)
{
    driver_click(driver, "build-gun");
    driver_click_cell(driver, (Cell){x, 0});
    driver_key(driver, "Escape");
}

static void restart(Driver *driver)
{
    driver_key(driver, "Escape");
    driver_click(driver, "restart");
}

static bool zap_is(Driver *driver, Color wanted)
{
    Gfx *gfx = driver->app->gfx;
    Picture zap = sprite_find_tower(gfx, &(TowerKind){.id = "zap"});
    // It is white until the loader's thread has read it.
    Color color = sprite_color(gfx, zap);
    for (int32_t i = 0; i < 500 && color.r + color.g + color.b == 3 * 255; i++) {
        SDL_Delay(10);
        loop_frame(driver->loop, 0);
        color = sprite_color(gfx, zap);
    }
    return abs(color.r - wanted.r) + abs(color.g - wanted.g) + abs(color.b - wanted.b) < 9;
}

static const Color red = {255, 0, 0, 255};
static const Color blue = {0, 0, 255, 255};

TEST(the_game_tells_each_new_warning_on_opening_on_a_reload_and_under_its_menu)
{
    Driver driver = start();
    write_file("towers.csv", "id,cost\nzap,1\n");
    play(&driver);
    assert_true(
        driver_traced(&driver, "toast m.map: warning: 'zap' will be drawn as a placeholder"));
    save_file(&driver, "towers.csv", "id,cost,dmg\nzap,1,40\n");
    assert_true(driver_traced(&driver, "toast Reloaded"));
    assert_true(driver_traced(&driver, "toast towers.csv:1:9: warning: "));
    driver_key(&driver, "Escape");
    save_file(&driver, "zap.png", "");
    assert_true(driver_traced(&driver, "toast zap.png: warning: this file is empty"));
    save_file(&driver, "notes.txt", "");
    assert_false(driver_traced(&driver, "toast"));
    driver_stop(&driver);
}

TEST(a_picture_shows_within_a_second_whichever_screen_is_open)
{
    Driver driver = start();
    write_file("towers.csv", "id,cost\nzap,1\n");
    play(&driver);
    assert_false(zap_is(&driver, red));
    save_file(&driver, "zap.svg", SQUARE("#ff0000"));
    assert_true(zap_is(&driver, red));
    driver_key(&driver, "Escape");
    driver_click(&driver, "guide");
    save_file(&driver, "zap.svg", "broken");
    assert_false(zap_is(&driver, red));
    save_file(&driver, "zap.svg", SQUARE("#0000ff"));
    assert_true(zap_is(&driver, blue));
    driver_stop(&driver);
}

TEST(a_replay_finds_the_pictures_of_its_mod)
{
    Driver driver = start();
    write_file("towers.csv", "id,cost\nzap,1\n");
    write_file("zap.svg", SQUARE("#ff0000"));
    char *path = mod_path("m.map");
    char id[NAME_SIZE];
    assert_true(level_list_id_of(path, id));
    Sources sources;
    Report report = {0};
    assert_true(sources_read(&sources, path, NULL, &report));
    Session *session = session_create(&sources, game_options_new(DIFFICULTY_NORMAL), id, &report);
    Text text = {0};
    replay_format(session, &text);
    play_open_replay(driver.app, replay_parse("a.replay", text_string(&text), &report));
    driver_run(&driver, 0);
    assert_true(zap_is(&driver, red));
    text_free(&text);
    session_free(session);
    sources_free(&sources);
    report_free(&report);
    free(path);
    driver_stop(&driver);
}

TEST(an_edit_that_is_taken_back_gives_the_towers_back)
{
    Driver driver = start();
    play(&driver);
    build_gun(&driver, 2);
    save_file(&driver, "m.map", "gold = 1" GRID);
    assert_true(driver_traced(&driver, "toast Reloaded. 1 command no longer fits: build gun 2 0"));
    save_file(&driver, "m.map", "gold = 100" GRID);
    assert_true(driver_traced(&driver, "toast Reloaded. An edited game"));
    assert_non_null(strstr(text_string(&driver.trace) + driver.mark, " towers 1 hash "));
    driver_stop(&driver);
}

TEST(restart_plays_the_files_as_they_now_are)
{
    Driver driver = start();
    play(&driver);
    build_gun(&driver, 2);
    quit_and_continue(&driver, "gold = 777" GRID);
    assert_true(driver_traced(&driver, "toast The level's files have changed"));
    restart(&driver);
    assert_true(driver_traced(&driver, "begin: tick 0 wave 0 lives 20 gold 777 towers 0"));
    driver_stop(&driver);
}

TEST(a_clean_game_after_an_edit_and_continue_is_ranked)
{
    Driver driver = start();
    play(&driver);
    build_gun(&driver, 2);
    save_file(&driver, "m.map", "gold = 101" GRID);
    quit_and_continue(&driver, "gold = 101" GRID);
    restart(&driver);
    driver_key(&driver, "N");
    for (int32_t i = 0; i < 20 && !driver_traced(&driver, "result won"); i++) {
        driver_run(&driver, 0.5f);
    }
    assert_non_null(progress_find(&driver.app->profile->progress, "user/mod/m", DIFFICULTY_NORMAL));
    driver_stop(&driver);
}

TEST(the_editor_tells_of_files_that_are_not_read_and_follows_other_programs)
{
    Driver driver = start();
    char *waves = mod_path("m.csv");
    assert_true(platform_remove_file(waves));
    free(waves);
    write_file("m.csv.txt", WAVES);
    edit(&driver);
    assert_true(driver_has_widget(&driver, "problems"));
    save_file(&driver, "m.csv", WAVES);
    assert_true(driver_traced(&driver, "toast Reloaded"));
    assert_false(driver_has_widget(&driver, "problems"));
    save_file(&driver, "towers.csv", "id,dmg\ngun,40\n");
    assert_true(driver_traced(&driver, "review 6 steps: the game does not read a column 'dmg'"));
    save_file(&driver, "towers.csv", "id,damage\ngun,40\n");
    save_file(&driver, "gun.png", "");
    assert_true(driver_traced(&driver, "review 6 steps: this file is empty"));

    driver_click_cell(&driver, (Cell){1, 0});
    save_file(&driver, "m.map", "gold = 5" GRID);
    assert_true(driver_traced(&driver, "toast Another program has changed this level"));
    assert_false(driver_traced(&driver, "editing "));
    driver_stop(&driver);
}

static void type_in(Driver *driver, const char *box, const char *text)
{
    driver_click(driver, box);
    driver_type(driver, text);
    driver_key(driver, "Return");
}

static void expect_saved_waves(Driver *driver, const char *expected)
{
    driver_click(driver, "save");
    char *path = mod_path("m.csv");
    Report report = {0};
    char *text = text_file_read(path, NULL, &report);
    assert_string_equal(text, expected);
    free(text);
    free(path);
}

TEST(a_number_in_a_box_means_what_it_would_in_the_file)
{
    static const char *const refused[][3] = {
        {"health-1", "+25%", "toast Health is '+25%', but it multiplies"},
        {"health-1", "1,200", "toast Health is '1,200', but that is ambiguous"},
        {"health-1", "-2", "toast Health is '-2', but that is out of range"},
        {"count-1", "1.000", "toast Count is '1.000', but that is ambiguous"},
        {"count-1", "150%", "toast Count is '150%'"},
        {"count-1", "2k", "toast Count is '2k', but must be a number"},
    };
    Driver driver = start();
    edit(&driver);
    driver_click(&driver, "tab-2");
    for (int32_t i = 0; i < COUNT_OF(refused); i++) {
        type_in(&driver, refused[i][0], refused[i][1]);
        if (!driver_traced(&driver, refused[i][2])) {
            fail_msg("no %s", refused[i][2]);
        }
    }
    type_in(&driver, "interval-1", "0,5");
    type_in(&driver, "health-1", "150%");
    expect_saved_waves(&driver, "wave,enemy,count,interval,health\n1,runner,1,0.5,1.5\n");
    driver_click(&driver, "tab-3");
    type_in(&driver, "gold", "1,200");
    assert_true(driver_traced(&driver, "toast Gold is '1,200', but that is ambiguous"));
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_game_tells_each_new_warning_on_opening_on_a_reload_and_under_its_menu),
        cmocka_unit_test(a_picture_shows_within_a_second_whichever_screen_is_open),
        cmocka_unit_test(a_replay_finds_the_pictures_of_its_mod),
        cmocka_unit_test(an_edit_that_is_taken_back_gives_the_towers_back),
        cmocka_unit_test(restart_plays_the_files_as_they_now_are),
        cmocka_unit_test(a_clean_game_after_an_edit_and_continue_is_ranked),
        cmocka_unit_test(the_editor_tells_of_files_that_are_not_read_and_follows_other_programs),
        cmocka_unit_test(a_number_in_a_box_means_what_it_would_in_the_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
