// Every level's winning game ends in the same state whether it is played straight through, saved
// and loaded at random ticks, or rewound and played again.
#include "level/level_list.h"
#include "session/script_file.h"
#include "support/scene.h"
#include "support/unit.h"

enum {
    SAVES = 4
};

// Every command of a solution is accepted, so the session's own script says which is next.
static void play_until(Session *session, const Script *script, Ticks end)
{
    const State *state = &session->game->state;
    while (state->tick < end && state->result == RESULT_RUNNING) {
        int32_t next = session->script.count;
        if (next < script->count && script->items[next].tick == state->tick) {
            assert_int_equal(session_apply(session, &script->items[next].command), REFUSAL_NONE);
        } else {
            session_step(session);
        }
    }
}

static void check_level(const ListedLevel *entry, Random *random)
{
    Report report = {0};
    Sources sources = {0};
    Script script = {0};
    char *script_path = text_printf("tests/solutions/%s.script", entry->id);
    assert_true(script_file_read(&script, script_path, &report));
    assert_true(sources_read(&sources, entry->path, NULL, &report));

    Session *session =
        session_create(&sources, game_options_new(DIFFICULTY_NORMAL), entry->id, &report);
    play_until(session, &script, MAX_TICKS);
    assert_int_equal(session->game->state.result, RESULT_WON);
    uint64_t straight = state_hash(&session->game->state);
    Ticks length = session->game->state.tick;

    session_rewind(session, 1);
    for (int32_t i = 0; i < SAVES; i++) {
        play_until(session, &script, i * (length / SAVES) + random_below(random, length / SAVES));
        Session *loaded = scene_through_a_save(session);
        session_free(session);
        session = loaded;
    }
    play_until(session, &script, MAX_TICKS);
    assert_int_equal(state_hash(&session->game->state), straight);

    session_rewind(session, random_between(random, session->marks.count / 2, session->marks.count));
    play_until(session, &script, MAX_TICKS);
    assert_int_equal(state_hash(&session->game->state), straight);

    session_free(session);
    sources_free(&sources);
    report_free(&report);
    free(script.items);
    free(script_path);
}

TEST(every_level_resumes_and_rewinds_exactly)
{
    Random random = {1};
    LevelList level_list = level_list_load();
    int32_t checked = 0;
    for (; checked < level_list.count && level_list.items[checked].origin == ORIGIN_GAME;
         checked++) {
        print_message("%s\n", level_list.items[checked].id);
        check_level(&level_list.items[checked], &random);
    }
    assert_true(checked >= 15);
    level_list_free(&level_list);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_level_resumes_and_rewinds_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
