#include "ui/input/keyboard.h"

#include <stdbool.h>

#include "base/mem.h"

enum {
    FIRST_NON_LATIN = 0x370,
    FIRST_PLACE = SDL_SCANCODE_A,
    LAST_PLACE = SDL_SCANCODE_SLASH,
};

// The US keyboard from FIRST_PLACE on, with a space for each key that types nothing.
static const char us_keys[] = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\#;'`,./";
_Static_assert(sizeof us_keys == LAST_PLACE - FIRST_PLACE + 2, "a character for each place");

typedef struct {
    SDL_Keycode key;
    SDL_Keycode alike; // the next best thing to type
    SDL_Scancode place;
} Punctuation;

// All that the default shortcuts use. The earlier have the first choice of a stand-in.
static const Punctuation punctuation[] = {
    {'=', '+', SDL_SCANCODE_EQUALS},    {'-', 0, SDL_SCANCODE_MINUS},
    {'.', ';', SDL_SCANCODE_PERIOD}, // in France, the point is Shift and the semicolon
    {'[', 0, SDL_SCANCODE_LEFTBRACKET}, {']', 0, SDL_SCANCODE_RIGHTBRACKET},
};

static const SDL_Scancode spare_places[] = {
    SDL_SCANCODE_APOSTROPHE, SDL_SCANCODE_SEMICOLON, SDL_SCANCODE_BACKSLASH, SDL_SCANCODE_COMMA,
    SDL_SCANCODE_SLASH,      SDL_SCANCODE_MINUS,     SDL_SCANCODE_EQUALS,    SDL_SCANCODE_GRAVE,
};

KeyboardLayout keyboard_layout(void)
{
    KeyboardLayout layout = {0};
    for (int32_t place = FIRST_PLACE; place <= LAST_PLACE; place++) {
        layout.typed[place] = SDL_GetKeyFromScancode((SDL_Scancode)place);
    }
    return layout;
}

// A dead key is not.
static bool is_character(SDL_Keycode key)
{
    return key > ' ' && !(key & SDLK_SCANCODE_MASK);
}

SDL_Keycode keyboard_key(SDL_Scancode place, SDL_Keycode typed)
{
    int32_t at = (int32_t)place;
    bool digit = place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_0;
    bool non_latin = is_character(typed) && typed >= FIRST_NON_LATIN;
    bool on_us_keyboard = at >= FIRST_PLACE && at <= LAST_PLACE;
    return on_us_keyboard && (digit || non_latin) ? us_keys[at - FIRST_PLACE] : typed;
}

static SDL_Keycode key_at(const KeyboardLayout *layout, SDL_Scancode place)
{
    return keyboard_key(place, layout->typed[place]);
}

static bool has_key(const KeyboardLayout *layout, SDL_Keycode key)
{
    for (int32_t place = FIRST_PLACE; place <= LAST_PLACE; place++) {
        if (key_at(layout, (SDL_Scancode)place) == key) {
            return true;
        }
    }
    return false;
}

static bool is_free(SDL_Keycode key, const SDL_Keycode chosen[COUNT_OF(punctuation)])
{
    for (int32_t i = 0; i < COUNT_OF(punctuation); i++) {
        if (chosen[i] == key) {
            return false;
        }
    }
    return is_character(key) && !(key >= 'a' && key <= 'z');
}

static SDL_Keycode find_stand_in(const KeyboardLayout *layout, Punctuation wanted,
                                 const SDL_Keycode chosen[COUNT_OF(punctuation)])
{
    if (is_free(wanted.alike, chosen) && has_key(layout, wanted.alike)) {
        return wanted.alike;
    }
    SDL_Keycode key = key_at(layout, wanted.place);
    for (int32_t i = 0; i < COUNT_OF(spare_places) && !is_free(key, chosen); i++) {
        key = key_at(layout, spare_places[i]);
    }
    return is_free(key, chosen) ? key : wanted.key;
}

SDL_Keycode keyboard_reachable_key(const KeyboardLayout *layout, SDL_Keycode key)
{
    SDL_Keycode chosen[COUNT_OF(punctuation)];
    for (int32_t i = 0; i < COUNT_OF(punctuation); i++) {
        chosen[i] = punctuation[i].key;
    }
    for (int32_t i = 0; i < COUNT_OF(punctuation); i++) {
        if (!has_key(layout, chosen[i])) {
            chosen[i] = find_stand_in(layout, punctuation[i], chosen);
        }
        if (punctuation[i].key == key) {
            return chosen[i];
        }
    }
    return key;
}
