#include <string.h>

#include "puzzle/attempt.h"
#include "puzzle/puzzle_list.h"
#include "puzzle/puzzle_planner.h"
#include "puzzle/puzzle_record.h"
#include "support/unit.h"

#define YARD "[grid]\n.....\nS...B\n.....\n"

static Puzzle parse(const char *text)
{
    Source map = {text_duplicate("a.map"), text_duplicate(text)};
    Report report = {0};
    Puzzle puzzle = puzzle_parse("a", &map, false, &report);
    puzzle.report = report;
    free(map.path);
    free(map.text);
    return puzzle;
}

static void place_stored_maze(Attempt *attempt, const char *mazes, const char *id)
{
    char *start = text_printf("\n%s ", id);
    const char *line = strstr(mazes, start);
    assert_non_null(line);
    for (char *rest = strchr(line, ' '); *rest == ' ';) {
        Cell cell = {(int32_t)strtol(rest, &rest, 10), 0};
        cell.y = (int32_t)strtol(rest + 1, &rest, 10);
        assert_int_equal(attempt_toggle(attempt, cell), REFUSAL_NONE);
    }
    free(start);
}

// Tries every way to place the walls that are left on the cells from `first` on.
static int32_t longest_of_all(Attempt *attempt, int32_t first)
{
    const Map *map = &attempt->game->level->map;
    int32_t longest = attempt_length(attempt);
    for (int32_t i = first; attempt_walls_left(attempt) > 0 && i < (int32_t)map_size(map); i++) {
        if (attempt_toggle(attempt, map_cell(map, i)) == REFUSAL_NONE) {
            longest = max32(longest, longest_of_all(attempt, i + 1));
            attempt_toggle(attempt, map_cell(map, i));
        }
    }
    return longest;
}

TEST(a_stored_maze_earns_each_gold_and_the_walls_never_get_fewer)
{
    Report report = {0};
    char *file = text_file_read("tests/puzzle/mazes.txt", NULL, &report);
    char *mazes = text_printf("\n%s", file);
    PuzzleList list = puzzle_list_load();
    assert_int_equal(list.built_in, 30);
    for (int32_t i = 0; i < list.built_in; i++) {
        const Puzzle *puzzle = &list.items[i];
        assert_string_equal(report_first_error(&puzzle->report), "");
        assert_int_equal(puzzle->report.problems.count, 0);
        const Map *map = &puzzle->level->map;
        assert_int_equal(map->order, i + 1);
        assert_true(i == 0 || map->walls >= puzzle[-1].level->map.walls);
        Attempt attempt = attempt_begin(puzzle->level);
        if (map->walls <= 3) {
            assert_int_equal(longest_of_all(&attempt, 0), puzzle->best);
        }
        place_stored_maze(&attempt, mazes, puzzle->id);
        assert_int_equal(attempt_length(&attempt), puzzle->best);
        attempt_free(&attempt);
    }
    puzzle_list_free(&list);
    free(mazes);
    free(file);
}

TEST(medals_are_for_half_and_four_fifths_of_the_gain_and_all_of_it)
{
    Puzzle puzzle = {.bare = 10, .best = 25};
    static const int32_t cases[][2] = {{10, MEDAL_NONE},   {17, MEDAL_NONE},   {18, MEDAL_BRONZE},
                                       {21, MEDAL_BRONZE}, {22, MEDAL_SILVER}, {24, MEDAL_SILVER},
                                       {25, MEDAL_GOLD},   {26, MEDAL_GOLD}};
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(puzzle_medal_for(&puzzle, cases[i][0]), cases[i][1]);
    }
}

TEST(walls_are_counted_never_block_and_are_undone_by_the_gesture)
{
    Puzzle puzzle = parse("walls = 3\n" YARD);
    Attempt attempt = attempt_begin(puzzle.level);
    attempt_toggle(&attempt, (Cell){2, 0});
    attempt_toggle(&attempt, (Cell){2, 1});
    attempt_end_gesture(&attempt);
    assert_int_equal(attempt_length(&attempt), 6);
    assert_int_equal(attempt_toggle(&attempt, (Cell){2, 2}), REFUSAL_BLOCKS);
    assert_int_equal(attempt_toggle(&attempt, (Cell){0, 0}), REFUSAL_NONE);
    assert_int_equal(attempt_toggle(&attempt, (Cell){4, 0}), REFUSAL_GOLD);
    attempt_lay_out(&attempt, &(CellList){0});
    static const int32_t left[] = {3, 0, 1, 3};
    for (int32_t i = 0; i < COUNT_OF(left); i++) {
        assert_int_equal(attempt_walls_left(&attempt), left[i]);
        assert_int_equal(attempt_undo(&attempt), i + 1 < COUNT_OF(left));
    }
    assert_true(attempt_redo(&attempt));
    assert_int_equal(attempt_length(&attempt), 6);
    attempt_toggle(&attempt, (Cell){2, 1});
    assert_false(attempt_redo(&attempt));
    assert_int_equal(attempt_length(&attempt), 4);
    attempt_free(&attempt);
    puzzle_free(&puzzle);
}

