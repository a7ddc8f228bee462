// Files on Windows 10. The manifest makes UTF-8 the code page, so the calls that take `char`
// serve.
#include "platform/platform.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <io.h>
#include <string.h>
#include <windows.h>

#include "platform/temporaries.h"

enum {
    LONGEST_PATH = 32768,
    NANOSECONDS_A_TICK = 100,
    TICKS_A_SECOND = 10000000,
    RENAME_TRIES = 10,
    RENAME_PAUSE_MS = 20,
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
};

static int errno_for(DWORD error)
{
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
        return ENOENT;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_WRITE_PROTECT:
        return EACCES;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    case ERROR_INVALID_NAME:
        return EINVAL;
    default:
        return EIO;
    }
}

// Passes on the result of a call, with the cause of a failure in errno.
static bool succeeded(BOOL result)
{
    if (!result) {
        errno = errno_for(GetLastError());
    }
    return result;
}

// Whoever has a file open in this way does not keep it from being renamed. NULL if it fails.
static HANDLE open_handle(const char *path, DWORD access, DWORD creation, DWORD flags)
{
    HANDLE handle = CreateFileA(path, access, SHARE_ALL, NULL, creation, flags, NULL);
    return succeeded(handle != INVALID_HANDLE_VALUE) ? handle : NULL;
}

const char *platform_separators(void)
{
    return "\\/";
}

static bool is_separator(char character)
{
    return character == '\\' || character == '/';
}

// C:\, \\server\share\ or \.
size_t platform_root_size(const char *path)
{
    if (isalpha((unsigned char)path[0]) && path[1] == ':') {
        return 2 + (size_t)is_separator(path[2]);
    }
    if (!is_separator(path[0]) || !is_separator(path[1])) {
        return is_separator(path[0]);
    }
    size_t size = 2;
    for (int32_t part = 0; part < 2; part++) {
        size += strcspn(path + size, platform_separators());
        size += is_separator(path[size]);
    }
    return size;
}

// With its last separator, and empty for a bare name.
static char *folder_of(const char *path)
{
    size_t size = strlen(path);
    while (size > platform_root_size(path) && !is_separator(path[size - 1])) {
        size--;
    }
    return text_printf("%.*s", (int)size, path);
}

static char *with_backslashes(char *path)
{
    for (char *slash = path; (slash = strchr(slash, '/'));) {
        *slash = '\\';
    }
    return path;
}

char *platform_real_path(const char *path)
{
    HANDLE handle = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (!handle) {
        return NULL;
    }
    char *whole = mem_alloc(LONGEST_PATH, 1);
    // Some drives, such as RAM disks, cannot tell the final name.
    bool found = GetFinalPathNameByHandleA(handle, whole, LONGEST_PATH - 1, 0) > 0 ||
                 succeeded(GetFullPathNameA(path, LONGEST_PATH - 1, whole, NULL) > 0);
    CloseHandle(handle);
    static const char share[] = "\\\\?\\UNC\\";
    static const char drive[] = "\\\\?\\";
    char *real = NULL;
    if (found && strncmp(whole, share, strlen(share)) == 0) {
        real = text_printf("\\\\%s", whole + strlen(share));
    } else if (found) {
        real = text_duplicate(whole + (strncmp(whole, drive, strlen(drive)) ? 0 : strlen(drive)));
    }
    free(whole);
    return real;
}

char *platform_resource_path(const char *relative)
{
    const char *chosen = platform_environment("LONGWAY_RESOURCES");
    if (chosen) {
        return with_backslashes(text_printf("%s\\%s", chosen, relative));
    }
    char *program = mem_alloc(LONGEST_PATH, 1);
    GetModuleFileNameA(NULL, program, LONGEST_PATH - 1);
    char *folder = folder_of(program);
    char *path = with_backslashes(text_printf("%s%s", folder, relative));
    free(folder);
    free(program);
    return path;
}

char *platform_user_path(const char *relative)
{
    const char *data = platform_environment("APPDATA");
    return with_backslashes(text_printf("%s\\Longway\\%s", data ? data : ".", relative));
}

