// The auto-player on small scenes where the right choice is plain. No id here means anything to it.
#include <string.h>

#include "bot/player/solver.h"
#include "support/reading.h"
#include "support/unit.h"

#define WAVES "wave,enemy,count,interval,health,trait\n"
#define TOWERS                                                                                 \
    "id,cost,upgrades,hits,damage,rate,range,splash,volley,breach_bonus,burn,burn_time,boost_" \
    "damage,slow,slow_time,resist_pierce,silence,health,speed,revive\nwall,2\n"
#define GUN TOWERS "gun,10,,both,5,2,1.5\n"
#define POWERS "id,recharge,radius,hits,damage,grounding,duration,wall,lure,mud_cost,boost_rate\n"
// One cell to build on, beside a road.
#define ROAD "[grid]\n####.####\nS_______B\n"
// A short road that can be plugged, and a long way round past some places for towers.
#define PLUG(road) "[grid]\n##.....##\n_________\n_#######_\n_#######_\n_#######_\nS__" road "__B\n"

static const char enemies[] =
    "id,health,speed,bounty,flies,climb_cost,break_cost,splash_resist,slow_resist,regen,next_phase,"
    "phase_at\n"
    "grunt,30,1,0\nmoth,30,1,2,yes\nape,30,1,0,,60\nram,30,1,0,,,20\nsnail,30,1,0,,,,1\n"
    "skater,30,1,0,,,,,1\nhydra,30,1,0,,,,,,40\ngrub,100,1,0,,,,,,,fly\nfly,,,,yes,,,,,,,0.8\n";
static const char modifiers[] = "id,table,changes\nwinged,enemies,flies=yes\n"
                                "two,rules,tower_limit=2\nkeep,rules,selling=no\n";

typedef struct {
    Level *level;
    Solver *solver;
    const Solution *best;
} Played;

static Played play(LevelTexts texts)
{
    texts.enemies = enemies;
    texts.modifiers = modifiers;
    Played played = {.level = reading_level(texts)};
    played.solver = solver_create(
        played.level, (SolverOptions){game_options_new(DIFFICULTY_NORMAL), .attempts = 1});
    while (solver_work(played.solver)) {
    }
    played.best = solver_best(played.solver);
    return played;
}

static void forget(Played played)
{
    solver_free(played.solver);
    level_free(played.level);
}

static int32_t count_of(Played played, CommandType type)
{
    int32_t count = 0;
    for (int32_t i = 0; i < played.best->script.count; i++) {
        count += played.best->script.items[i].command.type == type;
    }
    return count;
}

// How often it bought a tower on a cell; NULL stands for any tower.
static int32_t bought_at(Played played, const char *tower, Cell cell)
{
    int32_t count = 0;
    for (int32_t i = 0; i < played.best->script.count; i++) {
        const Command *command = &played.best->script.items[i].command;
        count += command->tower[0] && cell_equal(command->cell, cell) &&
                 (!tower || strcmp(command->tower, tower) == 0);
    }
    return count;
}

