#include "platform/temporaries.h"

#include <inttypes.h>
#include <string.h>

#include "base/hash.h"
#include "base/text.h"

#define TEMPORARY_START ".longway-"
#define TEMPORARY_END ".tmp"

char *temporaries_path(const char *folder, const char *path, int64_t process)
{
    uint64_t tag = hash_number(hash_bytes(HASH_START, path, strlen(path)), process);
    return text_printf("%s" TEMPORARY_START "%" PRIx64 TEMPORARY_END, folder, tag);
}

bool temporaries_is_one(const char *name)
{
    if (strncmp(name, TEMPORARY_START, strlen(TEMPORARY_START)) != 0) {
        return false;
    }
    const char *tag = name + strlen(TEMPORARY_START);
    size_t digits = strspn(tag, "0123456789abcdef");
    return digits > 0 && strcmp(tag + digits, TEMPORARY_END) == 0;
}
