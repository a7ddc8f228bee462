// Which effect each event sounds, and what mood a game is in.

#include "support/scene.h"
#include "support/unit.h"
#include "ui/audio/cue.h"
#include "ui/audio/mood.h"

static SoundEffect effect_of(const Level *level, Event event)
{
    Cue cue;
    return cue_for_event(level, &event, &cue) ? cue.effect : EFFECT_COUNT;
}

static SoundEffect shot_of(const Level *level, int32_t kind)
{
    return effect_of(level, (Event){EVENT_FIRED, .kind = kind});
}

TEST(a_tower_sounds_as_its_column_says_or_its_branch_or_its_family_or_its_look)
{
    TowerKind *towers = (TowerKind[]){
        {.id = "cannon", .tier = 1, .look = LOOK_SHELL, .upgrades = {1, 3}, .upgrade_count = 2},
        {.id = "belfry", .tier = 2, .upgrades = {2}, .upgrade_count = 1},
        {.id = "carillon", .tier = 3},
        {.id = "win", .tier = 2},
        {.id = "laser", .tier = 1, .family = 4, .look = LOOK_BEAM},
        {.id = "gun", .tier = 1, .family = 5, .sound = "Frost"},
    };
    static const SoundEffect expected[] = {EFFECT_CANNON, EFFECT_BELFRY, EFFECT_BELFRY,
                                           EFFECT_CANNON, EFFECT_SPIRE,  EFFECT_FROST};
    Level level = {.map.width = 1,
                   .catalog.towers = {.items = towers, .count = COUNT_OF(expected)}};
    for (int32_t i = 0; i < COUNT_OF(expected); i++) {
        assert_int_equal(shot_of(&level, i), expected[i]);
    }
    assert_int_equal(effect_of(&level, (Event){.type = EVENT_BURST}), EFFECT_BLAST);
}

TEST(a_power_sounds_as_its_columns_say)
{
    PowerKind *powers = (PowerKind[]){
        {.wall = true, .damage = 1},
        {.lure = true},
        {.mud_cost = 30},
        {.effects.grounding = 1},
        {.effects.stun = 1, .damage = 1},
        {.effects.reap = 1},
        {.boost_damage = 1},
        {.effects.silence = 1},
    };
    static const SoundEffect expected[] = {EFFECT_BARRICADE, EFFECT_LURE,  EFFECT_MIRE,
                                           EFFECT_GUST,      EFFECT_CHILL, EFFECT_METEOR,
                                           EFFECT_RALLY,     EFFECT_GUST};
    Level level = {.map.width = 1, .catalog.powers.items = powers};
    for (int32_t i = 0; i < COUNT_OF(expected); i++) {
        assert_int_equal(effect_of(&level, (Event){EVENT_CAST, .kind = i}), expected[i]);
    }
}

TEST(every_event_is_heard_but_those_that_come_in_hundreds)
{
    TowerKind tower = {.id = "gun"};
    EnemyKind enemy = {.boss = true};
    PowerKind power = {0};
    Level level = {
        .map.width = 1,
        .catalog = {.towers.items = &tower, .enemies.items = &enemy, .powers.items = &power}};
    for (EventType type = 0; type <= EVENT_LOST; type++) {
        bool silent = type == EVENT_HIT || type == EVENT_POWER_HIT || type == EVENT_CHAINED ||
                      type == EVENT_HEALED;
        assert_int_equal(effect_of(&level, (Event){type, .amount = 1}) == EFFECT_COUNT, silent);
    }
    assert_int_equal(effect_of(&level, (Event){.type = EVENT_SPAWNED}), EFFECT_BOSS);
    assert_int_equal(effect_of(&level, (Event){.type = EVENT_KILLED}), EFFECT_SLAIN);
    enemy.boss = false;
    assert_int_equal(effect_of(&level, (Event){.type = EVENT_SPAWNED}), EFFECT_COUNT);
    assert_int_equal(effect_of(&level, (Event){EVENT_LEAKED, .amount = 0}), EFFECT_COUNT);
    assert_int_equal(effect_of(&level, (Event){EVENT_TURNED_BACK, .amount = 1}), EFFECT_TURN);
    assert_int_equal(effect_of(&level, (Event){EVENT_TURNED_BACK, .amount = TURNS_TO_RAGE}),
                     EFFECT_RAGE);
}

static void run_until(Session *scene, Intensity intensity)
{
    for (int32_t i = 0; mood_of_game(scene->game).intensity != intensity; i++) {
        assert_true(i < 600 * TICKS_PER_SECOND);
        scene_run(scene, 1);
    }
}

TEST(the_mood_rises_as_an_enemy_nears_the_base_and_for_the_last_wave)
{
    Session *scene = scene_create("S...........B\n", "1,grunt,1,1,0\n2,grunt,1,1,0");
    assert_int_equal(mood_of_game(scene->game).intensity, INTENSITY_CALM);
    scene_do(scene, "wave");
    assert_int_equal(mood_of_game(scene->game).intensity, INTENSITY_SKIRMISH);
    run_until(scene, INTENSITY_BATTLE);
    assert_int_equal(scene->game->state.wave, 1);
    assert_in_range(scene_enemy(scene, 1)->motion.at.x, 7 * MILLI, 9 * MILLI);
    scene_finish(scene);
    assert_int_equal(mood_of_game(scene->game).intensity, INTENSITY_CALM);
    session_free(scene);

    scene = scene_create("S...........B\n", "1,grunt,1,1,0");
    scene_do(scene, "wave");
    assert_int_equal(mood_of_game(scene->game).intensity, INTENSITY_BATTLE);
    session_free(scene);
}

TEST(the_mood_knows_the_landscape_a_crowd_and_a_boss)
{
    EnemyKind *kinds = (EnemyKind[]){{.boss = false}, {.boss = true}};
    Enemy *enemies = mem_alloc(MOOD_CROWD, sizeof *enemies);
    enemies[1].kind = 1;
    Level level = {
        .map.landscape = LANDSCAPE_SNOW, .catalog.enemies.items = kinds, .waves.count = 2};
    Game game = {.level = &level, .state.enemies = {.items = enemies, .count = 1}};
    assert_true(mood_same(mood_of_game(&game), (Mood){LANDSCAPE_SNOW, INTENSITY_SKIRMISH, false}));
    game.state.enemies.count = MOOD_CROWD;
    assert_true(mood_same(mood_of_game(&game), (Mood){LANDSCAPE_SNOW, INTENSITY_BATTLE, true}));
    game.state.result = RESULT_LOST;
    assert_true(mood_same(mood_of_game(&game), (Mood){LANDSCAPE_SNOW, INTENSITY_CALM, false}));
    free(enemies);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tower_sounds_as_its_column_says_or_its_branch_or_its_family_or_its_look),
        cmocka_unit_test(a_power_sounds_as_its_columns_say),
        cmocka_unit_test(every_event_is_heard_but_those_that_come_in_hundreds),
        cmocka_unit_test(the_mood_rises_as_an_enemy_nears_the_base_and_for_the_last_wave),
        cmocka_unit_test(the_mood_knows_the_landscape_a_crowd_and_a_boss),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
