// The player's hand, without a window: rows, selection, undo, previews and lessons.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/model/board_facts.h"
#include "ui/play/model/preview.h"
#include "ui/play/model/shown_hint.h"
#include "ui/play/model/tutorial.h"

static const char field[] = "gold = 100\ntutorial = yes\ntowers = gun\n[grid]\n"
                            "......#..\n"
                            ".........\n"
                            "S.......B\n"
                            ".........\n"
                            ".........\n";

typedef struct {
    Match match;
    Hand hand;
    Refusal last;
    int32_t refusals;
} Player;

static void note(void *watcher, const Command *command, Refusal refusal)
{
    Player *player = watcher;
    (void)command;
    player->last = refusal;
    player->refusals += refusal != REFUSAL_NONE;
}

static Player *player_create(const char *map)
{
    Player *player = mem_alloc(1, sizeof *player);
    player->match =
        (Match){scene_create(map, "1,runner,1,1,0\n2,runner,1,1,0"), note, .watcher = player};
    hand_reset(&player->hand, &player->match);
    return player;
}

static void player_free(Player *player)
{
    hand_free(&player->hand);
    session_free(player->match.session);
    free(player);
}

static Game *game_on(const Player *player)
{
    return player->match.session->game;
}

static int32_t kind_of(const Player *player, const char *id)
{
    return catalog_find_tower(&game_on(player)->level->catalog, id);
}

static void take(Player *player, const char *id)
{
    hand_cancel(&player->hand);
    hand_take(&player->hand, kind_of(player, id));
}

static void finish_work(Player *player)
{
    while (hand_work(&player->hand)) {
    }
}

static void drag(Player *player, Cell from, Cell to)
{
    hand_point(&player->hand, from, 0);
    hand_press(&player->hand);
    hand_point(&player->hand, to, 0);
    hand_release(&player->hand);
    finish_work(player);
}

static void click(Player *player, int32_t x, int32_t y)
{
    drag(player, (Cell){x, y}, (Cell){x, y});
}

static const char *standing(const Player *player, int32_t x, int32_t y)
{
    const Tower *tower = query_tower(game_on(player), (Cell){x, y});
    return tower ? game_on(player)->level->catalog.towers.items[tower->weapon.kind].id : "";
}

TEST(a_quick_drag_leaves_no_gap_and_passes_over_rock_in_silence)
{
    Player *player = player_create(field);
    take(player, "wall");
    drag(player, (Cell){1, 0}, (Cell){30, 0});
    for (int32_t x = 1; x < 9; x++) {
        assert_string_equal(standing(player, x, 0), x == 6 ? "" : "wall");
    }
    assert_int_equal(game_on(player)->state.towers.count, 7);
    assert_int_equal(player->refusals, 0);
    player_free(player);
}

TEST(a_wobble_does_not_bend_a_row_but_a_turn_does)
{
    Player *player = player_create(field);
    take(player, "wall");
    const Cell trace[] = {{2, 1}, {3, 0}, {4, 1}, {5, 2}, {5, 3}};
    hand_point(&player->hand, (Cell){1, 1}, 1);
    hand_press(&player->hand);
    for (int32_t i = 0; i < COUNT_OF(trace); i++) {
        hand_point(&player->hand, trace[i], 1);
    }
    finish_work(player);
    assert_string_equal(standing(player, 3, 0), "");
    assert_string_equal(standing(player, 3, 1), "wall");
    assert_string_equal(standing(player, 5, 2), "wall");
    assert_string_equal(standing(player, 5, 3), "wall");
    assert_int_equal(game_on(player)->state.towers.count, 7);
    player_free(player);
}

TEST(a_row_leaves_the_last_door_open_and_stops_when_the_gold_does)
{
    Player *player = player_create(field);
    take(player, "wall");
    drag(player, (Cell){3, 0}, (Cell){3, 4});
    assert_int_equal(player->last, REFUSAL_BLOCKS);
    assert_int_equal(game_on(player)->state.towers.count, 4);

    take(player, "gun");
    drag(player, (Cell){3, 0}, (Cell){3, 3});
    assert_string_equal(standing(player, 3, 2), "gun");
    assert_int_equal(game_on(player)->state.gold, 60);
    drag(player, (Cell){0, 0}, (Cell){8, 0});
    player->refusals = 0;
    drag(player, (Cell){4, 1}, (Cell){8, 1});
    assert_int_equal(player->last, REFUSAL_GOLD);
    assert_int_equal(player->refusals, 1);
    player_free(player);
}

