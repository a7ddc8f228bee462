#include "ui/board/board_view.h"

#include <string.h>

#include "sim/query.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/board/fight/draw_enemies.h"
#include "ui/board/fight/draw_powers.h"
#include "ui/board/fight/effects.h"
#include "ui/support/easel.h"

#define FIELD \
    "gold = 100000\nlives = 1000\n[grid]\n..........\nS........B\n..........\n....^.....\n"
#define CELL 24

typedef struct {
    Easel easel;
    Session *session;
    BoardView *view;
    Camera camera;
} Rig;

static Rig rig_create(const char *map, const char *waves)
{
    Rig rig = {.session = scene_create(map, waves), .view = board_view_create()};
    const Map *ground = &rig.session->level->map;
    rig.easel = easel_create(ground->width * CELL, ground->height * CELL, 1);
    camera_frame(&rig.camera, ground, gfx_bounds(rig.easel.gfx), 1);
    return rig;
}

static void rig_free(Rig *rig)
{
    board_view_free(rig->view);
    session_free(rig->session);
    easel_free(&rig->easel);
}

static uint64_t draw_at(Rig *rig, float between, const Overlay *overlay)
{
    easel_clear(&rig->easel);
    board_view_draw(rig->view, rig->easel.gfx, &rig->camera, rig->session->game, between, overlay);
    if (overlay != NULL) {
        board_view_draw_pointers(rig->view, rig->easel.gfx, &rig->camera, rig->session->game,
                                 between, overlay);
    }
    return easel_hash(&rig->easel);
}

static uint64_t draw(Rig *rig)
{
    return draw_at(rig, 1, NULL);
}

static void step(Rig *rig)
{
    session_step(rig->session);
    board_view_observe(rig->view, rig->session->game);
    board_view_advance(rig->view, 1.0f / TICKS_PER_SECOND);
}

static Overlay random_overlay(const Game *game, Random *random, const Route *walks)
{
    const Map *map = &game->level->map;
    Spot spot = {true,
                 {random_between(random, -1, map->width), random_between(random, -1, map->height)}};
    return (Overlay){
        .hover = spot,
        .cursor = spot,
        .selection = spot,
        .warden_selected = true,
        .ghost = spot,
        .ghost_kind = random_below(random, game->level->catalog.towers.count),
        .ghost_refused = random_chance(random, 50),
        .range_centre = cell_centre(spot.cell),
        .range = random_below(random, MAX_RANGE),
        .min_range = random_below(random, 2 * MILLI),
        .walks = walks,
        .errand = walks,
        .label = refusal_sentence((Refusal)random_between(random, 1, REFUSAL_COUNT - 1)),
        .label_cell = spot.cell,
        .label_tone = (Tone)random_below(random, TONE_BAD + 1),
        .blocking = &map->course.spawns,
        .hints = &map->course.bases,
        .heat_map = random_chance(random, 10),
    };
}

TEST(no_enemy_covers_the_heat_map)
{
    Rig rig = rig_create(FIELD, "1,grunt,5,0.5,0\n1,moth,5,0.5,0\n");
    const Overlay heat = {.heat_map = true};
    uint64_t empty = draw_at(&rig, 1, &heat);
    scene_do(rig.session, "wave");
    scene_run(rig.session, 2 * TICKS_PER_SECOND);
    assert_true(rig.session->game->state.enemies.count > 0);
    assert_true(draw_at(&rig, 1, &heat) == empty);
    rig_free(&rig);
}

