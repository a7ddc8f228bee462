#include "ui/editor/model/undo_log.h"

#include <string.h>

#include "parse/text_file.h"

enum {
    MAX_LOG_SIZE = 64 * MEBIBYTE
};

static size_t size_of(const TextChange *change)
{
    return strlen(change->removed) + strlen(change->added);
}

static void forget(UndoLog *log, TextChange *change)
{
    log->size -= size_of(change);
    free(change->removed);
    free(change->added);
}

static void forget_undone(UndoLog *log)
{
    while (log->changes.count > log->done) {
        forget(log, &log->changes.items[--log->changes.count]);
    }
}

void undo_log_free(UndoLog *log)
{
    log->done = 0;
    forget_undone(log);
    free(log->changes.items);
    *log = (UndoLog){0};
}

void undo_log_forget(UndoLog *log, SourceRole role)
{
    int32_t kept = 0;
    int32_t done = 0;
    for (int32_t i = 0; i < log->changes.count; i++) {
        if (log->changes.items[i].role == role) {
            forget(log, &log->changes.items[i]);
        } else {
            log->changes.items[kept++] = log->changes.items[i];
            done += i < log->done;
        }
    }
    log->changes.count = kept;
    log->done = done;
}

static void forget_oldest(UndoLog *log)
{
    TextChange *changes = log->changes.items;
    forget(log, &changes[0]);
    log->done = --log->changes.count;
    memmove(changes, changes + 1, (size_t)log->changes.count * sizeof *changes);
    changes[0].joins = false;
}

void undo_log_record(UndoLog *log, SourceRole role, const char *before, const char *after,
                     bool joins)
{
    bool creates = !before;
    before = creates ? "" : before;
    size_t offset = 0;
    while (before[offset] && before[offset] == after[offset]) {
        offset++;
    }
    size_t old_end = strlen(before);
    size_t new_end = strlen(after);
    while (old_end > offset && new_end > offset && before[old_end - 1] == after[new_end - 1]) {
        old_end--;
        new_end--;
    }
    TextChange change = {role,
                         offset,
                         text_printf("%.*s", (int)(old_end - offset), before + offset),
                         text_printf("%.*s", (int)(new_end - offset), after + offset),
                         joins && log->done > 0,
                         creates};
    forget_undone(log);
    LIST_PUSH(&log->changes, change);
    log->done++;
    log->size += size_of(&change);
    while (log->size > MAX_LOG_SIZE && log->changes.count > 1) {
        forget_oldest(log);
    }
}

static void replace(Source *source, size_t offset, const char *old, const char *new)
{
    const char *before = source->text ? source->text : "";
    char *text = text_printf("%.*s%s%s", (int)offset, before, new, before + offset + strlen(old));
    free(source->text);
    source->text = text;
}

SourceRole undo_log_undo(UndoLog *log, Sources *sources)
{
    SourceRole role = SOURCE_COUNT;
    for (bool more = log->done > 0; more;) {
        const TextChange *change = &log->changes.items[--log->done];
        replace(&sources->of[change->role], change->offset, change->added, change->removed);
        if (change->creates) {
            free(sources->of[change->role].text);
            sources->of[change->role].text = NULL;
        }
        role = change->role;
        more = change->joins;
    }
    return role;
}

SourceRole undo_log_redo(UndoLog *log, Sources *sources)
{
    SourceRole role = SOURCE_COUNT;
    for (bool more = log->done < log->changes.count; more;) {
        const TextChange *change = &log->changes.items[log->done++];
        replace(&sources->of[change->role], change->offset, change->removed, change->added);
        role = change->role;
        more = log->done < log->changes.count && log->changes.items[log->done].joins;
    }
    return role;
}
