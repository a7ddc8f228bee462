#include "level/map_file.h"

#include "support/reading.h"
#include "support/unit.h"

#define GRID "#^~_%\nS1.2B\nH...#\n"

static void expect_grid(const Map *map, const char *expected)
{
    Text grid = {0};
    for (int32_t i = 0; i < map->width * map->height; i++) {
        Cell cell = map_cell(map, i);
        text_format(&grid, "%c%s", map_file_symbol(map, cell), cell.x + 1 < map->width ? "" : "\n");
    }
    assert_string_equal(text_string(&grid), expected);
    text_free(&grid);
}

static void expect_the_example(const char *text)
{
    Level *level = reading_level((LevelTexts){.map = text});
    assert_string_equal(level->map.name, "Pond: no. #2");
    assert_int_equal(level->map.gold, 60);
    assert_int_equal(level->map.moves, MOVES_8);
    assert_int_equal(level->map.course.visit, VISIT_ANY);
    expect_grid(&level->map, GRID);
    level_free(level);
}

static void expect_error(const char *map, const char *expected)
{
    reading_expect_error((LevelTexts){.map = map}, expected);
}

TEST(a_bare_grid_is_a_map_with_the_defaults)
{
    Level *level = reading_level((LevelTexts){.map = "#####\nB.S.B\nS...."});
    const Map *map = &level->map;
    assert_string_equal(map->name, "a");
    assert_int_equal(map->gold, 100);
    assert_int_equal(map->lives, 20);
    assert_int_equal(map->countdown, 20 * TICKS_PER_SECOND);
    assert_int_equal(map->moves, MOVES_4);
    assert_int_equal(map->course.visit, VISIT_ORDERED);
    assert_false(map->has_warden);
    assert_memory_equal(map->course.spawns.items, ((Cell[]){{2, 1}, {0, 2}}), 2 * sizeof(Cell));
    assert_memory_equal(map->course.bases.items, ((Cell[]){{0, 1}, {4, 1}}), 2 * sizeof(Cell));
    level_free(level);
}

TEST(the_other_settings)
{
    Level *level = reading_level((LevelTexts){
        .map = "about = Hi\nlives = 1e9\ncountdown = 2,5\nlandscape = snow\norder = 3\n"
               "tutorial = yes\ngold =\n" GRID});
    const Map *map = &level->map;
    assert_string_equal(map->about, "Hi");
    assert_int_equal(map->lives, MAX_LIVES);
    assert_int_equal(map->countdown, 150);
    assert_int_equal(map->landscape, LANDSCAPE_SNOW);
    assert_int_equal(map->order, 3);
    assert_int_equal(map->gold, 100);
    assert_true(map->tutorial && map->has_warden && cell_equal(map->home, (Cell){0, 2}));
    level_free(level);
}

TEST(a_clean_map)
{
    expect_the_example("name = Pond: no. #2\ngold = 60\nmoves = 8\nvisit = any\n\n[grid]\n" GRID);
}

TEST(colons_quotes_and_any_letter_case)
{
    expect_the_example("NAME: \"Pond: no. #2\"\nGold:60.0\nMoves=8.0\nVisit : ANY\n[ Grid ]\n"
                       "#^~_%\ns1.2b\nh...#");
}

TEST(spaces_blank_lines_and_comments)
{
    expect_the_example("#####\n# gold = 1\n  name = Pond: no. #2 \n\tgold = 60 # to start\n"
                       "moves = 8\nvisit = any\n [grid] # here\n\n  #^~_%\t\n# the road\n\n"
                       "\tS1.2B \n H...#\xc2\xa0\n\n#end\n");
}

TEST(settings_with_no_grid_mark)
{
    expect_the_example("# A pond\n#\n# with a road\nname = Pond: no. #2\ngold = 60\nmoves = "
                       "8\nvisit = any\n" GRID);
}

TEST(a_bad_setting_is_named)
{
    expect_error("glod = 5\n" GRID, "a.map:1:1: unknown setting 'glod'; did you mean 'gold'?");
    expect_error("gold = 1000000001\n" GRID, "a.map:1:8: gold is '1000000001'");
    expect_error("lives = 0\n" GRID, "from 1 to 1000000000");
    expect_error("gold = 1.000\n" GRID, "ambiguous");
    expect_error("gold = 1,000\n" GRID, "ambiguous");
    expect_error("moves = 6\n" GRID, "must be 4 or 8");
    expect_error("gold = 1\ngold = 2\n" GRID, "a.map:2:1: gold is already set on line 1");
    expect_error("gold 60\n[grid]\n" GRID, "a.map:1:1: a line above [grid] is a setting");
    expect_error("[grid]\n" GRID "gold = 5", "a.map:5:1: this setting is in the grid");
    expect_error("[gird]\n" GRID, "the only heading is [grid]");
}

TEST(a_ragged_row_is_the_one_that_differs_from_the_rest)
{
    expect_error("....\nS...B\n.....", "a.map:1:5: ragged row: it has 4 cells where the map is 5");
    expect_error(".....\n S....B\n.....", "a.map:2:7: ragged row");
}

TEST(an_unknown_cell_is_pointed_at)
{
    expect_error("S.x.B", "a.map:1:3: unknown cell 'x'");
    expect_error("S…B\n...", "a.map:1:2: unknown cell '…'");
    expect_error("#.7.#\nS...B", "a.map:1:3: unknown cell '7'");
    expect_error("S . B", "a row has no spaces");
}