TEST(drawing_never_changes_a_game)
{
    const char *map = "gold = 100000\nlives = 1000\nvisit = any\n[grid]\n"
                      "S...1...^...\n....^.......\n..H.....%..B\nS...~..2....\n";
    const char *waves =
        "1,grunt,20,0.5,0\n1,moth,8,1,0\n1,aegis,5,1,1\n1,mender,3,1,2\n1,blob,4,1,0\n"
        "1,hound,5,1,0\n1,hexer,1,1,3\n1,queen,1,1,3\n";
    Rig rig = rig_create(map, waves);
    Session *unseen = scene_create(map, waves);
    const char *const opening[] = {
        "build gun 1 1",   "build cannon 3 2", "build arc 2 1", "build ember 5 2",
        "build frost 6 1", "build lance 9 1",  "wave"};
    for (int32_t i = 0; i < COUNT_OF(opening); i++) {
        scene_do(rig.session, opening[i]);
        scene_do(unseen, opening[i]);
    }
    Random random = {7};
    for (int32_t tick = 0; tick < 1500; tick++) {
        if (tick % 10 == 0) {
            Command command = scene_random_command(unseen->game, &random);
            assert_int_equal(session_apply(rig.session, &command), session_apply(unseen, &command));
            board_view_observe(rig.view, rig.session->game);
        }
        step(&rig);
        session_step(unseen);
        if (tick % 9 == 0) {
            Route walks[2] = {0};
            query_route(unseen->game, 1, &walks[0]);
            Overlay overlay = random_overlay(unseen->game, &random, walks);
            board_view_set_reduced_motion(rig.view, tick % 5 == 0);
            draw_at(&rig, 0.5f, &overlay);
            free(walks[0].cells.items);
        }
    }
    assert_true(unseen->game->state.deaths.count > 0);
    assert_true(state_hash(&rig.session->game->state) == state_hash(&unseen->game->state));
    session_free(unseen);
    rig_free(&rig);
}

TEST(the_route_that_is_drawn_follows_builds_and_sales)
{
    Rig rig = rig_create(FIELD, "1,grunt,1,1,0\n");
    board_view_set_reduced_motion(rig.view, true);
    uint64_t straight = draw(&rig);
    Color grass = easel_pixel(&rig.easel, 5 * CELL, CELL / 2);
    scene_do(rig.session, "build wall 5 1");
    scene_do(rig.session, "build wall 5 2");
    draw(&rig);
    board_view_advance(rig.view, 10);
    draw(&rig);
    assert_true(easel_pixel(&rig.easel, 5 * CELL, CELL / 2).r > grass.r + 30);
    scene_do(rig.session, "sell 5 1");
    scene_do(rig.session, "sell 5 2");
    assert_true(draw(&rig) != straight);
    board_view_advance(rig.view, 10);
    assert_true(draw(&rig) == straight);
    rig_free(&rig);
}

// How many pixels of a cell are near that colour.
static int32_t count_in_cell(const char *map, Cell cell, Color color)
{
    Rig rig = rig_create(map, "1,grunt,1,1,0\n");
    draw(&rig);
    int32_t count = 0;
    for (int32_t i = 0; i < CELL * CELL; i++) {
        Color seen = easel_pixel(&rig.easel, cell.x * CELL + i % CELL, cell.y * CELL + i / CELL);
        count += abs(seen.r - color.r) + abs(seen.g - color.g) + abs(seen.b - color.b) < 90;
    }
    rig_free(&rig);
    return count;
}

TEST(only_a_raid_shows_the_way_back)
{
    const Cell on_road = {4, 1};
    assert_true(count_in_cell("raid = yes\n" FIELD, on_road, COLOR_RIBBON) >
                count_in_cell(FIELD, on_road, COLOR_RIBBON));
}

TEST(the_leg_after_a_checkpoint_has_another_colour)
{
    const char *map = "[grid]\n............\nS....1.....B\n............\n";
    const Color blue = COLOR_HEX(0x1f6fd0);
    assert_int_equal(count_in_cell(map, (Cell){2, 1}, blue), 0);
    assert_true(count_in_cell(map, (Cell){8, 1}, blue) > 0);
}

