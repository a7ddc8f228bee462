#include "parse/archive.h"

#include <string.h>
#include <utf8proc.h>
#include <zip.h>

#include "parse/lines.h"

enum {
    CHUNK_SIZE = 64 << 10,
    UNIX_MODE_SHIFT = 16,
    UNIX_TYPE_MASK = 0170000,
    UNIX_LINK = 0120000,
    UNIX_PLAIN_FILE = 0100644,
    FIRST_DOS_DATE = 1 << 5 | 1, // 1 January 1980
};

typedef struct {
    zip_t *zip;
    Place place;
    Report *report;
} Unzipper;

void archive_free(Archive *archive)
{
    for (int32_t i = 0; i < archive->count; i++) {
        free(archive->items[i].name);
        text_free(&archive->items[i].bytes);
    }
    free(archive->items);
    *archive = (Archive){0};
}

static bool is_litter(Span step)
{
    return step.length > 0 &&
           (step.start[0] == '.' || span_end(step)[-1] == '~' || span_is(step, "__MACOSX") ||
            span_is(step, "Thumbs.db") || span_is(step, "desktop.ini"));
}

bool archive_is_litter(const char *name)
{
    return is_litter(span_of(name));
}

static Span take_step(Span *rest)
{
    Span step = span_between(rest->start, span_find(*rest, "/"));
    *rest = span_between(span_end(step) + (step.length < rest->length), span_end(*rest));
    return step;
}

// Windows takes these for devices, whatever their extension.
static bool is_device(Span step)
{
    Span stem = span_trim(span_between(step.start, span_find(step, ".")));
    Span start = {stem.start, 3};
    if (stem.length == 4 && stem.start[3] >= '0' && stem.start[3] <= '9') {
        return span_is(start, "com") || span_is(start, "lpt");
    }
    return span_is(stem, "con") || span_is(stem, "prn") || span_is(stem, "aux") ||
           span_is(stem, "nul") || span_is(stem, "conin$") || span_is(stem, "conout$");
}

// Whether every system would make an ordinary file of it.
static bool is_portable(Span step)
{
    for (int32_t i = 0; i < step.length; i++) {
        if ((unsigned char)step.start[i] < ' ' || strchr("<>:\"|?*", step.start[i])) {
            return false;
        }
    }
    return span_end(step)[-1] != '.' && span_end(step)[-1] != ' ' && !is_device(step);
}

// A Mac writes "é" as two characters, where a table that names the file has one.
static char *compose(const char *name)
{
    char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)name);
    for (char *at = composed; at && (at = strchr(at, '\\')) != NULL;) {
        *at = '/';
    }
    return composed;
}

// Leaves `plain` empty for an entry that is to be passed over.
static bool clean_name(const Unzipper *unzipper, const char *name, Text *plain)
{
    bool is_wanted = name[0] != '\0' && name[strlen(name) - 1] != '/';
    bool leaves = name[0] == '/' || (name[0] != '\0' && name[1] == ':');
    bool is_odd = false;
    int32_t depth = 0;
    for (Span rest = span_of(name); rest.length > 0;) {
        Span step = take_step(&rest);
        leaves |= span_is(step, "..");
        if (step.length > 0 && !span_is(step, ".")) {
            is_wanted &= !is_litter(step);
            is_odd |= !is_portable(step);
            text_format(plain, "%s%.*s", depth++ > 0 ? "/" : "", step.length, step.start);
        }
    }
    if (leaves) {
        report_error(unzipper->report, unzipper->place, "the entry '%.200s' leads outside the zip",
                     name);
    } else if (!is_wanted) {
        text_clear(plain);
        return true;
    } else if (plain->length > ARCHIVE_MAX_NAME || depth > ARCHIVE_MAX_DEPTH) {
        report_error(unzipper->report, unzipper->place,
                     "the name '%.200s' is over the limit of %d bytes and %d folders", name,
                     ARCHIVE_MAX_NAME, ARCHIVE_MAX_DEPTH - 1);
    } else if (is_odd) {
        report_error(unzipper->report, unzipper->place,
                     "the name '%s' cannot be used on every system; rename it", name);
    } else {
        return true;
    }
    return false;
}

