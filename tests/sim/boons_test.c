// Choosing and buying modifiers in play.
#include <string.h>

#include "level/level_file.h"
#include "session/replay.h"
#include "sim/state_check.h"
#include "support/scene.h"
#include "support/unit.h"

static const char waves[] = "1,grunt,1,1,0\n2,grunt,1,1,0\n3,aegis,2,1,0\n4,grunt,1,1,0\n"
                            "5,grunt,1,1,0\n6,grunt,1,1,0\n7,grunt,1,1,0\n8,grunt,1,1,0\n"
                            "9,grunt,1,1,0";

static Session *create(int32_t every, int32_t seed)
{
    char *map = text_printf("gold = 100\nlives = 50\ncountdown = 600\nboon_every = %d\n"
                            "boon_seed = %d\n[grid]\n.......\nS.....B\n.......\n",
                            every, seed);
    Session *scene = scene_create(map, waves);
    free(map);
    return scene;
}

static void clear_wave(Session *scene)
{
    scene_do(scene, "wave");
    while (query_waves_cleared(scene->game) < scene->game->state.wave) {
        session_step(scene);
    }
}

static const char *id_of(const Session *scene, int32_t modifier)
{
    return scene->level->catalog.modifiers.items[modifier].id;
}

static Refusal choose(Session *scene, int32_t modifier)
{
    Command command = command_with_modifier(id_of(scene, modifier));
    return session_apply(scene, &command);
}

// A game in which that boon is on offer, after two waves.
static Session *offering(const char *id)
{
    for (int32_t seed = 0;; seed++) {
        assert_true(seed < 100);
        Session *scene = create(2, seed);
        clear_wave(scene);
        clear_wave(scene);
        Command command = command_with_modifier(id);
        if (game_check(scene->game, &command) == REFUSAL_NONE) {
            return scene;
        }
        session_free(scene);
    }
}

static BigMilli gun_damage(const Level *level)
{
    return level->catalog.towers.items[catalog_find_tower(&level->catalog, "gun")].damage;
}

TEST(a_choice_is_earned_by_clearing_waves_and_waits_until_it_is_made)
{
    Session *scene = create(2, 1);
    clear_wave(scene);
    scene_do(scene, "wave");
    assert_int_equal(query_boon_offer(scene->game).count, 0);
    assert_int_equal(scene_try(scene, "choose sharp"), REFUSAL_NO_BOON);
    clear_wave(scene);
    BoonOffer first = query_boon_offer(scene->game);
    assert_int_equal(first.count, BOON_CHOICES);
    clear_wave(scene);
    assert_memory_equal(query_boon_offer(scene->game).of, first.of, sizeof first.of);
    assert_int_equal(scene_try(scene, "choose slow"), REFUSAL_NO_BOON);
    assert_int_equal(scene_try(scene, "choose nonsense"), REFUSAL_NO_BOON);
    assert_int_equal(choose(scene, first.of[1]), REFUSAL_NONE);
    assert_int_equal(choose(scene, first.of[1]), REFUSAL_NO_BOON);
    assert_int_equal(choose(scene, query_boon_offer(scene->game).of[0]), REFUSAL_NONE);
    assert_int_equal(query_boon_offer(scene->game).count, 0);
    assert_int_equal(query_boon_offer(scene->game).wave, 6);
    session_free(scene);
}

TEST(every_boon_of_use_is_offered_in_time_and_none_twice)
{
    for (int32_t seed = 0; seed < 20; seed++) {
        Session *scene = create(1, seed);
        const Catalog *catalog = &scene->level->catalog;
        for (int32_t left = 7; left >= 0; left--) {
            clear_wave(scene);
            BoonOffer offer = query_boon_offer(scene->game);
            assert_int_equal(offer.count, min32(left, BOON_CHOICES));
            for (int32_t i = 0; i < offer.count; i++) {
                assert_int_equal(query_boons_taken(scene->game, offer.of[i]), 0);
                assert_true(catalog->modifiers.items[offer.of[i]].boon_wave <= offer.wave);
                assert_string_not_equal(id_of(scene, offer.of[i]), "tired"); // there is no warden
            }
            assert_true(left == 0 || choose(scene, offer.of[0]) == REFUSAL_NONE);
        }
        session_free(scene);
    }
}

