#include "level/tables/catalog_file.h"

#include "support/reading.h"
#include "support/unit.h"

static const TowerKind *tower(const Level *level, const char *id)
{
    int32_t index = catalog_find_tower(&level->catalog, id);
    assert_int_not_equal(index, NO_KIND);
    return &level->catalog.towers.items[index];
}

static const EnemyKind *enemy(const Level *level, const char *id)
{
    int32_t index = catalog_find_enemy(&level->catalog, id);
    assert_int_not_equal(index, NO_KIND);
    return &level->catalog.enemies.items[index];
}

static void expect_tower_error(const char *mod, const char *expected)
{
    reading_expect_error((LevelTexts){.mod_towers = mod}, expected);
}

static void expect_enemy_error(const char *mod, const char *expected)
{
    reading_expect_error((LevelTexts){.mod_enemies = mod}, expected);
}

TEST(a_new_tower_is_read_in_the_units_of_the_rules)
{
    Level *level = reading_level((LevelTexts){
        .mod_towers = "ID,cost,damage,rate,range,slow,Slow Time,stun,pulse,look,upgrades\n"
                      "Tar,12,3000000.5,1.5,2,40%,2.5,0.001,YES,Venom,pitch\n"
                      "pitch,30,,,,,,,,,\n"});
    const TowerKind *tar = tower(level, "tar");
    assert_string_equal(tar->name, "tar");
    assert_string_equal(tar->picture, "tar");
    assert_int_equal(tar->cost, 12);
    assert_int_equal(tar->damage, INT64_C(3000000500));
    assert_int_equal(tar->rate, 1500);
    assert_int_equal(tar->effects.slow, 400);
    assert_int_equal(tar->effects.slow_time, 150);
    assert_int_equal(tar->effects.stun, 1);
    assert_int_equal(tar->hits, HITS_GROUND);
    assert_int_equal(tar->look, LOOK_VENOM);
    assert_true(tar->pulse);
    assert_int_equal(tar->upgrade_count, 1);
    assert_int_equal(tar->upgrades[0], catalog_find_tower(&level->catalog, "pitch"));
    assert_int_equal(tower(level, "pitch")->tier, 2);
    level_free(level);
}

TEST(a_new_enemy_has_defaults_and_can_be_in_a_wave)
{
    Level *level = reading_level(
        (LevelTexts){.mod_enemies = "id,health,speed,split,split_count\nogre,90,1,Grunt,3",
                     .waves = "wave,enemy,count\n1,ogre,1"});
    const EnemyKind *ogre = enemy(level, "ogre");
    assert_int_equal(ogre->size, 700);
    assert_int_equal(ogre->lives, 1);
    assert_int_equal(ogre->split, catalog_find_enemy(&level->catalog, "grunt"));
    assert_ptr_equal(&level->catalog.enemies.items[level->groups.items[0].enemy], ogre);
    level_free(level);
}

TEST(an_override_changes_only_the_cells_that_it_gives)
{
    Level *plain = reading_level((LevelTexts){0});
    Level *modded = reading_level((LevelTexts){.mod_towers = "id,cost,damage,upgrades\ngun,9,,"});
    assert_int_equal(tower(modded, "gun")->cost, 9);
    modded->catalog.towers.items[catalog_find_tower(&modded->catalog, "gun")].cost = 8;
    assert_memory_equal(plain->catalog.towers.items, modded->catalog.towers.items,
                        (size_t)plain->catalog.towers.count * sizeof(TowerKind));
    level_free(modded);
    level_free(plain);
}

TEST(none_clears_a_link)
{
    Level *level = reading_level(
        (LevelTexts){.enemies = "id,health,speed,split,split_count\ngrunt,1,1,moth,2\nmoth,1,1,,",
                     .mod_enemies = "id,split\ngrunt,none",
                     .mod_towers = "id,upgrades\ngun,None"});
    assert_int_equal(tower(level, "gun")->upgrade_count, 0);
    assert_int_equal(enemy(level, "grunt")->split_count, 0);
    level_free(level);
}

TEST(the_order_of_a_mods_rows_does_not_matter)
{
    Level *a = reading_level((LevelTexts){.mod_towers = "id,cost\nzed,1\nabe,2"});
    Level *b = reading_level((LevelTexts){.mod_towers = "id,cost\nabe,2\nzed,1"});
    assert_int_equal(catalog_find_tower(&a->catalog, "zed"),
                     catalog_find_tower(&b->catalog, "zed"));
    level_free(a);
    level_free(b);
}

TEST(the_towers_setting_locks_the_rest)
{
    Level *level = reading_level((LevelTexts){.map = "towers = Frost, wall\nSB"});
    for (int32_t i = 0; i < level->catalog.towers.count; i++) {
        const TowerKind *kind = &level->catalog.towers.items[i];
        assert_int_equal(kind->locked, kind == tower(level, "cannon"));
    }
    level_free(level);
    reading_expect_error((LevelTexts){.map = "towers = frost canon\nSB"},
                         "a.map:1:16: unknown tower 'canon'; did you mean 'cannon'?");
    reading_expect_error((LevelTexts){.map = "towers = gatling\nSB"}, "offer 'gun'");
}

TEST(a_cycle_is_spelled_out_and_blamed_on_the_mod)
{
    expect_tower_error("id,upgrades\nfrost,cannon\ncannon,frost",
                       "towers.csv:3:1: upgrade cycle: frost -> cannon -> frost");
    expect_tower_error("id,upgrades\nfrost,frost", "upgrade cycle: frost -> frost");
    expect_enemy_error("id,split,split_count\ngrunt,grunt,1", "offspring cycle: grunt -> grunt");
}