static bool is_link(zip_t *zip, zip_uint64_t index)
{
    zip_uint8_t system = 0;
    zip_uint32_t attributes = 0;
    return zip_file_get_external_attributes(zip, index, 0, &system, &attributes) == 0 &&
           system == ZIP_OPSYS_UNIX &&
           (attributes >> UNIX_MODE_SHIFT & UNIX_TYPE_MASK) == UNIX_LINK;
}

// By what the zip says of itself, so that a bomb is refused before any of it is unpacked.
static bool check_sizes(const Unzipper *unzipper, zip_int64_t count)
{
    if (count > ARCHIVE_MAX_ENTRIES) {
        report_error(unzipper->report, unzipper->place, "too many entries: the limit is %d",
                     ARCHIVE_MAX_ENTRIES);
        return false;
    }
    zip_uint64_t total = 0;
    for (zip_uint64_t i = 0; i < (zip_uint64_t)count; i++) {
        zip_stat_t facts = {0};
        zip_stat_index(unzipper->zip, i, 0, &facts);
        if (facts.size > MAX_FILE_SIZE) {
            report_error(unzipper->report, unzipper->place,
                         "'%.200s' unpacks to more than the limit of %d MiB for one file",
                         facts.name ? facts.name : "", MAX_FILE_SIZE / MEBIBYTE);
            return false;
        }
        total += facts.size;
    }
    if (total > ARCHIVE_MAX_SIZE) {
        report_error(unzipper->report, unzipper->place,
                     "it unpacks to more than the limit of %d MiB", ARCHIVE_MAX_SIZE / MEBIBYTE);
    }
    return total <= ARCHIVE_MAX_SIZE;
}

// It stops at the size that was declared, which may be a lie.
static bool unpack(const Unzipper *unzipper, zip_uint64_t index, ArchiveFile *file)
{
    zip_stat_t facts = {0};
    zip_stat_index(unzipper->zip, index, 0, &facts);
    zip_file_t *stream = zip_fopen_index(unzipper->zip, index, 0);
    char *chunk = mem_alloc(CHUNK_SIZE, 1);
    zip_int64_t count = stream ? 1 : -1;
    while (count > 0 && (zip_uint64_t)file->bytes.length <= facts.size) {
        count = zip_fread(stream, chunk, CHUNK_SIZE);
        text_add_bytes(&file->bytes, chunk, count > 0 ? (size_t)count : 0);
    }
    bool is_whole = count == 0 && (zip_uint64_t)file->bytes.length == facts.size;
    if (count < 0) {
        report_error(unzipper->report, unzipper->place, "'%s' cannot be unpacked: %s", file->name,
                     stream ? zip_file_strerror(stream) : zip_strerror(unzipper->zip));
    } else if (!is_whole) {
        report_error(unzipper->report, unzipper->place,
                     "'%s' is damaged: it is not of the size that the zip gives", file->name);
    }
    if (stream) {
        zip_fclose(stream);
    }
    free(chunk);
    return is_whole;
}

static bool has_name(const Archive *archive, const char *name)
{
    for (int32_t i = 0; i < archive->count; i++) {
        if (text_same(archive->items[i].name, name)) {
            return true;
        }
    }
    return false;
}

static bool add_entry(const Unzipper *unzipper, zip_uint64_t index, Archive *archive)
{
    const char *given = zip_get_name(unzipper->zip, index, ZIP_FL_ENC_GUESS);
    char *composed = given ? compose(given) : NULL;
    Text name = {0};
    bool ok = composed && clean_name(unzipper, composed, &name);
    if (!composed) {
        report_error(unzipper->report, unzipper->place, "the name of entry %d is not text",
                     (int32_t)index + 1);
    }
    free(composed);
    if (!ok || name.length == 0) {
        text_free(&name);
        return ok;
    }
    bool is_repeat = has_name(archive, name.chars);
    LIST_PUSH(archive, (ArchiveFile){.name = name.chars});
    if (is_link(unzipper->zip, index)) {
        report_error(unzipper->report, unzipper->place,
                     "'%s' is a link; put a copy of the file there", name.chars);
        return false;
    }
    if (is_repeat) {
        report_error(unzipper->report, unzipper->place,
                     "there are two files named '%s', letter case aside; keep only one",
                     name.chars);
        return false;
    }
    return unpack(unzipper, index, &archive->items[archive->count - 1]);
}