TEST(a_row_and_its_redo_are_built_a_tower_at_a_time_and_can_be_stopped)
{
    Player *player = player_create(field);
    Hand *hand = &player->hand;
    const State *state = &game_on(player)->state;
    take(player, "wall");
    hand_point(hand, (Cell){0, 4}, 0);
    hand_press(hand);
    hand_point(hand, (Cell){8, 4}, 0);
    hand_release(hand);
    // What is taken up meanwhile does not change the row.
    hand_take(hand, kind_of(player, "gun"));
    for (int32_t built = 0; built < 4; built++) {
        assert_int_equal(state->towers.count, built);
        assert_true(hand_work(hand));
    }
    assert_true(hand_cancel(hand));
    assert_false(hand_work(hand));
    assert_int_equal(hand->grip, GRIP_BUILD);
    assert_string_equal(standing(player, 3, 4), "wall");

    assert_true(hand_undo(hand));
    hand_redo(hand);
    for (int32_t built = 0; built < 4; built++) {
        assert_int_equal(state->towers.count, built);
        assert_true(hand_work(hand));
    }
    assert_false(hand_work(hand));
    player_free(player);
}

TEST(a_click_on_a_tower_selects_it_whatever_is_held)
{
    Player *player = player_create(field);
    take(player, "gun");
    click(player, 2, 1);
    assert_null(hand_selection(&player->hand));
    click(player, 2, 1);
    assert_non_null(hand_selection(&player->hand));
    hand_upgrade(&player->hand, kind_of(player, "gatling"));
    assert_string_equal(standing(player, 2, 1), "gatling");
    hand_sell(&player->hand);
    assert_int_equal(game_on(player)->state.gold, 100);
    assert_false(hand_cancel(&player->hand));
    player_free(player);
}

TEST(turning_through_the_towers_skips_the_locked_ones)
{
    Player *player = player_create(field);
    hand_take_next(&player->hand, 1);
    assert_int_equal(player->hand.kind, kind_of(player, "wall"));
    hand_take_next(&player->hand, 1);
    assert_int_equal(player->hand.kind, kind_of(player, "gun"));
    hand_take_next(&player->hand, 1);
    assert_int_equal(player->hand.grip, GRIP_EMPTY);
    hand_take_next(&player->hand, -1);
    assert_int_equal(player->hand.kind, kind_of(player, "gun"));
    player_free(player);
}

// The board and the purse, whatever the order in which the towers were built.
static uint64_t layout_of(const Player *player)
{
    const State *state = &game_on(player)->state;
    uint64_t sum = (uint64_t)state->gold;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        int32_t place = tower->cell.y * 16 + tower->cell.x;
        int32_t form = tower->weapon.kind * TARGET_COUNT + (int32_t)tower->weapon.targeting;
        sum += random_next(&(Random){(uint64_t)(place * 4096 + form)});
    }
    return sum;
}

static void fiddle(Player *player, Random *random)
{
    Cell from = {random_below(random, 9), random_below(random, 5)};
    Cell to = {from.x + random_between(random, -2, 2), from.y};
    int32_t choice = random_below(random, 6);
    if (choice < 2) {
        take(player, choice == 0 ? "wall" : "gun");
        drag(player, from, to);
        return;
    }
    hand_cancel(&player->hand);
    click(player, from.x, from.y);
    if (choice == 2) {
        hand_upgrade(&player->hand, kind_of(player, "gatling"));
    } else if (choice == 3) {
        hand_target(&player->hand, TARGET_WEAKEST);
    } else {
        hand_sell(&player->hand);
    }
}