static uint64_t ticks_of(FILETIME time)
{
    return (uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime;
}

FileFacts platform_file_facts(const char *path)
{
    HANDLE handle = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (!handle) {
        return (FileFacts){0};
    }
    BY_HANDLE_FILE_INFORMATION found = {0};
    bool on_disk =
        GetFileType(handle) == FILE_TYPE_DISK && GetFileInformationByHandle(handle, &found);
    CloseHandle(handle);
    bool is_folder = found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY;
    // Counted from 1601, as Windows does, nanoseconds would overflow.
    static const uint64_t ticks_until_1970 = UINT64_C(11644473600) * TICKS_A_SECOND;
    uint64_t ticks = ticks_of(found.ftLastWriteTime) - ticks_until_1970;
    return (FileFacts){
        .exists = true,
        .is_folder = is_folder,
        .is_file = on_disk && !is_folder,
        .size = (int64_t)found.nFileSizeHigh << 32 | found.nFileSizeLow,
        .changed = (int64_t)(ticks * NANOSECONDS_A_TICK),
    };
}

typedef void Visitor(const char *path, const char *name, const WIN32_FIND_DATAW *entry, void *data);

// The wide calls, since a long name outside ASCII does not fit in what the others fill in.
static void visit_folder(const char *folder, Visitor *visit, void *data)
{
    char *pattern = text_printf("%s\\*", folder);
    wchar_t *wide = mem_alloc(strlen(pattern) + 1, sizeof *wide);
    MultiByteToWideChar(CP_UTF8, 0, pattern, -1, wide, (int)strlen(pattern) + 1);
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(wide, &entry);
    free(wide);
    free(pattern);
    if (search == INVALID_HANDLE_VALUE) {
        return;
    }
    do {
        char name[3 * MAX_PATH];
        if (WideCharToMultiByte(CP_UTF8, 0, entry.cFileName, -1, name, sizeof name, NULL, NULL) &&
            strcmp(name, ".") != 0 && strcmp(name, "..") != 0) {
            char *path = text_printf("%s\\%s", folder, name);
            visit(path, name, &entry, data);
            free(path);
        }
    } while (FindNextFileW(search, &entry));
    FindClose(search);
}

static void list_entry(const char *path, const char *name, const WIN32_FIND_DATAW *entry,
                       void *names)
{
    (void)path;
    if (name[0] != '.' && !(entry->dwFileAttributes & FILE_ATTRIBUTE_HIDDEN)) {
        LIST_PUSH((NameList *)names, text_duplicate(name));
    }
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

NameList platform_list(const char *folder)
{
    NameList names = {0};
    visit_folder(folder, list_entry, &names);
    if (names.count > 1) {
        qsort(names.items, (size_t)names.count, sizeof *names.items, by_name);
    }
    return names;
}

bool platform_is_read_only(const char *path)
{
    DWORD attributes = GetFileAttributesA(path);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_READONLY);
}

FILE *platform_open_file(const char *path, OpenMode mode)
{
    if (mode == OPEN_TO_APPEND) {
        return fopen(path, "ab");
    }
    HANDLE handle = open_handle(path, GENERIC_READ, OPEN_EXISTING, 0);
    return handle ? _fdopen(_open_osfhandle((intptr_t)handle, _O_RDONLY | _O_BINARY), "rb") : NULL;
}

bool platform_remove_file(const char *path)
{
    return succeeded(platform_file_facts(path).is_folder ? RemoveDirectoryA(path)
                                                         : DeleteFileA(path));
}

// A virus scanner or an indexer often holds a new file for a moment.
bool platform_rename_file(const char *from, const char *to)
{
    DWORD flags = MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH;
    for (int32_t tries = 1; !succeeded(MoveFileExA(from, to, flags)); tries++) {
        if (errno != EACCES || tries == RENAME_TRIES) {
            return false;
        }
        Sleep(RENAME_PAUSE_MS);
    }
    return true;
}

bool platform_make_parents(const char *path)
{
    char *folder = with_backslashes(folder_of(path));
    bool made = true;
    for (char *slash = folder + platform_root_size(folder);
         made && (slash = strchr(slash, '\\'));) {
        *slash = '\0';
        made = platform_file_facts(folder).is_folder || succeeded(CreateDirectoryA(folder, NULL)) ||
               errno == EEXIST;
        *slash++ = '\\';
    }
    free(folder);
    return made;
}

static void discard(const char *path)
{
    DeleteFileA(path);
}

static bool create_file(const char *path, const char *bytes, size_t size, bool syncs)
{
    HANDLE file = open_handle(path, GENERIC_WRITE, CREATE_NEW, FILE_ATTRIBUTE_NORMAL);
    if (!file) {
        return false;
    }
    // A name such as con.map opens a device.
    errno = EINVAL;
    DWORD count = 0;
    bool written = GetFileType(file) == FILE_TYPE_DISK &&
                   succeeded(size == 0 || WriteFile(file, bytes, (DWORD)size, &count, NULL)) &&
                   count == size && (!syncs || succeeded(FlushFileBuffers(file)));
    CloseHandle(file);
    if (!written) {
        discard(path);
    }
    return written;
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
    char place[3 * MAX_PATH] = "";
    GetTempPathA(sizeof place, place);
    for (uint32_t number = GetCurrentProcessId();; number++) {
        char *path = text_printf("%slongway-%" PRIx32, place, number);
        if (succeeded(CreateDirectoryA(path, NULL))) {
            return path;
        }
        free(path);
        if (errno != EEXIST) {
            return NULL;
        }
    }
}

static void remove_entry(const char *path, const char *name, const WIN32_FIND_DATAW *entry,
                         void *data)
{
    (void)name;
    (void)data;
    (void)entry;
    platform_remove_folder(path);
}

void platform_remove_folder(const char *path)
{
    DWORD kind =
        GetFileAttributesA(path) & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_REPARSE_POINT);
    if (kind == FILE_ATTRIBUTE_DIRECTORY) {
        visit_folder(path, remove_entry, NULL);
    }
    if (!RemoveDirectoryA(path)) {
        DeleteFileA(path);
    }
}