static void expect_no_stale_picture(Rig *rig, const Overlay *overlay)
{
    uint64_t first = draw_at(rig, 1, overlay);
    gfx_drop_caches(rig->easel.gfx);
    for (int32_t again = 0; again < 2; again++) {
        assert_true(draw_at(rig, 1, overlay) == first);
    }
}

TEST(what_is_kept_between_frames_never_goes_stale)
{
    const char *const commands[] = {"build wall 4 1", "upgrade 4 1 gun", "upgrade 4 1 gatling",
                                    "sell 4 1"};
    Rig rig = rig_create(FIELD, "1,grunt,1,1,0\n");
    expect_no_stale_picture(&rig, NULL);
    // Another game, whose board has the same size and version.
    session_free(rig.session);
    rig.session = scene_create("landscape = snow\n" FIELD, "1,grunt,1,1,0\n");
    board_view_reset(rig.view);
    expect_no_stale_picture(&rig, NULL);
    for (int32_t i = 0; i < COUNT_OF(commands); i++) {
        scene_do(rig.session, commands[i]);
        board_view_observe(rig.view, rig.session->game);
        for (int32_t moment = 0; moment < 4; moment++) {
            expect_no_stale_picture(&rig, NULL);
            board_view_advance(rig.view, 0.1f);
        }
    }
    camera_zoom(&rig.camera, 2, (Vec){0, 0});
    expect_no_stale_picture(&rig, NULL);
    camera_pan(&rig.camera, (Vec){-5, 0});
    expect_no_stale_picture(&rig, NULL);
    expect_no_stale_picture(&rig, &(Overlay){.hide_routes = true});
    rig_free(&rig);
}

TEST(what_a_command_leaves_on_a_cell_shows_there)
{
    const char *const commands[] = {"clear 4 3", "cast barricade 2 3", "cast mire 7 3",
                                    "cast lure 9 3"};
    const int32_t columns[] = {4, 2, 7, 9};
    for (int32_t i = 0; i < COUNT_OF(commands); i++) {
        Rig rig = rig_create("gold = 99\n[grid]\nS........B\n..........\n..........\n....T.....\n",
                             "1,grunt,1,1,0\n");
        board_view_set_reduced_motion(rig.view, true);
        scene_do(rig.session, "wave");
        scene_run(rig.session, 2);
        SDL_Point at = {columns[i] * CELL + CELL / 2, 3 * CELL + CELL / 3};
        draw(&rig);
        Color before = easel_pixel(&rig.easel, at.x, at.y);
        scene_do(rig.session, commands[i]);
        draw(&rig);
        Color after = easel_pixel(&rig.easel, at.x, at.y);
        assert_memory_not_equal(&before, &after, sizeof before);
        rig_free(&rig);
    }
}

TEST(only_a_lost_game_brings_the_castle_down)
{
    Session *session = scene_create(FIELD, "1,grunt,1,1,0\n");
    for (EventType type = 0; type <= EVENT_LOST; type++) {
        Effects *effects = mem_alloc(1, sizeof *effects);
        effects_observe(effects, session->game, &(Event){.type = type, .amount = 1});
        const EffectPool *pool = &effects->pools[EFFECT_CRUMBLE];
        assert_int_equal(pool->count > 0 && pool->items[0].at.x == 9, type == EVENT_LOST);
        free(effects);
    }
    session_free(session);
}

TEST(an_enemy_moves_between_ticks)
{
    Rig rig = rig_create(FIELD, "1,runner,1,1,0\n");
    board_view_set_reduced_motion(rig.view, true);
    scene_do(rig.session, "wave");
    scene_run(rig.session, 40);
    camera_zoom(&rig.camera, 3, (Vec){0, 1.5f * CELL});
    uint64_t now = draw(&rig);
    session_step(rig.session);
    assert_true(draw_at(&rig, 0, NULL) == now);
    assert_true(draw_at(&rig, 1, NULL) != now);
    rig_free(&rig);
}