TEST(undo_and_redo_pass_through_every_earlier_board)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = {seed};
        Player *player = player_create(field);
        Undo *undo = &player->hand.undo;
        uint64_t layouts[61] = {layout_of(player)};
        int32_t count = 1;
        for (int32_t i = 1; i < COUNT_OF(layouts); i++) {
            int32_t done = undo->done;
            fiddle(player, &random);
            layouts[count] = layout_of(player);
            count += undo->done > done;
        }
        assert_true(count > 5);
        for (int32_t i = count - 2; i >= 0; i--) {
            assert_true(undo_go_back(undo, &player->match));
            assert_int_equal(layout_of(player), layouts[i]);
        }
        assert_false(undo_go_back(undo, &player->match));
        for (int32_t i = 1; i < count; i++) {
            hand_redo(&player->hand);
            finish_work(player);
            assert_int_equal(layout_of(player), layouts[i]);
        }
        assert_false(undo_go_forward(undo, &player->match));
        player_free(player);
    }
}

TEST(nothing_that_has_seen_an_enemy_can_be_undone)
{
    Player *player = player_create(field);
    take(player, "wall");
    click(player, 1, 0);
    scene_do(player->match.session, "wave");
    scene_run(player->match.session, 5);
    assert_false(undo_can_go_back(&player->hand.undo, player->match.session));

    scene_run(player->match.session, 4 * TICKS_PER_SECOND);
    assert_int_equal(game_on(player)->state.enemies.count, 0);
    assert_false(undo_can_go_back(&player->hand.undo, player->match.session));
    click(player, 3, 0);
    assert_true(undo_go_back(&player->hand.undo, &player->match));
    assert_false(undo_go_back(&player->hand.undo, &player->match));
    assert_int_equal(game_on(player)->state.gold, 98);
    player_free(player);
}

static bool is_listed(const CellList *cells, Cell cell)
{
    bool found = false;
    for (int32_t i = 0; i < cells->count; i++) {
        found = found || cell_equal(cells->items[i], cell);
    }
    return found;
}

TEST(the_preview_and_the_hatching_foretell_every_click)
{
    Random random = {7};
    Player *player = player_create(field);
    BoardFacts facts = {0};
    Preview preview = {0};
    int32_t blocked = 0;
    for (int32_t i = 0; i < 120; i++) {
        Cell cell = {random_below(&random, 9), random_below(&random, 5)};
        take(player, "wall");
        hand_point(&player->hand, cell, 0);
        preview_update(&preview, &player->hand, (Peek){0});
        int32_t steps = board_facts_steps(&facts, game_on(player));
        bool hatched = is_listed(board_facts_blocking(&facts, game_on(player)), cell);
        assert_int_equal(hatched, preview.prospect.refusal == REFUSAL_BLOCKS);
        blocked += hatched;

        click(player, cell.x, cell.y);
        if (preview.prospect.refusal != REFUSAL_TAKEN) {
            assert_int_equal(player->last, preview.prospect.refusal);
        } else if (random_chance(&random, 30)) {
            preview_update(&preview, &player->hand, (Peek){.type = PEEK_SALE});
            hand_sell(&player->hand);
        }
        assert_int_equal(board_facts_steps(&facts, game_on(player)),
                         steps + preview.prospect.steps);
    }
    assert_true(blocked > 0);
    preview_free(&preview);
    board_facts_free(&facts);
    player_free(player);
}

static void assert_described(const Preview *preview, const Hand *hand, const char *wanted)
{
    Text text = {0};
    prospect_describe(&preview->prospect, hand_game(hand), NULL, &text);
    assert_string_equal(text_string(&text), wanted);
    text_free(&text);
}

TEST(the_preview_speaks_of_steps_flights_and_refusals)
{
    Player *player = player_create("gold = 50\n[grid]\n.....\nS...B\n#....\n");
    Preview preview = {0};
    take(player, "wall");
    hand_point(&player->hand, (Cell){2, 1}, 0);
    preview_update(&preview, &player->hand, (Peek){0});
    assert_described(&preview, &player->hand, "+2 steps");
    take(player, "spire");
    preview_update(&preview, &player->hand, (Peek){0});
    assert_described(&preview, &player->hand, "+2 steps, +0.2 by air");
    hand_point(&player->hand, (Cell){0, 2}, 0);
    preview_update(&preview, &player->hand, (Peek){0});
    assert_described(&preview, &player->hand, refusal_sentence(REFUSAL_TERRAIN));
    preview_free(&preview);
    player_free(player);
}

