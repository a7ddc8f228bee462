// Saves, rewinds and replays give the very game that was played.
#include <string.h>

#include "session/replay.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"

static const char busy_map[] = "name = Crêpe |checksum\ngold = 400\nlives = 900\ncountdown = 1\n"
                               "moves = 8\nvisit = any\n[grid]\n"
                               "S...^....2..\n"
                               "....^..%%...\n"
                               "H...........\n"
                               "..1....^....\n"
                               "S......^...B\n";

static Session *busy_scene(int32_t waves)
{
    static const char *const kinds[] = {"hound", "moth",  "blob", "queen",
                                        "aegis", "hexer", "troll"};
    Text rows = {0};
    for (int32_t i = 0; i < waves; i++) {
        text_format(&rows, "%d,%s,2,0.5,0\n", i + 1, kinds[i % COUNT_OF(kinds)]);
    }
    Session *scene = scene_create(busy_map, text_string(&rows));
    text_free(&rows);
    scene_do(scene, "wave");
    return scene;
}

static void meddle(Session *scene, Random *random, Ticks ticks)
{
    for (Ticks i = 0; i < ticks; i++) {
        Command command = scene_random_command(scene->game, random);
        if (random_chance(random, 10)) {
            session_apply(scene, &command);
        }
        session_step(scene);
    }
}

static uint64_t hash_of(const Session *session)
{
    return state_hash(&session->game->state);
}

TEST(a_game_goes_on_from_a_save_as_if_it_had_never_stopped)
{
    for (uint64_t seed = 1; seed <= 10; seed++) {
        Session *straight = busy_scene(14);
        Session *broken = busy_scene(14);
        Random random = {seed};
        while (straight->game->state.result == RESULT_RUNNING) {
            Ticks ticks = random_between(&random, 1, 300);
            Random same = random;
            meddle(straight, &random, ticks);
            meddle(broken, &same, ticks);
            Session *loaded = scene_through_a_save(broken);
            session_free(broken);
            broken = loaded;
            assert_int_equal(hash_of(broken), hash_of(straight));
        }
        session_free(straight);
        session_free(broken);
    }
}

TEST(any_wave_of_a_long_game_can_be_gone_back_to_after_a_load)
{
    Random random = {7};
    Session *scene = busy_scene(100);
    meddle(scene, &random, 9000);
    Session *loaded = scene_through_a_save(scene);
    assert_int_equal(loaded->marks.count, 100);
    int32_t states = 0;
    for (int32_t i = 0; i < loaded->marks.count; i++) {
        states += loaded->marks.items[i].state != NULL;
    }
    assert_in_range(states, 16, 36);

    assert_false(loaded->rewound);
    for (int32_t wave = 100; wave >= 1; wave -= 3) {
        session_rewind(loaded, wave);
        assert_int_equal(hash_of(loaded), scene->marks.items[wave - 1].hash);
        assert_int_equal(loaded->marks.count, wave - 1);
    }
    assert_true(loaded->rewound);
    session_free(loaded);
    session_free(scene);
}

TEST(a_vast_crowd_is_played_again_and_not_kept)
{
    Session *scene = scene_create("S....B\n", "1,snail,10001,0,0\n2,snail,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 3);
    uint64_t before = hash_of(scene);
    scene_do(scene, "wave");
    assert_null(scene->marks.items[1].state);
    session_rewind(scene, 2);
    assert_int_equal(hash_of(scene), before);
    session_free(scene);
}

static Replay *record(const Session *session)
{
    Text text = {0};
    Report report = {0};
    replay_format(session, &text);
    Replay *replay = replay_parse("test.replay", text_string(&text), &report);
    assert_string_equal(report_first_error(&report), "");
    text_free(&text);
    report_free(&report);
    return replay;
}

TEST(a_replay_plays_back_seeks_and_can_be_taken_over)
{
    Random random = {3};
    Report report = {0};
    Session *scene = busy_scene(10);
    meddle(scene, &random, 1200);
    Replay *replay = record(scene);
    static const int32_t stops[] = {6, 2, 10, 1, 4};
    for (int32_t i = 0; i < COUNT_OF(stops); i++) {
        replay_seek(replay, stops[i]);
        assert_int_equal(hash_of(replay->session), scene->marks.items[stops[i] - 1].hash);
    }
    assert_true(replay_verify(replay, "test.replay", &report));
    Session *taken = replay_take_over(replay);
    assert_int_equal(hash_of(taken), hash_of(scene));
    assert_true(taken->unranked);
    session_free(taken);
    session_free(scene);
}

TEST(a_replay_that_diverges_says_in_which_wave)
{
    Report report = {0};
    Session *scene = busy_scene(6);
    while (scene->game->state.wave < 3) {
        session_step(scene);
    }
    scene_do(scene, "build wall 11 0");
    scene_finish(scene);
    Replay *replay = record(scene);
    replay->script.items[1].command.cell.y = 1;
    assert_false(replay_verify(replay, "test.replay", &report));
    assert_non_null(strstr(report_first_error(&report), "in wave 3;"));
    report_free(&report);
    replay_free(replay);
    session_free(scene);
}

// Each of these has a right checksum and right hashes; only the audit can catch it.
TEST(a_state_that_the_rules_could_not_reach_is_refused)
{
    for (int32_t fault = 0; fault < 7; fault++) {
        Session *scene = scene_create("S....B\n......\n", "1,grunt,2,1,0");
        scene_do(scene, "build gun 2 1");
        scene_do(scene, "build gun 3 1");
        scene_do(scene, "wave");
        scene_run(scene, 70);
        State *state = &scene->game->state;
        int32_t *const places[] = {
            &state->towers.items[0].weapon.kind,
            &state->towers.items[0].cell.x,
            &state->towers.items[0].cell.y,
            &state->enemies.items[0].group,
            &state->enemies.items[0].motion.to.x,
            &state->enemies.items[1].id,
            &state->lives,
        };
        static const int32_t values[] = {400, 3, 0, 1, 4000, 1, 0};
        *places[fault] = values[fault];
        Text text = {0};
        Report report = {0};
        save_format(scene, &text);
        assert_null(save_parse("test.save", text_string(&text), &report));
        assert_non_null(strstr(report_first_error(&report), "damaged"));
        report_free(&report);
        text_free(&text);
        session_free(scene);
    }
}

TEST(a_cut_or_altered_save_never_loads)
{
    Random random = {5};
    Session *scene = busy_scene(3);
    meddle(scene, &random, 300);
    Text text = {0};
    save_format(scene, &text);
    for (int32_t i = 0; i < 300; i++) {
        Report report = {0};
        char *spoilt = text_duplicate(text.chars);
        char *victim = &spoilt[random_below(&random, text.length - 1)];
        *victim = (char)(i % 2 == 0 ? 0 : *victim ^ 1);
        assert_null(save_parse("test.save", spoilt, &report));
        assert_int_equal(report.errors, 1);
        free(spoilt);
        report_free(&report);
    }
    text_free(&text);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_goes_on_from_a_save_as_if_it_had_never_stopped),
        cmocka_unit_test(any_wave_of_a_long_game_can_be_gone_back_to_after_a_load),
        cmocka_unit_test(a_vast_crowd_is_played_again_and_not_kept),
        cmocka_unit_test(a_replay_plays_back_seeks_and_can_be_taken_over),
        cmocka_unit_test(a_replay_that_diverges_says_in_which_wave),
        cmocka_unit_test(a_state_that_the_rules_could_not_reach_is_refused),
        cmocka_unit_test(a_cut_or_altered_save_never_loads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
