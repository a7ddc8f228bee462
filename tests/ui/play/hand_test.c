// The player's hand, without a window: rows, selection, undo, previews and lessons.
#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/board_facts.h"
#include "ui/play/preview.h"
#include "ui/play/shown_hint.h"
#include "ui/play/tutorial.h"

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
} Editor;

static void note(void *watcher, const Command *command, Refusal refusal)
{
    Editor *editor = watcher;
    (void)command;
    editor->last = refusal;
    editor->refusals += refusal != REFUSAL_NONE;
}

static Editor *desk_create(const char *map)
{
    Editor *editor = mem_alloc(1, sizeof *editor);
    editor->match = (Match){scene_create(map, "1,runner,1,1,0\n2,runner,1,1,0"), note, editor};
    hand_reset(&editor->hand, &editor->match);
    return editor;
}

static void desk_free(Editor *editor)
{
    hand_free(&editor->hand);
    session_free(editor->match.session);
    free(editor);
}

static Game *game_on(const Editor *editor)
{
    return editor->match.session->game;
}

static int32_t kind_of(const Editor *editor, const char *id)
{
    return catalog_find_tower(&game_on(editor)->level->catalog, id);
}

static void take(Editor *editor, const char *id)
{
    hand_cancel(&editor->hand);
    hand_take(&editor->hand, kind_of(editor, id));
}

static void drag(Editor *editor, Cell from, Cell to)
{
    hand_point(&editor->hand, from, 0);
    hand_press(&editor->hand);
    hand_point(&editor->hand, to, 0);
    hand_release(&editor->hand);
}

static void click(Editor *editor, int32_t x, int32_t y)
{
    drag(editor, (Cell){x, y}, (Cell){x, y});
}

static const char *standing(const Editor *editor, int32_t x, int32_t y)
{
    const Tower *tower = query_tower(game_on(editor), (Cell){x, y});
    return tower ? game_on(editor)->level->catalog.towers.items[tower->weapon.kind].id : "";
}

TEST(a_quick_drag_leaves_no_gap_and_passes_over_rock_in_silence)
{
    Editor *editor = desk_create(field);
    take(editor, "wall");
    drag(editor, (Cell){1, 0}, (Cell){30, 0});
    for (int32_t x = 1; x < 9; x++) {
        assert_string_equal(standing(editor, x, 0), x == 6 ? "" : "wall");
    }
    assert_int_equal(game_on(editor)->state.towers.count, 7);
    assert_int_equal(editor->refusals, 0);
    desk_free(editor);
}

TEST(a_wobble_does_not_bend_a_row_but_a_turn_does)
{
    Editor *editor = desk_create(field);
    take(editor, "wall");
    const Cell trace[] = {{2, 1}, {3, 0}, {4, 1}, {5, 2}, {5, 3}};
    hand_point(&editor->hand, (Cell){1, 1}, 1);
    hand_press(&editor->hand);
    for (int32_t i = 0; i < COUNT_OF(trace); i++) {
        hand_point(&editor->hand, trace[i], 1);
    }
    assert_string_equal(standing(editor, 3, 0), "");
    assert_string_equal(standing(editor, 3, 1), "wall");
    assert_string_equal(standing(editor, 5, 2), "wall");
    assert_string_equal(standing(editor, 5, 3), "wall");
    assert_int_equal(game_on(editor)->state.towers.count, 7);
    desk_free(editor);
}

TEST(a_row_leaves_the_last_door_open_and_stops_when_the_gold_does)
{
    Editor *editor = desk_create(field);
    take(editor, "wall");
    drag(editor, (Cell){3, 0}, (Cell){3, 4});
    assert_int_equal(editor->last, REFUSAL_BLOCKS);
    assert_int_equal(game_on(editor)->state.towers.count, 4);

    take(editor, "gun");
    drag(editor, (Cell){3, 0}, (Cell){3, 3});
    assert_string_equal(standing(editor, 3, 2), "gun");
    assert_int_equal(game_on(editor)->state.gold, 60);
    drag(editor, (Cell){0, 0}, (Cell){8, 0});
    editor->refusals = 0;
    drag(editor, (Cell){4, 1}, (Cell){8, 1});
    assert_int_equal(editor->last, REFUSAL_GOLD);
    assert_int_equal(editor->refusals, 1);
    desk_free(editor);
}

