// tests/ui/desktop_test.sh presses these keys in a real window.
#include "ui/input/keyboard.h"

#include "support/unit.h"
#include "ui/input/action.h"

enum {
    DEAD = SDLK_SCANCODE_MASK,
    MARKS = SDL_SCANCODE_SLASH - SDL_SCANCODE_MINUS + 1,
};

typedef struct {
    SDL_Keycode marks[MARKS]; // from SDL_SCANCODE_MINUS on
    SDL_Keycode six;
    SDL_Keycode expected[5]; // for = - . [ ]
} Country;

static const Country countries[] = {
    {{'-', '=', '[', ']', '\\', 0, ';', '\'', '`', ',', '.', '/'}, '6', {'=', '-', '.', '[', ']'}},
    {{U'ß', DEAD, U'ü', '+', '#', 0, U'ö', U'ä', DEAD, ',', '.', '-'},
     '6',
     {'+', '-', '.', U'ü', U'ä'}},
    {{')', '=', DEAD, '$', '*', 0, 'm', U'ù', U'²', ';', ':', '!'},
     '-',
     {'=', ')', ';', U'ù', '$'}},
    {{'-', '=', U'х', U'ъ', '\\', 0, U'ж', U'э', U'ё', U'б', U'ю', '.'},
     '6',
     {'=', '-', '.', '[', ']'}},
};

static KeyboardLayout layout_of(const Country *country)
{
    KeyboardLayout layout = {.typed[SDL_SCANCODE_6] = country->six};
    SDL_memcpy(&layout.typed[SDL_SCANCODE_MINUS], country->marks, sizeof country->marks);
    return layout;
}

TEST(punctuation_has_a_key_in_america_germany_france_and_russia)
{
    for (int32_t i = 0; i < COUNT_OF(countries); i++) {
        KeyboardLayout layout = layout_of(&countries[i]);
        for (int32_t j = 0; j < COUNT_OF(countries[i].expected); j++) {
            assert_int_equal(keyboard_reachable_key(&layout, "=-.[]"[j]), countries[i].expected[j]);
        }
        assert_int_equal(keyboard_reachable_key(&layout, 'q'), 'q');
    }
}

TEST(no_default_shortcut_is_a_mark_that_has_no_stand_in)
{
    KeyboardLayout accents = {0};
    for (int32_t i = 0; i < MARKS; i++) {
        accents.typed[SDL_SCANCODE_MINUS + i] = (SDL_Keycode)U'à' + i;
    }
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        for (int32_t slot = 0; slot < KEYS_PER_ACTION; slot++) {
            const char *name = action_table[action].keys[slot];
            if (name && !name[1] && SDL_ispunct(name[0])) {
                assert_int_not_equal(keyboard_reachable_key(&accents, name[0]), name[0]);
            }
        }
    }
}

TEST(digits_and_other_alphabets_go_by_their_place)
{
    assert_int_equal(keyboard_key(SDL_SCANCODE_6, '-'), '6');
    assert_int_equal(keyboard_key(SDL_SCANCODE_Q, U'й'), 'q');
    assert_int_equal(keyboard_key(SDL_SCANCODE_RIGHTBRACKET, U'ъ'), ']');
    assert_int_equal(keyboard_key(SDL_SCANCODE_Q, 'a'), 'a');
    assert_int_equal(keyboard_key(SDL_SCANCODE_F1, SDLK_F1), SDLK_F1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(punctuation_has_a_key_in_america_germany_france_and_russia),
        cmocka_unit_test(no_default_shortcut_is_a_mark_that_has_no_stand_in),
        cmocka_unit_test(digits_and_other_alphabets_go_by_their_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