TEST(the_warden_is_picked_up_and_sent)
{
    Player *player = player_create("[grid]\nH...#\nS...B\n");
    click(player, 0, 0);
    assert_int_equal(player->hand.grip, GRIP_WARDEN);
    click(player, 4, 0);
    assert_int_not_equal(player->last, REFUSAL_NONE);
    click(player, 3, 0);
    assert_true(cell_equal(game_on(player)->state.warden.goal, (Cell){3, 0}));
    player_free(player);
}

static Lesson learn(Tutorial *tutorial, Player *player)
{
    BoardFacts facts = {0};
    tutorial_update(tutorial, &player->hand, board_facts_steps(&facts, game_on(player)));
    board_facts_free(&facts);
    return tutorial->lesson;
}

TEST(the_tutorial_waits_for_a_wall_on_the_route)
{
    Player *player = player_create(field);
    Tutorial tutorial = tutorial_start(game_on(player), 8);
    assert_int_equal(learn(&tutorial, player), LESSON_TAKE_WALL);
    take(player, "wall");
    click(player, 2, 0);
    assert_int_equal(learn(&tutorial, player), LESSON_BLOCK);
    drag(player, (Cell){2, 1}, (Cell){2, 3});
    assert_int_equal(learn(&tutorial, player), LESSON_LENGTHEN);
    drag(player, (Cell){4, 4}, (Cell){4, 1});
    assert_int_equal(learn(&tutorial, player), LESSON_ARM);
    assert_int_equal(tutorial_wanted_kind(&tutorial, &player->hand), kind_of(player, "gun"));
    take(player, "gun");
    drag(player, (Cell){2, 2}, (Cell){2, 3});
    assert_int_equal(learn(&tutorial, player), LESSON_CALL);
    scene_do(player->match.session, "wave");
    assert_int_equal(learn(&tutorial, player), LESSON_WATCH);
    player_free(player);
}

TEST(hinted_walls_are_ticked_off_and_lengthen_the_route)
{
    Player *player = player_create(field);
    ShownHint hint = {0};
    shown_hint_start(&hint, game_on(player));
    while (hint.thinking) {
        job_wait(&hint.job);
        assert_true(shown_hint_update(&hint, game_on(player)));
    }
    take(player, "wall");
    for (int32_t left = hint.walls.count; left > 0; left--) {
        assert_int_equal(hint.walls.count, left);
        click(player, hint.walls.items[0].x, hint.walls.items[0].y);
        assert_true(shown_hint_update(&hint, game_on(player)));
    }
    assert_false(hint.on);
    shown_hint_free(&hint);
    assert_true(query_route_cost(game_on(player), 0) > 8 * COST_STEP);
    player_free(player);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quick_drag_leaves_no_gap_and_passes_over_rock_in_silence),
        cmocka_unit_test(a_wobble_does_not_bend_a_row_but_a_turn_does),
        cmocka_unit_test(a_row_leaves_the_last_door_open_and_stops_when_the_gold_does),
        cmocka_unit_test(a_row_and_its_redo_are_built_a_tower_at_a_time_and_can_be_stopped),
        cmocka_unit_test(a_click_on_a_tower_selects_it_whatever_is_held),
        cmocka_unit_test(turning_through_the_towers_skips_the_locked_ones),
        cmocka_unit_test(undo_and_redo_pass_through_every_earlier_board),
        cmocka_unit_test(nothing_that_has_seen_an_enemy_can_be_undone),
        cmocka_unit_test(the_preview_and_the_hatching_foretell_every_click),
        cmocka_unit_test(the_preview_speaks_of_steps_flights_and_refusals),
        cmocka_unit_test(the_warden_is_picked_up_and_sent),
        cmocka_unit_test(the_tutorial_waits_for_a_wall_on_the_route),
        cmocka_unit_test(hinted_walls_are_ticked_off_and_lengthen_the_route),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
