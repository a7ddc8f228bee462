// Editing a mod's towers, enemies and powers, and the small game that shows them.
#include <string.h>

#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/editor/model/kind_rows.h"
#include "ui/editor/model/level_analysis.h"
#include "ui/editor/model/trial.h"
#include "ui/support/editing.h"

static Document *open_in(const char *folder)
{
    return editing_open(folder, "S...B\n", "wave,enemy,count\n1,grunt,2\n");
}

static bool set(Document *document, KindSort sort, const char *id, const char *column,
                const char *value)
{
    Report report = {0};
    bool is_taken =
        kind_rows_set_cell(document, sort, id, kind_edit_column(sort, column), value, &report);
    report_free(&report);
    return is_taken;
}

static void save(Document *document)
{
    Report report = {0};
    char *path = text_duplicate(document->editable.sources.of[SOURCE_MAP].path);
    assert_null(editable_level_find_clash(&document->editable, path));
    assert_true(document_save(document, path, &report));
    assert_false(editable_level_is_changed(&document->editable));
    free(path);
}

static const char *towers_of(const Document *document)
{
    return document->editable.sources.of[SOURCE_MOD_TOWERS].text;
}

TEST(only_what_differs_is_written)
{
    Document *document = open_in("differs");
    assert_true(set(document, SORT_TOWER, "gun", "tall", "no"));
    assert_null(towers_of(document));
    assert_true(set(document, SORT_TOWER, "gun", "cost", "99"));
    assert_true(set(document, SORT_TOWER, "gleaner", "tall", "yes"));
    assert_string_equal(towers_of(document), "id,cost,tall,inherit\ngun,99,,\ngleaner,,yes,yes\n");
    assert_true(set(document, SORT_TOWER, "gleaner", "tall", "no"));
    assert_string_equal(towers_of(document), "id,cost,tall,inherit\ngun,99,,\n");
    assert_false(set(document, SORT_TOWER, "gun", "slow", "40"));
    assert_false(set(document, SORT_TOWER, "gun", "name", " =A1"));
    while (document_undo(document) != SOURCE_COUNT) {
    }
    assert_null(towers_of(document));
    assert_false(editable_level_is_changed(&document->editable));
    document_free(document);
}

TEST(a_table_keeps_its_style_its_comments_and_its_notes)
{
    reading_write("style/towers.csv", "# mine\r\nID;Range;notes\r\ngun; 3,5 ;longer\r\n# end\r\n");
    Document *document = open_in("style");
    assert_true(set(document, SORT_TOWER, "gun", "range", "4.25"));
    assert_true(set(document, SORT_TOWER, "gun", "about", "A \"long\" bow; or so"));
    assert_true(set(document, SORT_TOWER, "gun", "upgrades", "scatter, gatling"));
    save(document);
    Text bytes = {0};
    Report report = {0};
    text_file_read_raw(document->editable.sources.of[SOURCE_MOD_TOWERS].path, MEBIBYTE, &bytes,
                       &report);
    assert_string_equal(
        bytes.chars,
        "# mine\r\nID;Range;notes;about;upgrades\r\n"
        "gun; 4,25 ;longer;\"A \"\"long\"\" bow; or so\";scatter gatling\r\n# end\r\n");
    text_free(&bytes);
    document_free(document);
}

TEST(every_column_has_its_words_and_reads_back_as_it_is_spelled)
{
    Document *document = open_in("columns");
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    static const char *const ids[SORT_COUNT] = {"frost", "blob", "meteor"};
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        const TableShape *shape = kind_edit_tables[sort].shape;
        for (int32_t i = COLUMN_ID + 1; i < shape->count; i++) {
            const Field *field = &shape->fields[i];
            if (text_same(field->name, "since") || text_same(field->name, "inherit")) {
                continue;
            }
            assert_true(field->group && field->label);
            Text value = {0};
            kind_edit_spell(&analysis.catalog, sort,
                            kind_edit_index(&analysis.catalog, sort, ids[sort]), i, &value);
            assert_true(set(document, sort, ids[sort], field->name, text_string(&value)));
            assert_false(editable_level_is_changed(&document->editable));
            text_free(&value);
        }
    }
    level_analysis_free(&analysis);
    document_free(document);
}

TEST(a_table_follows_the_disk_unless_it_has_unsaved_work)
{
    reading_write("disk/towers.csv", "id,cost\ngun,5\n");
    Document *document = open_in("disk");
    set(document, SORT_TOWER, "gun", "cost", "6");
    save(document);
    reading_write("disk/towers.csv", "id\n");
    document_read_tables(document);
    assert_string_equal(towers_of(document), "id\n");
    assert_int_equal(document_undo(document), SOURCE_COUNT);

    set(document, SORT_TOWER, "gun", "cost", "7");
    reading_write("disk/towers.csv", "id,cost\ngun,1\n");
    document_read_tables(document);
    assert_string_equal(towers_of(document), "id,cost\ngun,7\n");
    char *clash = editable_level_find_clash(&document->editable,
                                            document->editable.sources.of[SOURCE_MAP].path);
    assert_non_null(strstr(clash, "towers.csv"));
    free(clash);
    document_free(document);
}

