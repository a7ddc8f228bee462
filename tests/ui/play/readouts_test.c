// What the game screen tells of shortcuts, bosses, raids, ranks, rage, the warden and modifiers,
// and that none of it hides the board.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/describe/shortcuts.h"
#include "ui/play/hud/hud_layout.h"
#include "ui/play/play.h"
#include "ui/play/widgets/cards.h"
#include "ui/support/screen_text.h"

#define FIELD "[grid]\n.........\nS.......B\n.........\n"
#define FORD "[grid]\n....~....\nS...~...B\n....~....\n.........\n"
#define MODIFIERS                                                       \
    "id,name,table,changes,picture,about\n"                             \
    "veteran,Veteran,enemies,rank=veteran health*3,,Thrice as tough.\n" \
    "swift,Swift,enemies,speed*2,swift,Twice as fast.\n"                \
    "few,Few Towers,rules,tower_limit=2,,Two towers at most.\n"

static Session *create_game(const char *map, const char *waves)
{
    Report report = {0};
    Sources sources = scene_sources(map, "");
    free(sources.of[SOURCE_WAVES].text);
    sources.of[SOURCE_WAVES].text = text_printf("wave,enemy,count,rank,trait\n%s\n", waves);
    free(sources.of[SOURCE_MODIFIERS].text);
    sources.of[SOURCE_MODIFIERS].text = text_duplicate(MODIFIERS);
    Session *session = session_create(&sources, game_options_new(DIFFICULTY_NORMAL), "t", &report);
    assert_string_equal(report_first_error(&report), "");
    sources_free(&sources);
    report_free(&report);
    return session;
}

static Driver watch(Session *session)
{
    Driver driver = driver_start();
    play_open_session(driver.app, session);
    driver_run(&driver, 0);
    return driver;
}

static void point_at_widget(Driver *driver, const char *widget)
{
    screen_text_point_at(driver, driver_widget_place(driver, widget));
}

static Crossing crossing_at(Game *game, Cell cell)
{
    ShortcutList list = {0};
    shortcuts_find(game, &list);
    assert_true(list.count <= 1);
    Crossing crossing = list.count > 0 ? shortcut_crossing_at(&list.items[0], cell) : CROSSING_NONE;
    shortcuts_free(&list);
    return crossing;
}

TEST(a_shortcut_shows_from_the_wave_before_until_its_last_walker_has_passed)
{
    Session *session = create_game(FORD, "1,grunt,1,,\n2,newt,3,,\n3,grunt,1,,");
    Cell ford = {4, 1};
    assert_int_equal(crossing_at(session->game, ford), CROSSING_NONE);
    scene_do(session, "wave");
    assert_int_equal(crossing_at(session->game, ford), CROSSING_SWIM);
    scene_do(session, "wave");
    scene_run(session, 3 * TICKS_PER_SECOND);
    assert_int_equal(crossing_at(session->game, ford), CROSSING_SWIM);
    scene_run(session, 6 * TICKS_PER_SECOND);
    assert_int_equal(crossing_at(session->game, ford), CROSSING_NONE);
    session_free(session);
}

TEST(the_wall_that_is_marked_is_the_one_that_falls)
{
    Session *session = create_game("[grid]\nS.....B\n...#...\n...#...\n.......\n", "1,sapper,1,,");
    scene_do(session, "build wall 3 0");
    assert_int_equal(crossing_at(session->game, (Cell){3, 0}), CROSSING_BREAK);
    scene_do(session, "wave");
    assert_int_equal(scene_count(session, EVENT_WALL_BROKEN, 8 * TICKS_PER_SECOND), 1);
    assert_null(query_tower(session->game, (Cell){3, 0}));
    session_free(session);
}

TEST(the_preview_warns_of_a_breach_and_a_tower_mends_it)
{
    static const char map[] = "towers = gun\n[grid]\nS.....B\n...#...\n...#...\n.......\n";
    static const char *const waves[] = {"1,sapper,1,,", "1,king,1,,"};
    for (int32_t i = 0; i < COUNT_OF(waves); i++) {
        Driver driver = watch(create_game(map, waves[i]));
        driver_click(&driver, "build-wall");
        screen_text_point_at(&driver, driver_cell_place(&driver, (Cell){3, 0}));
        screen_text_expect(&driver, "would break it");
        driver_click_cell(&driver, (Cell){3, 0});
        driver_key(&driver, "2");
        assert_false(screen_text_has(&driver, "would break it"));
        driver_stop(&driver);
    }
}

TEST(a_boss_has_a_bar_and_its_next_phase_is_foretold)
{
    Session *session = create_game(FIELD, "1,king,1,,");
    Driver driver = watch(session);
    screen_text_expect(&driver, "Changes at 60% health");
    screen_text_expect(&driver, "Costs 5 lives");
    assert_false(driver_has_widget(&driver, "boss"));
    driver_key(&driver, "N");
    driver_run(&driver, 1);
    assert_true(driver_has_widget(&driver, "boss"));
    screen_text_expect(&driver, "100 / 100");
    screen_text_expect(&driver, "Changes at 85% health");

    driver_click(&driver, "card");
    scene_do(session, "cast meteor 1 1");
    driver_run(&driver, 0.5f);
    screen_text_expect(&driver, "Changes at 60% health");
    assert_false(screen_text_has(&driver, "85%"));
    driver_stop(&driver);
}

