#include "level/pack.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "parse/archive.h"
#include "parse/paths.h"
#include "platform/platform.h"

// In an unpacked folder, where no file of a zip can have its name.
#define STAMP_NAME ".zip"

typedef struct {
    const char *top;
    PackFilter filter;
    Archive archive;
    int64_t size;
    Report *report;
} Packer;

char *pack_zip_path(const char *folder)
{
    char *whole = text_duplicate(folder);
    while (strlen(whole) > platform_root_size(whole) && paths_name(whole)[0] == '\0') {
        whole[strlen(whole) - 1] = '\0';
    }
    bool is_dots = strspn(paths_name(whole), ".") == strlen(paths_name(whole));
    char *real = is_dots ? platform_real_path(folder) : NULL;
    char *path = text_printf("%s.zip", real ? real : whole);
    free(real);
    free(whole);
    return path;
}

static bool add_file(Packer *packer, const char *path, const char *name)
{
    char *inside = paths_within(packer->top, path);
    bool is_plain = inside && platform_file_facts(path).is_file;
    free(inside);
    if (!is_plain) {
        report_error(packer->report, (Place){.file = path},
                     "this is not an ordinary file inside the folder; put a copy there");
        return false;
    }
    packer->size += platform_file_facts(path).size;
    if (packer->archive.count == ARCHIVE_MAX_ENTRIES || packer->size > ARCHIVE_MAX_SIZE) {
        report_error(packer->report, (Place){.file = packer->top},
                     "it is over the limit of %d files and %d MiB", ARCHIVE_MAX_ENTRIES,
                     ARCHIVE_MAX_SIZE / MEBIBYTE);
        return false;
    }
    LIST_PUSH(&packer->archive, (ArchiveFile){.name = text_duplicate(name)});
    Text *bytes = &packer->archive.items[packer->archive.count - 1].bytes;
    return text_file_read_raw(path, packer->filter.largest_file, bytes, packer->report);
}

static bool add_folder(Packer *packer, const char *folder, const char *prefix, int32_t depth)
{
    NameList names = platform_list(folder);
    bool ok = true;
    for (int32_t i = 0; ok && i < names.count; i++) {
        if (archive_is_litter(names.items[i]) ||
            !packer->filter.wants(names.items[i], depth, packer->filter.data)) {
            continue;
        }
        char *path = paths_join(folder, names.items[i]);
        char *name = text_printf("%s%s%s", prefix, depth > 0 ? "/" : "", names.items[i]);
        // The depth also ends a loop of links.
        ok = platform_file_facts(path).is_folder && depth < ARCHIVE_MAX_DEPTH
                 ? add_folder(packer, path, name, depth + 1)
                 : add_file(packer, path, name);
        free(name);
        free(path);
    }
    platform_free_names(&names);
    return ok;
}

bool pack_gather(Archive *archive, const char *folder, PackFilter filter, Report *report)
{
    Packer packer = {folder, filter, *archive, .report = report};
    bool ok = add_folder(&packer, folder, "", 0);
    *archive = packer.archive;
    return ok;
}

bool pack_write_archive(const Archive *archive, const char *zip_path, Place place, Report *report)
{
    Span stem = span_between(paths_name(zip_path), span_end(paths_stem(zip_path)));
    // A hidden outer folder would hide all that is in it.
    char *outer = text_printf("%s%.*s", archive_is_litter(stem.start) ? "levels" : "", stem.length,
                              stem.start);
    Text bytes = {0};
    Archive again = {0};
    bool ok = archive_format(archive, outer, &bytes, place, report) &&
              archive_parse(&again, place.file, &bytes, report) &&
              text_file_write(zip_path, &bytes, report);
    archive_free(&again);
    text_free(&bytes);
    free(outer);
    return ok;
}

static bool is_no_zip(const char *name, int32_t depth, const void *data)
{
    (void)depth;
    (void)data;
    return !paths_has_extension(name, ".zip");
}