TEST(each_enemy_gets_the_tower_whose_columns_answer_it)
{
    static const struct {
        const char *waves;
        const char *towers;
        const char *right;
    } cases[] = {
        {WAVES "1,grunt,12,0.2,1\n", GUN "bomb,10,,ground,9,2,2,1.5\nfan,10,,ground,6,2,2,,3\n",
         "bomb"},
        {WAVES "1,snail,12,0.2,1\n", GUN "bomb,10,,ground,9,2,2,1.5\nfan,10,,ground,6,2,2,,3\n",
         "fan"},
        {WAVES "1,grunt,3,1,1\n", GUN "hush,10,,ground,4,2,1.5,,,,,,,,,,9\n", "gun"},
        {WAVES "1,hydra,3,1,1\n", GUN "hush,10,,ground,4,2,1.5,,,,,,,,,,9\n", "hush"},
        {WAVES "1,skater,1,1,1\n", GUN "ice,10,,ground,4,2,1.5,,,,,,,0.6,3\n", "gun"},
        {WAVES "1,skater,1,1,1\n", GUN "ice,10,,ground,4,2,1.5,,,,,,,0.6,3,1\n", "ice"},
        {WAVES "1,grunt,1,1,3\n", GUN "pike,10,,ground,9,2,1.5\n", "pike"},
        {WAVES "1,grub,1,1,1\n", GUN "pike,10,,ground,9,2,1.5\n", "gun"},
        {WAVES "1,grunt,1,1,3,winged\n", GUN "pike,10,,ground,9,2,1.5\n", "gun"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Played played =
            play((LevelTexts){"gold = 10\n" ROAD, cases[i].waves, .towers = cases[i].towers});
        print_message("case %d\n", i);
        assert_int_equal(bought_at(played, cases[i].right, (Cell){4, 0}), 1);
        forget(played);
    }
}

TEST(a_fire_is_worth_boosting)
{
    Played played = play((LevelTexts){
        "gold = 20\n[grid]\n###..####\nS_______B\n", WAVES "1,grunt,1,1,9\n",
        .towers = TOWERS "gun,99\ntorch,10,,ground,,1,2,,,,10,9\nflag,10,,,,,2,,,,,,1\n"});
    assert_int_equal(
        bought_at(played, "flag", (Cell){3, 0}) + bought_at(played, "flag", (Cell){4, 0}), 1);
    forget(played);
}

TEST(a_plug_is_thickened_against_climbers)
{
    for (int32_t climbs = 0; climbs <= 1; climbs++) {
        Played played = play((LevelTexts){"gold = 40\n" PLUG("..."),
                                          climbs ? WAVES "1,ape,3,1,3\n" : WAVES "1,grunt,3,1,3\n",
                                          .towers = GUN});
        int32_t thickness = 0;
        for (int32_t x = 3; x <= 5; x++) {
            thickness += bought_at(played, NULL, (Cell){x, 5}) > 0;
        }
        assert_in_range(thickness, climbs ? 2 : 1, climbs ? 3 : 1);
        forget(played);
    }
}

TEST(a_tower_goes_where_a_wall_would_be_broken)
{
    for (int32_t breaks = 0; breaks <= 1; breaks++) {
        Played played = play((LevelTexts){"gold = 42\n" PLUG("_._"),
                                          breaks ? WAVES "1,ram,3,1,1\n" : WAVES "1,grunt,3,1,1\n",
                                          .towers = GUN});
        assert_int_equal(bought_at(played, "gun", (Cell){4, 5}), breaks);
        forget(played);
    }
}

TEST(a_breach_is_mended)
{
    Played played =
        play((LevelTexts){"gold = 40\n" PLUG("_._"), WAVES "1,ram,1,1,1\n2,grunt,1,1,1\n",
                          .towers = TOWERS "gun,99\n"});
    assert_int_equal(bought_at(played, "wall", (Cell){4, 5}), 2);
    assert_int_equal(played.best->waves.items[1].steps, 16);
    forget(played);
}

// The way back does not call at the checkpoint, and passes a better place for a tower.
TEST(in_a_raid_the_way_back_counts)
{
#define LOOP "[grid]\n.___1____\n#_######_\n#_######_\n#_######_\n#S______B\n####.####\n"
    for (int32_t raid = 0; raid <= 1; raid++) {
        Played played =
            play((LevelTexts){raid ? "gold = 10\nraid = yes\n" LOOP : "gold = 10\n" LOOP,
                              WAVES "1,grunt,1,1,1\n", .towers = GUN});
        assert_int_equal(bought_at(played, "gun", (Cell){4, 5}), raid);
        forget(played);
    }
}

TEST(high_ground_is_preferred)
{
    Played played =
        play((LevelTexts){"gold = 10\n[grid]\n##...+.##\nS_______B\n", WAVES "1,grunt,1,1,1\n",
                          .towers = TOWERS "gun,10,,both,5,2,2\n"});
    assert_int_equal(bought_at(played, "gun", (Cell){5, 0}), 1);
    forget(played);
}

TEST(trees_are_cleared_only_when_that_pays)
{
    Played played = play((LevelTexts){"gold = 20\n[grid]\n####T####\nS_______B\n",
                                      WAVES "1,grunt,1,1,0.5\n", .towers = GUN});
    assert_int_equal(count_of(played, COMMAND_CLEAR), 1);
    assert_int_equal(played.best->lives, 20);
    forget(played);
    played = play((LevelTexts){"gold = 20\n[grid]\n##.T.T###\nS_______B\n", WAVES "1,grunt,1,1,1\n",
                               .towers = GUN});
    assert_int_equal(count_of(played, COMMAND_CLEAR), 0);
    forget(played);
}

TEST(under_a_limit_each_tower_is_a_good_one)
{
    static const char towers[] = GUN "big,40,,both,15,2,1.5\n";
#define SITES "gold = 80\n[grid]\n#.......#\nS_______B\n#.......#\n"
    Played free_hand = play((LevelTexts){SITES, WAVES "1,grunt,9,1,9\n", .towers = towers});
    Played limited =
        play((LevelTexts){"modifiers = two\n" SITES, WAVES "1,grunt,9,1,9\n", .towers = towers});
    assert_int_equal(count_of(free_hand, COMMAND_BUILD), 8);
    assert_int_equal(count_of(limited, COMMAND_BUILD), 2);
    assert_string_equal(limited.best->script.items[0].command.tower, "big");
    forget(free_hand);
    forget(limited);
}

TEST(a_tower_with_nothing_left_to_shoot_is_sold_where_that_is_allowed)
{
#define FEW_SITES "gold = 45\n[grid]\n##.....##\nS_______B\n"
    for (int32_t allowed = 0; allowed <= 1; allowed++) {
        Played played =
            play((LevelTexts){allowed ? FEW_SITES : "modifiers = keep\n" FEW_SITES,
                              WAVES "1,moth,3,1,1\n2,grunt,1,1,1\n",
                              .towers = TOWERS "gun,10,,ground,5,2,1.5\nnet,30,,air,30,2,2\n"});
        assert_int_equal(count_of(played, COMMAND_SELL), allowed);
        forget(played);
    }
}

TEST(the_warden_is_posted_by_the_road)
{
    Played played = play((LevelTexts){
        "gold = 0\n[grid]\nH########\n_########\n_########\nS_______B\n", WAVES "1,grunt,1,1,1\n",
        .towers = GUN "warden,,,both,5,2,2,,,,,,,,,,,99,9,9\n"});
    assert_int_equal(played.best->lives, 20);
    forget(played);
}

// Each wave gets through the one gun that there is gold for, unless the power is well cast.
TEST(each_sort_of_power_saves_a_life_and_is_kept_when_none_is_at_stake)
{
#define BYWAY "gold = 10\n[grid]\n###___###\n###_._###\nS_______B\n"
    static const char *const cases[][2] = {
        {POWERS "bolt,99,1,both,45\n", WAVES "1,grunt,1,1,2\n"},
        {POWERS "drum,99,2,,,,9,,,,2\n", WAVES "1,grunt,1,1,2\n"},
        {POWERS "bog,99,2,,,,20,,,40\n", WAVES "1,grunt,1,1,2\n"},
        {POWERS "gate,99,,,,,20,yes\n", WAVES "1,grunt,1,1,1.5\n"},
        {POWERS "bait,99,3,,,,20,,yes\n", WAVES "1,grunt,1,1,1.5\n"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        print_message("%s", cases[i][0] + strlen(POWERS));
        Played without = play((LevelTexts){BYWAY, cases[i][1], .towers = GUN});
        Played with = play((LevelTexts){BYWAY, cases[i][1], GUN, .powers = cases[i][0]});
        Played safe =
            play((LevelTexts){BYWAY, WAVES "1,grunt,1,1,0.1\n", GUN, .powers = cases[i][0]});
        assert_int_equal(without.best->lives, 19);
        assert_int_equal(with.best->lives, 20);
        assert_int_equal(count_of(safe, COMMAND_CAST), 0);
        forget(without);
        forget(with);
        forget(safe);
    }
}

TEST(a_flyer_is_brought_down_where_towers_can_hit_it)
{
    Played played =
        play((LevelTexts){"gold = 10\n" ROAD, WAVES "1,moth,1,1,0.5\n2,grunt,1,1,0.5\n",
                          TOWERS "gun,10,,ground,9,2,2\n", .powers = POWERS "gust,99,2,air,,9\n"});
    assert_int_equal(played.best->lives, 20);
    forget(played);
}

TEST(a_tower_is_bought_for_what_its_last_form_can_hit)
{
    Played played =
        play((LevelTexts){"gold = 30\nlives = 1\n" ROAD, WAVES "1,grunt,1,1,1\n",
                          .towers = TOWERS "gun,99,,both,1,1,1.5\nbell,10,chime,air,5,2,1.5\n"
                                           "chime,10,peal,air,9,2,1.5\npeal,10,,both,40,2,1.5\n"});
    assert_int_equal(bought_at(played, "peal", (Cell){4, 0}), 1);
    assert_int_equal(played.best->result, RESULT_WON);
    forget(played);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_enemy_gets_the_tower_whose_columns_answer_it),
        cmocka_unit_test(a_tower_is_bought_for_what_its_last_form_can_hit),
        cmocka_unit_test(a_fire_is_worth_boosting),
        cmocka_unit_test(a_plug_is_thickened_against_climbers),
        cmocka_unit_test(a_tower_goes_where_a_wall_would_be_broken),
        cmocka_unit_test(a_breach_is_mended),
        cmocka_unit_test(in_a_raid_the_way_back_counts),
        cmocka_unit_test(high_ground_is_preferred),
        cmocka_unit_test(trees_are_cleared_only_when_that_pays),
        cmocka_unit_test(under_a_limit_each_tower_is_a_good_one),
        cmocka_unit_test(a_tower_with_nothing_left_to_shoot_is_sold_where_that_is_allowed),
        cmocka_unit_test(the_warden_is_posted_by_the_road),
        cmocka_unit_test(each_sort_of_power_saves_a_life_and_is_kept_when_none_is_at_stake),
        cmocka_unit_test(a_flyer_is_brought_down_where_towers_can_hit_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
