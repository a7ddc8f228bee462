#include "support/scene.h"
#include "support/unit.h"
#include "ui/lens/lens_state.h"
#include "ui/support/easel.h"

// Greedy search wades through the mud.
#define MARSH "gold = 10000\n[grid]\n..........\nS.%%%%%%.B\n....^.....\nS...^.....\n"
#define WAVES "1,grunt,20,1,0\n1,moth,5,2,0\n"

TEST(it_never_changes_the_game)
{
    Session *seen = scene_create(MARSH, WAVES);
    Session *unseen = scene_create(MARSH, WAVES);
    Easel easel = easel_create(400, 160, 1);
    Lens *lens = lens_create(seen->game);
    Random random = {8};
    for (int32_t round = 0; round < 150; round++) {
        Command command = scene_random_command(unseen->game, &random);
        assert_int_equal(session_apply(seen, &command), session_apply(unseen, &command));
        lens_update(lens, seen->game, 0.2f);
        lens_act(lens, (LensAction)random_below(&random, LENS_LAYER + 1));
        Camera camera = {0};
        camera_frame(&camera, &seen->level->map, (Rect){0, 0, round % 2 == 0 ? 400 : 30, 160}, 1);
        lens_draw(lens, easel.gfx, &camera);
        lens_draw_panel(lens, easel.gfx, NULL, (Rect){0, 0, 180, LENS_PANEL_HEIGHT});
        scene_run(seen, 5);
        scene_run(unseen, 5);
        assert_true(state_hash(&seen->game->state) == state_hash(&unseen->game->state));
    }
    lens_free(lens);
    easel_free(&easel);
    session_free(unseen);
    session_free(seen);
}

TEST(stepping_playing_and_finishing_all_end_at_the_counts_in_the_panel)
{
    Session *scene = scene_create(MARSH, WAVES);
    Lens *lens = lens_create(scene->game);
    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        ProbeStatus listed = lens->results[algorithm];
        while (lens_is_playing(lens)) {
            lens_update(lens, scene->game, 0.1f);
        }
        assert_int_equal(lens->status.expanded, listed.expanded);
        lens_act(lens, LENS_STEP);
        assert_int_equal(lens->status.expanded, 1);
        lens_act(lens, LENS_FINISH);
        assert_int_equal(lens->status.expanded, listed.expanded);
        assert_int_equal(lens->route.cost, listed.cost);
        assert_true(lens->found.cells.count > 0);
        for (int32_t i = 0; i < lens->found.cells.count; i++) {
            assert_int_equal(probe_node(lens->probe, lens->found.cells.items[i]).state,
                             NODE_CLOSED);
        }
        lens_act(lens, LENS_ALGORITHM);
    }
    assert_true(lens->results[ALGORITHM_GREEDY].cost > lens->results[ALGORITHM_ASTAR].cost);
    lens_free(lens);
    session_free(scene);
}

TEST(it_shows_the_routes_of_the_game_as_the_board_and_the_spawn_change)
{
    Session *scene = scene_create(MARSH, WAVES);
    Lens *lens = lens_create(scene->game);
    lens_act(lens, LENS_SPAWN);
    lens_act(lens, LENS_FINISH);
    scene_do(scene, "build spire 3 2");
    lens_update(lens, scene->game, 0);
    Route walked = {0};
    query_route(scene->game, 1, &walked);
    assert_int_equal(lens->route.cells.count, walked.cells.count);
    assert_memory_equal(lens->route.cells.items, walked.cells.items,
                        (size_t)walked.cells.count * sizeof(Cell));
    lens_act(lens, LENS_LAYER);
    PointList flown = {0};
    assert_int_equal(lens->flight_length, query_flight(scene->game, 1, &flown));
    free(flown.items);
    free(walked.cells.items);
    lens_free(lens);
    session_free(scene);
}

TEST(a_tour_too_large_to_watch_is_not_searched_but_its_sky_is)
{
    const int32_t side = 130;
    Text map = {0};
    text_format(&map, "visit = any\n[grid]\n");
    for (int32_t i = 0; i < side * side; i++) {
        text_format(&map, "%c%s", i < 8 ? "S123456B"[i] : '.', i % side == side - 1 ? "\n" : "");
    }
    Session *scene = scene_create(text_string(&map), WAVES);
    Easel easel = easel_create(200, 200, 1);
    Camera camera = {0};
    camera_frame(&camera, &scene->level->map, (Rect){0, 0, 200, 200}, 1);
    Lens *lens = lens_create(scene->game);
    for (LensAction action = 0; action <= LENS_LAYER; action++) {
        lens_act(lens, action);
        lens_update(lens, scene->game, 1);
        lens_draw(lens, easel.gfx, &camera);
        lens_draw_panel(lens, easel.gfx, NULL, camera.view);
        assert_int_equal(lens->status.expanded, 0);
        assert_false(lens_is_playing(lens));
    }
    assert_int_equal(lens->flight_length, 7 * MILLI);
    lens_free(lens);
    easel_free(&easel);
    session_free(scene);
    text_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_never_changes_the_game),
        cmocka_unit_test(stepping_playing_and_finishing_all_end_at_the_counts_in_the_panel),
        cmocka_unit_test(it_shows_the_routes_of_the_game_as_the_board_and_the_spawn_change),
        cmocka_unit_test(a_tour_too_large_to_watch_is_not_searched_but_its_sky_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
