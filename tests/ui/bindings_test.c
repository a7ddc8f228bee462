#include "ui/input/bindings.h"

#include <SDL.h>

#include "support/unit.h"

static Bindings defaults(void)
{
    Settings settings = settings_default();
    return bindings_from_settings(&settings);
}

TEST(every_default_key_and_button_means_one_thing_on_a_screen)
{
    Bindings bindings = defaults();
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        const ActionInfo *info = &action_table[action];
        for (int32_t slot = 0; slot < KEYS_PER_ACTION && info->keys[slot]; slot++) {
            Chord chord = bindings.keys[action][slot];
            assert_string_equal(bindings_chord_name(chord).text, info->keys[slot]);
            assert_int_equal(bindings_conflict(&bindings, action, chord), ACTION_NONE);
        }
        for (Context context = CONTEXT_MENU; context <= CONTEXT_EDITOR; context *= 2) {
            if (info->pad != PAD_NONE && (info->contexts & context)) {
                assert_int_equal(bindings_pad_action(info->pad, context), action);
            }
        }
    }
}

TEST(a_key_goes_by_the_screen_and_its_modifiers)
{
    Bindings bindings = defaults();
    Chord e = {.key = SDLK_e};
    assert_int_equal(bindings_key_action(&bindings, e, CONTEXT_MENU), ACTION_NEXT_TAB);
    assert_int_equal(bindings_key_action(&bindings, e, CONTEXT_GAME), ACTION_NEXT_TOWER);
    e.shift = true;
    assert_int_equal(bindings_key_action(&bindings, e, CONTEXT_GAME), ACTION_NEXT_TOWER);
    Chord z = {.key = SDLK_z, .ctrl = true};
    assert_int_equal(bindings_key_action(&bindings, z, CONTEXT_GAME), ACTION_UNDO);
    z.shift = true;
    assert_int_equal(bindings_key_action(&bindings, z, CONTEXT_GAME), ACTION_REDO);
}

TEST(a_key_is_taken_only_from_actions_on_the_same_screens)
{
    Bindings bindings = defaults();
    Chord e = {.key = SDLK_e};
    assert_int_equal(bindings_conflict(&bindings, ACTION_SELL, e), ACTION_NEXT_TOWER);
    bindings_assign(&bindings, ACTION_SELL, 0, e);

    Settings settings = settings_default();
    bindings_to_settings(&bindings, &settings);
    assert_int_equal(settings.key_count, 2);
    Bindings back = bindings_from_settings(&settings);
    assert_int_equal(bindings_key_action(&back, e, CONTEXT_GAME), ACTION_SELL);
    assert_int_equal(bindings_key_action(&back, e, CONTEXT_MENU), ACTION_NEXT_TAB);
    assert_string_equal(bindings_action_name(&back, ACTION_NEXT_TOWER).text, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_default_key_and_button_means_one_thing_on_a_screen),
        cmocka_unit_test(a_key_goes_by_the_screen_and_its_modifiers),
        cmocka_unit_test(a_key_is_taken_only_from_actions_on_the_same_screens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