TEST(a_row_that_starts_with_a_rock_is_not_dropped_as_a_comment)
{
    Report report = {0};
    assert_null(reading_parse((LevelTexts){.map = "S...B\n#...# two rocks\n##### wall"}, &report));
    reading_expect_problem(&report, "a.map:2:6: unknown cell ' '");
    reading_expect_problem(&report, "a.map:3:6: unknown cell ' '");
    report_free(&report);
    expect_error("#xxx#\nS...B", "a.map:1:2: unknown cell 'x'");
    expect_error("[grid]\nS...B\n#oooo", "a.map:3:2: unknown cell 'o'");

    Level *level = reading_level((LevelTexts){.map = "#\nS\nB\n#"});
    expect_grid(&level->map, "#\nS\nB\n#\n");
    level_free(level);
}

TEST(a_level_needs_its_ends_and_a_route)
{
    expect_error("", "the map has no grid");
    expect_error("....B", "no spawn");
    expect_error("S....", "no base");
    expect_error("S.B\n##~\n.^S", "a.map:3:3: spawn 2 has no route to a base");
    expect_error("moves = 8\nS#\n#B", "spawn 1 has no route");
    expect_error("S1B#2", "no route to checkpoint 2");
    expect_error("S13B", "a.map:1:3: there is a checkpoint 3 but no 2");
    expect_error("S11B", "a second '1'");
    expect_error("SHHB", "a second 'H'");
    level_free(reading_level((LevelTexts){.map = "SB#SB#B"}));
}

static char *repeat(const char *start, const char *piece, int32_t times)
{
    Text text = {0};
    text_add(&text, start);
    for (int32_t i = 0; i < times; i++) {
        text_add(&text, piece);
    }
    return text.chars;
}

static void expect_limit(const char *start, const char *piece, int32_t most, const char *expected)
{
    char *at_limit = repeat(start, piece, most);
    char *past_limit = repeat(start, piece, most + 1);
    level_free(reading_level((LevelTexts){.map = at_limit}));
    expect_error(past_limit, expected);
    free(past_limit);
    free(at_limit);
}

TEST(each_limit_is_exact_and_named)
{
    expect_limit("SB", ".", MAX_MAP_SIDE - 2, "too wide: the limit is 1024x1024");
    expect_limit("SB\n", "..\n", MAX_MAP_SIDE - 1, "too tall: the limit is 1024x1024");
    expect_limit("B", "S", MAX_SPAWNS, "too many spawns: the limit is 64");
    expect_limit("S", "B", MAX_BASES, "too many bases: the limit is 64");
}

TEST(a_long_name_is_cut_between_characters)
{
    char *name = repeat("name = ", "é", NAME_SIZE);
    char *map = text_printf("%s\n%s", name, GRID);
    char *kept = repeat("", "é", NAME_SIZE / 2 - 1);
    Report report = {0};
    Level *level = reading_parse((LevelTexts){.map = map}, &report);
    assert_non_null(level);
    assert_string_equal(level->map.name, kept);
    reading_expect_problem(&report, "a.map:1:8: warning: name is cut at the limit of 127 bytes");
    level_free(level);
    report_free(&report);
    free(kept);
    free(map);
    free(name);
}

static bool load(const char *text, Map *map, Report *report)
{
    reading_write("alone.map", text);
    char *path = reading_scratch_path("alone.map");
    bool ok = map_file_load(map, path, report);
    free(path);
    return ok;
}

TEST(a_map_alone_needs_no_ends)
{
    Report report = {0};
    Map map;
    assert_true(load(".#.", &map, &report));
    expect_grid(&map, ".#.\n");
    map_free(&map);
    assert_true(load("#\n#", &map, &report));
    expect_grid(&map, "#\n#\n");
    map_free(&map);
}

TEST(a_moving_ai_map)
{
    Report report = {0};
    Map map;
    assert_true(
        load("type octile\r\nheight 2\r\nwidth 4\r\nmap\r\n.GS@\r\nOTW.\r\n", &map, &report));
    expect_grid(&map, "...#\n##~.\n");
    assert_int_equal(map.course.spawns.count, 0);
    map_free(&map);

    assert_false(load("type octile\nheight 3\nwidth 1\nmap\n.\n..\n", &map, &report));
    reading_expect_problem(&report, "the height is given as 3, but 2 rows follow");
    reading_expect_problem(&report, ":6:2: ragged row");
    assert_false(load("type octile\nheight 99999\nwidth 1\nmap\n.\n", &map, &report));
    reading_expect_problem(&report, "from 1 to 1024");
    report_free(&report);
    expect_error("type octile\nheight 1\nwidth 2\nmap\nS.", "cannot be played");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bare_grid_is_a_map_with_the_defaults),
        cmocka_unit_test(the_other_settings),
        cmocka_unit_test(a_clean_map),
        cmocka_unit_test(colons_quotes_and_any_letter_case),
        cmocka_unit_test(spaces_blank_lines_and_comments),
        cmocka_unit_test(settings_with_no_grid_mark),
        cmocka_unit_test(a_bad_setting_is_named),
        cmocka_unit_test(a_ragged_row_is_the_one_that_differs_from_the_rest),
        cmocka_unit_test(an_unknown_cell_is_pointed_at),
        cmocka_unit_test(a_row_that_starts_with_a_rock_is_not_dropped_as_a_comment),
        cmocka_unit_test(a_level_needs_its_ends_and_a_route),
        cmocka_unit_test(each_limit_is_exact_and_named),
        cmocka_unit_test(a_long_name_is_cut_between_characters),
        cmocka_unit_test(a_map_alone_needs_no_ends),
        cmocka_unit_test(a_moving_ai_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
