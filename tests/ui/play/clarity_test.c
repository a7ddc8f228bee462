// Input acts on what the player sees and means, and what matters stays in view.
#include <string.h>

#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/play.h"
#include "ui/support/driver.h"

#define ROW "..............\n"
#define GRID "[grid]\n" ROW ROW ROW ROW "S............B\n" ROW ROW ROW ROW

static Session *open_game(Driver *driver, const char *map)
{
    Session *session = scene_create(map, "1,grunt,2,1,0\n2,grunt,2,1,0");
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    return session;
}

TEST(a_click_on_a_card_closes_it_and_buys_nothing)
{
    Driver driver = driver_start();
    const State *state = &open_game(&driver, "about = Mind the gap.\n" GRID)->game->state;
    driver_click(&driver, "build-gun");
    SDL_Point card = driver_widget_place(&driver, "card");
    driver_click_at(&driver, card, SDL_BUTTON_LEFT);
    assert_int_equal(state->towers.count, 0);
    assert_false(driver_has_widget(&driver, "card"));
    driver_click_cell(&driver, (Cell){13, 0});
    assert_int_equal(state->towers.count, 1);
    driver_stop(&driver);
}

TEST(a_tower_has_the_same_key_whatever_a_level_locks)
{
    static const char *const maps[] = {GRID, "towers = frost\n" GRID, "towers = gun frost\n" GRID};
    Driver driver = driver_start();
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        open_game(&driver, maps[i]);
        driver_key(&driver, "5");
        driver_click_cell(&driver, (Cell){3, 3});
        assert_true(driver_traced(&driver, "command build frost 3 3: ok"));
        driver_key(&driver, "1");
        driver_click_cell(&driver, (Cell){4, 3});
        driver_key(&driver, "P");
        assert_true(driver_traced(&driver, "command upgrade 4 3 frost: ok"));
        driver_key(&driver, "3");
        assert_int_equal(driver_traced(&driver, "toast That is not on offer"), i > 0);
    }
    driver_stop(&driver);
}

TEST(a_mistake_in_mid_wave_is_undone_after_pausing)
{
    Driver driver = driver_start();
    const State *state = &open_game(&driver, "gold = 50\n" GRID)->game->state;
    driver_key(&driver, "N");
    driver_run(&driver, 0.2f);
    driver_key(&driver, "2");
    driver_click_cell(&driver, (Cell){12, 3});
    driver_run(&driver, 0.5f);
    driver_key(&driver, "Space");
    driver_key(&driver, "Ctrl+Z");
    assert_int_equal(state->gold, 50);
    assert_int_equal(state->towers.count + state->rubble.count, 0);

    driver_click_cell(&driver, (Cell){1, 3});
    driver_key(&driver, "Space");
    driver_run(&driver, 1.5f);
    driver_key(&driver, "Ctrl+Z");
    assert_true(driver_traced(&driver, "toast Too late to undo"));
    assert_int_equal(state->towers.count, 1);
    driver_stop(&driver);
}

static SDL_Rect tip_of(Driver *driver, const char *widget)
{
    SDL_Point at = driver_widget_place(driver, widget);
    driver_send(driver, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    driver_run(driver, 0.5f);
    assert_true(driver_traced(driver, "tip "));
    char *rest = strstr(text_string(&driver->trace) + driver->mark, "tip ") + strlen("tip ");
    int numbers[4];
    for (int32_t i = 0; i < COUNT_OF(numbers); i++) {
        numbers[i] = (int)strtol(rest, &rest, 10);
    }
    return (SDL_Rect){numbers[0], numbers[1], numbers[2], numbers[3]};
}

TEST(the_tips_of_the_orders_cover_no_button)
{
    static const char *const widgets[] = {"sell", "target"};
    Driver driver = driver_start();
    scene_do(open_game(&driver, GRID), "build gun 3 3");
    driver_click_cell(&driver, (Cell){3, 3});
    for (int32_t i = 0; i < COUNT_OF(widgets); i++) {
        SDL_Rect tip = tip_of(&driver, widgets[i]);
        // Every widget reaches at least this far from its middle.
        SDL_Rect near = {tip.x - 15, tip.y - 15, tip.w + 30, tip.h + 30};
        SDL_Point at;
        for (int32_t number = 0; driver_nth_widget(&driver, number, &at); number++) {
            assert_false(SDL_PointInRect(&at, &near));
        }
    }
    driver_stop(&driver);
}

static void add_line(void *self, const char *string)
{
    text_format(self, "%s\n", string);
}

TEST(the_size_of_a_huge_price_can_be_read)
{
    const struct {
        int32_t price;
        const char *shown;
    } cases[] = {{2345670, "\n2.35M\n"}, {234567000, "\n235M\n"}};
    Driver driver = driver_start();
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Session *session = open_game(&driver, GRID);
        Catalog *catalog = &session->level->catalog;
        catalog->towers.items[catalog_find_tower(catalog, "gatling")].cost = cases[i].price;
        scene_do(session, "build gun 3 3");
        Text seen = {0};
        label_set_watcher(driver.app->gfx, (LabelWatcher){.self = &seen, .see_fitted = add_line});
        driver_click_cell(&driver, (Cell){3, 3});
        label_set_watcher(driver.app->gfx, (LabelWatcher){0});
        assert_non_null(strstr(text_string(&seen), cases[i].shown));
        text_free(&seen);
    }
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_click_on_a_card_closes_it_and_buys_nothing),
        cmocka_unit_test(a_tower_has_the_same_key_whatever_a_level_locks),
        cmocka_unit_test(a_mistake_in_mid_wave_is_undone_after_pausing),
        cmocka_unit_test(the_tips_of_the_orders_cover_no_button),
        cmocka_unit_test(the_size_of_a_huge_price_can_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
