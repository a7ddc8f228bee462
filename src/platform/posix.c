#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier): POSIX's own switch
#define _DARWIN_C_SOURCE  // NOLINT(bugprone-reserved-identifier): or macOS hides st_mtimespec

#include "platform/platform.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#define st_mtim st_mtimespec
#endif

#include "platform/temporaries.h"

enum {
    FILE_MODE = 0666,
    FOLDER_MODE = 0777,
    PRIVATE_FOLDER_MODE = 0700,
    PERMISSIONS = 0777,
    NANOSECONDS = 1000000000,
    STAMP_SIZE = 32,
    OPEN_FOLDERS = 16,
};

const char *platform_separators(void)
{
    return "/";
}

size_t platform_root_size(const char *path)
{
    return path[0] == '/';
}

static char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? text_printf("%.*s", (int)(slash - path + 1), path) : text_duplicate("./");
}

char *platform_real_path(const char *path)
{
    return realpath(path, NULL);
}

static char *program_path(void)
{
#ifdef __APPLE__
    char path[PATH_MAX];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? platform_real_path(path) : NULL;
#else
    return platform_real_path("/proc/self/exe");
#endif
}

// An installed program is in bin/, beside share/. A built one has its files next to it.
static char *resource_folder(void)
{
    const char *chosen = platform_environment("LONGWAY_RESOURCES");
    if (chosen) {
        return text_printf("%s/", chosen);
    }
    char *program = program_path();
    char *beside = folder_of(program ? program : "build/longway");
    char *shared = text_printf("%s../share/longway", beside);
    char *installed = platform_real_path(shared);
    char *folder = installed ? text_printf("%s/", installed) : text_duplicate(beside);
    free(installed);
    free(shared);
    free(beside);
    free(program);
    return folder;
}

char *platform_resource_path(const char *relative)
{
    char *folder = resource_folder();
    char *path = text_printf("%s%s", folder, relative);
    free(folder);
    return path;
}

// By the XDG Base Directory Specification, under which a relative path is to be ignored.
char *platform_user_path(const char *relative)
{
    const char *data = platform_environment("XDG_DATA_HOME");
    if (data && platform_root_size(data) > 0) {
        return text_printf("%s/longway/%s", data, relative);
    }
    const char *home = platform_environment("HOME");
    return text_printf("%s/.local/share/longway/%s", home ? home : ".", relative);
}

FileFacts platform_file_facts(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileFacts){0};
    }
    return (FileFacts){
        .exists = true,
        .is_folder = S_ISDIR(status.st_mode),
        .is_file = S_ISREG(status.st_mode),
        .size = status.st_size,
        .changed = (int64_t)((uint64_t)status.st_mtim.tv_sec * NANOSECONDS +
                             (uint64_t)status.st_mtim.tv_nsec),
    };
}

NameList platform_list(const char *folder)
{
    NameList names = {0};
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (entries[i]->d_name[0] != '.') {
            LIST_PUSH(&names, text_duplicate(entries[i]->d_name));
        }
        free(entries[i]);
    }
    free(entries);
    return names;
}

bool platform_is_read_only(const char *path)
{
    FILE *file = fopen(path, "r+b");
    if (file) {
        fclose(file);
    }
    return !file && platform_file_facts(path).exists;
}

FILE *platform_open_file(const char *path, OpenMode mode)
{
    return fopen(path, mode == OPEN_TO_READ ? "rb" : "ab");
}

bool platform_remove_file(const char *path)
{
    return remove(path) == 0;
}

