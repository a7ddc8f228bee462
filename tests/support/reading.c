#include "support/reading.h"

#include <string.h>

#include "platform/platform.h"
#include "support/unit.h"

static const char small_towers[] = "id,cost,upgrades,damage,rate,range,health,speed\n"
                                   "wall,2,,,,,,\n"
                                   "gun,8,gatling,4,3,2.5,,\n"
                                   "gatling,20,,5,6,2.5,,\n"
                                   "frost,10,,1,1,2,,\n"
                                   "cannon,15,,9,1,3,,\n"
                                   "warden,,,5,2,2,100,3\n";
static const char small_enemies[] = "id,health,speed,bounty,flies\n"
                                    "grunt,30,1.5,2,no\n"
                                    "moth,20,1,2,yes\n";

static const char *or_else(const char *text, const char *fallback)
{
    return text ? text : fallback;
}

Level *reading_parse(LevelTexts texts, Report *report)
{
    Sources sources = {0};
    sources_set(&sources, SOURCE_MAP, "a.map", or_else(texts.map, "S...B\nS....\n"));
    sources_set(&sources, SOURCE_WAVES, "a.csv",
                or_else(texts.waves, "wave,enemy,count\n1,grunt,1"));
    sources_set(&sources, SOURCE_TOWERS, "base/towers.csv", or_else(texts.towers, small_towers));
    sources_set(&sources, SOURCE_ENEMIES, "base/enemies.csv",
                or_else(texts.enemies, small_enemies));
    sources_set(&sources, SOURCE_MOD_TOWERS, "towers.csv", texts.mod_towers);
    sources_set(&sources, SOURCE_MOD_ENEMIES, "enemies.csv", texts.mod_enemies);
    sources_read_table(&sources, SOURCE_TERRAIN, NULL, report);
    sources_set(&sources, SOURCE_MOD_TERRAIN, "terrain.csv", texts.mod_terrain);
    sources_set(&sources, SOURCE_POWERS, "powers.csv", texts.powers);
    sources_set(&sources, SOURCE_MODIFIERS, "modifiers.csv", texts.modifiers);
    Level *level = level_file_parse(&sources, report);
    sources_free(&sources);
    return level;
}

static void fail_with(const Report *report, const char *wanted)
{
    Text text = {0};
    report_describe(report, &text);
    fail_msg("wanted %s, but the report is:\n%s", wanted, text_string(&text));
}

Level *reading_level(LevelTexts texts)
{
    Report report = {0};
    Level *level = reading_parse(texts, &report);
    if (!level) {
        fail_with(&report, "a level");
    }
    report_free(&report);
    return level;
}

void reading_expect_error(LevelTexts texts, const char *expected)
{
    Report report = {0};
    Level *level = reading_parse(texts, &report);
    if (level || report.errors != 1 || !strstr(report_first_error(&report), expected)) {
        fail_with(&report, expected);
    }
    report_free(&report);
}

void reading_expect_problem(const Report *report, const char *expected)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        if (strstr(report->problems.items[i].headline, expected)) {
            return;
        }
    }
    fail_with(report, expected);
}

char *reading_scratch_path(const char *name)
{
    const char *scratch = getenv("SCRATCH");
    assert_non_null(scratch);
    return text_printf("%s/%s", scratch, name);
}

void reading_write(const char *name, const char *text)
{
    char *path = reading_scratch_path(name);
    assert_true(platform_make_parents(path));
    assert_true(platform_replace_file(path, text, strlen(text)));
    free(path);
}
