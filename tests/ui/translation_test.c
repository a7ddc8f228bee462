// A tour of every screen, in a made-up language and then in each of the game's, which fails on any
// text that is clipped or has missed translation. LONGWAY_TOUR=CODE picks one language.
// What the tour itself names or types is in Greek, so that it is not taken for such a text.
#include <stdio.h>
#include <string.h>

#include "language/translations.h"
#include "platform/platform.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/menus/guide_contents.h"
#include "ui/menus/menus.h"
#include "ui/support/menus.h"
#include "ui/support/pseudo_language.h"
#include "ui/widgets/widget.h"

#define MADE_UP "en_XA"
#define YARD "name = Αυλή\nlives = 1\ngold = 500\n[grid]\n.....\nS...B\n.....\n"
#define WAVES "wave,enemy,count\n1,grunt,1\n2,moth,2\n"

typedef struct {
    Driver driver;
    PseudoLanguage *pseudo;
} Tour;

// Every picture seems to take a second, so a frame makes as few as it can. Only words matter here.
static double hasty_stopwatch(void)
{
    static double seconds;
    return seconds++;
}

static Tour tour_in(Driver driver)
{
    Tour tour = {driver,
                 pseudo_language_start(driver.app, strcmp(SDL_getenv("LANGUAGE"), MADE_UP) == 0)};
    gfx_set_stopwatch(driver.app->gfx, hasty_stopwatch);
    title_open(driver.app);
    driver_run(&tour.driver, 0);
    return tour;
}

static Tour tour_start(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    Tour tour = tour_in(driver_start());
    menus_write_file("levels/αυλή.map", YARD);
    menus_write_file("levels/αυλή.csv", WAVES);
    return tour;
}

static int32_t tour_stop(Tour *tour)
{
    driver_stop(&tour->driver);
    return pseudo_language_finish(tour->pseudo);
}