bool platform_rename_file(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

bool platform_make_parents(const char *path)
{
    char *folder = folder_of(path);
    mode_t mode = platform_is_user_path(path) ? PRIVATE_FOLDER_MODE : FOLDER_MODE;
    bool made = true;
    for (char *slash = strchr(folder + 1, '/'); made && slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = mkdir(folder, mode) == 0 || errno == EEXIST;
        *slash = '/';
    }
    free(folder);
    return made;
}

static void discard(const char *path)
{
    int cause = errno;
    unlink(path);
    errno = cause;
}

static bool create_file(const char *path, const char *bytes, size_t size, bool syncs)
{
    FILE *file = fopen(path, "wbx");
    if (!file) {
        return false;
    }
    bool written = fwrite(bytes, 1, size, file) == size && fflush(file) == 0 &&
                   (!syncs || fsync(fileno(file)) == 0);
    if (fclose(file) != 0 || !written) {
        discard(path);
        return false;
    }
    return true;
}

bool platform_create_file(const char *path, const char *bytes, size_t size)
{
    return create_file(path, bytes, size, true);
}

bool platform_create_scratch_file(const char *path, const char *bytes, size_t size)
{
    return create_file(path, bytes, size, false);
}

char *platform_make_temporary_folder(void)
{
    const char *place = platform_environment("TMPDIR");
    char *path = text_printf("%s/longway-XXXXXX", place ? place : "/tmp");
    if (!mkdtemp(path)) {
        free(path);
        return NULL;
    }
    return path;
}

static int remove_found(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    remove(path);
    return 0;
}

void platform_remove_folder(const char *path)
{
    nftw(path, remove_found, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

// A rename lasts through a power cut only once its folder is synced.
static void sync_folder(const char *folder)
{
    int handle = open(folder, O_RDONLY);
    if (handle >= 0) {
        fsync(handle);
        close(handle);
    }
}

bool platform_is_stream(const char *path)
{
    static const char *const folders[] = {"/dev/", "/dev/fd/", "/proc/self/fd/"};
    char *folder = folder_of(path);
    bool listed = text_find(folder, folders, COUNT_OF(folders)) >= 0;
    free(folder);
    struct stat status;
    return listed && stat(path, &status) == 0 && !S_ISBLK(status.st_mode);
}

void platform_sweep_temporaries(const char *folder)
{
    DIR *entries = opendir(folder);
    if (!entries) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(entries));) {
        struct stat status;
        if (temporaries_is_one(entry->d_name) &&
            fstatat(dirfd(entries), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
            S_ISREG(status.st_mode) && status.st_mtime < time(NULL) - STALE_SECONDS) {
            unlinkat(dirfd(entries), entry->d_name, 0);
        }
    }
    closedir(entries);
}

bool platform_replace_file(const char *path, const char *bytes, size_t size)
{
    struct stat old;
    bool existed = stat(path, &old) == 0;
    if (existed && !S_ISREG(old.st_mode)) {
        errno = S_ISDIR(old.st_mode) ? EISDIR : EINVAL;
        return false;
    }
    char *folder = folder_of(path);
    platform_sweep_temporaries(folder);
    char *temporary = temporaries_path(folder, path, getpid());
    discard(temporary);
    bool replaced = platform_create_file(temporary, bytes, size);
    if (replaced && existed) {
        chmod(temporary, old.st_mode & PERMISSIONS);
    }
    replaced = replaced && rename(temporary, path) == 0;
    if (replaced) {
        sync_folder(folder);
    } else {
        discard(temporary);
    }
    free(temporary);
    free(folder);
    return replaced;
}

int platform_lock(const char *path)
{
    char *lock_path = text_printf("%s.lock", path);
    platform_make_parents(lock_path);
    int lock = open(lock_path, O_WRONLY | O_CREAT | O_CLOEXEC, FILE_MODE);
    free(lock_path);
    while (lock >= 0 && lockf(lock, F_LOCK, 0) != 0 && errno == EINTR) {
    }
    return lock;
}

void platform_unlock(int lock)
{
    if (lock >= 0) {
        close(lock);
    }
}

double platform_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / NANOSECONDS;
}

char *platform_time_stamp(void)
{
    char stamp[STAMP_SIZE] = "";
    time_t now = time(NULL);
    struct tm local;
    tzset();
    if (localtime_r(&now, &local)) {
        strftime(stamp, sizeof stamp, "%Y-%m-%d-%H%M%S", &local);
    }
    return text_duplicate(stamp);
}

// In gettext's order.
NameList platform_languages(void)
{
    NameList names = {0};
    for (const char *rest = platform_environment("LANGUAGE"); rest && *rest;) {
        size_t size = strcspn(rest, ":");
        if (size > 0) {
            LIST_PUSH(&names, text_printf("%.*s", (int)size, rest));
        }
        rest += size + (rest[size] == ':');
    }
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (int32_t i = 0; i < COUNT_OF(variables); i++) {
        if (platform_environment(variables[i])) {
            LIST_PUSH(&names, text_duplicate(platform_environment(variables[i])));
            break;
        }
    }
    return names;
}

bool platform_stderr_is_terminal(void)
{
    return isatty(STDERR_FILENO) != 0;
}