TEST(a_boon_changes_the_game_and_not_its_level_and_a_rewind_takes_it_back)
{
    Session *scene = offering("sharp");
    const Level *level = scene->game->level;
    BigMilli plain = gun_damage(scene->level);
    scene_do(scene, "choose sharp");
    assert_ptr_equal(scene->game->level, level);
    assert_int_equal(gun_damage(level), 2 * plain);
    assert_int_equal(gun_damage(scene->level), plain);
    clear_wave(scene);

    Session *loaded = scene_through_a_save(scene);
    assert_int_equal(gun_damage(loaded->game->level), 2 * plain);
    session_rewind(loaded, 3);
    assert_int_equal(gun_damage(loaded->game->level), 2 * plain);
    session_rewind(loaded, 2);
    assert_int_equal(gun_damage(loaded->game->level), plain);
    session_free(loaded);

    Text text = {0};
    Report report = {0};
    replay_format(scene, &text);
    Replay *replay = replay_parse("test.replay", text_string(&text), &report);
    assert_true(replay_verify(replay, "test.replay", &report));
    assert_int_equal(gun_damage(replay->session->game->level), 2 * plain);
    replay_free(replay);
    text_free(&text);
    session_free(scene);
}

TEST(gold_and_lives_are_given_at_once)
{
    Session *scene = offering("gift");
    State before = scene->game->state;
    scene_do(scene, "choose gift");
    assert_int_equal(scene->game->state.gold, before.gold + 50);
    assert_int_equal(scene->game->state.lives, before.lives + 5);
    assert_null(state_check(scene->level, &scene->game->state));
    session_free(scene);
}

TEST(the_enemies_on_the_field_feel_it)
{
    Session *scene = offering("frail");
    scene_do(scene, "wave");
    scene_run(scene, 10);
    Enemy before = *scene_enemy(scene, 3);
    scene_do(scene, "choose frail");
    assert_int_equal(scene_enemy(scene, 3)->health, before.health / 2);
    assert_int_equal(scene_enemy(scene, 3)->shield, before.shield / 2);
    session_free(scene);
}

TEST(one_for_sale_works_again_and_costs_more_each_time)
{
    Session *scene = create(5, 1);
    BigMilli damage = gun_damage(scene->level);
    for (int32_t times = 1; times <= 4; times++) {
        scene_do(scene, "choose whet");
        damage = (damage * 11 + 5) / 10;
        assert_int_equal(gun_damage(scene->game->level), damage);
        assert_int_equal(scene->game->state.gold, 100 - 5 * times * (times + 1));
    }
    assert_int_equal(scene_try(scene, "choose whet"), REFUSAL_GOLD);
    assert_int_equal(query_boon_offer(scene->game).wave, 5);
    session_free(scene);

    scene = create(0, 1);
    assert_int_equal(scene_try(scene, "choose whet"), REFUSAL_NO_BOON);
    session_free(scene);
}

TEST(a_state_with_a_boon_that_it_cannot_have_is_refused)
{
    Session *scene = create(2, 1);
    const Catalog *catalog = &scene->level->catalog;
    const int32_t wrong[] = {catalog->modifiers.count, catalog_find_modifier(catalog, "slow"),
                             catalog_find_modifier(catalog, "sharp")};
    for (int32_t i = 0; i < COUNT_OF(wrong); i++) {
        State state = state_copy(&scene->game->state);
        LIST_PUSH(&state.boons, (Boon){wrong[i]});
        assert_string_equal(state_check(scene->level, &state),
                            "a boon is unknown, or has not been earned");
        state_free(&state);
    }
    session_free(scene);
}

TEST(a_boon_that_could_break_a_game_in_progress_is_an_error)
{
    static const char *const cases[][2] = {
        {"a,towers,tall=yes,,1", "mod.csv:2:1: a boon cannot change 'tall'"},
        {"a,rules,gold+1,b,1\nb,enemies,flies=no,a,", "cannot change 'flies', as 'b' does"},
        {"a,rules,lives*0.5,,1", "a boon can only add to 'lives'"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Sources sources = scene_sources("S.B\n", waves);
        char *table = text_printf("id,table,changes,also,boon_wave\n%s\n", cases[i][0]);
        sources_set(&sources, SOURCE_MOD_MODIFIERS, "mod.csv", table);
        Report report = {0};
        assert_null(level_file_parse(&sources, &report));
        Text headline = {0};
        problem_translate_headline(&report.problems.items[0], NULL, &headline);
        assert_non_null(strstr(text_string(&headline), cases[i][1]));
        text_free(&headline);
        report_free(&report);
        free(table);
        sources_free(&sources);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_choice_is_earned_by_clearing_waves_and_waits_until_it_is_made),
        cmocka_unit_test(every_boon_of_use_is_offered_in_time_and_none_twice),
        cmocka_unit_test(a_boon_changes_the_game_and_not_its_level_and_a_rewind_takes_it_back),
        cmocka_unit_test(gold_and_lives_are_given_at_once),
        cmocka_unit_test(the_enemies_on_the_field_feel_it),
        cmocka_unit_test(one_for_sale_works_again_and_costs_more_each_time),
        cmocka_unit_test(a_state_with_a_boon_that_it_cannot_have_is_refused),
        cmocka_unit_test(a_boon_that_could_break_a_game_in_progress_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