bool platform_is_stream(const char *path)
{
    return text_same(path, "nul") || text_same(path, "con");
}

static void sweep_entry(const char *path, const char *name, const WIN32_FIND_DATAW *entry,
                        void *data)
{
    (void)data;
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    uint64_t stale_from =
        ticks_of(entry->ftLastWriteTime) + (uint64_t)STALE_SECONDS * TICKS_A_SECOND;
    if (temporaries_is_one(name) && stale_from < ticks_of(now)) {
        discard(path);
    }
}

void platform_sweep_temporaries(const char *folder)
{
    visit_folder(*folder ? folder : ".", sweep_entry, NULL);
}

bool platform_replace_file(const char *path, const char *bytes, size_t size)
{
    FileFacts old = platform_file_facts(path);
    if (old.exists && !old.is_file) {
        errno = old.is_folder ? EISDIR : EINVAL;
        return false;
    }
    char *folder = folder_of(path);
    platform_sweep_temporaries(folder);
    char *temporary = temporaries_path(folder, path, GetCurrentProcessId());
    discard(temporary);
    bool replaced =
        platform_create_file(temporary, bytes, size) && platform_rename_file(temporary, path);
    if (!replaced) {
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
    HANDLE file = open_handle(lock_path, GENERIC_WRITE, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL);
    free(lock_path);
    if (!file) {
        return -1;
    }
    LockFileEx(file, LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, &(OVERLAPPED){0});
    return _open_osfhandle((intptr_t)file, _O_WRONLY);
}

void platform_unlock(int lock)
{
    if (lock >= 0) {
        UnlockFileEx((HANDLE)_get_osfhandle(lock), 0, 1, 0, &(OVERLAPPED){0});
        _close(lock);
    }
}