TEST(a_click_on_a_tower_selects_it_whatever_is_held)
{
    Editor *editor = desk_create(field);
    take(editor, "gun");
    click(editor, 2, 1);
    assert_null(hand_selection(&editor->hand));
    click(editor, 2, 1);
    assert_non_null(hand_selection(&editor->hand));
    hand_upgrade(&editor->hand, kind_of(editor, "gatling"));
    assert_string_equal(standing(editor, 2, 1), "gatling");
    hand_sell(&editor->hand);
    assert_int_equal(game_on(editor)->state.gold, 100);
    assert_false(hand_cancel(&editor->hand));
    desk_free(editor);
}

TEST(turning_through_the_towers_skips_the_locked_ones)
{
    Editor *editor = desk_create(field);
    hand_take_next(&editor->hand, 1);
    assert_int_equal(editor->hand.kind, kind_of(editor, "wall"));
    hand_take_next(&editor->hand, 1);
    assert_int_equal(editor->hand.kind, kind_of(editor, "gun"));
    hand_take_next(&editor->hand, 1);
    assert_int_equal(editor->hand.grip, GRIP_EMPTY);
    hand_take_next(&editor->hand, -1);
    assert_int_equal(editor->hand.kind, kind_of(editor, "gun"));
    desk_free(editor);
}

// The board and the purse, whatever the order in which the towers were built.
static uint64_t layout_of(const Editor *editor)
{
    const State *state = &game_on(editor)->state;
    uint64_t sum = (uint64_t)state->gold;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        int32_t place = tower->cell.y * 16 + tower->cell.x;
        int32_t form = tower->weapon.kind * TARGET_COUNT + (int32_t)tower->weapon.targeting;
        sum += random_next(&(Random){(uint64_t)(place * 4096 + form)});
    }
    return sum;
}

static void fiddle(Editor *editor, Random *random)
{
    Cell from = {random_below(random, 9), random_below(random, 5)};
    Cell to = {from.x + random_between(random, -2, 2), from.y};
    int32_t choice = random_below(random, 6);
    if (choice < 2) {
        take(editor, choice == 0 ? "wall" : "gun");
        drag(editor, from, to);
        return;
    }
    hand_cancel(&editor->hand);
    click(editor, from.x, from.y);
    if (choice == 2) {
        hand_upgrade(&editor->hand, kind_of(editor, "gatling"));
    } else if (choice == 3) {
        hand_target(&editor->hand, TARGET_WEAKEST);
    } else {
        hand_sell(&editor->hand);
    }
}

TEST(undo_and_redo_pass_through_every_earlier_board)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = {seed};
        Editor *editor = desk_create(field);
        Undo *undo = &editor->hand.undo;
        uint64_t layouts[61] = {layout_of(editor)};
        int32_t count = 1;
        for (int32_t i = 1; i < COUNT_OF(layouts); i++) {
            int32_t done = undo->done;
            fiddle(editor, &random);
            layouts[count] = layout_of(editor);
            count += undo->done > done;
        }
        assert_true(count > 5);
        for (int32_t i = count - 2; i >= 0; i--) {
            assert_true(undo_go_back(undo, &editor->match));
            assert_int_equal(layout_of(editor), layouts[i]);
        }
        assert_false(undo_go_back(undo, &editor->match));
        for (int32_t i = 1; i < count; i++) {
            assert_true(undo_go_forward(undo, &editor->match));
            assert_int_equal(layout_of(editor), layouts[i]);
        }
        assert_false(undo_go_forward(undo, &editor->match));
        desk_free(editor);
    }
}

TEST(nothing_that_has_seen_an_enemy_can_be_undone)
{
    Editor *editor = desk_create(field);
    take(editor, "wall");
    click(editor, 1, 0);
    scene_do(editor->match.session, "wave");
    scene_run(editor->match.session, 5);
    click(editor, 2, 0);
    assert_false(undo_can_go_back(&editor->hand.undo, game_on(editor)));

    scene_run(editor->match.session, 4 * TICKS_PER_SECOND);
    assert_int_equal(game_on(editor)->state.enemies.count, 0);
    assert_false(undo_can_go_back(&editor->hand.undo, game_on(editor)));
    click(editor, 3, 0);
    assert_true(undo_go_back(&editor->hand.undo, &editor->match));
    assert_false(undo_go_back(&editor->hand.undo, &editor->match));
    assert_int_equal(game_on(editor)->state.gold, 96);
    desk_free(editor);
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
    Editor *editor = desk_create(field);
    BoardFacts survey = {0};
    Preview preview = {0};
    int32_t blocked = 0;
    for (int32_t i = 0; i < 120; i++) {
        Cell cell = {random_below(&random, 9), random_below(&random, 5)};
        take(editor, "wall");
        hand_point(&editor->hand, cell, 0);
        preview_update(&preview, &editor->hand, false);
        int32_t steps = board_facts_steps(&survey, game_on(editor));
        bool hatched = is_listed(board_facts_blocking(&survey, game_on(editor)), cell);
        assert_int_equal(hatched, preview.refusal == REFUSAL_BLOCKS);
        blocked += hatched;

        click(editor, cell.x, cell.y);
        if (preview.refusal != REFUSAL_TAKEN) {
            assert_int_equal(editor->last, preview.refusal);
        } else if (random_chance(&random, 30)) {
            preview_update(&preview, &editor->hand, true);
            hand_sell(&editor->hand);
        }
        assert_int_equal(board_facts_steps(&survey, game_on(editor)), steps + preview.steps);
    }
    assert_true(blocked > 0);
    board_facts_free(&survey);
    desk_free(editor);
}

