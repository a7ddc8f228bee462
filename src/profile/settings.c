#include "profile/settings.h"

#include <string.h>

#include "platform/platform.h"
#include "profile/records.h"

static const StoredFormat format = {"settings", 3};

const SettingInfo setting_table[SETTING_COUNT] = {
    [SETTING_EFFECTS_VOLUME] = {"effects_volume", 80, 0, 100},
    [SETTING_MUSIC_VOLUME] = {"music_volume", 50, 0, 100},
    [SETTING_UI_SCALE] = {"ui_scale", 100, 75, 125},
    [SETTING_FULLSCREEN] = {"fullscreen", 0, 0, 1},
    [SETTING_REDUCED_MOTION] = {"reduced_motion", 0, 0, 1},
    [SETTING_COLOUR_BLIND] = {"colour_blind", 0, 0, 1},
    [SETTING_PAUSE_ON_LEAK] = {"pause_on_leak", 0, 0, 1},
    [SETTING_PAUSE_UNFOCUSED] = {"pause_unfocused", 1, 0, 1},
    [SETTING_AUTO_CALL] = {"auto_call", 1, 0, 1},
    [SETTING_ALL_LEVELS_OPEN] = {"all_levels_open", 0, 0, 1},
    [SETTING_DIFFICULTY] = {"difficulty", DIFFICULTY_NORMAL, 0, DIFFICULTY_COUNT - 1},
};

Settings settings_default(void)
{
    Settings settings = {0};
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        settings.of[setting] = setting_table[setting].initial;
    }
    return settings;
}

static void read_record(Reader *reader, void *target)
{
    Settings *settings = target;
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const SettingInfo *info = &setting_table[setting];
        if (reader_accept(reader, info->name)) {
            settings->of[setting] =
                (int32_t)reader_number(reader, info->name, info->low, info->high);
            return;
        }
    }
    if (reader_accept(reader, "language")) {
        records_take_name(reader, settings->language, sizeof settings->language);
        return;
    }
    if (settings->perks.count < MAX_PERKS && reader_accept(reader, "perk")) {
        records_take_name(reader, settings->perks.ids[settings->perks.count++], ID_SIZE);
        return;
    }
    if (!reader_accept(reader, "key") || settings->key_count == MAX_KEY_CHANGES) {
        reader_fail(reader, "this is no setting");
        return;
    }
    KeyChange *change = &settings->keys[settings->key_count++];
    records_take_name(reader, change->action, sizeof change->action);
    change->slot = (int32_t)reader_number(reader, "slot", 1, MAX_KEY_CHANGES);
    records_take_name(reader, change->key, sizeof change->key);
}

StoredStatus settings_read(const char *path, Settings *settings, Report *report)
{
    *settings = settings_default();
    StoredStatus status = records_read(path, format, read_record, settings, report);
    if (status != STORED_GOOD) {
        *settings = settings_default();
    }
    return status;
}

static bool write_settings(const char *path, const Settings *settings, Report *report)
{
    Text text = {0};
    stored_file_begin(&text, format);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        text_format(&text, "%s %d\n", setting_table[setting].name, settings->of[setting]);
    }
    text_add(&text, "language");
    records_add_name(&text, settings->language);
    text_add(&text, "\n");
    for (int32_t i = 0; i < settings->key_count; i++) {
        const KeyChange *change = &settings->keys[i];
        text_add(&text, "key");
        records_add_name(&text, change->action);
        text_format(&text, " %d", change->slot);
        records_add_name(&text, change->key);
        text_add(&text, "\n");
    }
    for (int32_t i = 0; i < settings->perks.count; i++) {
        text_add(&text, "perk");
        records_add_name(&text, settings->perks.ids[i]);
        text_add(&text, "\n");
    }
    stored_file_seal(&text);
    bool written = stored_file_write(path, format, &text, report);
    text_free(&text);
    return written;
}

static int32_t find_key(const Settings *settings, const KeyChange *change)
{
    for (int32_t i = 0; i < settings->key_count; i++) {
        const KeyChange *other = &settings->keys[i];
        if (other->slot == change->slot && strcmp(other->action, change->action) == 0) {
            return i;
        }
    }
    return -1;
}

static void remove_key(Settings *settings, const KeyChange *change)
{
    int32_t index = find_key(settings, change);
    if (index >= 0) {
        settings->key_count--;
        memmove(&settings->keys[index], &settings->keys[index + 1],
                (size_t)(settings->key_count - index) * sizeof *change);
    }
}

static void apply_changes(Settings *target, const Settings *before, const Settings *after)
{
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (before->of[setting] != after->of[setting]) {
            target->of[setting] = after->of[setting];
        }
    }
    if (strcmp(before->language, after->language) != 0) {
        text_copy(target->language, sizeof target->language, after->language);
    }
    if (memcmp(&before->perks, &after->perks, sizeof after->perks) != 0) {
        target->perks = after->perks;
    }
    for (int32_t i = 0; i < before->key_count; i++) {
        if (find_key(after, &before->keys[i]) < 0) {
            remove_key(target, &before->keys[i]);
        }
    }
    for (int32_t i = 0; i < after->key_count; i++) {
        const KeyChange *change = &after->keys[i];
        int32_t old = find_key(before, change);
        if (old < 0 || strcmp(before->keys[old].key, change->key) != 0) {
            remove_key(target, change);
            if (target->key_count < MAX_KEY_CHANGES) {
                target->keys[target->key_count++] = *change;
            }
        }
    }
}

bool settings_update(const char *path, const Settings *before, const Settings *after,
                     Report *report)
{
    int lock = platform_lock(path);
    Settings merged;
    Report ignored = {0};
    StoredStatus status = settings_read(path, &merged, &ignored);
    report_free(&ignored);
    if (status == STORED_GOOD) {
        apply_changes(&merged, before, after);
    } else {
        merged = *after;
    }
    bool written = (status != STORED_BAD || stored_file_set_aside(path, report)) &&
                   write_settings(path, &merged, report);
    platform_unlock(lock);
    return written;
}
