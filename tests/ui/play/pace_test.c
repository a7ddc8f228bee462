// The tick clock, the stats that the panel shows, and a playtest's start.
#include <string.h>

#include "session/playtest.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/describe/kind_stats.h"
#include "ui/play/model/clock.h"

static const char lane[] = "gold = 500\n[grid]\nH........\nS.......B\n.........\n";

TEST(each_speed_plays_its_multiple_of_real_time_at_any_frame_rate)
{
    const int32_t rates[] = {24, 60, 144};
    for (Speed speed = 0; speed < SPEED_COUNT; speed++) {
        for (int32_t i = 0; i < COUNT_OF(rates); i++) {
            Clock clock = {.speed = speed};
            Ticks ticks = 0;
            for (int32_t frame = 0; frame < 10 * rates[i]; frame++) {
                ticks += clock_advance(&clock, 1.0 / rates[i]);
            }
            Ticks wanted = 10 * TICKS_PER_SECOND * clock_multiple(speed);
            assert_in_range(ticks, wanted - 1, wanted);
        }
    }
}

TEST(a_stall_is_not_made_up_for)
{
    Clock clock = {0};
    assert_in_range(clock_advance(&clock, 30), 1, TICKS_PER_SECOND / 10);
}

TEST(a_step_takes_the_warden_one_cell_and_then_waits)
{
    Session *scene = scene_create(lane, "1,grunt,1,1,0");
    scene_do(scene, "move 8 0");
    Clock clock = {.speed = SPEED_16X};
    for (int32_t x = 1; x <= 3; x++) {
        clock_step(&clock, scene->level);
        for (int32_t frame = 0; frame < 100; frame++) {
            scene_run(scene, clock_advance(&clock, 0.016));
        }
        assert_in_range(scene->game->state.warden.motion.at.x, x * MILLI - 50, x * MILLI + 50);
        assert_false(clock_runs(&clock));
    }
    session_free(scene);
}

static void assert_rate_is_real(const char *const *commands, int32_t count)
{
    enum {
        SECONDS = 10
    };
    Session *scene = scene_create("gold = 500\n[grid]\n...\nS.B\n", "1,snail,1,1,0");
    for (int32_t i = 0; i < count; i++) {
        scene_do(scene, commands[i]);
    }
    const Weapon *weapon = &query_tower(scene->game, (Cell){1, 0})->weapon;
    Firepower power = query_firepower(scene->game, weapon);
    KindStats stats = kind_stats_tower(NULL, &scene->level->catalog, weapon->kind, &power);
    double shown = strtod(kind_stats_find(&stats, STAT_RATE)->text, NULL);

    scene->level->catalog.towers.items[weapon->kind].damage = 1; // so that the snail lasts
    scene_do(scene, "wave");
    scene_run(scene, 2 * TICKS_PER_SECOND);
    assert_int_equal(scene_count(scene, EVENT_FIRED, SECONDS * TICKS_PER_SECOND),
                     (int32_t)(shown * SECONDS + 0.5));
    session_free(scene);
}

// Seven shots a second do not divide sixty ticks, which is where such stats go wrong.
TEST(the_shown_rate_of_fire_is_the_real_one)
{
    const char *const commands[] = {"build gun 1 0", "upgrade 1 0 gatling", "build beacon 2 0"};
    for (int32_t count = 1; count <= COUNT_OF(commands); count++) {
        assert_rate_is_real(commands, count);
    }
}

static bool has_trait(const KindStats *stats, const char *trait)
{
    bool found = false;
    for (int32_t i = 0; i < stats->trait_count; i++) {
        found = found || strcmp(stats->traits[i], trait) == 0;
    }
    return found;
}

TEST(stats_come_from_the_rows)
{
    Session *scene = scene_create(lane, "1,grunt,1,1,0");
    const Catalog *catalog = &scene->level->catalog;
    KindStats frost = kind_stats_tower(NULL, catalog, catalog_find_tower(catalog, "frost"), NULL);
    assert_true(has_trait(&frost, "Slows by 50% for 2 s"));
    assert_string_equal(kind_stats_find(&frost, STAT_DAMAGE)->text, "0.001");
    KindStats wall = kind_stats_tower(NULL, catalog, catalog->wall, NULL);
    assert_int_equal(wall.stat_count + wall.trait_count, 0);

    KindStats troll = kind_stats_enemy(NULL, catalog, catalog_find_enemy(catalog, "troll"), 2500);
    assert_string_equal(kind_stats_find(&troll, STAT_HEALTH)->text, "250");
    assert_true(has_trait(&troll, "Regrows 15 health a second"));
    assert_null(kind_stats_find(&troll, STAT_ARMOUR));
    session_free(scene);
}

TEST(a_playtest_starts_at_its_wave_with_the_gold_of_the_earlier_ones)
{
    Session *scene = scene_create(lane, "1,grunt,2,1,0\n2,grunt,5,1,0\n3,moth,1,1,0");
    assert_int_equal(playtest_skip_to(scene, 3), 2);
    assert_int_equal(scene->game->state.gold, 500 + 7 * 3);
    scene_do(scene, "wave");
    scene_run(scene, 2);
    assert_int_equal(scene_enemy(scene, 1)->kind,
                     catalog_find_enemy(&scene->level->catalog, "moth"));
    scene_finish(scene);
    assert_int_equal(scene->game->state.result, RESULT_WON);
    assert_true(scene->unranked);
    session_free(scene);
}

TEST(skipping_a_wave_pays_for_its_offspring_too)
{
    Session *scene = scene_create(lane, "1,blob,10,1,0\n2,grunt,1,1,0");
    Catalog *catalog = &scene->level->catalog;
    EnemyKind *blob = &catalog->enemies.items[catalog_find_enemy(catalog, "blob")];
    assert_int_equal(blob->split_count, 3);
    blob->bounty = 2;
    catalog->enemies.items[blob->split].bounty = 1;
    playtest_skip_to(scene, 2);
    assert_int_equal(scene->game->state.gold, 500 + 50);
    session_free(scene);
}

static const char *find_german(const void *self, const char *english, int64_t count)
{
    (void)self;
    if (strcmp(english, "Costs %d life") == 0) {
        return count == 1 ? "Kostet %d Leben" : "Kostet ganze %d Leben";
    }
    return strcmp(english, "Health") == 0 ? "Gesundheit" : NULL;
}

TEST(stats_are_worded_in_the_language_and_found_by_id)
{
    Session *scene = scene_create(lane, "1,grunt,1,1,0");
    const Catalog *catalog = &scene->level->catalog;
    Language german = {.find = find_german};
    KindStats stats =
        kind_stats_enemy(&german, catalog, catalog_find_enemy(catalog, "fortress"), MILLI);
    assert_string_equal(kind_stats_find(&stats, STAT_HEALTH)->label, "Gesundheit");
    assert_true(has_trait(&stats, "Kostet ganze 3 Leben"));
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_speed_plays_its_multiple_of_real_time_at_any_frame_rate),
        cmocka_unit_test(a_stall_is_not_made_up_for),
        cmocka_unit_test(a_step_takes_the_warden_one_cell_and_then_waits),
        cmocka_unit_test(the_shown_rate_of_fire_is_the_real_one),
        cmocka_unit_test(stats_come_from_the_rows),
        cmocka_unit_test(a_playtest_starts_at_its_wave_with_the_gold_of_the_earlier_ones),
        cmocka_unit_test(skipping_a_wave_pays_for_its_offspring_too),
        cmocka_unit_test(stats_are_worded_in_the_language_and_found_by_id),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
