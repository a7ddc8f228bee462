// Undo among enemies: it must leave exactly the game in which the mistake was never made.
#include "session/undo.h"

#include "session/replay.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"

static const char field[] = "gold = 300\ncountdown = 4\n[grid]\n"
                            "H.............\n"
                            "..............\n"
                            "S............B\n"
                            "..............\n";

static void ignore(void *watcher, const Command *command, Refusal refusal)
{
    (void)watcher;
    (void)command;
    (void)refusal;
}

static Match start_fight(void)
{
    Session *session = scene_create(field, "1,grunt,3,1,0\n1,moth,1,1,0\n2,runner,2,1,0");
    scene_do(session, "build gun 10 3");
    scene_do(session, "wave");
    scene_run(session, 10);
    return (Match){.session = session, .commanded = ignore};
}

static void order(Undo *undo, const Match *match, Command command)
{
    undo_begin_gesture(undo);
    assert_int_equal(undo_apply(undo, match, &command), REFUSAL_NONE);
}

static void build(Undo *undo, const Match *match, const char *id, Cell cell)
{
    order(undo, match, command_with_tower(COMMAND_BUILD, cell, id));
}

// A save holds the state, the script and the marks.
static void assert_same_save(const Session *a, const Session *b)
{
    Text first = {0};
    Text second = {0};
    save_format(a, &first);
    save_format(b, &second);
    assert_string_equal(text_string(&first), text_string(&second));
    text_free(&first);
    text_free(&second);
}

static void assert_replay_verifies(const Session *session)
{
    Text text = {0};
    Report report = {0};
    replay_format(session, &text);
    Replay *replay = replay_parse("a.replay", text_string(&text), &report);
    assert_true(replay_verify(replay, "a.replay", &report));
    replay_free(replay);
    text_free(&text);
}

TEST(all_that_is_done_in_a_pause_can_be_undone_and_redone)
{
    Match match = start_fight();
    Match untouched = start_fight();
    Undo undo = {0};
    build(&undo, &match, "spire", (Cell){3, 2});
    order(&undo, &match, command_with_tower(COMMAND_UPGRADE, (Cell){10, 3}, "gatling"));
    order(&undo, &match, (Command){.type = COMMAND_SELL, .cell = {10, 3}});
    uint64_t after = state_hash(&match.session->game->state);
    uint32_t version = query_board_version(match.session->game);
    for (int32_t i = 0; i < 3; i++) {
        assert_true(undo_go_back(&undo, &match));
        assert_true(query_board_version(match.session->game) > version);
        version = query_board_version(match.session->game);
    }
    assert_false(undo_go_back(&undo, &match));
    assert_same_save(match.session, untouched.session);
    while (undo_go_forward(&undo, &match)) {
    }
    assert_int_equal(state_hash(&match.session->game->state), after);
    undo_free(&undo);
    session_free(match.session);
    session_free(untouched.session);
}

TEST(a_tower_that_has_done_nothing_is_undone_without_losing_time_or_the_wardens_orders)
{
    Match match = start_fight();
    Match untouched = start_fight();
    Undo undo = {0};
    build(&undo, &match, "gun", (Cell){12, 0});
    Session *both[] = {match.session, untouched.session};
    for (int32_t i = 0; i < COUNT_OF(both); i++) {
        scene_run(both[i], TICKS_PER_SECOND);
        scene_do(both[i], "move 2 0");
        scene_run(both[i], TICKS_PER_SECOND);
    }
    assert_true(undo_go_back(&undo, &match));
    assert_same_save(match.session, untouched.session);
    undo_free(&undo);
    session_free(match.session);
    session_free(untouched.session);
}

TEST(a_tower_that_has_fired_or_turned_an_enemy_or_stood_long_stays)
{
    const struct {
        const char *id;
        Cell cell;
        int32_t seconds;
    } cases[] = {{"gun", {1, 3}, 2}, {"wall", {2, 2}, 3}, {"wall", {13, 0}, 6}};
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Match match = start_fight();
        Undo undo = {0};
        build(&undo, &match, cases[i].id, cases[i].cell);
        scene_run(match.session, cases[i].seconds * TICKS_PER_SECOND);
        uint64_t hash = state_hash(&match.session->game->state);
        assert_false(undo_go_back(&undo, &match));
        assert_false(undo_can_go_back(&undo, match.session));
        assert_int_equal(state_hash(&match.session->game->state), hash);
        undo_free(&undo);
        session_free(match.session);
    }
}

TEST(a_cast_on_a_new_tower_is_not_a_step_to_undo_in_a_lull)
{
    Match match = {.session = scene_create(field, "1,grunt,1,1,0"), .commanded = ignore};
    Undo undo = {0};
    build(&undo, &match, "gun", (Cell){5, 0});
    Command cast = command_with_power((Cell){5, 0}, "rally");
    order(&undo, &match, cast);
    assert_true(undo_go_back(&undo, &match));
    assert_int_equal(match.session->game->state.towers.count, 0);
    undo_free(&undo);
    session_free(match.session);
}

TEST(any_mix_of_commands_time_and_undo_leaves_a_true_replay)
{
    int32_t undone = 0;
    for (uint64_t seed = 0; seed < 30; seed++) {
        Random random = {seed};
        Match match = start_fight();
        Undo undo = {0};
        for (int32_t i = 0; i < 80; i++) {
            int32_t choice = random_below(&random, 8);
            Command command = scene_random_command(match.session->game, &random);
            if (choice < 3) {
                undo.gesture += choice > 0;
                undo_apply(&undo, &match, &command);
            } else if (choice < 5) {
                undone += undo_go_back(&undo, &match) && undo.in_fight;
            } else if (choice < 6) {
                undo_go_forward(&undo, &match);
            } else {
                scene_run(match.session, random_below(&random, 50));
            }
        }
        assert_replay_verifies(match.session);
        session_free(scene_through_a_save(match.session));
        undo_free(&undo);
        session_free(match.session);
    }
    assert_true(undone > 30);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_that_is_done_in_a_pause_can_be_undone_and_redone),
        cmocka_unit_test(
            a_tower_that_has_done_nothing_is_undone_without_losing_time_or_the_wardens_orders),
        cmocka_unit_test(a_tower_that_has_fired_or_turned_an_enemy_or_stood_long_stays),
        cmocka_unit_test(a_cast_on_a_new_tower_is_not_a_step_to_undo_in_a_lull),
        cmocka_unit_test(any_mix_of_commands_time_and_undo_leaves_a_true_replay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
