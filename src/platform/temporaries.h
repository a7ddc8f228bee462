// The names of the files that platform_replace_file writes first, on every system.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    STALE_SECONDS = 60, // a younger one may be one that another copy is writing
};

// No two processes, and no two files that one is writing, share one. `folder` ends in a separator,
// or is empty. The caller frees it.
char *temporaries_path(const char *folder, const char *path, int64_t process);
bool temporaries_is_one(const char *name);