TEST(ranks_and_traits_are_previewed_and_the_card_is_the_original_enemys)
{
    Driver driver = watch(create_game(FIELD, "1,grunt,2,veteran,swift\n1,grunt,1,,"));
    point_at_widget(&driver, "coming-1");
    screen_text_expect(&driver, "Veteran grunt (Swift) × 2");
    screen_text_expect(&driver, "Twice as fast.");
    driver_key(&driver, "N");
    driver_run(&driver, 0.5f);
    assert_true(driver_traced(&driver, "card grunt"));
    driver_click(&driver, "card");
    driver_run(&driver, 0.5f);
    assert_false(driver_has_widget(&driver, "card"));
    driver_stop(&driver);
}

TEST(a_raid_counts_the_lives_at_home_carried_and_dropped)
{
    Session *session =
        create_game("raid = yes\nlives = 17\n[grid]\nS..B\n", "1,fortress,1,,\n2,snail,1,,");
    Driver driver = watch(session);
    driver_key(&driver, "N");
    screen_text_expect(&driver, "At home\n17\nCarried\n0\nDropped\n0\n");
    driver_run(&driver, 4.5f);
    assert_true(driver_traced(&driver, "card rule:raid"));
    screen_text_expect(&driver, "At home\n14\nCarried\n3\nDropped\n0\n");
    session->game->state.enemies.items[0].health = 1;
    scene_do(session, "cast meteor 2 0");
    screen_text_expect(&driver, "At home\n14\nCarried\n0\nDropped\n3\n");
    driver_stop(&driver);
}

TEST(turning_back_and_raging_are_explained_once)
{
    Session *session = create_game(FIELD, "1,grunt,1,,");
    Driver driver = watch(session);
    Cards cards = {0};
    const int64_t turns[] = {1, 1, TURNS_TO_RAGE, TURNS_TO_RAGE};
    for (int32_t game = 0; game < 2; game++) {
        for (int32_t i = 0; i < COUNT_OF(turns); i++) {
            Event event = {EVENT_TURNED_BACK, .amount = turns[i]};
            cards_observe(&cards, driver.app, session->level, &event);
        }
        assert_int_equal(cards.waiting.count, 2);
        assert_int_equal(cards.waiting.items[0], CARD_TURNED_BACK);
        assert_int_equal(cards.waiting.items[1], CARD_RAGING);
        cards = (Cards){.waiting = cards.waiting};
    }
    free(cards.waiting.items);
    driver_stop(&driver);
}

TEST(the_preview_warns_of_a_build_that_would_enrage)
{
    Session *session = create_game("[grid]\n..........\nS########B\n..........\n", "1,grunt,1,,");
    scene_do(session, "build wall 8 2");
    scene_do(session, "wave");
    scene_run(session, 2 * TICKS_PER_SECOND);
    while (scene_enemy(session, 1)->motion.at.x < 5 * MILLI) {
        session_step(session);
    }
    scene_do(session, "sell 8 2");
    Driver driver = watch(session);
    driver_click(&driver, "build-wall");
    screen_text_point_at(&driver, driver_cell_place(&driver, (Cell){8, 0}));
    assert_false(screen_text_has(&driver, "would rage"));
    session->game->state.enemies.items[0].turns = TURNS_TO_RAGE - 1;
    session_step(session);
    screen_text_expect(&driver, "1 enemy would rage");
    driver_stop(&driver);
}

TEST(the_warden_the_modifiers_and_the_tower_limit_are_in_view)
{
    Session *session = create_game("modifiers = few\n[grid]\n..H..\nS...B\n.....\n", "1,grunt,1,,");
    scene_do(session, "build gun 1 0");
    scene_do(session, "build wall 3 0");
    Driver driver = watch(session);
    screen_text_expect(&driver, "Level 1");
    screen_text_expect(&driver, "Towers: 1 of 2");
    screen_text_expect(&driver, "Few Towers");
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "modifiers", DEVICE_PAD);
    screen_text_expect(&driver, "Two towers at most.");
    driver_choose(&driver, "warden", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    assert_true(driver_traced(&driver, "command move 2 1: ok"));
    driver_stop(&driver);
}

TEST(the_lens_and_the_step_are_in_a_menu_and_keep_their_keys)
{
    Session *session = create_game(FIELD, "1,grunt,1,,");
    scene_do(session, "wave");
    Driver driver = watch(session);
    assert_false(driver_has_widget(&driver, "step"));
    driver_key(&driver, ".");
    driver_run(&driver, 1);
    Ticks step = session->game->state.tick;
    assert_true(step > 0);
    driver_click(&driver, "tools");
    driver_click(&driver, "step");
    driver_run(&driver, 1);
    assert_int_equal(session->game->state.tick, 2 * step);
    driver_click(&driver, "lens");
    assert_true(driver_traced(&driver, "lens open"));
    driver_key(&driver, "L");
    assert_true(driver_traced(&driver, "lens closed"));

    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "tools", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_B);
    assert_false(driver_has_widget(&driver, "lens"));
    driver_choose(&driver, "tools", DEVICE_PAD);
    driver_choose(&driver, "lens", DEVICE_PAD);
    assert_true(driver_traced(&driver, "lens open"));
    driver_stop(&driver);
}

