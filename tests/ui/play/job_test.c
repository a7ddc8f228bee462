// The hover, the blocking marks and the hint on a map so large that jobs work them out. The tests
// wait for each job, so none depends on how long it takes.
#include "ui/play/model/job.h"

#include "support/scene.h"
#include "support/unit.h"
#include "ui/play/model/board_facts.h"
#include "ui/play/model/preview.h"
#include "ui/play/model/shown_hint.h"

enum {
    SIDE = 130,
    FENCE = 5, // a column of rock, with gaps in rows 0 and 3
};

typedef struct {
    Match match;
    Hand hand;
    Preview preview;
} Player;

static void ignore(void *watcher, const Command *command, Refusal refusal)
{
    (void)watcher;
    (void)command;
    (void)refusal;
}

static Player *player_create(void)
{
    Text map = {0};
    text_add(&map, "gold = 1000\n[grid]\n");
    for (int32_t i = 0; i < SIDE * SIDE; i++) {
        bool is_rock = i % SIDE == FENCE && i / SIDE != 0 && i / SIDE != 3;
        text_add(&map, i == 0 ? "S" : i == 2 * FENCE ? "B" : is_rock ? "#" : ".");
        text_add(&map, i % SIDE == SIDE - 1 ? "\n" : "");
    }
    Player *player = mem_alloc(1, sizeof *player);
    player->match =
        (Match){scene_create(text_string(&map), "1,grunt,1,1,0\n"), ignore, .watcher = NULL};
    text_free(&map);
    hand_reset(&player->hand, &player->match);
    hand_take(&player->hand, player->match.session->level->catalog.wall);
    assert_true(job_is_needed(hand_game(&player->hand)));
    return player;
}

static void player_free(Player *player)
{
    preview_free(&player->preview);
    hand_free(&player->hand);
    session_free(player->match.session);
    free(player);
}

static const Preview *point(Player *player, Cell cell)
{
    hand_point(&player->hand, cell, 0);
    preview_update(&player->preview, &player->hand, (Peek){0});
    return &player->preview;
}

static const Prospect *await_prospect(Player *player)
{
    while (player->preview.job) {
        job_wait(&player->preview.job);
        preview_update(&player->preview, &player->hand, (Peek){0});
    }
    assert_true(player->preview.is_known);
    return &player->preview.prospect;
}

TEST(a_hover_is_answered_later_and_only_for_the_present_cell_and_board)
{
    Player *player = player_create();
    assert_false(point(player, (Cell){20, 20})->is_known);
    job_wait(&player->preview.job);
    assert_false(point(player, (Cell){FENCE, 0})->is_known);
    assert_int_equal(await_prospect(player)->steps, 6);
    assert_int_equal(player->preview.prospect.walks[0].cells.count, 2 * FENCE + 1 + 6);
    assert_null(point(player, (Cell){FENCE, 0})->job);

    scene_do(player->match.session, "build wall 5 3");
    assert_false(point(player, (Cell){FENCE, 0})->is_known);
    assert_int_equal(player->preview.prospect.steps, 0);
    assert_int_equal(await_prospect(player)->refusal, REFUSAL_BLOCKS);
    assert_int_equal(point(player, (Cell){FENCE, 1})->prospect.refusal, REFUSAL_TERRAIN);
    // Leaving in mid-job.
    assert_non_null(point(player, (Cell){20, 20})->job);
    player_free(player);
}

TEST(a_resting_hover_follows_the_enemies_without_flickering)
{
    Player *player = player_create();
    Session *session = player->match.session;
    scene_do(session, "wave");
    point(player, (Cell){FENCE, 0});
    int32_t occupied = 0;
    for (int32_t i = 0; i < 20; i++) {
        Refusal refusal = await_prospect(player)->refusal;
        assert_int_equal(refusal, game_check(session->game, &player->preview.command));
        assert_int_equal(player->preview.prospect.steps, refusal == REFUSAL_NONE ? 6 : 0);
        occupied += refusal == REFUSAL_OCCUPIED;
        scene_run(session, TICKS_PER_SECOND / 3);
        assert_true(point(player, (Cell){FENCE, 0})->is_known);
    }
    assert_in_range(occupied, 1, 19);
    player_free(player);
}

TEST(the_blocking_marks_catch_up_with_the_board)
{
    Player *player = player_create();
    Game *game = hand_game(&player->hand);
    BoardFacts facts = {0};
    board_facts_blocking(&facts, game);
    scene_do(player->match.session, "build wall 5 3");
    job_wait(&facts.job);
    assert_int_equal(board_facts_blocking(&facts, game)->count, 0);
    job_wait(&facts.job);
    const CellList *blocking = board_facts_blocking(&facts, game);
    assert_null(facts.job);
    assert_int_equal(blocking->count, 3);
    assert_true(cell_equal(blocking->items[1], (Cell){FENCE, 0}));
    board_facts_free(&facts);
    player_free(player);
}

TEST(a_hint_for_an_earlier_board_or_one_switched_off_is_never_shown)
{
    Player *player = player_create();
    Game *game = hand_game(&player->hand);
    ShownHint hint = {0};
    shown_hint_start(&hint, game);
    while (hint.walls.count == 0) {
        assert_true(shown_hint_update(&hint, game));
        job_wait(&hint.job);
    }
    scene_do(player->match.session, "build wall 100 100");
    assert_true(shown_hint_update(&hint, game));
    assert_true(hint.thinking);
    assert_int_equal(hint.walls.count, 0);

    shown_hint_stop(&hint);
    job_wait(&hint.job);
    assert_true(shown_hint_update(&hint, game));
    assert_false(hint.on || hint.job || hint.planner);
    assert_int_equal(hint.walls.count, 0);
    shown_hint_free(&hint);
    player_free(player);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hover_is_answered_later_and_only_for_the_present_cell_and_board),
        cmocka_unit_test(a_resting_hover_follows_the_enemies_without_flickering),
        cmocka_unit_test(the_blocking_marks_catch_up_with_the_board),
        cmocka_unit_test(a_hint_for_an_earlier_board_or_one_switched_off_is_never_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
