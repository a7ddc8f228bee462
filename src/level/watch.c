#include "level/watch.h"

#include "base/hash.h"
#include "parse/paths.h"
#include "platform/platform.h"

static uint64_t add_facts(uint64_t stamp, const char *path)
{
    FileFacts facts = platform_file_facts(path);
    return hash_number(hash_number(stamp, facts.size), facts.changed);
}

// The folder's own date tells of a table that was not there before.
static uint64_t stamp_of(const Sources *sources)
{
    char *folder = paths_beside(sources->of[SOURCE_MAP].path, ".");
    uint64_t stamp = add_facts(HASH_START, folder);
    free(folder);
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        stamp = sources->of[role].path ? add_facts(stamp, sources->of[role].path) : stamp;
    }
    return stamp;
}

// With no stamp yet, the first poll reads the files, and so misses no edit made before it.
Watch watch_start(const Sources *sources)
{
    return (Watch){.seen = sources_copy(sources)};
}

void watch_free(Watch *watch)
{
    sources_free(&watch->seen);
}

bool watch_is_due(const Watch *watch)
{
    return stamp_of(&watch->seen) != watch->stamp;
}

bool watch_poll(Watch *watch, Report *report)
{
    uint64_t stamp = stamp_of(&watch->seen);
    if (stamp == watch->stamp) {
        return false;
    }
    watch->stamp = stamp;
    Sources fresh;
    Report unheard = {0};
    sources_read(&fresh, watch->seen.of[SOURCE_MAP].path, NULL, &unheard);
    report_free(&unheard);
    bool changed = !sources_equal(&fresh, &watch->seen);
    if (changed) {
        // Errors are told only with a change, so this reading is the one that is heard.
        sources_free(&watch->seen);
        sources_read(&watch->seen, fresh.of[SOURCE_MAP].path, NULL, report);
    }
    sources_free(&fresh);
    return changed;
}
