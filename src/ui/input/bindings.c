#include "ui/input/bindings.h"

#include <SDL.h>
#include <stdio.h>
#include <string.h>

#include "ui/input/keyboard.h"

static bool same_chord(Chord a, Chord b)
{
    return a.key == b.key && a.ctrl == b.ctrl && a.alt == b.alt && a.shift == b.shift;
}

static bool skip_prefix(const char **name, const char *prefix)
{
    size_t length = strlen(prefix);
    if (strncmp(*name, prefix, length) != 0) {
        return false;
    }
    *name += length;
    return true;
}

static Chord parse_chord(const char *name)
{
    if (!name) {
        return (Chord){0};
    }
    Chord chord = {0};
    chord.ctrl = skip_prefix(&name, "Ctrl+");
    chord.alt = skip_prefix(&name, "Alt+");
    chord.shift = skip_prefix(&name, "Shift+");
    chord.key = SDL_GetKeyFromName(name);
    return chord.key == SDLK_UNKNOWN ? (Chord){0} : chord;
}

static Bindings default_bindings(void)
{
    KeyboardLayout layout = keyboard_layout();
    Bindings bindings = {0};
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        for (int32_t slot = 0; slot < KEYS_PER_ACTION; slot++) {
            Chord chord = parse_chord(action_table[action].keys[slot]);
            chord.key = keyboard_reachable_key(&layout, chord.key);
            bindings.keys[action][slot] = chord;
        }
    }
    return bindings;
}

// A settings file may name a key by the letter of another alphabet that it types.
static Chord parse_stored_chord(const char *name)
{
    Chord chord = parse_chord(name);
    if (chord.key > SDLK_DELETE) {
        chord.key = keyboard_key(SDL_GetScancodeFromKey(chord.key), chord.key);
    }
    return chord;
}

static Action find_action(const char *id)
{
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        if (strcmp(action_table[action].id, id) == 0) {
            return action;
        }
    }
    return ACTION_NONE;
}

Bindings bindings_from_settings(const Settings *settings)
{
    Bindings bindings = default_bindings();
    for (int32_t i = 0; i < settings->key_count; i++) {
        const KeyChange *change = &settings->keys[i];
        Action action = find_action(change->action);
        if (action != ACTION_NONE && change->slot >= 1 && change->slot <= KEYS_PER_ACTION) {
            bindings_assign(&bindings, action, change->slot - 1, parse_stored_chord(change->key));
        }
    }
    return bindings;
}

void bindings_to_settings(const Bindings *bindings, Settings *settings)
{
    _Static_assert(ACTION_COUNT * KEYS_PER_ACTION <= MAX_KEY_CHANGES, "every key can be changed");
    Bindings defaults = default_bindings();
    settings->key_count = 0;
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        for (int32_t slot = 0; slot < KEYS_PER_ACTION; slot++) {
            Chord chord = bindings->keys[action][slot];
            if (same_chord(chord, defaults.keys[action][slot])) {
                continue;
            }
            KeyChange *change = &settings->keys[settings->key_count++];
            text_copy(change->action, sizeof change->action, action_table[action].id);
            change->slot = slot + 1;
            text_copy(change->key, sizeof change->key, bindings_chord_name(chord).text);
        }
    }
}

static Action find_chord(const Bindings *bindings, Chord chord, Context contexts, Action except)
{
    for (Action action = ACTION_NONE + 1; chord.key != 0 && action < ACTION_COUNT; action++) {
        if (action == except || !(action_table[action].contexts & contexts)) {
            continue;
        }
        for (int32_t slot = 0; slot < KEYS_PER_ACTION; slot++) {
            if (same_chord(bindings->keys[action][slot], chord)) {
                return action;
            }
        }
    }
    return ACTION_NONE;
}

Action bindings_key_action(const Bindings *bindings, Chord chord, Context context)
{
    Action action = find_chord(bindings, chord, context, ACTION_NONE);
    // Shift may only be changing how an action works, or be needed to reach the key.
    chord.shift = false;
    return action != ACTION_NONE ? action : find_chord(bindings, chord, context, ACTION_NONE);
}

Action bindings_pad_action(PadButton button, Context context)
{
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        if (action_table[action].pad == button && (action_table[action].contexts & context)) {
            return action;
        }
    }
    return ACTION_NONE;
}

Action bindings_conflict(const Bindings *bindings, Action action, Chord chord)
{
    return find_chord(bindings, chord, action_table[action].contexts, action);
}

void bindings_assign(Bindings *bindings, Action action, int32_t slot, Chord chord)
{
    for (Action other = ACTION_NONE + 1; other < ACTION_COUNT; other++) {
        bool overlaps = action_table[other].contexts & action_table[action].contexts;
        for (int32_t i = 0; overlaps && i < KEYS_PER_ACTION; i++) {
            if (same_chord(bindings->keys[other][i], chord)) {
                bindings->keys[other][i] = (Chord){0};
            }
        }
    }
    bindings->keys[action][slot] = chord;
}

KeyName bindings_chord_name(Chord chord)
{
    KeyName name = {""};
    if (chord.key != 0) {
        snprintf(name.text, sizeof name.text, "%s%s%s%s", chord.ctrl ? "Ctrl+" : "",
                 chord.alt ? "Alt+" : "", chord.shift ? "Shift+" : "", SDL_GetKeyName(chord.key));
    }
    return name;
}

KeyName bindings_action_name(const Bindings *bindings, Action action)
{
    const Chord *keys = bindings->keys[action];
    return bindings_chord_name(keys[0].key != 0 ? keys[0] : keys[1]);
}
