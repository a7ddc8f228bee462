// The editor without its screen: the tools, undo, and what it says of a level.
#include <string.h>

#include "base/random.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/editor/model/level_analysis.h"
#include "ui/editor/model/paint.h"
#include "ui/editor/model/wave_rows.h"
#include "ui/editor/model/win_check.h"

#define HEADER "wave,enemy,count\n"

static Document *open_texts(const char *map, const char *waves)
{
    reading_write("a.map", map);
    reading_write("a.csv", waves);
    reading_write("enemies.csv", "id,health,speed,bounty,shield,split,split_count\n"
                                 "pip,10,1,1,,,\npod,20,1,3,5,pip,2\n");
    Report report = {0};
    char *path = reading_scratch_path("a.map");
    Document *document = document_open(path, &report);
    assert_non_null(document);
    free(path);
    return document;
}

static const char *text_of(const Document *document, SourceRole role)
{
    return document->editable.sources.of[role].text;
}

static void paint(Document *document, Cell from, Cell to, char symbol, bool joins)
{
    CellList cells = {0};
    paint_rectangle(from, to, &cells);
    document_paint(document, &cells, symbol, joins);
    free(cells.items);
}

static Cell any_cell(Random *random, int32_t width, int32_t height)
{
    int32_t x = random_below(random, width);
    return (Cell){x, random_below(random, height)};
}

TEST(a_line_goes_by_sides_and_keeps_close_to_the_straight_one)
{
    Random random = {1};
    for (int32_t round = 0; round < 300; round++) {
        Cell from = any_cell(&random, 20, 20);
        Cell to = any_cell(&random, 20, 20);
        Cell way = {to.x - from.x, to.y - from.y};
        CellList cells = {0};
        paint_line(from, to, &cells);
        assert_int_equal(cells.count, abs(way.x) + abs(way.y) + 1);
        assert_true(cell_equal(cells.items[cells.count - 1], to));
        for (int32_t i = 1; i < cells.count; i++) {
            Cell at = cells.items[i];
            assert_int_equal(abs(at.x - cells.items[i - 1].x) + abs(at.y - cells.items[i - 1].y),
                             1);
            int32_t aside = abs((at.x - from.x) * way.y - (at.y - from.y) * way.x);
            assert_true(2 * aside <= abs(way.x) + abs(way.y));
        }
        free(cells.items);
    }
}

TEST(a_fill_does_not_slip_through_a_corner)
{
    Document *document = open_texts("..#.\n.#..\n#..B\n", HEADER);
    CellList cells = {0};
    paint_fill(&document->symbols, (Cell){0, 0}, &cells);
    document_paint(document, &cells, '~', false);
    assert_string_equal(text_of(document, SOURCE_MAP), "~~#.\n~#..\n#..B\n");
    free(cells.items);
    document_free(document);
}

TEST(a_checkpoint_and_the_warden_move_but_spawns_multiply)
{
    Document *document = open_texts("S1h...B\n", HEADER);
    paint(document, (Cell){3, 0}, (Cell){3, 0}, '1', false);
    paint(document, (Cell){4, 0}, (Cell){4, 0}, 'H', false);
    paint(document, (Cell){5, 0}, (Cell){5, 0}, 'S', false);
    assert_string_equal(text_of(document, SOURCE_MAP), "S..1HSB\n");
    document_free(document);
}

TEST(a_stroke_is_one_step_and_a_new_edit_ends_redo)
{
    Document *document = open_texts("S...B\n", HEADER);
    paint(document, (Cell){1, 0}, (Cell){1, 0}, '%', false);
    paint(document, (Cell){2, 0}, (Cell){2, 0}, '%', true);
    assert_int_equal(document_undo(document), SOURCE_MAP);
    assert_false(editable_level_is_changed(&document->editable));
    document_redo(document);
    assert_string_equal(text_of(document, SOURCE_MAP), "S%%.B\n");
    document_undo(document);
    paint(document, (Cell){3, 0}, (Cell){3, 0}, '_', false);
    assert_int_equal(document_redo(document), SOURCE_COUNT);
    assert_string_equal(text_of(document, SOURCE_MAP), "S.._B\n");
    document_free(document);
}

TEST(resizing_keeps_the_anchored_part)
{
    Document *document = open_texts("SB\n", HEADER);
    document_resize(document, 3, 2, (Cell){2, 2});
    assert_string_equal(text_of(document, SOURCE_MAP), "...\n.SB\n");
    document_resize(document, 4, 2, (Cell){1, 0});
    document_resize(document, 5, 2, (Cell){1, 0});
    assert_string_equal(text_of(document, SOURCE_MAP), ".....\n..SB.\n");
    document_resize(document, 3, 1, (Cell){0, 2});
    assert_string_equal(text_of(document, SOURCE_MAP), "..S\n");
    document_free(document);
}