TEST(only_reduced_motion_keeps_an_idle_board_still)
{
    Rig rig = rig_create(FIELD, "1,moth,1,1,0\n");
    for (int32_t reduced = 0; reduced <= 1; reduced++) {
        board_view_set_reduced_motion(rig.view, reduced);
        uint64_t before = draw(&rig);
        board_view_advance(rig.view, 0.3f);
        assert_int_equal(draw(&rig) == before, reduced);
    }
    rig_free(&rig);
}

TEST(a_leak_shows_far_from_the_base_even_with_reduced_motion)
{
    Rig rig = rig_create(FIELD, "1,runner,2,60,0\n");
    board_view_set_reduced_motion(rig.view, true);
    scene_do(rig.session, "wave");
    while (rig.session->game->state.leaks.count == 0) {
        step(&rig);
    }
    draw(&rig);
    Color edge = easel_pixel(&rig.easel, 0, 3 * CELL);
    assert_true(edge.r > edge.g + 60);
    board_view_reset(rig.view);
    draw(&rig);
    edge = easel_pixel(&rig.easel, 0, 3 * CELL);
    assert_true(edge.r < edge.g);
    rig_free(&rig);
}

TEST(a_label_stays_whole_at_every_edge_of_the_view)
{
    Rig rig = rig_create(FIELD, "1,grunt,1,1,0\n");
    Overlay overlay = {.label = "+22 steps", .label_tone = TONE_GOOD};
    draw(&rig);
    double bare = easel_area(&rig.easel);
    for (int32_t i = 0; i < 4; i++) {
        overlay.label_cell = (Cell){i % 2 * 9, i / 2 * 3};
        draw_at(&rig, 1, &overlay);
        // The pill is light, and about 90 by 27.
        assert_true(easel_area(&rig.easel) - bare > 500);
    }
    rig_free(&rig);
}

TEST(a_flood_of_events_is_capped_but_the_amounts_add_up)
{
    Session *session = scene_create(FIELD, "1,grunt,1,1,0\n");
    Effects *effects = mem_alloc(1, sizeof *effects);
    for (int32_t i = 0; i < 10000; i++) {
        Event kill = {.type = EVENT_KILLED, .at = {i % 10 * MILLI, MILLI}, .amount = 3};
        effects_observe(effects, session->game, &kill);
    }
    assert_in_range(effects->pools[EFFECT_DEATH].count, 1, MAX_EFFECTS_OF_A_TYPE);
    const EffectPool *coins = &effects->pools[EFFECT_COIN];
    int64_t shown = 0;
    for (int32_t i = 0; i < coins->count; i++) {
        shown += coins->items[i].amount;
    }
    assert_int_equal(shown, 30000);
    effects_advance(effects, 60);
    assert_true(coins->count > 0);
    effects_advance(effects, 60);
    assert_int_equal(coins->count, 0);
    free(effects);
    session_free(session);
}

static BoardFrame frame_for(Rig *rig)
{
    return (BoardFrame){rig->easel.gfx, gfx_theme(rig->easel.gfx),
                        &rig->camera,   rig->session->game,
                        .between = 1,   .elapsed = 1.0f / TICKS_PER_SECOND};
}

static float least_gap(const EnemyLayer *layer)
{
    float least = INFINITY;
    for (int32_t i = 0; i < layer->shown.count; i++) {
        for (int32_t k = 0; k < i; k++) {
            Vec gap = vec_sub(layer->shown.items[i].place, layer->shown.items[k].place);
            least = fminf(least, vec_length(gap));
        }
    }
    return least;
}

