// Every call to the operating system that SDL does not make. posix.c and windows.c have most of
// them. Functions that return false or NULL leave the cause in errno, and the caller frees every
// `char *` that is returned.
#pragma once

#include <stdio.h>

#include "base/mem.h"
#include "base/text.h"

typedef LIST(char *) NameList;

typedef struct {
    bool exists;
    bool is_folder;
    bool is_file; // and not a device or a pipe
    int64_t size;
    int64_t changed; // nanoseconds; good only for comparing
} FileFacts;

typedef enum {
    OPEN_TO_READ,
    OPEN_TO_APPEND,
} OpenMode;

// The characters that part folders in a path. The first is the one to write.
const char *platform_separators(void);
// How many bytes at the start of a path name a root or a drive; 0 if the path is relative.
size_t platform_root_size(const char *path);

// In these two, `relative` is written with `/` on every system.
// A path under the game's own files: data/, assets/, fonts/ and sounds/.
char *platform_resource_path(const char *relative);
// Whether that file of the game's own has come. A web page fetches the large ones when first asked.
bool platform_fetch_resource(const char *relative);
// A path under the user's folder for this game, which need not exist yet.
char *platform_user_path(const char *relative);
// Whether a path was made by platform_user_path.
bool platform_is_user_path(const char *path);
// With links and dots resolved; NULL if there is no such file.
char *platform_real_path(const char *path);

FileFacts platform_file_facts(const char *path);
// The names in a folder, sorted, without the hidden ones. Empty if it cannot be read.
NameList platform_list(const char *folder);
void platform_free_names(NameList *names);
// Whether a file is there whose own permission forbids writing to it.
bool platform_is_read_only(const char *path);
// The bytes go through unchanged. Close it with fclose.
FILE *platform_open_file(const char *path, OpenMode mode);
bool platform_remove_file(const char *path);
bool platform_rename_file(const char *from, const char *to);
// Makes the folders that a file's path runs through. The user's folder is made private.
bool platform_make_parents(const char *path);
// Writes a temporary file, syncs it, and renames it over `path`.
bool platform_replace_file(const char *path, const char *bytes, size_t size);
// Removes the temporary files that killed writers left in a folder, as every replacing does too.
void platform_sweep_temporaries(const char *folder);
// Whether it is a name such as /dev/stdout, which can be written to but must never be replaced.
bool platform_is_stream(const char *path);
bool platform_write_stream(const char *path, const char *bytes, size_t size);
// Fails with EEXIST rather than write over a file.
bool platform_create_file(const char *path, const char *bytes, size_t size);
// The same without waiting for the disk, for a file that can be made again.
bool platform_create_scratch_file(const char *path, const char *bytes, size_t size);
// A new, empty and private one, in the system's place for such things.
char *platform_make_temporary_folder(void);
// With all that is in it. It follows no link.
void platform_remove_folder(const char *path);

// Waits until no other copy of the game holds the lock for that file. Returns a handle for
// platform_unlock, which is negative if locks cannot be had there.
int platform_lock(const char *path);
void platform_unlock(int lock);

// From a clock that never goes back.
double platform_seconds(void);
// Whole seconds since 1970 began, in UTC.
int64_t platform_calendar_seconds(void);
// The local date and time, as 2031-12-24-183000.
char *platform_time_stamp(void);

// NULL if the variable is unset or empty.
const char *platform_environment(const char *name);
// The locales that the user would like to read, best first, such as es_MX.UTF-8. They need not be
// installed.
NameList platform_languages(void);
bool platform_stderr_is_terminal(void);
bool platform_has_gpu(void);