TEST(a_bad_value_is_refused_and_changes_nothing)
{
    Document *document = open_texts("SB\n", HEADER "1,pip,2\n");
    Report report = {0};
    assert_false(document_set(document, MAP_LIVES, "0", &report));
    assert_false(wave_rows_set_cell(document, 0, WAVE_COUNT, "1.5", &report));
    assert_false(wave_rows_set_cell(document, 0, WAVE_NUMBER, "", &report));
    assert_int_equal(report.errors, 3);
    assert_false(editable_level_is_changed(&document->editable));
    report_free(&report);
    document_free(document);
}

TEST(waves_stay_numbered_without_a_gap)
{
    Document *document =
        open_texts("SB\n", "wave,enemy,count,health\n1,pip,1,2\n1,pod,2,\n2,pip,3,\n");
    wave_rows_add_wave(document, 1);
    assert_string_equal(text_of(document, SOURCE_WAVES),
                        "wave,enemy,count,health\n1,pip,1,2\n1,pod,2,\n2,pip,1,2.3\n2,pod,2,1.15\n"
                        "3,pip,3,\n");
    wave_rows_remove_wave(document, 1);
    wave_rows_remove_group(document, 0);
    wave_rows_remove_group(document, 0);
    wave_rows_add_group(document, 0);
    assert_string_equal(text_of(document, SOURCE_WAVES),
                        "wave,enemy,count,health\n1,pip,3,\n1,pip,3,\n");
    wave_rows_remove_wave(document, 1);
    wave_rows_add_wave(document, 1);
    assert_string_equal(text_of(document, SOURCE_WAVES), "wave,enemy,count,health\n1,grunt,8,\n");
    document_free(document);
}

static void edit_at_random(Document *document, Random *random)
{
    Report report = {0};
    Cell from = any_cell(random, document->symbols.width, document->symbols.height);
    Cell to = any_cell(random, document->symbols.width, document->symbols.height);
    int32_t row = random_below(random, max32(document->lines.count, 1));
    switch (document->lines.count == 0 ? 0 : random_below(random, 8)) {
    case 0:
        wave_rows_add_wave(document, max32(document->last_wave - from.x, 1));
        break;
    case 1:
        wave_rows_remove_group(document, row);
        break;
    case 2:
        wave_rows_set_cell(document, row, (WaveColumn)(WAVE_COUNT + from.x % 6), "2", &report);
        break;
    case 3:
        document_resize(document, 1 + random_below(random, 9), 1 + from.x, any_cell(random, 3, 3));
        break;
    case 4:
        document_set(document, from.x % 2 ? MAP_GOLD : MAP_NAME, to.x % 2 ? "7" : "", &report);
        break;
    default:
        paint(document, from, to, ".#~^SB12H"[random_below(random, 9)], false);
    }
    assert_int_equal(report.errors, 0);
}

TEST(any_edits_can_be_analysed_undone_and_redone)
{
    Document *document = open_texts("# é\n s...\n ...b", "Enemy;note;wave;count\npip;\"a\nb\";1;2");
    Random random = {3};
    LevelAnalysis analysis = {0};
    for (int32_t round = 0; round < 300; round++) {
        edit_at_random(document, &random);
        level_analysis_update(&analysis, document);
        assert_int_equal(analysis.weights.count, document->last_wave);
    }
    Sources edited = sources_copy(&document->editable.sources);
    while (document_undo(document) != SOURCE_COUNT) {
    }
    assert_false(editable_level_is_changed(&document->editable));
    while (document_redo(document) != SOURCE_COUNT) {
    }
    assert_string_equal(text_of(document, SOURCE_MAP), edited.of[SOURCE_MAP].text);
    assert_string_equal(text_of(document, SOURCE_WAVES), edited.of[SOURCE_WAVES].text);
    sources_free(&edited);
    level_analysis_free(&analysis);
    document_free(document);
}

TEST(a_wave_weighs_its_shields_and_offspring_whatever_the_map)
{
    Document *document = open_texts("S#B\n", "wave,enemy,count,health,bounty\n1,pod,3,2,2\n");
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.weights.items[0].enemies, 3 * 3);
    assert_int_equal(analysis.weights.items[0].health, 3 * 2 * (20 + 5 + 2 * 10));
    assert_int_equal(analysis.weights.items[0].bounty, 3 * 2 * (3 + 2 * 1));
    assert_int_equal(analysis.steps, 0);
    assert_int_equal(analysis.flight, 2 * MILLI);
    level_analysis_free(&analysis);
    document_free(document);
}

