// A mod that was made before some of the game's own rows means what it meant then.
#include "support/reading.h"
#include "support/unit.h"

static const TowerKind *tower(const Level *level, const char *id)
{
    return &level->catalog.towers.items[catalog_find_tower(&level->catalog, id)];
}

static const EnemyKind *enemy(const Level *level, const char *id)
{
    return &level->catalog.enemies.items[catalog_find_enemy(&level->catalog, id)];
}

// With the game's real tables.
static Level *load(const char *towers, const char *enemies, Report *report)
{
    reading_write("mod/a.map", "S...B\n");
    reading_write("mod/towers.csv", towers);
    reading_write("mod/enemies.csv", enemies);
    char *path = reading_scratch_path("mod/a.map");
    Level *level = level_file_load(path, report);
    free(path);
    return level;
}

TEST(its_own_row_of_a_newer_id_inherits_nothing)
{
    Report report = {0};
    Level *level = load("id,cost,damage,rate,range\nplague,9,1,1,2\nbelfry,9,1,1,2\n",
                        "id,health,speed\nspider,7,2\nwidow,9,1\nrift,5,1\n", &report);
    assert_int_equal(report.problems.count, 0);
    assert_int_equal(tower(level, "plague")->effects.burn, 0);
    assert_int_equal(tower(level, "plague")->tier, 1);
    assert_int_equal(tower(level, "venom")->upgrade_count, 0);
    assert_false(
        catalog_can_build(&level->catalog, catalog_find_tower(&level->catalog, "carillon")));
    assert_int_equal(enemy(level, "spider")->costs.climb_cost, 0);
    assert_int_equal(enemy(level, "widow")->next_phase, NO_KIND);
    assert_false(enemy(level, "widow")->boss);
    assert_false(enemy(level, "rift")->stands);
    assert_int_equal(enemy(level, "hexer_conjuring")->brings_count, 0);
    assert_false(catalog_is_original(&level->catalog,
                                     catalog_find_enemy(&level->catalog, "widow_climbing")));
    level_free(level);
}

TEST(every_newer_id_can_be_its_own_at_once)
{
    Report report = {0};
    Level *stock = load("id\n", "id\n", &report);
    Text towers = {0};
    Text enemies = {0};
    text_add(&towers, "id,cost\n");
    text_add(&enemies, "id,health,speed\n");
    for (int32_t i = 0; i < stock->catalog.towers.count; i++) {
        const TowerKind *kind = &stock->catalog.towers.items[i];
        text_format(&towers, "%s%s,5\n", kind->history.since > 1 ? "" : "# ", kind->id);
    }
    for (int32_t i = 0; i < stock->catalog.enemies.count; i++) {
        const EnemyKind *kind = &stock->catalog.enemies.items[i];
        text_format(&enemies, "%s%s,5,1\n", kind->history.since > 1 ? "" : "# ", kind->id);
    }
    Level *level = load(text_string(&towers), text_string(&enemies), &report);
    assert_int_equal(report.problems.count, 0);
    for (int32_t i = 0; i < level->catalog.enemies.count; i++) {
        const EnemyKind *kind = &level->catalog.enemies.items[i];
        assert_int_equal(kind->next_phase, NO_KIND);
        assert_true(walk_costs_equal(kind->costs, (WalkCosts){0}));
    }
    level_free(level);
    level_free(stock);
    text_free(&enemies);
    text_free(&towers);
}

TEST(a_newer_upgrade_that_it_cuts_off_is_not_put_on_sale)
{
    Report report = {0};
    Level *level = load("id,upgrades\nvenom,gatling\n", "id,speed\ncolossus,2\n", &report);
    assert_false(catalog_can_build(&level->catalog, catalog_find_tower(&level->catalog, "plague")));
    assert_int_equal(enemy(level, "colossus_rampaging")->speed, 2000);
    level_free(level);
}

TEST(a_newer_mod_says_inherit_to_change_a_newer_row)
{
    Report report = {0};
    Level *level = load("id\n", "id,health,inherit\nspider,7,yes\n", &report);
    assert_int_equal(enemy(level, "spider")->health, 7000);
    assert_true(enemy(level, "spider")->costs.climb_cost > 0);
    level_free(level);
    assert_null(load("id\n", "id,health\nspider,7\n", &report));
    reading_expect_problem(&report, "add a column 'inherit' with yes");
    report_free(&report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(its_own_row_of_a_newer_id_inherits_nothing),
        cmocka_unit_test(every_newer_id_can_be_its_own_at_once),
        cmocka_unit_test(a_newer_upgrade_that_it_cuts_off_is_not_put_on_sale),
        cmocka_unit_test(a_newer_mod_says_inherit_to_change_a_newer_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
