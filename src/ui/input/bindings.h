// Which keys ask for which action: the defaults, with the player's changes.
#pragma once

#include "profile/settings.h"
#include "ui/input/input.h"

typedef struct {
    Chord keys[ACTION_COUNT][KEYS_PER_ACTION];
} Bindings;

typedef struct {
    char text[KEY_NAME_SIZE];
} KeyName;

// The defaults suit the present keyboard layout, so call it again when that changes.
Bindings bindings_from_settings(const Settings *settings);
// Stores only what differs from the defaults.
void bindings_to_settings(const Bindings *bindings, Settings *settings);

Action bindings_key_action(const Bindings *bindings, Chord chord, Context context);
Action bindings_pad_action(PadButton button, Context context);

// Another action that has this key on some screen where `action` works, or ACTION_NONE.
Action bindings_conflict(const Bindings *bindings, Action action, Chord chord);
// Takes the key from every action that it would conflict with.
void bindings_assign(Bindings *bindings, Action action, int32_t slot, Chord chord);

// Such as "Ctrl+Z"; empty for no key.
KeyName bindings_chord_name(Chord chord);
// The action's first key; empty if it has none.
KeyName bindings_action_name(const Bindings *bindings, Action action);
