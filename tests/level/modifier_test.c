// Modifiers change what they name and nothing else, for a level or for one group.
#include "sim/query.h"
#include "support/reading.h"
#include "support/unit.h"

#define HEADER "id,table,which,changes\n"
#define GRID "\n[grid]\nS...B\n.....\n"

static const TowerKind *tower(const Level *level, const char *id)
{
    return &level->catalog.towers.items[catalog_find_tower(&level->catalog, id)];
}

TEST(a_tower_is_changed_with_its_upgrades_and_within_its_range)
{
    Level *level = reading_level((LevelTexts){
        .map = "modifiers = keen keen" GRID,
        .modifiers = HEADER
        "keen,towers,gun,damage*150% range+0.5 cost-10 slow=0.2 slow_time+2 rate*100\n"});
    assert_int_equal(tower(level, "gun")->damage, 6000);
    assert_int_equal(tower(level, "gun")->cost, 0);
    assert_int_equal(tower(level, "gun")->rate, MAX_RATE);
    assert_int_equal(tower(level, "gatling")->range, 3000);
    assert_int_equal(tower(level, "gatling")->cost, 10);
    assert_int_equal(tower(level, "gatling")->effects.slow_time, 2 * TICKS_PER_SECOND);
    assert_int_equal(tower(level, "frost")->damage, 1000);
    level_free(level);
}

TEST(a_modifier_of_the_rules_forbids_selling_and_limits_towers)
{
    Level *level = reading_level(
        (LevelTexts){.map = "modifiers = strict" GRID,
                     .modifiers = HEADER "strict,rules,,selling=no tower_limit=1 gold*0.5\n"});
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    Command first = command_with_tower(COMMAND_BUILD, (Cell){0, 1}, "frost");
    Command second = command_with_tower(COMMAND_BUILD, (Cell){1, 1}, "gun");
    Command wall = command_with_tower(COMMAND_BUILD, (Cell){1, 1}, "wall");
    Command sale = {COMMAND_SELL, .cell = {0, 1}};
    assert_int_equal(game->state.gold, 50);
    assert_int_equal(game_apply(game, &first), REFUSAL_NONE);
    assert_int_equal(game_apply(game, &second), REFUSAL_LIMIT);
    assert_int_equal(game_apply(game, &wall), REFUSAL_NONE);
    assert_int_equal(game_check(game, &sale), REFUSAL_NONE);
    game_apply(game, &(Command){.type = COMMAND_WAVE});
    game_step(game);
    assert_int_equal(game_apply(game, &sale), REFUSAL_NO_SELLING);
    game_free(game);
    level_free(level);
}

TEST(a_modifier_brings_its_companions_once_even_in_a_ring)
{
    Level *level =
        reading_level((LevelTexts){.map = "modifiers = rich" GRID,
                                   .modifiers = "id,table,changes,also\nrich,rules,gold*2,dear\n"
                                                "dear,towers,cost+1,rich\n"});
    assert_int_equal(level->map.gold, 200);
    assert_int_equal(tower(level, "wall")->cost, 3);
    level_free(level);
}

TEST(only_perks_and_one_of_the_levels_challenges_have_a_price)
{
    Level *level = reading_level(
        (LevelTexts){.map = "challenges = a b" GRID,
                     .modifiers = "id,stars,table,changes\na,,rules,lives=1\nb,,rules,gold=1\n"
                                  "c,,rules,gold=999\np,4,rules,refund=1\n"});
    const struct {
        GameOptions options;
        int32_t price;
    } cases[] = {
        {{.modifier_count = 0}, 0},
        {{.modifiers = {"p", "b"}, .modifier_count = 2}, 4},
        {{.modifiers = {"a", "b"}, .modifier_count = 2}, -1},
        {{.modifiers = {"p", "c"}, .modifier_count = 2}, -1},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(level_perk_price(level, &cases[i].options), cases[i].price);
    }
    level_free(level);
}

TEST(ruins_are_free_walls_that_always_leave_a_way)
{
    Level *level =
        reading_level((LevelTexts){.map = "modifiers = old\n[grid]\nS......B\n........\n",
                                   .modifiers = HEADER "old,rules,,ruins=1\n"});
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    assert_int_equal(game->state.towers.count, 2);
    assert_int_equal(game->state.gold, level->map.gold);
    assert_int_equal(query_route_cost(game, 0), 9 * COST_STEP);
    assert_int_equal(query_refund(game, &game->state.towers.items[0]), 0);
    game_free(game);
    level_free(level);
}