static void point_at(Driver *driver, SDL_Point at)
{
    driver_send(driver, (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    loop_frame(driver->loop, 0.5f);
}

// Rests the pointer on each widget, for its tip.
static void look(Driver *driver, const char *screen)
{
    menus_expect_screen(driver, screen);
    SDL_Point at;
    for (int32_t i = 0; driver_nth_widget(driver, i, &at); i++) {
        point_at(driver, at);
    }
}

static void click_and_look(Driver *driver, const char *widget, const char *screen)
{
    driver_click(driver, widget);
    look(driver, screen);
}

static void press_and_look(Driver *driver, const char *key, const char *screen)
{
    driver_key(driver, key);
    look(driver, screen);
}

// Opens a screen over this one, and closes it again.
static void peek(Driver *driver, const char *widget, const char *screen)
{
    click_and_look(driver, widget, screen);
    driver_key(driver, "Escape");
}

static void click_tab(Driver *driver, int32_t number)
{
    char name[ID_SIZE];
    snprintf(name, sizeof name, "tab-%d", number);
    driver_click(driver, name);
}

static void press_often(Driver *driver, const char *key, int32_t times)
{
    for (int32_t i = 0; i < times; i++) {
        driver_key(driver, key);
    }
}

static void wait_for_screen(Driver *driver, const char *screen)
{
    for (int32_t i = 0; i < 200 && !driver_latest_is(driver, "screen", screen); i++) {
        driver_run(driver, 0.25f);
    }
    driver_run(driver, 2);
    look(driver, screen);
}

static void open_level(Driver *driver, char *path, bool in_editor)
{
    if (in_editor) {
        driver->app->open->editor(driver->app, &(ListedLevel){.path = path, .origin = ORIGIN_USER});
    } else {
        launch_map(driver->app, path, game_options_new(DIFFICULTY_NORMAL));
    }
    driver_run(driver, 0);
    free(path);
}

TEST(a_text_that_is_clipped_or_misses_translation_or_the_list_is_caught)
{
    Tour tour = tour_start();
    Ui *ui = tour.driver.app->ui;
    const char *texts[] = {ui_text(ui, "Play"),
                           "Ctrl+Z",
                           "/levels/a.map", // these three pass
                           "Play",
                           ui_text(ui, "Not in the list"),
                           ui_format(ui, "Version %s", "id")};
    for (int32_t i = 0; i < COUNT_OF(texts); i++) {
        label_draw(ui_gfx(ui), texts[i], (Vec){0}, widget_type(ui, TYPE_BODY));
    }
    label_fit(ui_gfx(ui), ui_text(ui, "Settings"), (Rect){0, 0, 30, 20},
              widget_type(ui, TYPE_BODY));
    label_wrap(ui_gfx(ui), ui_text(ui, "Choose a level"), (Rect){0, 0, 30, 20},
               widget_type(ui, TYPE_BODY));
    assert_int_equal(tour_stop(&tour), 5);
}

TEST(the_title_the_guide_the_settings_and_the_help)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    press_and_look(driver, "F3", "title");
    click_and_look(driver, "guide", "guide");
    press_often(driver, "Down", 12);
    driver_key(driver, "Right");
    press_often(driver, "Up", 12);
    for (int32_t tab = 2; tab <= GUIDE_TABS; tab++) {
        click_tab(driver, tab);
        SDL_Point at;
        for (int32_t i = 1 + GUIDE_TABS; driver_nth_widget(driver, i, &at); i++) {
            driver_click_at(driver, at, SDL_BUTTON_LEFT);
        }
    }
    driver_key(driver, "Escape");
    peek(driver, "replays", "replays");
    peek(driver, "settings", "settings");
    click_and_look(driver, "help", "help");
    for (int32_t tab = 5; tab >= 2; tab--) {
        click_tab(driver, tab);
        press_often(driver, "PageDown", 5);
        press_often(driver, "PageUp", 5);
    }
    peek(driver, "reset", "dialog");
    click_and_look(driver, "key-call_wave-1", "rebind");
    driver_key(driver, "Up");
    press_and_look(driver, "H", "dialog");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(the_level_menu_with_records_and_a_bad_level)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    menus_write_file("levels/λάθος.map", "....B\n");
    profile_record(driver->app, &(LevelRecord){"first-steps", DIFFICULTY_NORMAL, .stars = 2});
    profile_record(driver->app, &(LevelRecord){"millpond", .wave = 3, .rewound = true});
    click_and_look(driver, "play", "levels");
    press_often(driver, "Down", 6);
    peek(driver, "workshop", "workshop");
    peek(driver, "achievements", "achievements");
    peek(driver, "tab-2", "levels");
    click_and_look(driver, "tab-3", "endless");
    driver_click(driver, "seed");
    click_and_look(driver, "keypad", "endless");
    driver_key(driver, "Escape");
    click_and_look(driver, "back", "levels");
    click_and_look(driver, "tab-4", "levels");
    driver_click(driver, "level-user/λάθος");
    peek(driver, "start", "dialog");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(the_puzzles)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    driver->app->open->puzzles(driver->app);
    driver_run(driver, 0);
    look(driver, "puzzles");
    click_and_look(driver, "puzzle-1", "puzzle");
    driver_click_cell(driver, (Cell){3, 2});
    click_and_look(driver, "copy", "puzzle");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(files_that_cannot_be_read)
{
    Tour tour = tour_start();
    assert_int_equal(tour_stop(&tour), 0);
    static const char binary[] = "PK\3\4\0 the start of a zip file";
    static const char *const files[] = {"settings.txt", "progress.txt", "continue.save",
                                        "replays/a.replay"};
    for (int32_t i = 0; i < COUNT_OF(files); i++) {
        char *path = platform_user_path(files[i]);
        assert_true(platform_make_parents(path));
        assert_true(platform_replace_file(path, binary, sizeof binary));
        free(path);
    }
    tour = tour_in(driver_restart());
    Driver *driver = &tour.driver;
    look(driver, "dialog");
    press_and_look(driver, "Escape", "dialog");
    press_and_look(driver, "Escape", "title");
    peek(driver, "continue", "dialog");
    click_and_look(driver, "replays", "replays");
    peek(driver, "replay-1", "dialog");
    peek(driver, "delete-1", "dialog");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(a_game_with_its_tutorial_its_lens_and_its_menu)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    open_level(driver, platform_resource_path("data/levels/first-steps.map"), false);
    look(driver, "game");
    press_and_look(driver, "L", "game");
    click_and_look(driver, "lens-finish", "game");
    driver_click(driver, "lens-layer");
    press_often(driver, "K", 2);
    driver_key(driver, "L");
    driver_key(driver, "H");
    driver_key(driver, "N");
    driver_run(driver, 2);
    click_and_look(driver, "menu", "pause");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(a_choice_of_boons_and_those_taken)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    menus_write_file("levels/αυλή.map", "boon_every = 1\n" YARD);
    menus_write_file("levels/modifiers.csv", "id,name,boon_wave,changes\na,α,1,damage*2\n"
                                             "b,β,1,range+1\nc,γ,1,rate*2\n");
    open_level(driver, platform_user_path("levels/αυλή.map"), false);
    driver_click(driver, "build-gun");
    for (int32_t x = 0; x < 5; x++) {
        driver_click_cell(driver, (Cell){x, 0});
    }
    driver_key(driver, "N");
    wait_for_screen(driver, "boons");
    driver_click(driver, "boon-1");
    peek(driver, "boons", "boons");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(a_defeat_its_timeline_and_its_replay)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    open_level(driver, platform_user_path("levels/αυλή.map"), false);
    driver_click(driver, "build-gun");
    point_at(driver, driver_cell_place(driver, (Cell){2, 1}));
    driver_click_cell(driver, (Cell){0, 1});
    driver_click_cell(driver, (Cell){4, 0});
    driver_key(driver, "Escape");
    driver_click_cell(driver, (Cell){4, 0});
    look(driver, "game");
    driver_key(driver, "X");
    driver_key(driver, "N");
    wait_for_screen(driver, "end");
    peek(driver, "rewind", "rewind");
    app_unwind(driver->app);
    driver_run(driver, 0);
    look(driver, "title");
    click_and_look(driver, "replays", "replays");
    click_and_look(driver, "replay-1", "replay");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(a_victory_and_a_game_in_progress)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    menus_write_file("levels/αυλή.csv", "wave,enemy,count\n1,grunt,1\n");
    open_level(driver, platform_user_path("levels/αυλή.map"), false);
    driver_click(driver, "build-gun");
    for (int32_t x = 0; x < 5; x++) {
        driver_click_cell(driver, (Cell){x, 0});
    }
    driver_key(driver, "N");
    app_unwind(driver->app);
    driver_run(driver, 0);
    driver_click(driver, "play");
    click_and_look(driver, "tab-4", "levels");
    driver_click(driver, "level-user/αυλή");
    click_and_look(driver, "start", "dialog");
    driver_click(driver, "choice-2");
    driver_key(driver, "Space");
    wait_for_screen(driver, "end");
    assert_int_equal(tour_stop(&tour), 0);
}

TEST(the_editor_its_tabs_and_its_dialogs)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    open_level(driver, platform_user_path("levels/αυλή.map"), true);
    look(driver, "editor");
    click_and_look(driver, "tab-2", "editor");
    peek(driver, "enemy-1", "chooser");
    peek(driver, "rank-1", "chooser");
    peek(driver, "trait-1", "chooser");
    peek(driver, "repeat-1", "repeat");
    click_and_look(driver, "tab-3", "editor");
    click_and_look(driver, "tab-4", "editor");
    peek(driver, "field-based_on", "chooser");
    click_and_look(driver, "sort-2", "editor");
    click_and_look(driver, "sort-3", "editor");
    click_tab(driver, 1);
    click_and_look(driver, "tool-select", "editor");
    click_and_look(driver, "try", "game");
    driver_key(driver, "F5");
    driver_click(driver, "solve");
    for (int32_t i = 0; i < 1000 && !driver_has_widget(driver, "watch"); i++) {
        SDL_Delay(10);
        driver_run(driver, 0.05f);
    }
    assert_true(driver_has_widget(driver, "watch"));
    press_and_look(driver, "Ctrl+O", "chooser");
    driver_key(driver, "Escape");
    press_and_look(driver, "Ctrl+K", "naming");
    driver_key(driver, "Return");
    click_and_look(driver, "file-confirm", "arrange");
    driver_click(driver, "back");
    press_and_look(driver, "Ctrl+Shift+S", "save-as");

    assert_int_equal(tour_stop(&tour), 0);
}

TEST(the_editor_with_problems_and_unsaved_work)
{
    Tour tour = tour_start();
    Driver *driver = &tour.driver;
    open_level(driver, platform_user_path("levels/αυλή.map"), true);
    driver_key(driver, "1");
    driver_click_cell(driver, (Cell){0, 1});
    driver_click_cell(driver, (Cell){4, 1});
    peek(driver, "problems", "chooser");
    click_and_look(driver, "menu", "chooser");
    click_and_look(driver, "file-leave", "dialog");
    assert_int_equal(tour_stop(&tour), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_title_the_guide_the_settings_and_the_help),
        cmocka_unit_test(the_level_menu_with_records_and_a_bad_level),
        cmocka_unit_test(the_puzzles),
        cmocka_unit_test(files_that_cannot_be_read),
        cmocka_unit_test(a_game_with_its_tutorial_its_lens_and_its_menu),
        cmocka_unit_test(a_choice_of_boons_and_those_taken),
        cmocka_unit_test(a_defeat_its_timeline_and_its_replay),
        cmocka_unit_test(a_victory_and_a_game_in_progress),
        cmocka_unit_test(the_editor_its_tabs_and_its_dialogs),
        cmocka_unit_test(the_editor_with_problems_and_unsaved_work),
    };
    const struct CMUnitTest own_test[] = {
        cmocka_unit_test(a_text_that_is_clipped_or_misses_translation_or_the_list_is_caught),
    };
    SDL_setenv("LANGUAGE", MADE_UP, 1);
    int failures = cmocka_run_group_tests(own_test, NULL, NULL);
    LanguageList languages = {0};
    Translations *translations = translations_create();
    translations_list(translations, &languages);
    text_copy(languages.items[0].code, ID_SIZE, MADE_UP); // in place of English, which is shorter
    const char *chosen = SDL_getenv("LONGWAY_TOUR");
    for (int32_t i = 0; i < languages.count; i++) {
        const char *code = languages.items[i].code;
        if (!chosen || strcmp(chosen, code) == 0) {
            print_message("In %s:\n", code);
            SDL_setenv("LANGUAGE", code, 1);
            failures += cmocka_run_group_tests(tests, NULL, NULL);
        }
    }
    free(languages.items);
    translations_free(translations);
    return failures;
}
