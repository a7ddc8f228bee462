#include "campaign/achievements.h"

#include <stdio.h>
#include <string.h>

#include "platform/platform.h"

enum {
    COLUMN_WHEN = 1
};

static const Field fields[] = {
    {FIELD_OF(Achievement, id, FIELD_ID)},
    [COLUMN_WHEN] = {"when", .type = FIELD_OTHER},
    {FIELD_OF(Achievement, name, FIELD_TEXT), .high = NAME_SIZE},
    {FIELD_OF(Achievement, about, FIELD_TEXT), .high = ABOUT_SIZE},
    {FIELD_OF(Achievement, picture, FIELD_TEXT), .high = NAME_SIZE},
};

const TableShape achievements_shape = {fields, COUNT_OF(fields), 3};

// A fact, then >=, <= or =, then a whole number.
static bool read_condition(Span word, Condition *condition)
{
    const char *sign = span_find(word, "<>=");
    const char *equals = span_find(word, "=");
    char name[ID_SIZE];
    char digits[ID_SIZE];
    int64_t figure = 0;
    if (equals == span_end(word) || equals > sign + 1 ||
        !span_copy(span_between(word.start, sign), name, sizeof name) ||
        !span_copy(span_between(equals + 1, span_end(word)), digits, sizeof digits) ||
        !text_to_integer(digits, &figure)) {
        return false;
    }
    int32_t fact = text_find(name, fact_names, FACT_COUNT);
    *condition = (Condition){(Fact)fact, *sign == '<' ? INT64_MIN : figure,
                             *sign == '>' ? INT64_MAX : figure};
    return fact >= 0;
}

static bool read_conditions(const Table *table, Achievement *achievement)
{
    Value when = table_value(table, COLUMN_WHEN);
    for (Span word = span_take_word(&when.text); word.length > 0;
         word = span_take_word(&when.text)) {
        if (achievement->condition_count == MAX_CONDITIONS) {
            report_error(table->report, when.place, "too many conditions: the limit is %d",
                         MAX_CONDITIONS);
            return false;
        }
        if (!read_condition(word, &achievement->conditions[achievement->condition_count++])) {
            report_error(table->report, when.place,
                         "'%.*s' is not a condition, such as stars>=10, towers<=4 or level=6",
                         word.length, word.start);
            return false;
        }
    }
    return true;
}

AchievementList achievements_parse(const Source *source, Report *report)
{
    AchievementList list = {0};
    Table table;
    bool is_open = table_open(&table, source, &achievements_shape, report);
    while (is_open && table_next(&table)) {
        Achievement achievement = {.condition_count = 0};
        if (table_read_row(&table, &achievement) && read_conditions(&table, &achievement)) {
            LIST_PUSH(&list, achievement);
        }
    }
    table_close(&table);
    return list;
}

AchievementList achievements_load(Report *report)
{
    Source source = {.path = platform_resource_path("data/achievements.csv")};
    source.text = text_file_read(source.path, NULL, report);
    AchievementList list = source.text ? achievements_parse(&source, report) : (AchievementList){0};
    free(source.text);
    free(source.path);
    return list;
}

bool achievements_hold(const Achievement *achievement, const Facts *facts)
{
    for (int32_t i = 0; i < achievement->condition_count; i++) {
        const Condition *condition = &achievement->conditions[i];
        int64_t figure = facts->of[condition->fact];
        if ((condition->fact >= FACT_LEVEL && !facts->has_game) || figure < condition->low ||
            figure > condition->high) {
            return false;
        }
    }
    return true;
}

static void name_deed(const Achievement *achievement, char name[DEED_SIZE])
{
    snprintf(name, DEED_SIZE, "achievement/%s", achievement->id);
}

bool achievements_is_earned(const Achievement *achievement, const Progress *progress)
{
    char name[DEED_SIZE];
    name_deed(achievement, name);
    return progress_deed(progress, name) > 0;
}

const Condition *achievements_goal(const Achievement *achievement)
{
    const Condition *first = &achievement->conditions[0];
    return achievement->condition_count == 1 && first->fact < FACT_LEVEL && first->low > 1 ? first
                                                                                           : NULL;
}

AchievementList achievements_award(Progress *progress, const Session *session)
{
    Campaign campaign = campaign_load_own();
    Facts facts = facts_of_progress(progress, &campaign);
    if (session) {
        facts_add_game(&facts, &campaign, session);
    }
    campaign_free(&campaign);

    Report told_in_their_menu = {0};
    AchievementList list = achievements_load(&told_in_their_menu);
    report_free(&told_in_their_menu);
    int32_t earned = 0;
    for (int32_t i = 0; i < list.count; i++) {
        const Achievement *achievement = &list.items[i];
        if (achievements_hold(achievement, &facts) &&
            !achievements_is_earned(achievement, progress)) {
            char name[DEED_SIZE];
            name_deed(achievement, name);
            progress_add_deed(progress, name, 1);
            list.items[earned++] = *achievement;
        }
    }
    list.count = earned;
    return list;
}
