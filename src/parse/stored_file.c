#include "parse/stored_file.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "parse/lines.h"
#include "parse/text_file.h"
#include "platform/platform.h"

enum {
    // A save holds several files of the largest size, and every enemy on the field.
    MAX_STORED_SIZE = 128 * MEBIBYTE,
    SEAL_SIZE = sizeof "checksum 0123456789abcdef",
    NUMBER_SIZE = 16,
};

void stored_file_begin(Text *text, StoredFormat format)
{
    text_format(text, "longway %s %d\n", format.kind, format.version);
}

static void make_seal(Span body, char seal[SEAL_SIZE])
{
    uint64_t checksum = hash_bytes(HASH_START, body.start, (size_t)body.length);
    snprintf(seal, SEAL_SIZE, "checksum %016" PRIx64, checksum);
}

void stored_file_seal(Text *text)
{
    char seal[SEAL_SIZE];
    make_seal((Span){text_string(text), text->length}, seal);
    text_format(text, "%s\n", seal);
}

// Leaves the rest of the first line in `rest`.
static bool take_kind(const char *text, StoredFormat format, Span *rest)
{
    *rest = (Span){text, (int32_t)strcspn(text, "\r\n")};
    return span_is(span_take_word(rest), "longway") && span_is(span_take_word(rest), format.kind);
}

bool stored_file_is(const char *text, StoredFormat format)
{
    Span rest;
    return take_kind(text, format, &rest);
}

static bool check_version(const char *path, const char *text, StoredFormat format, Report *report)
{
    Place place = {.file = path, .line = 1, .column = 1};
    Span rest;
    char number[NUMBER_SIZE];
    int64_t version = 0;
    if (!take_kind(text, format, &rest) || !span_copy(span_trim(rest), number, sizeof number) ||
        !text_to_integer(number, &version) || version < 1) {
        report_error(report, place, "this is not a Longway %s file, or its first line is damaged",
                     format.kind);
        return false;
    }
    if (version > format.version) {
        report_error(report, place,
                     "a newer Longway wrote this %s file (version %lld; this one reads up to %d); "
                     "update the game to open it",
                     format.kind, (long long)version, format.version);
        return false;
    }
    return true;
}

static bool check_seal(const char *path, const char *text, StoredFormat format, Report *report)
{
    Span last = span_of(text);
    Place place = {.file = path, .line = 1, .column = 1};
    for (Lines lines = lines_begin(path, text); lines_next(&lines);) {
        if (span_trim(lines.line).length > 0) {
            last = lines.line;
            place.line = lines.number;
        }
    }
    char seal[SEAL_SIZE];
    make_seal(span_between(text, last.start), seal);
    if (span_is(span_trim(last), seal)) {
        return true;
    }
    bool whole = last.length >= SEAL_SIZE - 1 && span_is(span_take_word(&last), "checksum");
    if (whole) {
        // TRANSLATORS: %s is the word in the file's first line: save, replay, settings or progress
        report_error(report, place,
                     "this %s file is damaged: it does not match its checksum; use an earlier copy",
                     format.kind);
    } else {
        report_error(report, place, "this %s file is cut short; use an earlier copy", format.kind);
    }
    return false;
}

bool stored_file_verify(const char *path, const char *text, StoredFormat format, Report *report)
{
    return check_version(path, text, format, report) && check_seal(path, text, format, report);
}

// Decoding first lets a file through that only had its line ends changed on the way here.
bool stored_file_require(const char *path, StoredFormat format, Text *text, Report *report)
{
    Text bytes = {0};
    bool was_read = text_file_read_raw(path, MAX_STORED_SIZE, &bytes, report);
    char *decoded = was_read ? text_file_decode(path, &bytes, NULL, report) : NULL;
    text_free(&bytes);
    bool good = decoded && stored_file_verify(path, decoded, format, report);
    if (good) {
        text_add(text, decoded);
    }
    free(decoded);
    return good;
}

StoredStatus stored_file_read(const char *path, StoredFormat format, Text *text, Report *report)
{
    if (!platform_file_facts(path).exists) {
        return STORED_MISSING;
    }
    return stored_file_require(path, format, text, report) ? STORED_GOOD : STORED_BAD;
}

char *stored_file_previous_path(const char *path)
{
    return text_printf("%s.previous", path);
}

bool stored_file_remove(const char *path)
{
    if (!platform_remove_file(path)) {
        return false;
    }
    char *previous = stored_file_previous_path(path);
    platform_remove_file(previous);
    free(previous);
    return true;
}

// PATH.WORD-N, for the first N that no file has. The caller frees it.
char *stored_file_free_name(const char *path, const char *word)
{
    char *name = NULL;
    for (int32_t number = 1; !name || platform_file_facts(name).exists; number++) {
        free(name);
        name = text_printf("%s.%s-%d", path, word, number);
    }
    return name;
}

bool stored_file_set_aside(const char *path, Report *report)
{
    char *aside = stored_file_free_name(path, "unread");
    bool moved = platform_rename_file(path, aside);
    Place place = {.file = path};
    if (moved) {
        report_warning(report, place, "the file that could not be read is kept as %s", aside);
    } else {
        report_error(report, place, "cannot be read or set aside, so it is left as it is: %s",
                     strerror(errno));
    }
    free(aside);
    return moved;
}

// With no good file at `path`, its previous copy is the last good one. The write after this one
// would replace it, so it is copied to a name that nothing writes to.
static bool keep_last_copy(const char *path, Report *report)
{
    char *previous = stored_file_previous_path(path);
    char *kept = stored_file_free_name(path, "previous");
    Text bytes = {0};
    Report ignored = {0};
    bool has_copy = platform_file_facts(previous).is_file &&
                    text_file_read_raw(previous, MAX_STORED_SIZE, &bytes, &ignored);
    bool safe = !has_copy || text_file_write(kept, &bytes, report);
    report_free(&ignored);
    text_free(&bytes);
    free(kept);
    free(previous);
    return safe;
}

// A copy and not a rename, so that there is no moment without a good file at `path`.
static bool keep_old_file(const char *path, StoredFormat format, Report *report)
{
    FileFacts facts = platform_file_facts(path);
    if (!facts.exists) {
        // Elsewhere, a script that removes its own output would collect copies.
        return !platform_is_user_path(path) || keep_last_copy(path, report);
    }
    if (!facts.is_file || platform_is_stream(path)) {
        return true;
    }
    Text old = {0};
    Report ignored = {0};
    char *previous = stored_file_previous_path(path);
    bool kept = stored_file_require(path, format, &old, &ignored)
                    ? text_file_write(previous, &old, report)
                    : keep_last_copy(path, report) &&
                          (facts.size == 0 || stored_file_set_aside(path, report));
    free(previous);
    report_free(&ignored);
    text_free(&old);
    return kept;
}

// The game makes its own folders, but a mistyped one on the command line should be an error.
static bool make_user_folders(const char *path, Report *report)
{
    return !platform_is_user_path(path) || text_file_make_folders(path, report);
}

bool stored_file_write(const char *path, StoredFormat format, const Text *text, Report *report)
{
    if (text->length > MAX_STORED_SIZE) {
        report_error(report, (Place){.file = path},
                     "not written: it would pass the limit of %d MiB", MAX_STORED_SIZE / MEBIBYTE);
        return false;
    }
    return make_user_folders(path, report) && keep_old_file(path, format, report) &&
           text_file_write(path, text, report);
}
