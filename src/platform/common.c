// The parts of platform.h that the C library does alike on every system.
#include <string.h>
#include <time.h>

#include "platform/platform.h"

bool platform_is_user_path(const char *path)
{
    char *user = platform_user_path("");
    bool inside = strncmp(path, user, strlen(user)) == 0;
    free(user);
    return inside;
}

void platform_free_names(NameList *names)
{
    for (int32_t i = 0; i < names->count; i++) {
        free(names->items[i]);
    }
    free(names->items);
    *names = (NameList){0};
}

bool platform_write_stream(const char *path, const char *bytes, size_t size)
{
    // It may be the standard output under another name.
    fflush(stdout);
    FILE *file = fopen(path, "ab");
    if (!file) {
        return false;
    }
    bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

int64_t platform_calendar_seconds(void)
{
    return time(NULL);
}

const char *platform_environment(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}
