// An edit of a map changes what was edited and nothing else.
#include <string.h>

#include "base/random.h"
#include "level/edit/map_edit.h"
#include "support/unit.h"

static Sources sources_of(const char *text)
{
    Report report = {0};
    Sources sources = {0};
    sources_set(&sources, SOURCE_MAP, "a.map", text);
    assert_true(sources_read_table(&sources, SOURCE_TERRAIN, NULL, &report));
    return sources;
}

static SymbolGrid read_symbols(const Sources *sources)
{
    Report unheard = {0};
    MapFile file;
    map_file_parse(&file, sources, &unheard);
    SymbolGrid symbols = symbol_grid_of(&file);
    map_file_free(&file);
    report_free(&unheard);
    return symbols;
}

static void expect_setting(const char *before, MapSetting setting, const char *value,
                           const char *after)
{
    Sources sources = sources_of(before);
    char *text = map_edit_setting(&sources, setting, value);
    assert_string_equal(text, after);
    free(text);
    sources_free(&sources);
}

// `symbols` is the new grid, its rows run together.
static void expect_grid(const char *before, int32_t width, const char *symbols, Cell shift,
                        const char *after)
{
    Sources sources = sources_of(before);
    SymbolGrid grid = {width, (int32_t)strlen(symbols) / width, text_duplicate(symbols)};
    char *text = map_edit_grid(&sources, &grid, shift);
    assert_string_equal(text, after);
    free(text);
    free(grid.symbols);
    sources_free(&sources);
}

TEST(a_value_is_replaced_in_its_place)
{
    expect_setting("# mine\n  GOLD:  60   # tight\n[grid]\nSB", MAP_GOLD, "75",
                   "# mine\n  GOLD:  75   # tight\n[grid]\nSB");
    expect_setting("gold =\n[grid]\nSB", MAP_GOLD, "5", "gold = 5\n[grid]\nSB");
    expect_setting("gold = # later\n[grid]\nSB", MAP_GOLD, "5", "gold = 5 # later\n[grid]\nSB");
    expect_setting("name = \"Pond\"\nSB", MAP_NAME, "Pond", "name = \"Pond\"\nSB");
}

TEST(a_new_setting_joins_the_others)
{
    expect_setting("lives = 3\ngold = 1\n\n# legend\n[grid]\nSB\n", MAP_MOVES, "8",
                   "lives = 3\ngold = 1\nmoves = 8\n\n# legend\n[grid]\nSB\n");
    expect_setting("# hello\n[grid]\nSB\n", MAP_GOLD, "9", "# hello\ngold = 9\n[grid]\nSB\n");
    expect_setting("# a bare grid\n SB\n", MAP_GOLD, "9", "# a bare grid\ngold = 9\n[grid]\n SB\n");
}

TEST(an_empty_value_takes_the_setting_away_but_not_its_comment)
{
    expect_setting("gold = 1\nlives = 2\nSB", MAP_GOLD, "", "lives = 2\nSB");
    expect_setting("gold = 1 # why\nSB", MAP_GOLD, "", "gold =  # why\nSB");
    expect_setting("SB", MAP_GOLD, "", "SB");
}

TEST(a_value_cannot_start_a_line_of_its_own)
{
    expect_setting("[grid]\nSB", MAP_NAME, "a\nwaves = x", "name = a waves = x\n[grid]\nSB");
}

TEST(painting_keeps_case_indentation_and_comments)
{
    expect_grid("[grid]\n  s..  \n# the middle\n\n  ..b\n# the end", 3, "S~...B", (Cell){0},
                "[grid]\n  s~.  \n# the middle\n\n  ..b\n# the end");
}

TEST(resizing_keeps_rows_with_their_comments)
{
    const char *map = " s.\n# between\n .b";
    expect_grid(map, 3, "....S...B...", (Cell){1, 1}, " ...\n .s.\n# between\n ..b\n ...");
    expect_grid(map, 1, "B", (Cell){-1, -1}, "# between\n b");
    expect_grid(map, 2, "S.", (Cell){0}, " s.\n# between");
}

TEST(unknown_cells_stay_until_they_are_painted_over)
{
    expect_grid("Sé.\n.xB\n...\n", 3, "S?#.~B...", (Cell){0}, "Sé#\n.~B\n...\n");
}

TEST(a_moving_ai_map_becomes_an_ordinary_one)
{
    expect_setting("type octile\nheight 2\nwidth 2\nmap\n.@\nWS\n", MAP_GOLD, "7",
                   "gold = 7\n[grid]\n.#\n~.\n");
}

TEST(any_grid_reads_back_as_it_was_drawn)
{
    static const char symbols[] = "._%#~^SB123456H";
    Sources sources = sources_of("# head\n\t#.s \n# a remark\n\tb.#\n###");
    Random random = {7};
    for (int32_t round = 0; round < 500; round++) {
        SymbolGrid old = read_symbols(&sources);
        SymbolGrid drawn =
            symbol_grid_create(1 + random_below(&random, 6), 1 + random_below(&random, 6));
        for (int32_t i = 0; i < drawn.width * drawn.height; i++) {
            drawn.symbols[i] = symbols[random_below(&random, (int32_t)strlen(symbols))];
        }
        int32_t anchor = random_below(&random, 2);
        Cell shift = {anchor * (drawn.width - old.width), anchor * (drawn.height - old.height)};
        char *text = map_edit_grid(&sources, &drawn, shift);
        free(sources.of[SOURCE_MAP].text);
        sources.of[SOURCE_MAP].text = text;

        SymbolGrid read = read_symbols(&sources);
        assert_int_equal(read.width, drawn.width);
        assert_int_equal(read.height, drawn.height);
        assert_memory_equal(read.symbols, drawn.symbols, (size_t)(read.width * read.height));
        assert_non_null(strstr(text, "# head\n"));
        assert_non_null(strstr(text, "# a remark"));
        free(old.symbols);
        free(drawn.symbols);
        free(read.symbols);
    }
    sources_free(&sources);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_value_is_replaced_in_its_place),
        cmocka_unit_test(a_new_setting_joins_the_others),
        cmocka_unit_test(an_empty_value_takes_the_setting_away_but_not_its_comment),
        cmocka_unit_test(a_value_cannot_start_a_line_of_its_own),
        cmocka_unit_test(painting_keeps_case_indentation_and_comments),
        cmocka_unit_test(resizing_keeps_rows_with_their_comments),
        cmocka_unit_test(unknown_cells_stay_until_they_are_painted_over),
        cmocka_unit_test(a_moving_ai_map_becomes_an_ordinary_one),
        cmocka_unit_test(any_grid_reads_back_as_it_was_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
