#include "base/random.h"
#include "sim/state/state.h"
#include "support/unit.h"

static const Enemy *find_by_looking(const State *state, int32_t id)
{
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        if (enemy->id == id && enemy->health > 0) {
            return enemy;
        }
    }
    return NULL;
}

TEST(an_enemy_is_found_however_unevenly_ids_rise)
{
    Random random = {1};
    for (int32_t count = 0; count < 200; count++) {
        State state = {.next_id = 1};
        for (int32_t i = 0; i < count; i++) {
            int32_t longest_gap = random_chance(&random, 5) ? MAX_ID / 200 : 3;
            state.next_id += random_between(&random, 1, longest_gap);
            LIST_PUSH(&state.enemies,
                      (Enemy){.id = state.next_id, .health = random_below(&random, 9)});
        }
        assert_null(state_find_enemy(&state, 0));
        for (int32_t i = 0; i < 3 * count; i++) {
            int32_t id = state.enemies.items[i / 3].id + i % 3 - 1;
            assert_ptr_equal(state_find_enemy(&state, id), find_by_looking(&state, id));
        }
        state_free(&state);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_enemy_is_found_however_unevenly_ids_rise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
