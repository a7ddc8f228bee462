// More towers never help an enemy, no trick stalls one, and the score is for waves that were
// beaten.
#include <string.h>

#include "support/scene.h"
#include "support/unit.h"

static const char lane[] = "gold = 999\nS_________________________________B\n"
                           "...................................\n";
static const char doors[] = "gold = 999\n...................\n"
                            "S#################B\n"
                            "...................\n";

static int64_t harm_with(const char *enemy, const char *first, const char *second)
{
    char *waves = text_printf("1,%s,1,1,0", enemy);
    Session *scene = scene_create(lane, waves);
    scene_do(scene, first);
    if (second) {
        scene_do(scene, second);
    }
    scene_do(scene, "wave");
    scene_finish(scene);
    int64_t harm = 0;
    for (int32_t i = 0; i < scene->game->state.damage.count; i++) {
        harm += scene->game->state.damage.items[i].amount;
    }
    session_free(scene);
    free(waves);
    return harm;
}

static Ticks stunned_ticks(const char *second)
{
    Session *scene = scene_create(lane, "1,grunt,1,1,0");
    scene_do(scene, "build stunner 1 1");
    scene_try(scene, second);
    scene_do(scene, "wave");
    Ticks still = 0;
    for (int32_t tick = 0; tick < 900; tick++) {
        session_step(scene);
        still += scene->game->state.tick < scene_enemy(scene, 1)->stun_until;
    }
    session_free(scene);
    return still;
}

// Shuts the corridor that enemy 1 is in as it nears the base, on a fresh cell, and opens the other.
static Ticks juggle(const char *enemy, const char *tower)
{
    char *waves = text_printf("1,%s,1,1,0", enemy);
    Session *scene = scene_create(strcmp(tower, "spire") == 0 ? "gold = 999\n...................\n"
                                                                "S^^^^^^^^^^^^^^^^^B\n"
                                                                "...................\n"
                                                              : doors,
                                  waves);
    Command build = command_with_tower(COMMAND_BUILD, (Cell){17, 2}, tower);
    assert_int_equal(session_apply(scene, &build), REFUSAL_NONE);
    scene_do(scene, "wave");
    int32_t flips = 0;
    for (session_step(scene); scene->game->state.result == RESULT_RUNNING; session_step(scene)) {
        Point at = scene_enemy(scene, 1)->motion.at;
        if (abs(at.y - build.cell.y * MILLI) > MILLI && at.x / MILLI == build.cell.x - 4 &&
            at.x > 2 * MILLI && !enemy_is_raging(scene_enemy(scene, 1))) {
            assert_int_equal(session_apply(scene, &(Command){COMMAND_SELL, .cell = build.cell}),
                             REFUSAL_NONE);
            build.cell = (Cell){build.cell.x - 1, 2 - build.cell.y};
            flips++;
            assert_int_equal(query_enraged_by(scene->game, &build), flips == TURNS_TO_RAGE);
            assert_int_equal(session_apply(scene, &build), REFUSAL_NONE);
        }
    }
    assert_int_equal(flips, TURNS_TO_RAGE);
    Ticks ticks = scene->game->state.tick;
    session_free(scene);
    free(waves);
    return ticks;
}

TEST(a_strong_short_burn_does_not_erase_a_weak_long_one)
{
    int64_t alone = harm_with("hound", "build venom 1 1", NULL);
    // Each of four fires adds 7 - 2 for half a second.
    assert_true(alone > 40 * MILLI);
    assert_in_range(harm_with("hound", "build venom 1 1", "build ember 9 1") - alone, 4 * 2500,
                    4 * 2500 + 10);
}

