// The checks of levels that need the window's own readers of pictures and sounds, though no window.
// `check`, `pack`, the game and the editor all use these, so they agree.
#pragma once

#include "base/report.h"
#include "sim/level/catalog.h"

// Warns of the pictures and sounds of a catalog, which are looked for beside the file at `path`.
void level_check_media(const Catalog *catalog, const char *path, Report *report);
// Warns of one picture. False if it cannot be drawn at all.
bool level_check_picture(const char *path, Report *report);

// These two check every level in or under it, and each campaign, and return how many levels there
// are. What several levels share is told once.
int32_t level_check_folder(const char *folder, Report *report);
// The places of its problems are written as ZIP/FILE.
int32_t level_check_zip(const char *path, Report *report);

// Checks a folder, and unless it has errors writes the zip that pack_zip_path names. Returns how
// many levels it has packed.
int32_t level_check_pack(const char *folder, Report *report);
