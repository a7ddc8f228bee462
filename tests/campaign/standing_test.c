#include "campaign/standing.h"

#include "base/random.h"
#include "campaign/novelties.h"
#include "campaign/perks.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"

// tests/run puts the user's folder here.
#define LEVELS "home/longway/levels/"
#define GRID "\n[grid]\n.....\nS...B\n"
#define ONE_GRUNT "wave,enemy,count\n1,grunt,1\n"

enum {
    LENGTH = 7
};

static void write_level(const char *folder, int32_t order, const char *settings, const char *waves)
{
    // Their names run against their order.
    char *map = text_printf(LEVELS "%s/%d.map", folder, 10 - order);
    char *table = text_printf(LEVELS "%s/%d.csv", folder, 10 - order);
    char *text = text_printf("name = %s %d\norder = %d\n%s" GRID, folder, order, order, settings);
    reading_write(map, text);
    reading_write(table, waves);
    free(text);
    free(table);
    free(map);
}

static Campaign write_campaign(const char *folder)
{
    for (int32_t order = 1; order <= LENGTH; order++) {
        write_level(folder, order, "challenges = no_selling", ONE_GRUNT);
    }
    char *id = text_printf("user/%s/9", folder);
    Campaign campaign = campaign_load_around(id);
    free(id);
    assert_int_equal(campaign.levels.count, LENGTH);
    return campaign;
}

static void record(Progress *progress, const char *id, int32_t stars)
{
    LevelRecord made = {.difficulty = DIFFICULTY_NORMAL, .stars = stars, .score = 77};
    text_copy(made.level, sizeof made.level, id);
    progress_record(progress, &made);
}

TEST(a_folders_levels_stay_together_in_their_order)
{
    Campaign saga = write_campaign("saga");
    Campaign tale = write_campaign("saga-2");
    assert_false(saga.has_world);
    assert_string_equal(saga.title.name, "saga");
    LevelList all = level_list_load();
    const ListedLevel *first = level_list_find(&all, "user/saga-2/9");
    for (int32_t i = 0; i < LENGTH; i++) {
        assert_int_equal(campaign_find(&tale, first[i].id), i);
        assert_int_equal(first[i].order, i + 1);
        assert_int_equal(campaign_find(&saga, first[i].id), NO_LEVEL);
    }
    level_list_free(&all);
    campaign_free(&tale);
    campaign_free(&saga);
}

TEST(a_campaign_file_names_it_and_a_mistake_in_it_loses_nothing_else)
{
    reading_write(LEVELS "named/Campaign.txt", "# mine\nname = The #1 Road\nautor = Me\nhello\n");
    Campaign campaign = write_campaign("named");
    assert_true(campaign.has_world);
    assert_string_equal(campaign.title.name, "The #1 Road");
    reading_expect_problem(&campaign.report, "Campaign.txt:3:1: unknown setting 'autor'");
    reading_expect_problem(&campaign.report, "Campaign.txt:4:1: this is not a setting");
    campaign_free(&campaign);
}

TEST(two_levels_are_open_at_a_time_whatever_is_played)
{
    Campaign campaign = write_campaign("open");
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = {seed};
        Progress progress = {0};
        for (int32_t won = 0; won < LENGTH;) {
            int32_t open = standing_open_count(&progress, &campaign);
            assert_int_equal(open, min32(won + 2, LENGTH));
            const char *id = campaign.levels.items[random_below(&random, open)].id;
            int32_t stars = random_below(&random, MAX_STARS + 1);
            won += stars > 0 && standing_level_stars(&progress, id) == 0;
            record(&progress, id, stars);
        }
        assert_int_equal(standing_next(&progress, &campaign), NO_LEVEL);
        progress_free(&progress);
    }
    campaign_free(&campaign);
}

TEST(progress_from_when_all_were_open_keeps_what_it_had_reached)
{
    Campaign campaign = write_campaign("old");
    Progress progress = {0};
    record(&progress, campaign.levels.items[3].id, 0);
    assert_int_equal(standing_open_count(&progress, &campaign), 4);
    record(&progress, campaign.levels.items[4].id, 2);
    assert_int_equal(standing_open_count(&progress, &campaign), 6);
    assert_int_equal(standing_stars(&progress, &campaign), 2);
    progress_free(&progress);
    campaign_free(&campaign);
}