TEST(a_third_tier_that_is_not_on_offer_is_refused)
{
    const char *const maps[] = {"third_tiers = none" GRID, "third_tiers = b" GRID,
                                "gold = 99" GRID};
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        Level *level = reading_level(
            (LevelTexts){.map = maps[i], .mod_towers = "id,cost,upgrades\na,1,b\nb,1,c\nc,1,\n"});
        Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
        const Command commands[] = {command_with_tower(COMMAND_BUILD, (Cell){0, 1}, "a"),
                                    command_with_tower(COMMAND_UPGRADE, (Cell){0, 1}, "b"),
                                    command_with_tower(COMMAND_UPGRADE, (Cell){0, 1}, "c")};
        assert_int_equal(game_apply(game, &commands[0]), REFUSAL_NONE);
        assert_int_equal(game_apply(game, &commands[1]), REFUSAL_NONE);
        assert_int_equal(game_apply(game, &commands[2]), i == 0 ? REFUSAL_LOCKED : REFUSAL_NONE);
        game_free(game);
        level_free(level);
    }
}

TEST(a_rank_and_a_trait_change_one_group_and_its_offspring)
{
    Level *level = reading_level(
        (LevelTexts){.waves = "wave,enemy,count,rank,trait\n1,grunt,1,,\n2,Grunt,1,Veteran,"
                              "shielded\n3,grunt,2,veteran,shielded\n",
                     .mod_enemies = "id,split,split_count\ngrunt,moth,2\n",
                     .modifiers = HEADER "veteran,enemies,,rank=veteran health*3 "
                                         "shield*3\nshielded,enemies,,shield+5 climb_cost=15\n"});
    const EnemyKind *kinds = level->catalog.enemies.items;
    const Group *groups = level->groups.items;
    const EnemyKind *veteran = &kinds[groups[1].enemy];
    assert_int_equal(kinds[groups[0].enemy].health, 30000);
    assert_int_equal(groups[1].enemy, groups[2].enemy);
    assert_int_equal(veteran->original, groups[0].enemy);
    assert_int_equal(veteran->rank, RANK_VETERAN);
    assert_int_equal(veteran->health, 90000);
    assert_int_equal(veteran->shield, 15000);
    assert_int_equal(veteran->costs.climb_cost, 20);
    assert_int_equal(kinds[veteran->split].health, 60000);
    level_free(level);
}

TEST(an_unknown_rank_is_only_a_warning)
{
    Report report = {0};
    Level *level =
        reading_parse((LevelTexts){.waves = "wave,enemy,count,rank\n1,grunt,1,3rd\n"}, &report);
    assert_non_null(level);
    reading_expect_problem(&report, "a.csv:2:11: warning: rank is '3rd'");
    report_free(&report);
    level_free(level);
}