TEST(a_weak_slow_goes_on_when_a_strong_one_ends)
{
    Session *scene = scene_create("S...................B\n"
                                  ".....................\n",
                                  "1,grunt,1,1,0");
    scene_do(scene, "build frost 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 30);
    scene_do(scene, "build chill 2 1");
    scene_run(scene, 31);
    scene_do(scene, "sell 1 1");
    scene_run(scene, 30);
    scene_do(scene, "sell 2 1");
    assert_int_equal(scene_enemy(scene, 1)->slow, 500);
    Session *copy = scene_through_a_save(scene);
    scene_run(copy, 100);
    assert_int_equal(scene_enemy(copy, 1)->slow, 200);
    assert_int_equal(scene_enemy(copy, 1)->slow_until, 210);
    session_free(copy);
    session_free(scene);
}

TEST(a_short_stun_does_not_ward_off_a_long_one)
{
    assert_true(stunned_ticks("build tapper 0 1") >= stunned_ticks("sell 0 1"));
}

TEST(a_boost_raises_burning_too)
{
    int64_t alone = harm_with("hound", "build venom 1 1", NULL);
    // The beacon of these tables gives half as much again, and one more shot for its rate and
    // range.
    assert_in_range(harm_with("hound", "build venom 1 1", "build beacon 2 1"), alone * 3 / 2,
                    alone * 16 / 10);
}

TEST(two_snipers_do_not_fire_at_one_doomed_enemy)
{
    int32_t kills[2] = {0};
    for (int32_t count = 0; count < 2; count++) {
        Session *scene = scene_create("lives = 99\n"
                                      "....................\n"
                                      "S__________________B\n"
                                      "....................\n",
                                      "1,grunt,20,0.5,3");
        scene_do(scene, "build sniper 4 0");
        if (count == 1) {
            scene_do(scene, "build sniper 4 2");
        }
        scene_do(scene, "wave");
        kills[count] = scene_count(scene, EVENT_KILLED, 40 * TICKS_PER_SECOND);
        session_free(scene);
    }
    assert_true(kills[0] > 5 && kills[1] >= kills[0] * 3 / 2);
}

TEST(every_kind_of_enemy_rages_when_it_is_turned_back_twice)
{
    static const char *const walkers[] = {"grunt", "newt"};
    for (int32_t i = 0; i < COUNT_OF(walkers); i++) {
        assert_in_range(juggle(walkers[i], "wall"), 40 * TICKS_PER_SECOND, 55 * TICKS_PER_SECOND);
    }
    assert_in_range(juggle("moth", "spire"), 40 * TICKS_PER_SECOND, 55 * TICKS_PER_SECOND);
}

TEST(barricades_cannot_juggle_either)
{
    Session *scene = scene_create(doors, "1,grunt,1,1,0");
    scene_do(scene, "wave");
    int32_t casts = 0;
    for (session_step(scene); scene->game->state.result == RESULT_RUNNING; session_step(scene)) {
        Cell at = point_cell(scene_enemy(scene, 1)->motion.to);
        Command cast = command_with_power((Cell){at.x + 1, at.y}, "barricade");
        casts += at.x == 8 && session_apply(scene, &cast) == REFUSAL_NONE;
        assert_true(scene->game->state.tick < 60 * TICKS_PER_SECOND);
    }
    assert_in_range(casts, TURNS_TO_RAGE, TURNS_TO_RAGE + 1);
    session_free(scene);
}

TEST(building_alone_never_enrages_however_it_turns_them)
{
    Session *scene = scene_create("gold = 999\n"
                                  "S..................B\n"
                                  "....................\n"
                                  "....................\n"
                                  "....................\n"
                                  "....................\n",
                                  "1,grunt,1,1,0");
    scene_do(scene, "wave");
    int32_t turns = 0;
    // Each fence is finished just as the grunt comes to its gap.
    for (int32_t x = 4; x <= 16; x += 4) {
        int32_t gap = x % 8 == 0 ? 0 : 4;
        while (scene->game->state.tick == 0 ||
               scene_enemy(scene, 1)->motion.to.x < (x - 1) * MILLI) {
            turns += scene_count(scene, EVENT_TURNED_BACK, 1);
        }
        for (int32_t y = 0; y <= 4; y++) {
            Command build = command_with_tower(COMMAND_BUILD, (Cell){x, y}, "wall");
            assert_true(y == gap || session_apply(scene, &build) == REFUSAL_NONE);
        }
    }
    assert_int_equal(turns + scene_count(scene, EVENT_TURNED_BACK, 900), 0);
    session_free(scene);
}

TEST(a_maze_that_grows_ahead_of_them_does_not_enrage_even_with_sales)
{
    Session *scene = scene_create("gold = 999\n"
                                  "S______............B\n"
                                  "#######.............\n"
                                  "#######.............\n"
                                  "#######.............\n",
                                  "1,grunt,1,1,0");
    scene_do(scene, "wave");
    for (int32_t x = 9; x <= 17; x += 2) {
        assert_int_equal(scene_count(scene, EVENT_TURNED_BACK, TICKS_PER_SECOND), 0);
        for (int32_t y = 0; y <= 3; y++) {
            Command build =
                command_with_tower(COMMAND_BUILD, (Cell){x, x % 4 == 1 ? y : 3 - y}, "wall");
            session_apply(scene, &build);
        }
        scene_try(scene, "build wall 19 3");
        scene_try(scene, "sell 19 3");
    }
    assert_true(query_route_cost(scene->game, 0) > 300);
    assert_int_equal(scene_count(scene, EVENT_TURNED_BACK, 900), 0);
    session_free(scene);
}

TEST(a_bonus_scores_only_when_its_wave_is_cleared)
{
    Session *scene = scene_create("S....B\n", "1,snail,1,1,0\n2,runner,1,1,0\n3,snail,1,1,0");
    scene_do(scene, "wave");
    scene_do(scene, "wave");
    scene_do(scene, "wave");
    assert_int_equal(scene->game->state.gold, 120);
    assert_int_equal(scene->game->state.score, 0);
    assert_int_equal(query_waves_cleared(scene->game), 0);
    assert_int_equal(scene_count(scene, EVENT_WAVE_CLEARED, 200), 1);
    assert_int_equal(scene->game->state.score, 100);
    Session *copy = scene_through_a_save(scene);
    assert_int_equal(query_waves_cleared(copy->game), 1);
    session_free(copy);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_strong_short_burn_does_not_erase_a_weak_long_one),
        cmocka_unit_test(a_weak_slow_goes_on_when_a_strong_one_ends),
        cmocka_unit_test(a_short_stun_does_not_ward_off_a_long_one),
        cmocka_unit_test(a_boost_raises_burning_too),
        cmocka_unit_test(two_snipers_do_not_fire_at_one_doomed_enemy),
        cmocka_unit_test(every_kind_of_enemy_rages_when_it_is_turned_back_twice),
        cmocka_unit_test(barricades_cannot_juggle_either),
        cmocka_unit_test(building_alone_never_enrages_however_it_turns_them),
        cmocka_unit_test(a_maze_that_grows_ahead_of_them_does_not_enrage_even_with_sales),
        cmocka_unit_test(a_bonus_scores_only_when_its_wave_is_cleared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