TEST(a_level_with_errors_keeps_its_place_and_bars_nobody)
{
    for (int32_t order = 1; order <= 5; order++) {
        write_level("bad", order, order <= 2 ? "gold = lots" : "", ONE_GRUNT);
    }
    Campaign campaign = campaign_load_around("user/bad/9");
    assert_null(campaign.levels.items[0].level);
    assert_int_equal(standing_open_count(&(Progress){0}, &campaign), 4);
    campaign_free(&campaign);
}

// The grunt walks through, which twenty lives can bear.
static void play(Progress *progress, const ListedLevel *entry, GameOptions options)
{
    Sources sources = {0};
    Report report = {0};
    assert_true(sources_read(&sources, entry->path, NULL, &report));
    Session *session = session_create(&sources, options, entry->id, &report);
    session_apply(session, &(Command){.type = COMMAND_WAVE});
    while (session->game->state.result == RESULT_RUNNING) {
        session_step(session);
    }
    standing_note_game(progress, session);
    session_free(session);
    sources_free(&sources);
    report_free(&report);
}

TEST(a_challenge_earns_a_seal_and_no_stars_and_is_not_won_on_easy)
{
    Campaign campaign = write_campaign("seal");
    const ListedLevel *entry = campaign.levels.items;
    Progress progress = {0};
    GameOptions options = perks_game_options(&(Perks){0}, entry->level, DIFFICULTY_EASY, 0);
    assert_int_equal(options.difficulty, DIFFICULTY_NORMAL);
    GameOptions eased = options;
    eased.difficulty = DIFFICULTY_EASY;
    play(&progress, entry, eased);
    assert_false(standing_has_challenge(&progress, entry, 0));
    play(&progress, entry, options);
    assert_true(standing_has_challenge(&progress, entry, 0));
    assert_int_equal(standing_level_stars(&progress, entry->id), 0);
    progress_free(&progress);
    campaign_free(&campaign);
}

static int32_t stars_after_listing(Progress *progress, const char *id)
{
    LevelList list = level_list_load();
    standing_follow_moves(progress, &list);
    assert_false(standing_follow_moves(progress, &list));
    level_list_free(&list);
    return standing_level_stars(progress, id);
}

static void move_map(const char *from, const char *to)
{
    char *old = reading_scratch_path(from);
    char *new = reading_scratch_path(to);
    assert_true(platform_make_parents(new) && platform_rename_file(old, new));
    free(new);
    free(old);
}

TEST(stars_follow_a_level_that_is_moved_and_not_one_that_is_copied)
{
    static const char map[] = "name = Wanderer" GRID;
    reading_write(LEVELS "a.map", map);
    reading_write(LEVELS "a.csv", ONE_GRUNT);
    LevelList list = level_list_load();
    Progress progress = {0};
    play(&progress, level_list_find(&list, "user/a"), game_options_new(DIFFICULTY_HARD));
    level_list_free(&list);
    int32_t stars = standing_level_stars(&progress, "user/a");
    assert_true(stars > 0);

    move_map(LEVELS "a.map", LEVELS "deep/b.map");
    assert_int_equal(stars_after_listing(&progress, "user/deep/b"), stars);
    assert_int_equal(progress_find(&progress, "user/deep/b", DIFFICULTY_HARD)->score,
                     progress_find(&progress, "user/a", DIFFICULTY_HARD)->score);
    reading_write(LEVELS "copy.map", map);
    assert_int_equal(stars_after_listing(&progress, "user/copy"), 0);

    // An earlier release kept no fingerprints, so one is taken when the level is first listed.
    reading_write(LEVELS "c.map", "name = Old hand" GRID);
    record(&progress, "user/c", 2);
    stars_after_listing(&progress, "user/c");
    move_map(LEVELS "c.map", LEVELS "d.map");
    assert_int_equal(stars_after_listing(&progress, "user/d"), 2);
    progress_free(&progress);
}