TEST(no_plaque_lies_over_the_fitted_map_or_over_another)
{
    const Rect windows[] = {{0, 0, UI_MIN_WIDTH, UI_MIN_HEIGHT},
                            {0, 0, 880, 660},
                            {0, 0, 1280, 720},
                            {0, 0, 1720, 720}};
    const Cell maps[] = {{15, 9}, {28, 12}, {5, 40}};
    for (int32_t i = 0; i < COUNT_OF(windows) * COUNT_OF(maps) * (MAX_POWERS_TAKEN + 1); i++) {
        int32_t powers = i / COUNT_OF(windows) / COUNT_OF(maps);
        Cell size = maps[i % COUNT_OF(maps)];
        Map map = {.width = size.x, .height = size.y};
        HudLayout at = hud_layout(windows[i % COUNT_OF(windows)], &map, powers, powers % 2);
        const Rect parts[] = {at.board,  at.status, at.title, at.speed, at.lesson,
                              at.column, at.powers, at.tray,  at.horn};
        for (int32_t a = 0; a < COUNT_OF(parts); a++) {
            for (int32_t b = 0; b < a; b++) {
                Rect shared = rect_overlap(parts[a], parts[b]);
                assert_true(shared.w * shared.h == 0);
            }
        }
        assert_true(at.tray.w > 300 && at.board.h > 300);
    }
}

TEST(the_flight_line_says_when_flyers_come_until_none_is_left)
{
    Session *session = create_game(FIELD, "1,grunt,1,,\n2,moth,1,,\n3,grunt,1,,");
    Driver driver = watch(session);
    screen_text_expect(&driver, "Flyers in wave 2\n");
    scene_do(session, "wave");
    scene_do(session, "wave");
    screen_text_expect(&driver, "Flyers\n");
    scene_run(session, 10 * TICKS_PER_SECOND);
    assert_false(screen_text_has(&driver, "Flyers"));
    driver_stop(&driver);
}

TEST(a_boss_and_its_next_phase_are_announced_for_a_moment)
{
    Session *session = create_game(FIELD, "1,king,1,,");
    scene_do(session, "wave");
    scene_run(session, 2);
    Driver driver = watch(session);
    screen_text_expect(&driver, "A boss approaches");
    driver_run(&driver, 4);
    assert_false(screen_text_has(&driver, "A boss approaches"));
    session->game->state.enemies.items[0].health = 80 * MILLI;
    scene_run(session, 1);
    screen_text_expect(&driver, "Phase 2 of");
    driver_stop(&driver);
}

TEST(a_zoomed_map_takes_clicks_under_the_right_hand_column)
{
    Driver driver = watch(create_game(FIELD, "1,grunt,1,,"));
    driver_click(&driver, "build-wall");
    screen_text_point_at(&driver, driver_cell_place(&driver, (Cell){0, 1}));
    driver_key(&driver, "=");
    int32_t column = driver_widget_place(&driver, "hint").x;
    Cell cell = {0, 0};
    while (driver_cell_place(&driver, cell).x < column) {
        cell.x++;
    }
    assert_true(cell.x < 9);
    driver_click_cell(&driver, cell);
    assert_true(driver_traced(&driver, "command build wall"));
    driver_stop(&driver);
}

int main(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shortcut_shows_from_the_wave_before_until_its_last_walker_has_passed),
        cmocka_unit_test(the_wall_that_is_marked_is_the_one_that_falls),
        cmocka_unit_test(the_preview_warns_of_a_breach_and_a_tower_mends_it),
        cmocka_unit_test(a_boss_has_a_bar_and_its_next_phase_is_foretold),
        cmocka_unit_test(ranks_and_traits_are_previewed_and_the_card_is_the_original_enemys),
        cmocka_unit_test(a_raid_counts_the_lives_at_home_carried_and_dropped),
        cmocka_unit_test(turning_back_and_raging_are_explained_once),
        cmocka_unit_test(the_preview_warns_of_a_build_that_would_enrage),
        cmocka_unit_test(the_warden_the_modifiers_and_the_tower_limit_are_in_view),
        cmocka_unit_test(the_lens_and_the_step_are_in_a_menu_and_keep_their_keys),
        cmocka_unit_test(no_plaque_lies_over_the_fitted_map_or_over_another),
        cmocka_unit_test(the_flight_line_says_when_flyers_come_until_none_is_left),
        cmocka_unit_test(a_boss_and_its_next_phase_are_announced_for_a_moment),
        cmocka_unit_test(a_zoomed_map_takes_clicks_under_the_right_hand_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
