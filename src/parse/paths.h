// File names, and the rule that a level can name no file outside its own folder. The caller frees
// the strings that are returned.
#pragma once

#include "parse/lines.h"

// The last part of a path, and the same without its extension.
const char *paths_name(const char *path);
Span paths_stem(const char *path);
// The extension includes its dot, and case is ignored.
bool paths_has_extension(const char *path, const char *extension);
// The folder that a file is in, which is "." for a bare name.
char *paths_folder(const char *path);
// The path of a name in the same folder as a file.
char *paths_beside(const char *path, const char *name);
char *paths_join(const char *folder, const char *name);
// Writes `/` for every separator, for a name that must be the same on every system.
void paths_make_portable(char *path);

// Whether a name is relative and has no `..` in it. Either slash parts folders.
bool paths_stays_inside(const char *name);
// Looks for a name from the folder of a file, in any letter case; NULL if nothing has it.
char *paths_find_beside(const char *path, const char *name);
// The way from a folder down to a file, once links are followed; NULL if it is not in there.
char *paths_within(const char *folder, const char *path);
// Whether `found` is an ordinary file in or below the folder of `path`, once links are followed.
bool paths_is_inside(const char *path, const char *found);

// The picture NAME + suffix + .svg or .png in a folder, or with the name's own ending if it has one
// of those. NULL if there is none, or it lies outside the folder.
char *paths_find_picture(const char *folder, const char *name, const char *suffix);