TEST(the_preview_speaks_of_steps_flights_and_refusals)
{
    Editor *editor = desk_create("gold = 50\n[grid]\n.....\nS...B\n#....\n");
    Preview preview = {0};
    take(editor, "wall");
    hand_point(&editor->hand, (Cell){2, 1}, 0);
    preview_update(&preview, &editor->hand, false);
    assert_string_equal(preview.text, "+2 steps");
    take(editor, "spire");
    preview_update(&preview, &editor->hand, false);
    assert_string_equal(preview.text, "+2 steps, +0.2 by air");
    hand_point(&editor->hand, (Cell){0, 2}, 0);
    preview_update(&preview, &editor->hand, false);
    assert_string_equal(preview.text, refusal_sentence(REFUSAL_TERRAIN));
    desk_free(editor);
}

TEST(the_warden_is_picked_up_and_sent)
{
    Editor *editor = desk_create("[grid]\nH...#\nS...B\n");
    click(editor, 0, 0);
    assert_int_equal(editor->hand.grip, GRIP_WARDEN);
    click(editor, 4, 0);
    assert_int_not_equal(editor->last, REFUSAL_NONE);
    click(editor, 3, 0);
    assert_true(cell_equal(game_on(editor)->state.warden.goal, (Cell){3, 0}));
    desk_free(editor);
}

static Lesson learn(Tutorial *tutorial, Editor *editor)
{
    BoardFacts survey = {0};
    tutorial_update(tutorial, &editor->hand, board_facts_steps(&survey, game_on(editor)));
    board_facts_free(&survey);
    return tutorial->lesson;
}

TEST(the_tutorial_waits_for_a_wall_on_the_route)
{
    Editor *editor = desk_create(field);
    Tutorial tutorial = tutorial_start(game_on(editor), 8);
    assert_int_equal(learn(&tutorial, editor), LESSON_TAKE_WALL);
    take(editor, "wall");
    click(editor, 2, 0);
    assert_int_equal(learn(&tutorial, editor), LESSON_BLOCK);
    drag(editor, (Cell){2, 1}, (Cell){2, 3});
    assert_int_equal(learn(&tutorial, editor), LESSON_LENGTHEN);
    drag(editor, (Cell){4, 4}, (Cell){4, 1});
    assert_int_equal(learn(&tutorial, editor), LESSON_ARM);
    assert_int_equal(tutorial_wanted_kind(&tutorial, &editor->hand), kind_of(editor, "gun"));
    take(editor, "gun");
    drag(editor, (Cell){2, 2}, (Cell){2, 3});
    assert_int_equal(learn(&tutorial, editor), LESSON_CALL);
    scene_do(editor->match.session, "wave");
    assert_int_equal(learn(&tutorial, editor), LESSON_WATCH);
    desk_free(editor);
}

TEST(hinted_walls_are_ticked_off_and_lengthen_the_route)
{
    Editor *editor = desk_create(field);
    ShownHint advice = {0};
    shown_hint_start(&advice, game_on(editor));
    while (advice.thinking) {
        assert_true(shown_hint_update(&advice, game_on(editor)));
    }
    take(editor, "wall");
    for (int32_t left = advice.walls.count; left > 0; left--) {
        assert_int_equal(advice.walls.count, left);
        click(editor, advice.walls.items[0].x, advice.walls.items[0].y);
        assert_true(shown_hint_update(&advice, game_on(editor)));
    }
    assert_false(advice.on);
    assert_true(query_route_cost(game_on(editor), 0) > 8 * COST_STEP);
    desk_free(editor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quick_drag_leaves_no_gap_and_passes_over_rock_in_silence),
        cmocka_unit_test(a_wobble_does_not_bend_a_row_but_a_turn_does),
        cmocka_unit_test(a_row_leaves_the_last_door_open_and_stops_when_the_gold_does),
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