TEST(a_bad_puzzle_says_where_and_why)
{
    static const char *const cases[][2] = {
        {YARD, "a.map:1:1: a puzzle must say how many walls"},
        {"name = A\nwalls = 0\n" YARD, "a.map:2:9: a puzzle must say how many walls"},
        {"walls = 2\nbest = 4\n" YARD, "a.map:2:8: with no walls the route is 4 steps"},
        {"walls = 2\n[grid]\nS...............................................B\n",
         "a.map:3:1: a puzzle can be up to 48"},
        {"walls = 2\n[grid]\nS#B\n", "a.map:3:"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Puzzle puzzle = parse(cases[i][0]);
        assert_null(puzzle.level);
        Text headline = {0};
        problem_translate_headline(&puzzle.report.problems.items[0], NULL, &headline);
        assert_memory_equal(text_string(&headline), cases[i][1], strlen(cases[i][1]));
        text_free(&headline);
        puzzle_free(&puzzle);
    }
}

TEST(the_planner_finds_the_best_of_all_with_either_of_its_methods)
{
    static const char *const maps[] = {
        "walls = 3\n" YARD, "walls = 3\nmoves = 8\n[grid]\n.....\nS...B\n.....\n.....\n"};
    for (int32_t i = 0; i < COUNT_OF(maps); i++) {
        Puzzle puzzle = parse(maps[i]);
        PuzzlePlanner *planner = puzzle_planner_create(&puzzle.level->map, 1);
        while (puzzle_planner_work(planner)) {
        }
        Attempt attempt = attempt_begin(puzzle.level);
        assert_int_equal(puzzle_planner_length(planner), longest_of_all(&attempt, 0));
        attempt_free(&attempt);
        puzzle_planner_free(planner);
        puzzle_free(&puzzle);
    }
}

TEST(a_day_has_its_date_and_always_the_same_map)
{
    assert_string_equal(daily_id(0).text, "daily-1970-01-01");
    assert_string_equal(daily_id(11016).text, "daily-2000-02-29");
    assert_string_equal(daily_id(20818).text, "daily-2026-12-31");
    assert_string_equal(daily_id(47541).text, "daily-2100-03-01");
    Text text = {0};
    daily_map(20808, &text);
    assert_string_equal(text_string(&text),
                        "name = 2026-12-21\nlandscape = meadow\nwalls = 6\n\n[grid]\n"
                        "......~~...\n"
                        "S...#.~~..B\n"
                        "..#........\n"
                        "....#....T.\n"
                        ".......T...\n"
                        ".T.......#.\n"
                        "...#.......\n");
    text_free(&text);
}

TEST(every_day_of_a_year_has_a_sound_puzzle)
{
    for (Day day = 20800; day < 20800 + 366; day++) {
        Puzzle puzzle = daily_puzzle(day);
        assert_int_equal(puzzle.report.problems.count, 0);
        assert_non_null(puzzle.level);
        puzzle_free(&puzzle);
    }
}

TEST(the_longest_maze_is_recalled_and_a_streak_waits_for_today)
{
    Progress progress = {0};
    Cell cells[] = {{12, 3}, {0, 7}};
    progress_add_deed(&progress, puzzle_record_maze_deed("a", &(CellList){cells, 2, 2}).text, 9);
    progress_add_deed(&progress, puzzle_record_maze_deed("a", &(CellList){cells, 1, 2}).text, 8);
    progress_add_deed(&progress, puzzle_record_maze_deed("ab", &(CellList){cells, 1, 2}).text, 99);
    CellList walls = puzzle_record_maze(&progress, "a");
    assert_int_equal(walls.count, 2);
    assert_memory_equal(walls.items, cells, sizeof cells);
    free(walls.items);

    progress_add_deed(&progress, "puzzle-medal/daily-1970-01-01", 1);
    progress_add_deed(&progress, "puzzle-medal/daily-1970-01-02", 3);
    static const int32_t streaks[] = {1, 2, 2, 0};
    for (Day today = 0; today < COUNT_OF(streaks); today++) {
        assert_int_equal(puzzle_record_streak(&progress, today), streaks[today]);
    }
    progress_free(&progress);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stored_maze_earns_each_gold_and_the_walls_never_get_fewer),
        cmocka_unit_test(medals_are_for_half_and_four_fifths_of_the_gain_and_all_of_it),
        cmocka_unit_test(walls_are_counted_never_block_and_are_undone_by_the_gesture),
        cmocka_unit_test(a_bad_puzzle_says_where_and_why),
        cmocka_unit_test(the_planner_finds_the_best_of_all_with_either_of_its_methods),
        cmocka_unit_test(a_day_has_its_date_and_always_the_same_map),
        cmocka_unit_test(every_day_of_a_year_has_a_sound_puzzle),
        cmocka_unit_test(the_longest_maze_is_recalled_and_a_streak_waits_for_today),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
