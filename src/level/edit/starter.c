#include "level/edit/starter.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "parse/paths.h"
#include "parse/text_file.h"
#include "platform/platform.h"

static bool copy_resource(Sources *sources, SourceRole role, const char *resource, const char *path,
                          Report *report)
{
    char *stock_path = platform_resource_path(resource);
    char *text = text_file_read(stock_path, NULL, report);
    sources_set(sources, role, path, text);
    free(text);
    free(stock_path);
    return sources->of[role].text != NULL;
}

bool starter_sources(Sources *sources, const char *map_path, Report *report)
{
    *sources = (Sources){0};
    Span stem = paths_stem(map_path);
    if (span_is(stem, "towers") || span_is(stem, "enemies")) {
        report_error(report, (Place){.file = map_path},
                     "that name is kept for a mod's table; choose another");
        return false;
    }
    char *waves_path = text_printf("%.*s.csv", (int)(span_end(stem) - map_path), map_path);
    bool ok = copy_resource(sources, SOURCE_MAP, "data/starter.map", map_path, report) &&
              copy_resource(sources, SOURCE_WAVES, "data/starter.csv", waves_path, report) &&
              sources_read_catalog(sources, map_path, report);
    free(waves_path);
    return ok;
}

static bool create(const Source *source, Report *report)
{
    if (platform_make_parents(source->path) &&
        platform_create_file(source->path, source->text, strlen(source->text))) {
        return true;
    }
    Place place = {.file = source->path};
    if (errno == EEXIST) {
        report_error(report, place, "already exists, and was left as it is; choose another name");
    } else {
        report_error(report, place, "cannot be written: %s", strerror(errno));
    }
    return false;
}

bool starter_write(const Sources *sources, Report *report)
{
    if (!create(&sources->of[SOURCE_MAP], report)) {
        return false;
    }
    if (!create(&sources->of[SOURCE_WAVES], report)) {
        platform_remove_file(sources->of[SOURCE_MAP].path);
        return false;
    }
    return true;
}