TEST(a_bad_row_is_refused_with_its_place_and_cause)
{
    static const char *const cases[][2] = {
        {"m,towers,,damge*2", "modifiers.csv:2:11: unknown column 'damge'; did you mean 'damage'?"},
        {"m,towers,,damage", "2:11: a change is a column, one of"},
        {"m,towers,,damage*x", "2:18: damage is 'x', but must be a number"},
        {"m,towers,gnu,cost=1", "2:10: unknown tower 'gnu'"},
        {"m,enemies,,flies*2", "'flies' is not a number"},
        {"m,enemies,,split_count=9", "a modifier cannot change 'split_count'"},
        {"m,enemies,,speed=0", "out of range"},
        {"m,rules,gun,gold=1", "the rules have no rows"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        char *table = text_printf(HEADER "%s\n", cases[i][0]);
        reading_expect_error((LevelTexts){.modifiers = table}, cases[i][1]);
        free(table);
    }
    reading_expect_error(
        (LevelTexts){.map = "modifiers = kene" GRID, .modifiers = HEADER "keen,rules,,gold=1\n"},
        "a.map:1:13: unknown modifier 'kene'; did you mean 'keen'?");
}

TEST(a_bad_power_or_phase_is_refused_with_its_cause)
{
    static const char *const powers[][2] = {
        {"id,damage,radius\nzap,1,1", "'zap' is a new power, so it needs a recharge"},
        {"id,recharge,wall\nzap,1,yes", "it needs a duration"},
        {"id,recharge,damage\nzap,1,5", "it needs a radius"},
        {"id,recharge,mud_cost,duration\nzap,1,3,1", "must be a multiple of 10"},
    };
    static const char *const enemies[][2] = {
        {"id,swim_cost\ngrunt,2", "the swim_cost of 'grunt' is 2, but must be a multiple of 10"},
        {"id,next_phase,phase_at\ngrunt,two,\ntwo,,",
         "'two' is the next phase of 'grunt', so it needs a phase_at"},
        {"id,next_phase,phase_at\ngrunt,two,\ntwo,three,0.5\nthree,,0.5",
         "its phase_at must be lower"},
        {"id,next_phase,phase_at\ngrunt,two,\nmoth,two,\ntwo,,0.5",
         "'two' is a phase of another already"},
        {"id,next_phase\ngrunt,grunt", "offspring cycle: grunt -> grunt"},
        {"id,stands\ngrunt,yes", "'grunt' stands, so it needs a summon_count"},
    };
    for (int32_t i = 0; i < COUNT_OF(powers); i++) {
        reading_expect_error((LevelTexts){.powers = powers[i][0]}, powers[i][1]);
    }
    for (int32_t i = 0; i < COUNT_OF(enemies); i++) {
        reading_expect_error((LevelTexts){.mod_enemies = enemies[i][0]}, enemies[i][1]);
    }
}

TEST(a_decimal_comma_in_the_changes_is_read_or_refused)
{
    static const char *const tables[] = {
        "id;table;which;changes\nkeen;towers;gun;damage*1,25 cost=3\n",
        HEADER "keen,towers,gun,\"damage*1,25,cost=3\"\n",
        "id,changes,about\nkeen,\"damage*1.25 cost=3\",25% more\n",
    };
    for (int32_t i = 0; i < COUNT_OF(tables); i++) {
        Level *level =
            reading_level((LevelTexts){.map = "modifiers = keen" GRID, .modifiers = tables[i]});
        assert_int_equal(tower(level, "gun")->damage, 5000);
        assert_int_equal(tower(level, "gun")->cost, 3);
        level_free(level);
    }
    reading_expect_error((LevelTexts){.modifiers = "id,changes,about\nkeen,damage*1,25\n"},
                         "modifiers.csv:2:6: a decimal comma may have cut");
    reading_expect_error((LevelTexts){.modifiers = HEADER "keen,towers,,\"damage+1,200\"\n"},
                         "1,200");
}

TEST(a_spreadsheets_sum_is_not_taken_for_a_power_in_silence)
{
    Report report = {0};
    level_free(reading_parse(
        (LevelTexts){.powers = "id,recharge,wall,duration\nzap,1,yes,1\nTotal,1,yes,1\n"},
        &report));
    reading_expect_problem(&report, "powers.csv:3:1: warning: 'total' is read as one more row");
    report_free(&report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tower_is_changed_with_its_upgrades_and_within_its_range),
        cmocka_unit_test(a_modifier_of_the_rules_forbids_selling_and_limits_towers),
        cmocka_unit_test(a_rank_and_a_trait_change_one_group_and_its_offspring),
        cmocka_unit_test(an_unknown_rank_is_only_a_warning),
        cmocka_unit_test(a_bad_row_is_refused_with_its_place_and_cause),
        cmocka_unit_test(a_bad_power_or_phase_is_refused_with_its_cause),
        cmocka_unit_test(a_decimal_comma_in_the_changes_is_read_or_refused),
        cmocka_unit_test(a_spreadsheets_sum_is_not_taken_for_a_power_in_silence),
        cmocka_unit_test(a_modifier_brings_its_companions_once_even_in_a_ring),
        cmocka_unit_test(only_perks_and_one_of_the_levels_challenges_have_a_price),
        cmocka_unit_test(ruins_are_free_walls_that_always_leave_a_way),
        cmocka_unit_test(a_third_tier_that_is_not_on_offer_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