TEST(a_new_table_can_be_undone_and_redone_across_saves)
{
    Document *document = open_in("again");
    set(document, SORT_ENEMY, "grunt", "armour", "3");
    save(document);
    document_undo(document);
    save(document);
    document_read_tables(document);
    editing_expect_file("again/enemies.csv", "id\n");
    document_redo(document);
    save(document);
    editing_expect_file("again/enemies.csv", "id,armour\ngrunt,3\n");
    document_free(document);
}

TEST(a_copy_takes_its_edited_tables_and_frames_to_a_folder_of_its_own)
{
    reading_write("theirs/towers.csv", "id,cost\ngun,5\n");
    reading_write("theirs/ogre/1.svg", "frame");
    reading_write("theirs/other/b.map", "SB\n");
    reading_write("theirs/other/b.svg", "not ours");
    Document *document = open_in("theirs");
    document->editable.needs_name = true;
    set(document, SORT_TOWER, "gun", "cost", "6");
    Report report = {0};
    char *path = reading_scratch_path("theirs/mine/a.map");
    assert_true(document_save(document, path, &report));
    editing_expect_file("theirs/towers.csv", "id,cost\ngun,5\n");
    editing_expect_file("theirs/mine/towers.csv", "id,cost\ngun,6\n");
    editing_expect_file("theirs/mine/ogre/1.svg", "frame");
    free(path);
    path = reading_scratch_path("theirs/mine/other");
    assert_false(platform_file_facts(path).exists);
    free(path);
    document_free(document);
}

TEST(waves_that_have_a_tables_name_are_not_written_over)
{
    reading_write("named/powers.csv", "wave,enemy,count\n1,grunt,1\n");
    Document *document = open_in("named");
    assert_false(set(document, SORT_POWER, "meteor", "radius", "2"));
    document_free(document);
}

TEST(a_problem_is_placed_at_its_cell)
{
    reading_write("wrong/enemies.csv", "id,speed,based_on\nogre,\"fast\",grunt\n");
    Document *document = open_in("wrong");
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    const Finding *finding = &analysis.findings.items[0];
    assert_int_equal(finding->place, FINDING_IN_KIND);
    assert_string_equal(finding->id, "ogre");
    assert_int_equal(finding->kind_column, kind_edit_column(SORT_ENEMY, "speed"));
    assert_null(trial_create(&document->editable.sources, SORT_ENEMY, "ogre"));
    level_analysis_free(&analysis);
    document_free(document);
}

static bool is_at_work(const Trial *trial)
{
    const State *state = &trial->game->state;
    if (trial->sort == SORT_POWER) {
        return trial->has_cast;
    }
    for (int32_t i = 0; trial->sort == SORT_ENEMY && i < state->enemies.count; i++) {
        if (state->enemies.items[i].kind == trial->index) {
            return true;
        }
    }
    for (int32_t i = 0; trial->sort == SORT_TOWER && i < state->towers.count; i++) {
        if (state->towers.items[i].weapon.kind == trial->index) {
            return true;
        }
    }
    return trial->sort == SORT_TOWER && trial->index == trial->level->catalog.warden &&
           state->warden.health > 0;
}

TEST(everything_in_the_games_tables_is_seen_at_work)
{
    Document *document = open_in("trials");
    LevelAnalysis analysis = {0};
    level_analysis_update(&analysis, document);
    int32_t unseen = 0;
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        for (int32_t i = 0; i < kind_edit_count(&analysis.catalog, sort); i++) {
            const char *id = kind_edit_row(&analysis.catalog, sort, i);
            Trial *trial = trial_create(&document->editable.sources, sort, id);
            while (!is_at_work(trial) && !trial_is_over(trial)) {
                trial_step(trial);
            }
            if (!is_at_work(trial)) {
                print_error("'%s' is never seen\n", id);
                unseen++;
            }
            trial_free(trial);
        }
    }
    assert_int_equal(unseen, 0);
    level_analysis_free(&analysis);
    document_free(document);
}

TEST(an_enemy_is_made_by_a_controller_alone)
{
    Driver driver = driver_start();
    editing_show(&driver, open_in("pad"));
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_LEFTSHOULDER);
    driver_choose(&driver, "sort-2", DEVICE_PAD);
    driver_choose(&driver, "kind-new", DEVICE_PAD);
    driver_choose(&driver, "file-confirm", DEVICE_PAD);
    driver_choose(&driver, "field-based_on", DEVICE_PAD);
    driver_choose(&driver, "pick-runner", DEVICE_PAD);
    driver_choose(&driver, "field-flies-2", DEVICE_PAD);
    driver_choose(&driver, "save", DEVICE_PAD);
    editing_expect_file("pad/enemies.csv",
                        "id,name,based_on,flies\nnew_enemy,New enemy,runner,yes\n");
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_differs_is_written),
        cmocka_unit_test(a_table_keeps_its_style_its_comments_and_its_notes),
        cmocka_unit_test(every_column_has_its_words_and_reads_back_as_it_is_spelled),
        cmocka_unit_test(a_table_follows_the_disk_unless_it_has_unsaved_work),
        cmocka_unit_test(a_new_table_can_be_undone_and_redone_across_saves),
        cmocka_unit_test(a_copy_takes_its_edited_tables_and_frames_to_a_folder_of_its_own),
        cmocka_unit_test(waves_that_have_a_tables_name_are_not_written_over),
        cmocka_unit_test(a_problem_is_placed_at_its_cell),
        cmocka_unit_test(everything_in_the_games_tables_is_seen_at_work),
        cmocka_unit_test(an_enemy_is_made_by_a_controller_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
