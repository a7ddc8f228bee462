// What can be said of the game's own campaign without playing it.
#include "level/level_file.h"
#include "level/level_list.h"
#include "support/unit.h"

enum {
    LEVELS = 24,
    REGION_LEVELS = 6,
    UNSEEN_HEALTH = 3 * MILLI, // from here on it takes a rank
    FIRST_LEVEL_WITH_A_WARDEN = 3,
};

typedef struct {
    Level *of[LEVELS];
} Levels;

static int load(void **state)
{
    Levels *levels = mem_alloc(1, sizeof *levels);
    LevelList list = level_list_load();
    Report report = {0};
    for (int32_t i = 0; i < list.count && list.items[i].origin == ORIGIN_GAME; i++) {
        Level *level = level_file_load(list.items[i].path, &report);
        assert_non_null(level);
        assert_in_range(level->map.order, 0, LEVELS);
        if (level->map.order > 0) {
            levels->of[level->map.order - 1] = level;
        } else {
            level_free(level);
        }
    }
    report_free(&report);
    level_list_free(&list);
    *state = levels;
    return 0;
}

static int unload(void **state)
{
    Levels *levels = *state;
    for (int32_t i = 0; i < LEVELS; i++) {
        level_free(levels->of[i]);
    }
    free(levels);
    return 0;
}

static void what_a_level_offers_stays_on_offer(void **state)
{
    const Levels *levels = *state;
    for (int32_t i = 1; i < LEVELS; i++) {
        const Catalog *before = &levels->of[i - 1]->catalog;
        const Catalog *now = &levels->of[i]->catalog;
        for (int32_t k = 0; k < now->towers.count; k++) {
            assert_true(before->towers.items[k].locked || !now->towers.items[k].locked);
        }
        for (int32_t k = 0; k < now->powers.count; k++) {
            assert_true(before->powers.items[k].locked || !now->powers.items[k].locked);
        }
        assert_int_equal(levels->of[i]->map.has_warden, i + 1 >= FIRST_LEVEL_WITH_A_WARDEN);
    }
}

static void enemies_look_as_tough_as_they_are_and_keep_apart(void **state)
{
    const Levels *levels = *state;
    for (int32_t i = 0; i < LEVELS; i++) {
        const Level *level = levels->of[i];
        for (int32_t k = 0; k < level->groups.count; k++) {
            const Group *group = &level->groups.items[k];
            const EnemyKind *kind = &level->catalog.enemies.items[group->enemy];
            const EnemyKind *plain = &level->catalog.enemies.items[kind->original];
            assert_in_range(group->health, 1, UNSEEN_HEALTH - 1);
            assert_true(10 * fixed_scale(group->interval, kind->speed) >= 8LL * plain->size);
        }
    }
}

static void each_region_ends_in_a_boss_not_met_before(void **state)
{
    const Levels *levels = *state;
    bool met[MAX_KINDS] = {0};
    for (int32_t i = 0; i < LEVELS; i++) {
        const Level *level = levels->of[i];
        int32_t last_wave = level->waves.items[level->waves.count - 1].first;
        bool ends_anew = false;
        for (int32_t k = 0; k < level->groups.count; k++) {
            const EnemyKind *kind = &level->catalog.enemies.items[level->groups.items[k].enemy];
            ends_anew = ends_anew || (k >= last_wave && kind->boss && !met[kind->original]);
            met[kind->original] = true;
        }
        assert_int_equal(level->map.landscape, i / REGION_LEVELS);
        assert_true(ends_anew || (i + 1) % REGION_LEVELS != 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_a_level_offers_stays_on_offer),
        cmocka_unit_test(enemies_look_as_tough_as_they_are_and_keep_apart),
        cmocka_unit_test(each_region_ends_in_a_boss_not_met_before),
    };
    return cmocka_run_group_tests(tests, load, unload);
}
