#include "level/endless.h"

#include "bot/player/autopilot.h"
#include "level/level_file.h"
#include "sim/query.h"
#include "support/unit.h"

TEST(every_seed_makes_a_sound_level)
{
    int32_t several_spawns = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Sources sources = {0};
        Report report = {0};
        assert_true(endless_sources(&sources, seed % 2 ? seed : UINT64_MAX - seed, &report));
        Level *level = level_file_parse(&sources, &report);
        assert_string_equal(report_first_error(&report), "");
        assert_int_equal(report.problems.count, 0);
        assert_int_equal(level->waves.count, ENDLESS_WAVES);
        several_spawns += level->map.course.spawns.count > 1;
        level_free(level);
        sources_free(&sources);
    }
    assert_in_range(several_spawns, 1, 59);
}

TEST(the_waves_bring_every_boss_and_show_their_health_as_rank)
{
    Sources sources = {0};
    Report report = {0};
    assert_true(endless_sources(&sources, 3, &report));
    Level *level = level_file_parse(&sources, &report);
    const EnemyKind *kinds = level->catalog.enemies.items;
    bool comes[MAX_KINDS] = {0};
    int32_t traits = 0;
    for (int32_t i = 0; i < level->groups.count; i++) {
        const Group *group = &level->groups.items[i];
        const EnemyKind *kind = &kinds[group->enemy];
        comes[kind->original] = true;
        traits += kind->trait_modifier != NO_KIND;
        assert_true(group->health < 3 * MILLI || kind->rank == RANK_CHAMPION);
    }
    assert_true(traits > 0);
    for (int32_t i = 0; i < level->catalog.enemies.count; i++) {
        assert_true(comes[i] || !kinds[i].boss || !catalog_is_original(&level->catalog, i));
    }
    level_free(level);
    sources_free(&sources);
}

TEST(the_enemy_learns_a_trait_every_ten_waves_in_an_order_from_the_seed)
{
    bool comes_fourth[MAX_KINDS] = {0};
    int32_t orders = 0;
    for (uint64_t seed = 0; seed < 12; seed++) {
        Sources sources = {0};
        Report report = {0};
        assert_true(endless_sources(&sources, seed, &report));
        Level *level = level_file_parse(&sources, &report);
        Debut debut = {0};
        for (int32_t known = 1; known <= 11; known++) {
            debut = level_next_trait(level, debut.wave);
            assert_int_equal(debut.wave, 10 * known + 1);
            orders += known == 4 && !comes_fourth[debut.trait];
            comes_fourth[debut.trait] |= known == 4;
        }
        assert_int_equal(level_next_trait(level, debut.wave).trait, NO_KIND);
        level_free(level);
        sources_free(&sources);
    }
    assert_true(orders >= 3);
}

TEST(every_boon_is_offered_on_some_seed_and_few_seeds_begin_alike)
{
    Sources sources = {0};
    Report report = {0};
    assert_true(endless_sources(&sources, 1, &report));
    Level *level = level_file_parse(&sources, &report);
    Game *fresh = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    State state = fresh->state;
    state.wave = 15;
    int32_t offers[MAX_KINDS] = {0};
    int32_t first_offers[MAX_KINDS] = {0};
    for (int32_t seed = 0; seed < 100; seed++) {
        level->map.boon_seed = seed;
        Game *game = game_resume(level, &state);
        for (BoonOffer offer; (offer = query_boon_offer(game)).count > 0;) {
            for (int32_t i = 0; i < offer.count; i++) {
                offers[offer.of[i]]++;
                first_offers[offer.of[i]] += offer.wave == 5;
            }
            Command choice = command_with_modifier(level->catalog.modifiers.items[offer.of[0]].id);
            assert_int_equal(game_apply(game, &choice), REFUSAL_NONE);
        }
        assert_int_equal(game->state.boons.count, 3);
        game_free(game);
    }
    for (int32_t i = 0; i < level->catalog.modifiers.count; i++) {
        const Modifier *row = &level->catalog.modifiers.items[i];
        assert_int_equal(offers[i] > 0, row->boon_wave > 0 && row->boon_price == 0);
        assert_true(first_offers[i] < 25);
    }
    game_free(fresh);
    level_free(level);
    sources_free(&sources);
}

TEST(the_bot_takes_each_boon_as_it_is_earned)
{
    Sources sources = {0};
    Report report = {0};
    assert_true(endless_sources(&sources, 1, &report));
    Level *level = level_file_parse(&sources, &report);
    Game *game = game_create(level, game_options_new(DIFFICULTY_EASY));
    Autopilot *autopilot = autopilot_create(game, 1);
    while (game->state.wave <= 11 && game->state.result == RESULT_RUNNING) {
        Command command;
        if (autopilot_next(autopilot, &command)) {
            assert_int_equal(game_apply(game, &command), REFUSAL_NONE);
        }
        game_step(game);
    }
    assert_int_equal(game->state.boons.count, 2);
    autopilot_free(autopilot);
    game_free(game);
    level_free(level);
    sources_free(&sources);
}

TEST(the_seed_decides_the_texts)
{
    void (*const makers[])(uint64_t, Text *) = {endless_map, endless_waves};
    for (int32_t m = 0; m < COUNT_OF(makers); m++) {
        Text texts[3] = {0};
        for (int32_t i = 0; i < COUNT_OF(texts); i++) {
            makers[m](i < 2 ? 41 : 42, &texts[i]);
        }
        assert_string_equal(text_string(&texts[0]), text_string(&texts[1]));
        assert_string_not_equal(text_string(&texts[0]), text_string(&texts[2]));
        for (int32_t i = 0; i < COUNT_OF(texts); i++) {
            text_free(&texts[i]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_seed_makes_a_sound_level),
        cmocka_unit_test(the_waves_bring_every_boss_and_show_their_health_as_rank),
        cmocka_unit_test(the_enemy_learns_a_trait_every_ten_waves_in_an_order_from_the_seed),
        cmocka_unit_test(every_boon_is_offered_on_some_seed_and_few_seeds_begin_alike),
        cmocka_unit_test(the_bot_takes_each_boon_as_it_is_earned),
        cmocka_unit_test(the_seed_decides_the_texts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
