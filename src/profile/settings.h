// The player's preferences, in a file that two running copies of the game can share.
#pragma once

#include "parse/stored_file.h"
#include "sim/level/level.h"

typedef enum {
    SETTING_EFFECTS_VOLUME, // percent, as are the next two
    SETTING_MUSIC_VOLUME,
    SETTING_UI_SCALE,
    SETTING_FULLSCREEN, // 0 or 1, as are the next six
    SETTING_REDUCED_MOTION,
    SETTING_COLOUR_BLIND,
    SETTING_PAUSE_ON_LEAK,
    SETTING_PAUSE_UNFOCUSED,
    SETTING_AUTO_CALL,
    SETTING_ALL_LEVELS_OPEN,
    SETTING_DIFFICULTY, // the one chosen last
    SETTING_COUNT,
} Setting;

typedef struct {
    const char *name;
    int32_t initial;
    int32_t low;
    int32_t high;
} SettingInfo;

extern const SettingInfo setting_table[SETTING_COUNT];

enum {
    KEY_NAME_SIZE = 48,
    MAX_KEY_CHANGES = 256,
    MAX_PERKS = MAX_CHOSEN_MODIFIERS - 1, // which leaves room for a challenge
};

// Chosen in the workshop, in the order in which they were.
typedef struct {
    char ids[MAX_PERKS][ID_SIZE];
    int32_t count;
} Perks;

// A key that is not the default. Its names mean something only to the window.
typedef struct {
    char action[ID_SIZE];
    int32_t slot;            // from 1
    char key[KEY_NAME_SIZE]; // empty for none
} KeyChange;

typedef struct {
    int32_t of[SETTING_COUNT];
    KeyChange keys[MAX_KEY_CHANGES];
    int32_t key_count;
    Perks perks;
    char language[ID_SIZE]; // as es or zh_CN; empty for the system's
} Settings;

Settings settings_default(void);
// Gives the defaults unless the file is good.
StoredStatus settings_read(const char *path, Settings *settings, Report *report);
// Writes what differs between `before` and `after` over what the file holds now.
bool settings_update(const char *path, const Settings *before, const Settings *after,
                     Report *report);
