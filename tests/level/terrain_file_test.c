// Terrain is what its table says, for the readers and for the rules.
#include "sim/query.h"
#include "support/reading.h"
#include "support/unit.h"

#define HEADER "id,symbol,cost,buildable,blocks_sky,look\n"

static Refusal build_wall(Game *game, int32_t x, int32_t y)
{
    Command command = command_with_tower(COMMAND_BUILD, (Cell){x, y}, "wall");
    return game_apply(game, &command);
}

TEST(a_new_row_is_walked_built_on_and_sold_at_its_own_cost)
{
    Level *level = reading_level(
        (LevelTexts){.map = "SxB\n%%%\n", .mod_terrain = HEADER "marsh,X,30,yes,,mud\n"});
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    assert_int_equal(map_terrain(&level->map, (Cell){1, 0})->look, TERRAIN_MUD);
    assert_int_equal(query_route_cost(game, 0), 40);
    assert_int_equal(build_wall(game, 1, 1), REFUSAL_TERRAIN);
    assert_int_equal(build_wall(game, 1, 0), REFUSAL_NONE);
    assert_int_equal(query_route_cost(game, 0), 70);
    assert_int_equal(game_apply(game, &(Command){COMMAND_SELL, .cell = {1, 0}}), REFUSAL_NONE);
    assert_int_equal(query_route_cost(game, 0), 40);
    game_free(game);
    level_free(level);
}

TEST(a_mod_changes_only_the_cells_that_it_fills)
{
    Level *level = reading_level((LevelTexts){
        .map = "S~B\n.#%\n", .mod_terrain = HEADER "water,,50\nrock,,,,yes\nmud,,none\n"});
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    assert_int_equal(query_route_cost(game, 0), 60);
    assert_int_equal(grid_cost(query_air(game), (Cell){1, 1}), COST_BLOCKED);
    assert_int_equal(grid_cost(query_ground(game), (Cell){2, 1}), COST_BLOCKED);
    assert_int_equal(map_terrain(&level->map, (Cell){1, 0})->look, TERRAIN_WATER);
    game_free(game);
    level_free(level);
}

TEST(a_row_that_the_rules_cannot_use_is_refused_with_its_place_and_cause)
{
    static const char *const cases[][2] = {
        {"ice,,10", "terrain.csv:2:1: 'ice' needs a symbol"},
        {"ice,%,10", "terrain.csv:2:1: 'mud' has the symbol '%' already"},
        {"ice,s,10", "terrain.csv:2:5: a symbol is one letter"},
        {"ice,ii,10", "terrain.csv:2:5: a symbol is one letter"},
        {"ice,I,2", "terrain.csv:2:7: cost must be a multiple of 10"},
        {"ice,I,260", "terrain.csv:2:7: "},
        {"ice,I,,yes", "'ice' is buildable, so it needs a cost"},
        {"ice,I,10,,yes", "'ice' blocks the sky, so it must stop walkers too"},
        {"grass,G", "the first terrain is open ground"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        char *table = text_printf(HEADER "%s\n", cases[i][0]);
        reading_expect_error((LevelTexts){.map = "SB\n", .mod_terrain = table}, cases[i][1]);
        free(table);
    }
}

TEST(a_map_too_dear_to_search_is_refused)
{
    Text map = {0};
    text_add(&map, "SB");
    for (int32_t i = 2; i < 400 * 400; i++) {
        text_add(&map, i % 400 == 0 ? "\n." : ".");
    }
    reading_expect_error(
        (LevelTexts){.map = text_string(&map), .mod_terrain = HEADER "grass,,250\n"},
        "add up to more than the limit");
    text_free(&map);
}

TEST(a_level_called_terrain_keeps_its_waves)
{
    reading_write("old/terrain.map", "S.B\n");
    reading_write("old/terrain.csv", "wave,enemy,count\n1,grunt,7\n");
    reading_write("new/terrain.map", "SIB\n");
    reading_write("new/terrain.csv", HEADER "ice,I,10,,,\n");
    const char *const names[] = {"old/terrain.map", "new/terrain.map"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        Report report = {0};
        char *path = reading_scratch_path(names[i]);
        Level *level = level_file_load(path, &report);
        assert_int_equal(report.problems.count, 0);
        assert_int_equal(level->waves.count == 1, i == 0);
        level_free(level);
        free(path);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_row_is_walked_built_on_and_sold_at_its_own_cost),
        cmocka_unit_test(a_mod_changes_only_the_cells_that_it_fills),
        cmocka_unit_test(a_row_that_the_rules_cannot_use_is_refused_with_its_place_and_cause),
        cmocka_unit_test(a_map_too_dear_to_search_is_refused),
        cmocka_unit_test(a_level_called_terrain_keeps_its_waves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
