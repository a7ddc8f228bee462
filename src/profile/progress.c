#include "profile/progress.h"

#include <inttypes.h>
#include <string.h>

#include "platform/platform.h"
#include "profile/records.h"

static const StoredFormat format = {"progress", 2};

void progress_free(Progress *progress)
{
    free(progress->records.items);
    free(progress->enemies.items);
    free(progress->deeds.items);
    *progress = (Progress){0};
}

static LevelRecord *find_record(const Progress *progress, const char *level, Difficulty difficulty)
{
    for (int32_t i = 0; i < progress->records.count; i++) {
        LevelRecord *record = &progress->records.items[i];
        if (record->difficulty == difficulty && strcmp(record->level, level) == 0) {
            return record;
        }
    }
    return NULL;
}

const LevelRecord *progress_find(const Progress *progress, const char *level, Difficulty difficulty)
{
    return find_record(progress, level, difficulty);
}

void progress_record(Progress *progress, const LevelRecord *record)
{
    LevelRecord *best = find_record(progress, record->level, record->difficulty);
    if (!best) {
        // A level with no id is in no menu, so nothing could show its record.
        if (record->level[0]) {
            LIST_PUSH(&progress->records, *record);
        }
        return;
    }
    best->stars = max32(best->stars, record->stars);
    best->wave = max32(best->wave, record->wave);
    if (record->score > best->score || (record->score == best->score && !record->rewound)) {
        best->score = record->score;
        best->rewound = record->rewound;
    }
}

bool progress_has_met(const Progress *progress, const char *enemy_id)
{
    for (int32_t i = 0; i < progress->enemies.count; i++) {
        if (strcmp(progress->enemies.items[i].id, enemy_id) == 0) {
            return true;
        }
    }
    return false;
}

void progress_meet(Progress *progress, const char *enemy_id)
{
    if (!progress_has_met(progress, enemy_id)) {
        EnemyMet met;
        text_copy(met.id, sizeof met.id, enemy_id);
        LIST_PUSH(&progress->enemies, met);
    }
}

static DeedRecord *find_deed(const Progress *progress, const char *name)
{
    for (int32_t i = 0; i < progress->deeds.count; i++) {
        if (strcmp(progress->deeds.items[i].name, name) == 0) {
            return &progress->deeds.items[i];
        }
    }
    return NULL;
}

int64_t progress_deed(const Progress *progress, const char *name)
{
    const DeedRecord *deed = find_deed(progress, name);
    return deed ? deed->best : 0;
}

void progress_add_deed(Progress *progress, const char *name, int64_t figure)
{
    DeedRecord *deed = find_deed(progress, name);
    if (deed) {
        deed->best = max64(deed->best, figure);
    } else if (name[0] && figure > 0) {
        DeedRecord added = {.best = figure};
        text_copy(added.name, sizeof added.name, name);
        LIST_PUSH(&progress->deeds, added);
    }
}

static void read_record(Reader *reader, void *target)
{
    if (reader_accept(reader, "deed")) {
        char name[DEED_SIZE];
        records_take_name(reader, name, sizeof name);
        progress_add_deed(target, name, reader_number(reader, "figure", 1, INT64_MAX));
        return;
    }
    if (reader_accept(reader, "met")) {
        char id[ID_SIZE];
        records_take_name(reader, id, sizeof id);
        progress_meet(target, id);
        return;
    }
    LevelRecord record = {0};
    reader_expect(reader, "level");
    records_take_name(reader, record.level, sizeof record.level);
    record.difficulty =
        (Difficulty)reader_choice(reader, "difficulty", difficulty_names, DIFFICULTY_COUNT);
    record.stars = (int32_t)reader_number(reader, "stars", 0, MAX_STARS);
    record.wave = (int32_t)reader_number(reader, "wave", 0, MAX_WAVES);
    record.score = reader_number(reader, "score", 0, INT64_MAX);
    record.rewound = reader_accept(reader, "rewound");
    progress_record(target, &record);
}

StoredStatus progress_read(const char *path, Progress *progress, Report *report)
{
    Progress found = {0};
    StoredStatus status = records_read(path, format, read_record, &found, report);
    if (status == STORED_GOOD) {
        for (int32_t i = 0; i < found.records.count; i++) {
            progress_record(progress, &found.records.items[i]);
        }
        for (int32_t i = 0; i < found.enemies.count; i++) {
            progress_meet(progress, found.enemies.items[i].id);
        }
        for (int32_t i = 0; i < found.deeds.count; i++) {
            progress_add_deed(progress, found.deeds.items[i].name, found.deeds.items[i].best);
        }
    }
    progress_free(&found);
    return status;
}

static bool write_progress(const char *path, const Progress *progress, Report *report)
{
    Text text = {0};
    stored_file_begin(&text, format);
    for (int32_t i = 0; i < progress->records.count; i++) {
        const LevelRecord *record = &progress->records.items[i];
        text_add(&text, "level");
        records_add_name(&text, record->level);
        text_format(&text, " %s %d %d %" PRId64 "%s\n", difficulty_names[record->difficulty],
                    record->stars, record->wave, record->score, record->rewound ? " rewound" : "");
    }
    for (int32_t i = 0; i < progress->enemies.count; i++) {
        text_add(&text, "met");
        records_add_name(&text, progress->enemies.items[i].id);
        text_add(&text, "\n");
    }
    for (int32_t i = 0; i < progress->deeds.count; i++) {
        text_add(&text, "deed");
        records_add_name(&text, progress->deeds.items[i].name);
        text_format(&text, " %" PRId64 "\n", progress->deeds.items[i].best);
    }
    stored_file_seal(&text);
    bool written = stored_file_write(path, format, &text, report);
    text_free(&text);
    return written;
}

bool progress_update(const char *path, Progress *progress, Report *report)
{
    int lock = platform_lock(path);
    Report ignored = {0};
    StoredStatus status = progress_read(path, progress, &ignored);
    if (status == STORED_BAD) {
        char *previous = stored_file_previous_path(path);
        progress_read(previous, progress, &ignored);
        free(previous);
    }
    report_free(&ignored);
    bool written = (status != STORED_BAD || stored_file_set_aside(path, report)) &&
                   write_progress(path, progress, report);
    platform_unlock(lock);
    return written;
}