bool pack_write_as(const char *folder, const char *zip_path, Report *report)
{
    Archive archive = {0};
    bool ok = pack_gather(&archive, folder, (PackFilter){is_no_zip, NULL, MAX_FILE_SIZE}, report) &&
              pack_write_archive(&archive, zip_path, (Place){.file = folder}, report);
    archive_free(&archive);
    return ok;
}

bool pack_write(const char *folder, Report *report)
{
    char *zip_path = pack_zip_path(folder);
    bool ok = pack_write_as(folder, zip_path, report);
    free(zip_path);
    return ok;
}

static bool write_file(const char *folder, const ArchiveFile *file, Place zip, Report *report)
{
    char *path = paths_join(folder, file->name);
    bool ok =
        platform_make_parents(path) &&
        platform_create_scratch_file(path, text_string(&file->bytes), (size_t)file->bytes.length);
    if (!ok) {
        report_error(report, zip, "'%s' cannot be unpacked: %s", file->name, strerror(errno));
    }
    free(path);
    return ok;
}

static bool read_levels(Archive *archive, const char *zip_path, Report *report)
{
    if (!archive_read(archive, zip_path, report)) {
        return false;
    }
    for (int32_t i = 0; i < archive->count; i++) {
        if (paths_has_extension(archive->items[i].name, ".map")) {
            return true;
        }
    }
    report_error(report, (Place){.file = zip_path}, "there is no .map file in it");
    return false;
}

bool pack_is_sound(const char *zip_path, Report *report)
{
    Archive archive;
    bool ok = read_levels(&archive, zip_path, report);
    archive_free(&archive);
    return ok;
}

bool pack_unpack(const char *zip_path, const char *folder, Report *report)
{
    Archive archive;
    Place zip = {.file = zip_path};
    bool ok = read_levels(&archive, zip_path, report);
    for (int32_t i = 0; ok && i < archive.count; i++) {
        ok = write_file(folder, &archive.items[i], zip, report);
    }
    archive_free(&archive);
    return ok;
}

char *pack_cache_folder(void)
{
    return platform_user_path("unpacked");
}

static bool holds_text(const char *path, const char *text)
{
    Text bytes = {0};
    Report unheard = {0};
    bool same = text_file_read_raw(path, MEBIBYTE, &bytes, &unheard) &&
                strcmp(text_string(&bytes), text) == 0;
    report_free(&unheard);
    text_free(&bytes);
    return same;
}

static char *cached_folder(const char *cache, const char *relative)
{
    char *name = text_printf("%.*s", (int)(span_end(paths_stem(relative)) - relative), relative);
    paths_make_portable(name);
    for (char *at = name; (at = strchr(at, '/')) != NULL;) {
        *at = '+';
    }
    char *folder = paths_join(cache, name);
    free(name);
    return folder;
}

// The stamp is written last, so a copy that was cut short is never taken for a whole one.
char *pack_cache_fetch(const char *zip_path, const char *relative, Report *report)
{
    char *cache = pack_cache_folder();
    char *folder = cached_folder(cache, relative);
    char *stamp_path = paths_join(folder, STAMP_NAME);
    FileFacts facts = platform_file_facts(zip_path);
    char *stamp = text_printf("%" PRId64 " %" PRId64 "\n", facts.size, facts.changed);
    int lock = platform_lock(cache);
    bool ok = holds_text(stamp_path, stamp);
    if (!ok) {
        platform_remove_folder(folder);
        ok = pack_unpack(zip_path, folder, report);
        if (ok) {
            platform_create_file(stamp_path, stamp, strlen(stamp));
        }
    }
    platform_unlock(lock);
    free(stamp);
    free(stamp_path);
    free(cache);
    if (!ok) {
        free(folder);
    }
    return ok ? folder : NULL;
}

void pack_cache_sweep(char *const *folders, int32_t count)
{
    char *cache = pack_cache_folder();
    NameList names = platform_list(cache);
    for (int32_t i = 0; i < names.count; i++) {
        char *folder = paths_join(cache, names.items[i]);
        if (text_find(folder, (const char *const *)folders, count) < 0) {
            platform_remove_folder(folder);
        }
        free(folder);
    }
    platform_free_names(&names);
    free(cache);
}
