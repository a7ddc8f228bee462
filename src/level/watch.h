// Notices when a level's files are edited. A poll that finds nothing only asks for the files'
// dates, so it can be made several times a second.
#pragma once

#include "level/sources.h"

typedef struct {
    Sources seen; // as they were last read
    uint64_t stamp;
} Watch;

Watch watch_start(const Sources *sources);
void watch_free(Watch *watch);
// Whether a poll would read the files.
bool watch_is_due(const Watch *watch);
// True, once, after any text changes or a file comes or goes. Then `seen` holds the new sources,
// unless the report has gained an error.
bool watch_poll(Watch *watch, Report *report);