// False if the files are not all in one.
static bool strip_outer_folder(Archive *archive)
{
    const char *first = archive->count > 0 ? archive->items[0].name : "";
    size_t length = strcspn(first, "/") + 1;
    bool is_shared = first[length - 1] == '/';
    for (int32_t i = 1; is_shared && i < archive->count; i++) {
        is_shared = strncmp(archive->items[i].name, first, length) == 0;
    }
    for (int32_t i = 0; is_shared && i < archive->count; i++) {
        char *name = archive->items[i].name;
        memmove(name, name + length, strlen(name + length) + 1);
    }
    return is_shared;
}

bool archive_parse(Archive *archive, const char *path, const Text *bytes, Report *report)
{
    *archive = (Archive){0};
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source =
        zip_source_buffer_create(text_string(bytes), (zip_uint64_t)bytes->length, 0, &error);
    Unzipper unzipper = {
        source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL, {.file = path}, report};
    bool ok = unzipper.zip != NULL;
    if (ok) {
        zip_int64_t count = zip_get_num_entries(unzipper.zip, 0);
        ok = check_sizes(&unzipper, count);
        for (zip_int64_t i = 0; ok && i < count; i++) {
            ok = add_entry(&unzipper, (zip_uint64_t)i, archive);
        }
        zip_discard(unzipper.zip);
    } else {
        report_error(report, unzipper.place, "this is not a zip, or only a part of one: %s",
                     zip_error_strerror(&error));
        zip_source_free(source);
    }
    zip_error_fini(&error);
    if (!ok) {
        archive_free(archive);
    }
    while (strip_outer_folder(archive)) {
    }
    return ok;
}

bool archive_read(Archive *archive, const char *path, Report *report)
{
    *archive = (Archive){0};
    Text bytes = {0};
    bool ok = text_file_read_raw(path, ARCHIVE_MAX_SIZE, &bytes, report) &&
              archive_parse(archive, path, &bytes, report);
    text_free(&bytes);
    return ok;
}

static bool add_file(zip_t *zip, const char *outer, const ArchiveFile *file)
{
    char *name = text_printf("%s/%s", outer, file->name);
    zip_source_t *source =
        zip_source_buffer(zip, text_string(&file->bytes), (zip_uint64_t)file->bytes.length, 0);
    zip_int64_t index = source ? zip_file_add(zip, name, source, ZIP_FL_ENC_UTF_8) : -1;
    free(name);
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_file_set_dostime(zip, (zip_uint64_t)index, 0, FIRST_DOS_DATE, 0) == 0 &&
           zip_file_set_external_attributes(zip, (zip_uint64_t)index, 0, ZIP_OPSYS_UNIX,
                                            (zip_uint32_t)UNIX_PLAIN_FILE << UNIX_MODE_SHIFT) == 0;
}

static bool read_source(zip_source_t *source, Text *bytes)
{
    if (zip_source_open(source) != 0) {
        return false;
    }
    char *chunk = mem_alloc(CHUNK_SIZE, 1);
    zip_int64_t count = 0;
    while ((count = zip_source_read(source, chunk, CHUNK_SIZE)) > 0) {
        text_add_bytes(bytes, chunk, (size_t)count);
    }
    free(chunk);
    zip_source_close(source);
    return count == 0;
}

bool archive_format(const Archive *archive, const char *outer, Text *bytes, Place place,
                    Report *report)
{
    zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_TRUNCATE, NULL) : NULL;
    bool ok = zip != NULL;
    if (ok) {
        zip_source_keep(source); // which outlives the zip, with its bytes
    }
    for (int32_t i = 0; ok && i < archive->count; i++) {
        ok = add_file(zip, outer, &archive->items[i]);
    }
    if (ok && zip_close(zip) == 0) {
        zip = NULL;
    }
    ok = ok && !zip && read_source(source, bytes);
    if (!ok) {
        report_error(report, place, "cannot be packed: %s", zip ? zip_strerror(zip) : "");
    }
    zip_discard(zip);
    zip_source_free(source);
    return ok;
}