TEST(offspring_are_bounded)
{
    expect_enemy_error("id,split_count\ngrunt,65", "from 0 to 64");
    expect_enemy_error("id,health,speed,split,split_count\na,1,1,b,64\nb,1,1,c,64\nc,1,1,grunt,64",
                       "one 'a' leads to more enemies than the limit of 100000");
    expect_enemy_error("id,split_count\ngrunt,2", "needs a split");
    expect_enemy_error("id,health,speed,summon,summon_count\na,1,1,grunt,2", "a summon_every");
}

TEST(a_bad_cell_is_one_error)
{
    expect_tower_error("id,slow,slow_time\nfrost,0.95,1", "towers.csv:2:7: slow is '0.95'");
    expect_tower_error("id,rate,range\nnew,1,far", "range is 'far'");
    expect_tower_error("id,hits\ngun,sky", "must be ground, air or both");
    expect_tower_error("id,tall\ngun,maybe", "must be yes or no");
    expect_tower_error("id,upgrades\ngun,gatling frots", "towers.csv:2:13: unknown tower 'frots'");
    expect_tower_error("id,upgrades\ngun,frost frost frost frost frost", "the limit is 4");
    expect_tower_error("id,cost\nbig gun,1", "an id is one word");
    expect_tower_error("id,cost\ngun,1\nGUN,2", "already has a row on line 2");
    expect_tower_error("id,damge\ngun,1", "did you mean 'damage'?");
    expect_enemy_error("id,health,speed\nogre,1,0", "speed is '0'");
}

TEST(columns_that_go_together_must_both_be_there)
{
    expect_tower_error("id,rate\nnew,1", "needs a range");
    expect_tower_error("id,burn\ngun,1", "needs a burn_time");
    expect_tower_error("id,min_range\ngun,3", "needs a longer range");
    expect_enemy_error("id,health\nogre,5", "needs health and a speed");
}

TEST(the_fixed_ids_keep_their_parts)
{
    expect_tower_error("id,rate,range\nwall,1,1", "the wall does not shoot");
    expect_tower_error("id,upgrades\nfrost,gun", "upgrades into 'gun', which nothing may");
    expect_tower_error("id,health,speed\nfrost,1,1", "the warden, and no tower, has health");
    reading_expect_error((LevelTexts){.towers = "id\nwall"}, "there must be a row for 'gun'");
    reading_expect_error((LevelTexts){.towers = "id\nwall\ngun", .map = "SHB"},
                         "a.map:1:2: the map has an H");
}

TEST(a_picture_cannot_be_outside_the_folder)
{
    expect_tower_error("id,picture\ngun,../x.png", "outside its own folder");
    expect_enemy_error("id,picture\ngrunt,/x.png", "outside its own folder");
}

TEST(too_many_kinds)
{
    Text mod = {0};
    text_add(&mod, "id\n");
    for (int32_t i = 0; i < 2 * MAX_KINDS; i++) {
        text_format(&mod, "t%d\n", i);
    }
    expect_tower_error(mod.chars, "too many kinds: the limit is 1024");
    text_free(&mod);
}

TEST(the_games_own_tables_raise_no_problem)
{
    Report report = {0};
    Catalog catalog;
    assert_true(level_file_load_catalog(&catalog, &report));
    assert_int_equal(report.problems.count, 0);
    catalog_free(&catalog);
}

TEST(only_a_share_takes_a_percentage_without_a_word)
{
    static const char *const columns[] = {"rate", "range", "splash", "shot_speed", "boost_damage"};
    for (int32_t i = 0; i < COUNT_OF(columns); i++) {
        Report report = {0};
        char *table = text_printf("id,%s\ngun,+150%%\n", columns[i]);
        level_free(reading_parse((LevelTexts){.mod_towers = table}, &report));
        assert_int_equal(report.errors, 0);
        assert_int_equal(report.problems.count, i + 1 < COUNT_OF(columns));
        report_free(&report);
        free(table);
    }
    Report report = {0};
    level_free(reading_parse((LevelTexts){.mod_enemies = "id,speed\ngrunt,150%\n"}, &report));
    reading_expect_problem(&report,
                           "enemies.csv:2:7: warning: speed is '150%', but it is not a share");
    report_free(&report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_tower_is_read_in_the_units_of_the_rules),
        cmocka_unit_test(a_new_enemy_has_defaults_and_can_be_in_a_wave),
        cmocka_unit_test(an_override_changes_only_the_cells_that_it_gives),
        cmocka_unit_test(none_clears_a_link),
        cmocka_unit_test(the_order_of_a_mods_rows_does_not_matter),
        cmocka_unit_test(the_towers_setting_locks_the_rest),
        cmocka_unit_test(a_cycle_is_spelled_out_and_blamed_on_the_mod),
        cmocka_unit_test(offspring_are_bounded),
        cmocka_unit_test(a_bad_cell_is_one_error),
        cmocka_unit_test(columns_that_go_together_must_both_be_there),
        cmocka_unit_test(the_fixed_ids_keep_their_parts),
        cmocka_unit_test(a_picture_cannot_be_outside_the_folder),
        cmocka_unit_test(too_many_kinds),
        cmocka_unit_test(the_games_own_tables_raise_no_problem),
        cmocka_unit_test(only_a_share_takes_a_percentage_without_a_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
