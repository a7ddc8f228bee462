// A row that is built by jobs must be the row that plain commands would have built.
#include "ui/play/model/builder.h"

#include <string.h>

#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"

enum {
    WIDTH = 1000,
    HEIGHT = 17,
};

static void count_refusal(void *watcher, const Command *command, Refusal refusal)
{
    (void)command;
    *(int32_t *)watcher += refusal != REFUSAL_NONE;
}

static Session *start_fight(void)
{
    Text map = {0};
    text_add(&map, "gold = 100\n[grid]\n");
    for (int32_t y = 0; y < HEIGHT; y++) {
        char row[WIDTH + 1] = {0};
        memset(row, '.', WIDTH);
        row[0] = y == 2 ? 'S' : '.';
        row[5] = y == 4 ? '#' : '.';
        row[9] = y == 2 ? 'B' : '.';
        text_format(&map, "%s\n", row);
    }
    Session *session = scene_create(text_string(&map), "1,grunt,2,1,0\n1,moth,1,1,0");
    text_free(&map);
    scene_do(session, "wave");
    scene_run(session, 10);
    return session;
}

TEST(jobs_build_what_commands_would_though_the_game_changes_under_them)
{
    int32_t refusals = 0;
    Match match = {start_fight(), count_refusal, .watcher = &refusals};
    Hand hand = {0};
    Builder builder = {0};
    hand_reset(&hand, &match);
    hand_take(&hand, match.session->level->catalog.wall);
    hand_point(&hand, (Cell){5, 0}, 0);
    hand_press(&hand);
    hand_point(&hand, (Cell){5, HEIGHT - 1}, 0);
    hand_release(&hand);
    builder_work(&builder, &hand, &match);
    assert_true(builder_is_waiting(&builder));
    scene_do(match.session, "build gun 2 0");
    while (builder_is_waiting(&builder) || hand_is_busy(&hand)) {
        builder_work(&builder, &hand, &match);
    }
    assert_int_equal(refusals, 1); // the last door

    Session *plain = start_fight();
    scene_do(plain, "build gun 2 0");
    for (Cell cell = {5, 0}; cell.y < HEIGHT; cell.y++) {
        Command command = command_with_tower(COMMAND_BUILD, cell, "wall");
        session_apply(plain, &command);
    }
    Session *both[] = {plain, match.session};
    Text saves[2] = {{0}, {0}};
    for (int32_t i = 0; i < 2; i++) {
        scene_run(both[i], 3 * TICKS_PER_SECOND);
        save_format(both[i], &saves[i]);
        session_free(both[i]);
    }
    assert_string_equal(text_string(&saves[0]), text_string(&saves[1]));
    text_free(&saves[0]);
    text_free(&saves[1]);
    builder_free(&builder);
    hand_free(&hand);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jobs_build_what_commands_would_though_the_game_changes_under_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
