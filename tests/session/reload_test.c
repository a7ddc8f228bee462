#include "session/reload.h"

#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"

#define OPEN "S....B\n......\n"
#define ROCKY "S....B\n...#..\n"
#define SNAILS "1,snail,1,1,0\n2,snail,1,1,0"

static Reload begin(const Session *old, const char *map, const char *waves)
{
    Sources sources = scene_sources(map, waves);
    Report report = {0};
    Reload reload = reload_begin(old, &sources, &report);
    assert_non_null(reload.session);
    report_free(&report);
    sources_free(&sources);
    return reload;
}

// Frees the old game.
static Session *finish(Reload reload, Session *old)
{
    while (reload_advance(&reload, old)) {
    }
    session_free(old);
    return reload.session;
}

static Session *edit(Session *old, const char *map, const char *waves)
{
    return finish(begin(old, map, waves), old);
}

static Session *two_guns(void)
{
    Session *scene = scene_create(OPEN, SNAILS);
    scene_do(scene, "build gun 2 1");
    scene_do(scene, "wave");
    scene_run(scene, 30);
    scene_do(scene, "build gun 3 1");
    scene_do(scene, "target 3 1 last");
    scene_run(scene, 30);
    return scene;
}

TEST(commands_that_no_longer_fit_come_back_when_the_edit_is_taken_back)
{
    Session *scene = two_guns();
    uint64_t hash = state_hash(&scene->game->state);
    scene = edit(scene, ROCKY, SNAILS);
    assert_int_equal(scene->game->state.tick, 60);
    assert_int_equal(scene->game->state.towers.count, 1);
    assert_int_equal(scene->misfits.count, 2);
    assert_int_equal(scene->misfits.items[0].timed.tick, 30);
    assert_true(scene->unranked);
    scene = edit(edit(scene, "gold = 0\n[grid]\n" OPEN, SNAILS), OPEN, SNAILS);
    assert_int_equal(scene->misfits.count, 0);
    assert_true(state_hash(&scene->game->state) == hash);
    session_free(scene);
}

TEST(a_slip_that_ends_the_game_early_costs_no_time_either)
{
    Session *scene = two_guns();
    scene_run(scene, 150);
    uint64_t hash = state_hash(&scene->game->state);
    scene = edit(scene, "lives = 1\n[grid]\nSB....\n......\n", "1,runner,9,0.1,0");
    assert_int_equal(scene->game->state.result, RESULT_LOST);
    scene = edit(scene, OPEN, SNAILS);
    assert_true(state_hash(&scene->game->state) == hash);
    session_free(scene);
}

TEST(what_a_slip_cost_comes_back_after_a_save_and_a_load)
{
    Session *scene = two_guns();
    scene_run(scene, 150);
    uint64_t hash = state_hash(&scene->game->state);
    scene = edit(scene, "lives = 1\n[grid]\nSB....\n...#..\n", "1,runner,9,0.1,0");
    Text text = {0};
    save_format(scene, &text);
    session_free(scene);
    Report report = {0};
    scene = save_parse("a.save", text_string(&text), &report);
    assert_string_equal(report_first_error(&report), "");
    assert_int_equal(scene->misfits.count, 2);
    scene = edit(scene, OPEN, SNAILS);
    assert_true(state_hash(&scene->game->state) == hash);
    session_free(scene);
    text_free(&text);
}

TEST(a_rewind_forgets_the_misfits_that_came_after)
{
    Session *scene = edit(two_guns(), ROCKY, SNAILS);
    session_rewind(scene, 1);
    scene = edit(scene, OPEN, SNAILS);
    assert_int_equal(scene->game->state.tick, 0);
    assert_int_equal(scene->game->state.towers.count, 1);
    session_free(scene);
}

TEST(a_command_given_during_a_reload_is_kept_and_the_rules_are_the_newest)
{
    Sources sources = scene_sources(OPEN, SNAILS);
    Report report = {0};
    GameOptions first = {DIFFICULTY_HARD, .rules = rules_of_version(1)};
    Session *scene = session_create(&sources, first, "", &report);
    scene_do(scene, "build gun 2 1");
    Reload reload = begin(scene, ROCKY, SNAILS);
    assert_true(reload_advance(&reload, scene));
    scene_do(scene, "build gun 1 1");
    scene = finish(reload, scene);
    assert_int_equal(scene->game->state.towers.count, 2);
    assert_int_equal(scene->game->state.options.rules.version, RULES_VERSION);
    assert_int_equal(scene->game->state.options.difficulty, DIFFICULTY_HARD);
    session_free(scene);
    report_free(&report);
    sources_free(&sources);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(commands_that_no_longer_fit_come_back_when_the_edit_is_taken_back),
        cmocka_unit_test(a_slip_that_ends_the_game_early_costs_no_time_either),
        cmocka_unit_test(what_a_slip_cost_comes_back_after_a_save_and_a_load),
        cmocka_unit_test(a_rewind_forgets_the_misfits_that_came_after),
        cmocka_unit_test(a_command_given_during_a_reload_is_kept_and_the_rules_are_the_newest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
