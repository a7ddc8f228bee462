#include "level/level_list.h"

#include "support/reading.h"
#include "support/unit.h"

// tests/run puts the user's folder here.
#define LEVELS "home/longway/levels/"

TEST(the_games_levels_come_in_order_and_raise_no_problem)
{
    LevelList level_list = level_list_load();
    assert_true(level_list.count > 0);
    int32_t campaign = 0;
    for (int32_t i = 0; i < level_list.count; i++) {
        const ListedLevel *entry = &level_list.items[i];
        assert_string_equal(report_first_error(&entry->report), "");
        assert_int_equal(entry->report.problems.count, 0);
        if (entry->origin == ORIGIN_GAME && entry->level->map.order > 0) {
            assert_int_equal(i, campaign);
            assert_int_equal(entry->level->map.order, ++campaign);
        }
        char id[NAME_SIZE];
        assert_true(level_list_id_of(entry->path, id));
        assert_string_equal(id, entry->id);
    }
    level_list_free(&level_list);
}

TEST(the_users_levels_come_last_and_a_bad_one_keeps_its_error)
{
    reading_write(LEVELS "pack/b.MAP", "name = Bee\nSB");
    reading_write(LEVELS "bad.map", "S#B");
    reading_write(LEVELS "z.map", "order = 1\nSB");
    reading_write(LEVELS "notes.txt", "SB");
    LevelList level_list = level_list_load();
    const ListedLevel *last = &level_list.items[level_list.count - 3];
    assert_int_not_equal(last[-1].origin, ORIGIN_USER);
    assert_string_equal(last[0].id, "user/z");
    assert_string_equal(last[1].name, "bad");
    assert_null(last[1].level);
    reading_expect_problem(&last[1].report, "no route");
    assert_ptr_equal(level_list_find(&level_list, "user/pack/b"), &last[2]);
    assert_string_equal(last[2].name, "Bee");
    assert_null(level_list_find(&level_list, "z"));
    level_list_free(&level_list);
}

static bool id_of(const char *name, char id[NAME_SIZE])
{
    reading_write(name, "SB");
    char *path = reading_scratch_path(name);
    bool found = level_list_id_of(path, id);
    free(path);
    return found;
}

TEST(odd_names_get_plain_distinct_ids_and_a_stray_map_has_none)
{
    char ids[2][NAME_SIZE];
    for (int32_t i = 0; i < 2; i++) {
        char *name = text_printf(LEVELS "%0*d.map", NAME_SIZE, i);
        assert_true(id_of(name, ids[i]));
        free(name);
    }
    assert_string_not_equal(ids[0], ids[1]);
    assert_true(id_of(LEVELS "caf\xe9\n.map", ids[0]));
    assert_memory_equal(ids[0], "user/caf?~", sizeof "user/caf?");
    assert_false(id_of("home/longway/levels2/a.map", ids[0]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_games_levels_come_in_order_and_raise_no_problem),
        cmocka_unit_test(the_users_levels_come_last_and_a_bad_one_keeps_its_error),
        cmocka_unit_test(odd_names_get_plain_distinct_ids_and_a_stray_map_has_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
