// A folder of levels as one zip, and back. A zip is played from a copy that is unpacked in the
// user's folder, so nothing else needs to know that it was one.
#pragma once

#include "parse/archive.h"

typedef struct {
    // Asked of the name of each file and folder. At the top the depth is 0.
    bool (*wants)(const char *name, int32_t depth, const void *data);
    const void *data;
    int32_t largest_file;
} PackFilter;

// Adds a folder's files to an archive, which must be freed even if this fails.
bool pack_gather(Archive *archive, const char *folder, PackFilter filter, Report *report);
// Unless the game would refuse to open it. `place` is for messages.
bool pack_write_archive(const Archive *archive, const char *zip_path, Place place, Report *report);

// FOLDER.zip, beside the folder. The caller frees it.
char *pack_zip_path(const char *folder);
// Writes that zip, unless the game would refuse to open it. It does not check the levels:
// level_check_pack in ui/app does both.
bool pack_write(const char *folder, Report *report);
bool pack_write_as(const char *folder, const char *zip_path, Report *report);
// Whether a zip can be unpacked, and has a map. One bad level must not keep the others from being
// played, so none is read.
bool pack_is_sound(const char *zip_path, Report *report);
// Into a folder that is empty, or does not exist yet.
bool pack_unpack(const char *zip_path, const char *folder, Report *report);

// Where the zips of the user's levels folder are unpacked. The caller frees it.
char *pack_cache_folder(void);
// The folder in there that has a zip's files, unpacked afresh if the zip has changed; or NULL.
// `relative` is its path in the levels folder. The caller frees it.
char *pack_cache_fetch(const char *zip_path, const char *relative, Report *report);
// Removes every folder of the cache but these.
void pack_cache_sweep(char *const *folders, int32_t count);