TEST(each_problem_knows_its_place_and_can_be_mended)
{
    Document *document = open_texts("glod = 1\nlives = 0\n[grid]\n ..x\n .#S\n ..\n",
                                    HEADER "1,pip,1\n2,pop,1\n3,pip,1,5\n");
    static const FindingPlace places[] = {FINDING_ON_LINE, FINDING_IN_SETTING, FINDING_IN_GRID,
                                          FINDING_IN_GRID, FINDING_ON_MAP,     FINDING_IN_ROW,
                                          FINDING_ON_LINE};
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.findings.count, COUNT_OF(places));
    for (int32_t i = 0; i < COUNT_OF(places); i++) {
        assert_int_equal(analysis.findings.items[i].place, places[i]);
    }
    assert_true(cell_equal(analysis.findings.items[2].cell, (Cell){2, 0}));
    assert_int_equal(analysis.findings.items[5].row, 1);
    assert_int_equal(analysis.findings.items[5].column, WAVE_ENEMY);

    Report report = {0};
    document_comment_out(document, SOURCE_MAP, analysis.findings.items[0].problem->line);
    document_comment_out(document, SOURCE_WAVES, analysis.findings.items[6].problem->line);
    document_set(document, MAP_LIVES, "3", &report);
    wave_rows_set_cell(document, 1, WAVE_ENEMY, "pod", &report);
    document_mend_grid(document);
    paint(document, (Cell){0, 1}, (Cell){0, 1}, 'B', false);
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.findings.count, 0);
    assert_int_equal(analysis.steps, 4);
    level_analysis_free(&analysis);
    document_free(document);
}

static void expect_win_check(const char *map, Result result)
{
    Document *document = open_texts(map, HEADER "1,pip,2\n");
    Report report = {0};
    WinCheck *win_check = win_check_start(&document->editable.sources, &report);
    while (win_check->stage != WIN_CHECK_READY) {
        win_check_work(win_check, 0.01);
    }
    Replay *replay = win_check_replay(win_check, &report);
    assert_true(replay_verify(replay, "win check", &report));
    assert_int_equal(replay->session->game->state.result, result);
    assert_true(win_check_is_about(win_check, &document->editable.sources));
    wave_rows_add_wave(document, 1);
    assert_false(win_check_is_about(win_check, &document->editable.sources));
    replay_free(replay);
    win_check_free(win_check);
    document_free(document);
}

TEST(a_win_check_comes_with_a_game_that_bears_it_out)
{
    expect_win_check("lives = 1\n[grid]\n.......\nS.....B\n.......\n", RESULT_WON);
    expect_win_check("lives = 1\n[grid]\nS__B\n", RESULT_LOST);
}

static const char *in_pirate(const void *self, const char *english, int64_t count)
{
    (void)self;
    (void)count;
    return strstr(english, "; add %d") ? "arr, %3$d more" : NULL;
}

TEST(a_problem_is_placed_by_its_code_and_told_in_the_authors_language)
{
    reading_write("short.map", "[grid]\n....\nS#\n.#.B\n");
    Report report = {0};
    char *path = reading_scratch_path("short.map");
    Document *document = document_open(path, &report);
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.findings.count, 1);
    assert_int_equal(analysis.findings.items[0].problem->code, PROBLEM_RAGGED_ROW);
    assert_int_equal(analysis.findings.items[0].place, FINDING_IN_GRID);
    Text text = {0};
    finding_describe(&analysis.findings.items[0], &(Language){.find = in_pirate}, &text);
    assert_string_equal(text_string(&text), "arr, 2 more");
    text_free(&text);
    level_analysis_free(&analysis);
    document_free(document);
    free(path);
}

TEST(the_routes_of_the_swimmers_that_the_waves_bring_are_found)
{
    reading_write("swim.map", "[grid]\n.....\n.~~~.\nS~~~B\n");
    reading_write("swim.csv", "wave,enemy,count\n1,grunt,1\n");
    char *path = reading_scratch_path("swim.map");
    Report report = {0};
    Document *document = document_open(path, &report);
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.shortcuts.count, 0);

    // It swims only in its second phase, and its young swim as it does.
    assert_true(wave_rows_set_cell(document, 0, WAVE_ENEMY, "leviathan", &report));
    level_analysis_update(&analysis, document);
    assert_int_equal(analysis.steps, 8);
    assert_int_equal(analysis.shortcuts.count, 1);
    assert_int_equal(analysis.shortcuts.items[0].steps, 4);
    level_analysis_free(&analysis);
    document_free(document);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_goes_by_sides_and_keeps_close_to_the_straight_one),
        cmocka_unit_test(a_fill_does_not_slip_through_a_corner),
        cmocka_unit_test(a_checkpoint_and_the_warden_move_but_spawns_multiply),
        cmocka_unit_test(a_stroke_is_one_step_and_a_new_edit_ends_redo),
        cmocka_unit_test(resizing_keeps_the_anchored_part),
        cmocka_unit_test(a_bad_value_is_refused_and_changes_nothing),
        cmocka_unit_test(waves_stay_numbered_without_a_gap),
        cmocka_unit_test(any_edits_can_be_analysed_undone_and_redone),
        cmocka_unit_test(a_wave_weighs_its_shields_and_offspring_whatever_the_map),
        cmocka_unit_test(each_problem_knows_its_place_and_can_be_mended),
        cmocka_unit_test(a_problem_is_placed_by_its_code_and_told_in_the_authors_language),
        cmocka_unit_test(a_win_check_comes_with_a_game_that_bears_it_out),
        cmocka_unit_test(the_routes_of_the_swimmers_that_the_waves_bring_are_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
