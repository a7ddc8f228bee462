#include "campaign/achievements.h"

#include <string.h>

#include "parse/paths.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

static AchievementList parse(const char *rows, Report *report)
{
    Source source = {text_duplicate("a.csv"), text_printf("id,name,when\n%s", rows)};
    AchievementList list = achievements_parse(&source, report);
    free(source.text);
    free(source.path);
    return list;
}

TEST(a_bad_condition_is_refused_with_its_place_and_the_other_rows_stay)
{
    static const char *const bad[] = {
        "stars>10", "stars=>10", "star>=1", "stars>=", "stars", "=1", "stars>=1.5", "stars<>=1"};
    for (int32_t i = 0; i < COUNT_OF(bad); i++) {
        Report report = {0};
        char *rows = text_printf("a,A,%s\nb,B,stars>=1\n", bad[i]);
        AchievementList list = parse(rows, &report);
        reading_expect_problem(&report, "a.csv:2:5: ");
        assert_int_equal(list.count, 1);
        free(list.items);
        free(rows);
        report_free(&report);
    }
}

TEST(every_condition_must_hold_and_those_of_a_game_need_one)
{
    Report report = {0};
    AchievementList list = parse("a,A,stars>=3 walls<=2 sales=0\n", &report);
    Facts facts = {.of[FACT_STARS] = 3};
    assert_false(achievements_hold(list.items, &facts));
    facts.has_game = true;
    assert_true(achievements_hold(list.items, &facts));
    const Fact breakers[] = {FACT_STARS, FACT_WALLS, FACT_SALES};
    const int64_t figures[] = {2, 3, 1};
    for (int32_t i = 0; i < COUNT_OF(breakers); i++) {
        Facts other = facts;
        other.of[breakers[i]] = figures[i];
        assert_false(achievements_hold(list.items, &other));
    }
    free(list.items);
}

TEST(the_games_own_are_sound_and_have_pictures)
{
    Report report = {0};
    AchievementList list = achievements_load(&report);
    assert_int_equal(report.problems.count, 0);
    assert_true(list.count >= 25);
    char *sprites = platform_resource_path("assets/sprites");
    for (int32_t i = 0; i < list.count; i++) {
        char *picture = paths_find_picture(sprites, list.items[i].picture, "");
        assert_non_null(picture);
        free(picture);
    }
    free(sprites);
    free(list.items);
}

static bool includes(const AchievementList *list, const char *id)
{
    for (int32_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].id, id) == 0) {
            return true;
        }
    }
    return false;
}

// Under that id, on a map where one gun wins.
static Session *win_a_game(const char *id)
{
    reading_write("a.map", "gold = 900\n[grid]\n.....\nS...B\n.....\n");
    reading_write("a.csv", "wave,enemy,count\n1,grunt,1\n");
    char *path = reading_scratch_path("a.map");
    Sources sources = {0};
    Report report = {0};
    assert_true(sources_read(&sources, path, NULL, &report));
    Session *session = session_create(&sources, game_options_new(DIFFICULTY_NORMAL), id, &report);
    const Command commands[] = {
        command_with_tower(COMMAND_BUILD, (Cell){2, 1}, "wall"),
        command_with_tower(COMMAND_UPGRADE, (Cell){2, 1}, "gun"),
        command_with_tower(COMMAND_BUILD, (Cell){2, 0}, "frost"),
        {.type = COMMAND_SELL, .cell = {2, 0}},
        {.type = COMMAND_WAVE},
    };
    for (int32_t i = 0; i < COUNT_OF(commands); i++) {
        assert_int_equal(session_apply(session, &commands[i]), REFUSAL_NONE);
    }
    while (session->game->state.result == RESULT_RUNNING) {
        session_step(session);
    }
    sources_free(&sources);
    free(path);
    return session;
}

TEST(a_games_facts_count_what_was_built_and_not_what_is_left)
{
    Campaign campaign = campaign_load_own();
    Session *session = win_a_game("millpond");
    Facts facts = {0};
    facts_add_game(&facts, &campaign, session);
    assert_int_equal(facts.of[FACT_LEVEL], 2);
    assert_int_equal(facts.of[FACT_WALLS], 1);
    assert_int_equal(facts.of[FACT_TOWERS], 2);
    assert_int_equal(facts.of[FACT_FAMILIES], 2);
    assert_int_equal(facts.of[FACT_SALES], 1);
    assert_int_equal(facts.of[FACT_DETOUR], 150);
    session_free(session);
    campaign_free(&campaign);
}

TEST(one_is_earned_once_and_only_by_a_ranked_game_of_the_campaign)
{
    Progress progress = {0};
    const struct {
        const char *id;
        bool unranked;
        bool earns;
    } games[] = {{"user/a", false, false},
                 {"millpond", true, false},
                 {"millpond", false, true},
                 {"millpond", false, false}};
    for (int32_t i = 0; i < COUNT_OF(games); i++) {
        Session *session = win_a_game(games[i].id);
        session->unranked = games[i].unranked;
        standing_note_game(&progress, session);
        AchievementList earned = achievements_award(&progress, session);
        assert_int_equal(includes(&earned, "miser"), games[i].earns);
        assert_int_equal(includes(&earned, "first_win"), games[i].earns);
        free(earned.items);
        session_free(session);
    }
    progress_free(&progress);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_condition_is_refused_with_its_place_and_the_other_rows_stay),
        cmocka_unit_test(every_condition_must_hold_and_those_of_a_game_need_one),
        cmocka_unit_test(the_games_own_are_sound_and_have_pictures),
        cmocka_unit_test(a_games_facts_count_what_was_built_and_not_what_is_left),
        cmocka_unit_test(one_is_earned_once_and_only_by_a_ranked_game_of_the_campaign),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