TEST(a_crush_is_eased_apart_along_the_road_and_wears_one_badge)
{
    Rig rig = rig_create(FIELD, "1,brute,3,0.05,0\n");
    scene_do(rig.session, "wave");
    scene_run(rig.session, 3 * TICKS_PER_SECOND);
    EnemyLayer *layer = mem_alloc(1, sizeof *layer);
    BoardFrame frame = frame_for(&rig);
    draw_enemies_prepare(layer, &frame);
    assert_true(least_gap(layer) < 0.2f);
    for (int32_t i = 0; i < TICKS_PER_SECOND; i++) {
        draw_enemies_prepare(layer, &frame);
    }
    assert_true(least_gap(layer) > 0.35f);
    int32_t badges = 0;
    for (int32_t i = 0; i < layer->shown.count; i++) {
        assert_true(fabsf(layer->shown.items[i].place.y - 1) < 0.45f);
        badges += layer->shown.items[i].is_badged;
    }
    assert_int_equal(badges, 1);
    draw_enemies_free(layer);
    free(layer);
    rig_free(&rig);
}

TEST(a_swimmer_is_sunk_only_while_it_is_in_water)
{
    Rig rig = rig_create("[grid]\n...~~~....\nS..~~~...B\n...~~~....\n...~~~....\n..........\n",
                         "1,newt,1,1,0\n");
    scene_do(rig.session, "wave");
    EnemyLayer *layer = mem_alloc(1, sizeof *layer);
    BoardFrame frame = frame_for(&rig);
    int32_t swum = 0;
    for (int32_t i = 0; i < 5 * TICKS_PER_SECOND; i++) {
        step(&rig);
        draw_enemies_prepare(layer, &frame);
        Cell cell = point_cell(layer->shown.items[0].enemy->motion.at);
        bool is_wet = cell.y == 1 && cell.x >= 3 && cell.x <= 5;
        assert_int_equal(layer->shown.items[0].height < 0, is_wet);
        swum += is_wet;
    }
    assert_true(swum > 0);
    draw_enemies_free(layer);
    free(layer);
    rig_free(&rig);
}

// How many pixels a grunt changes as it passes the fifth cell of the second row.
static int32_t pixels_of_grunt(const char *map)
{
    Rig rig = rig_create(map, "1,grunt,1,1,0\n");
    board_view_set_reduced_motion(rig.view, true);
    Color bare[CELL * CELL * 2];
    draw(&rig);
    for (int32_t i = 0; i < COUNT_OF(bare); i++) {
        bare[i] = easel_pixel(&rig.easel, 4 * CELL + i % CELL, i / CELL);
    }
    scene_do(rig.session, "wave");
    do {
        session_step(rig.session);
    } while (rig.session->game->state.enemies.items[0].motion.at.x < 4 * MILLI);
    draw(&rig);
    int32_t changed = 0;
    for (int32_t i = 0; i < COUNT_OF(bare); i++) {
        Color seen = easel_pixel(&rig.easel, 4 * CELL + i % CELL, i / CELL);
        changed += memcmp(&seen, &bare[i], sizeof seen) != 0;
    }
    rig_free(&rig);
    return changed;
}

TEST(trees_and_landmarks_stand_in_front_of_what_walks_behind_them)
{
    int32_t whole = pixels_of_grunt("[grid]\n..........\nS........B\n..........\n");
    assert_true(pixels_of_grunt("[grid]\n..........\nS........B\n....T.....\n") < 0.9 * whole);
    assert_true(pixels_of_grunt("[grid]\n..........\nS........B\n...#S#....\n") < 0.9 * whole);
}

TEST(the_road_leaves_mud_as_dark_as_it_is_beside_it)
{
    Rig rig = rig_create("[grid]\n...%%%%...\nS..%%%%..B\n...%%%%...\n", "1,grunt,1,1,0\n");
    board_view_set_reduced_motion(rig.view, true);
    draw(&rig);
    int32_t y = 3 * CELL / 2;
    int32_t mud = easel_pixel(&rig.easel, 9 * CELL / 2, CELL / 2).r;
    assert_in_range(easel_pixel(&rig.easel, 9 * CELL / 2, y).r, mud - 30, mud + 30);
    assert_true(easel_pixel(&rig.easel, 15 * CELL / 2, y).r > mud + 60);
    rig_free(&rig);
}

