// An edit of a wave table changes what was edited and nothing else, and never writes a formula.
#include <string.h>

#include "level/edit/wave_edit.h"
#include "support/reading.h"
#include "support/unit.h"

typedef struct {
    Source source;
    WaveLines lines;
} Editing;

static Editing begin(const char *text)
{
    Source source = {text_duplicate("a.csv"), text_duplicate(text)};
    return (Editing){source, wave_edit_read(&source)};
}

static void expect(Editing editing, const char *after)
{
    char *text = wave_edit_write(&editing.source, &editing.lines);
    assert_string_equal(text, after);
    free(text);
    free(editing.lines.items);
    free(editing.source.path);
    free(editing.source.text);
}

static void expect_cell(const char *before, WaveColumn column, const char *value, const char *after)
{
    Editing editing = begin(before);
    text_copy(editing.lines.items[0].cells[column], ID_SIZE, value);
    expect(editing, after);
}

TEST(writing_what_was_read_changes_nothing)
{
    static const char *const tables[] = {
        "sep=;\nMy waves\n\nCount; Notes ;WAVE;enemy\n4.0;\"a;\nb\"; 1 ;\"Grunt\"\n;;;\n# end",
        "wave\tenemy\tcount\thealth\n1\tgrunt\t3\t1,5\n\t\t\t\n2\tmoth\t1\n",
        "wave|enemy|count|note\n1|grunt|3|=SUM(A1:A2)\n2|nobody|x|\n3|a|1|b|too many\n",
    };
    for (int32_t i = 0; i < COUNT_OF(tables); i++) {
        expect(begin(tables[i]), tables[i]);
    }
}

TEST(a_cell_keeps_its_padding_its_quotes_and_its_neighbours)
{
    expect_cell("note,wave,enemy,count\n\"a, b\",1, Grunt ,  4.0 \n", WAVE_COUNT, "12",
                "note,wave,enemy,count\n\"a, b\",1, Grunt ,  12 \n");
    expect_cell("wave,enemy,count\n\"1\",\"grunt\",\"4\"", WAVE_ENEMY, "moth",
                "wave,enemy,count\n\"1\",\"moth\",\"4\"");
    expect_cell("wave,enemy,count,delay,health\n1,grunt,4\n", WAVE_HEALTH, "2",
                "wave,enemy,count,delay,health\n1,grunt,4,,2\n");
}

TEST(decimals_are_written_as_the_table_has_them)
{
    expect_cell("wave;enemy;count;health\n1;grunt;4;1\n", WAVE_HEALTH, "1.5",
                "wave;enemy;count;health\n1;grunt;4;1,5\n");
    expect_cell("wave;enemy;count;health\n1;grunt;4;0.5\n", WAVE_HEALTH, "1.5",
                "wave;enemy;count;health\n1;grunt;4;1.5\n");
    expect_cell("wave,enemy,count,health\n1,grunt,4,1\n2,grunt,4,\"0,5\"\n", WAVE_HEALTH, "1.5",
                "wave,enemy,count,health\n1,grunt,4,\"1,5\"\n2,grunt,4,\"0,5\"\n");
}

TEST(three_decimals_are_never_taken_for_thousands)
{
    const char *after = "wave;enemy;count;health\n1;grunt;4;1.1250\n";
    expect_cell("wave;enemy;count;health\n1;grunt;4;0.5\n", WAVE_HEALTH, "1.125", after);
    Level *level = reading_level((LevelTexts){.waves = after});
    assert_int_equal(level->groups.items[0].health, 1125);
    level_free(level);
}

TEST(a_missing_column_is_added_before_any_remark)
{
    expect_cell("wave,enemy,count,note\n1,grunt,4\n# rest\n2,moth,1,x,# late\n", WAVE_DELAY, "3",
                "wave,enemy,count,note,delay\n1,grunt,4,,3\n# rest\n2,moth,1,x,,# late\n");
}

TEST(rows_come_and_go_among_the_comments)
{
    Editing editing = begin("note;count;wave;enemy\nx;1;1;grunt\n# two\ny;2;2;moth\nz;3;3;moth");
    editing.lines.items[1] = (WaveLine){.cells = {"2", "grunt", "9"}};
    editing.lines.count = 2;
    expect(editing, "note;count;wave;enemy\nx;1;1;grunt\n;9;2;grunt\n# two");
}

TEST(a_table_with_no_header_gets_one)
{
    Editing editing = begin("my plan\n");
    LIST_PUSH(&editing.lines, (WaveLine){.cells = {"1", "grunt", "8"}});
    expect(editing, "# my plan\nwave,enemy,count\n1,grunt,8\n");
}

TEST(nothing_written_can_run_as_a_formula)
{
    static const char *const cases[][2] = {
        {"=1+2", "12"},    {"+SUM(A1)", "SUMA1"}, {"-2+3", "23"},       {"@cmd", "cmd"},
        {"\t=A1", "A1"},   {"\r-A1", "A1"},       {"a,=A1", "aA1"},     {"a;=A1", "aA1"},
        {"\"\n=A1", "A1"}, {"＝A1", "A1"},        {"=-ice-b", "ice-b"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        char *enemy = text_printf("wave,enemy,count\n1,%s,4\n", cases[i][1]);
        char *count = text_printf("wave,enemy,count\n1,grunt,%s\n", cases[i][1]);
        expect_cell("wave,enemy,count\n1,grunt,4\n", WAVE_ENEMY, cases[i][0], enemy);
        expect_cell("wave,enemy,count\n1,grunt,4\n", WAVE_COUNT, cases[i][0], count);
        free(enemy);
        free(count);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writing_what_was_read_changes_nothing),
        cmocka_unit_test(a_cell_keeps_its_padding_its_quotes_and_its_neighbours),
        cmocka_unit_test(decimals_are_written_as_the_table_has_them),
        cmocka_unit_test(three_decimals_are_never_taken_for_thousands),
        cmocka_unit_test(a_missing_column_is_added_before_any_remark),
        cmocka_unit_test(rows_come_and_go_among_the_comments),
        cmocka_unit_test(a_table_with_no_header_gets_one),
        cmocka_unit_test(nothing_written_can_run_as_a_formula),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