TEST(what_is_new_in_a_level_is_what_no_earlier_one_had)
{
    write_level("new", 1, "towers = gun\npowers = none\nthird_tiers = none", ONE_GRUNT);
    write_level("new", 2, "towers = frost\npowers = mire\nthird_tiers = gun frost",
                "wave,enemy,count,rank\n1,grunt,1,veteran\n2,runner,1,veteran\n3,runner,1,\n");
    write_level("new", 3, "towers = gun\npowers = none\nthird_tiers = none", ONE_GRUNT);
    write_level("new", 4, "towers = frost\npowers = mire\nthird_tiers = gun frost", ONE_GRUNT);
    Campaign campaign = campaign_load_around("user/new/9");
    Novelties second = novelties_find(&campaign, 1);
    assert_int_equal(second.count, 4);
    assert_string_equal(second.items[0].id, "frost");
    assert_string_equal(second.items[1].id, "mire");
    assert_int_equal(second.items[2].type, NOVELTY_THIRD_TIER);
    assert_string_equal(second.items[3].id, "runner");
    assert_int_equal(novelties_find(&campaign, 2).count + novelties_find(&campaign, 3).count, 0);
    campaign_free(&campaign);
}

TEST(powers_keep_their_slots_and_a_new_one_takes_the_last)
{
    static const char *const offers[] = {"powers = mire", "powers = barricade mire",
                                         "powers = barricade mire lure",
                                         "powers = barricade mire lure"};
    for (int32_t i = 0; i < COUNT_OF(offers); i++) {
        write_level("slots", i + 1, offers[i], ONE_GRUNT);
    }
    Campaign campaign = campaign_load_around("user/slots/9");
    static const char *const second[] = {NULL, "barricade", "lure", "barricade"};
    for (int32_t i = 1; i < COUNT_OF(offers); i++) {
        Novelty slots[2];
        assert_int_equal(novelties_order_powers(&campaign, i, slots, 2), 2);
        assert_string_equal(slots[0].id, "mire");
        assert_string_equal(slots[1].id, second[i]);
    }
    campaign_free(&campaign);
}

TEST(perks_hold_as_far_as_the_stars_pay_and_apply_in_the_tables_order)
{
    Level *level = reading_level((LevelTexts){
        .map = "challenges = c" GRID,
        .modifiers = "id,stars,table,changes\nc,,rules,gold=1\np,2,rules,gold*2\nq,5,rules,gold+3\n"
                     "r,1,rules,lives+1\n"});
    Perks chosen = {{"gone", "c", "r", "q", "r", "p"}, 6};
    Perks held = perks_in_force(&chosen, &level->catalog, 4);
    assert_int_equal(held.count, 2);
    assert_int_equal(perks_price(&held, &level->catalog), 3);
    GameOptions options = perks_game_options(&held, level, DIFFICULTY_HARD, 0);
    assert_int_equal(options.modifier_count, 3);
    assert_string_equal(options.modifiers[0], "p");
    assert_string_equal(options.modifiers[2], "c");
    assert_true(perks_toggle(&held, "r"));
    assert_false(perks_include(&held, "r"));
    assert_true(perks_include(&held, "p"));
    level_free(level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_folders_levels_stay_together_in_their_order),
        cmocka_unit_test(a_campaign_file_names_it_and_a_mistake_in_it_loses_nothing_else),
        cmocka_unit_test(two_levels_are_open_at_a_time_whatever_is_played),
        cmocka_unit_test(progress_from_when_all_were_open_keeps_what_it_had_reached),
        cmocka_unit_test(a_level_with_errors_keeps_its_place_and_bars_nobody),
        cmocka_unit_test(a_challenge_earns_a_seal_and_no_stars_and_is_not_won_on_easy),
        cmocka_unit_test(stars_follow_a_level_that_is_moved_and_not_one_that_is_copied),
        cmocka_unit_test(what_is_new_in_a_level_is_what_no_earlier_one_had),
        cmocka_unit_test(powers_keep_their_slots_and_a_new_one_takes_the_last),
        cmocka_unit_test(perks_hold_as_far_as_the_stars_pay_and_apply_in_the_tables_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