TEST(the_mud_that_is_drawn_is_the_mud_that_the_rules_lay)
{
    Rig rig = rig_create(FIELD, "1,grunt,1,1,0\n");
    scene_do(rig.session, "cast mire 5 3");
    const Level *level = rig.session->level;
    const PowerKind *mire =
        &level->catalog.powers.items[catalog_find_power(&level->catalog, "mire")];
    BoardFrame frame = frame_for(&rig);
    CellList cells = draw_powers_mud_cells(&frame, mire, (Cell){5, 3});
    const Grid *ground = query_ground(rig.session->game);
    int32_t muddy = 0;
    for (int32_t i = 0; i < (int32_t)map_size(&level->map); i++) {
        muddy += grid_cost(ground, map_cell(&level->map, i)) == mire->mud_cost;
    }
    assert_true(muddy > 0);
    assert_int_equal(cells.count, muddy);
    for (int32_t i = 0; i < cells.count; i++) {
        assert_int_equal(grid_cost(ground, cells.items[i]), mire->mud_cost);
    }
    free(cells.items);
    rig_free(&rig);
}

TEST(a_boss_shakes_the_ground_as_it_comes_and_falls_and_no_other_does)
{
    Session *session = scene_create(FIELD, "1,grunt,1,1,0\n");
    for (int32_t i = 0; i < 4; i++) {
        bool is_boss = i >= 2;
        Event event = {
            i % 2 == 0 ? EVENT_SPAWNED : EVENT_KILLED,
            .kind = catalog_find_enemy(&session->level->catalog, is_boss ? "king" : "grunt")};
        Effects *effects = mem_alloc(1, sizeof *effects);
        effects_observe(effects, session->game, &event);
        float furthest = 0;
        for (int32_t tick = 0; tick < 4 * TICKS_PER_SECOND; tick++) {
            effects_advance(effects, 1.0f / TICKS_PER_SECOND);
            furthest = fmaxf(furthest, vec_length(effects_tremor(effects)));
        }
        assert_int_equal(furthest > 0, is_boss);
        assert_true(vec_length(effects_tremor(effects)) == 0);
        free(effects);
    }
    session_free(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_enemy_covers_the_heat_map),
        cmocka_unit_test(drawing_never_changes_a_game),
        cmocka_unit_test(the_route_that_is_drawn_follows_builds_and_sales),
        cmocka_unit_test(only_a_raid_shows_the_way_back),
        cmocka_unit_test(the_leg_after_a_checkpoint_has_another_colour),
        cmocka_unit_test(what_is_kept_between_frames_never_goes_stale),
        cmocka_unit_test(what_a_command_leaves_on_a_cell_shows_there),
        cmocka_unit_test(only_a_lost_game_brings_the_castle_down),
        cmocka_unit_test(an_enemy_moves_between_ticks),
        cmocka_unit_test(only_reduced_motion_keeps_an_idle_board_still),
        cmocka_unit_test(a_leak_shows_far_from_the_base_even_with_reduced_motion),
        cmocka_unit_test(a_label_stays_whole_at_every_edge_of_the_view),
        cmocka_unit_test(a_flood_of_events_is_capped_but_the_amounts_add_up),
        cmocka_unit_test(a_crush_is_eased_apart_along_the_road_and_wears_one_badge),
        cmocka_unit_test(a_swimmer_is_sunk_only_while_it_is_in_water),
        cmocka_unit_test(trees_and_landmarks_stand_in_front_of_what_walks_behind_them),
        cmocka_unit_test(the_road_leaves_mud_as_dark_as_it_is_beside_it),
        cmocka_unit_test(the_mud_that_is_drawn_is_the_mud_that_the_rules_lay),
        cmocka_unit_test(a_boss_shakes_the_ground_as_it_comes_and_falls_and_no_other_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
