#include <string.h>

#include "fuzz/harness.h"
#include "parse/archive.h"
#include "parse/paths.h"

// What is accepted stays inside, and is accepted again once we have packed it.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text bytes = {0};
    text_add_bytes(&bytes, (const char *)data, size);
    Archive archive;
    Report report = {0};
    bool is_read = archive_parse(&archive, "a.zip", &bytes, &report);
    harness_require(is_read == (report.errors == 0), "a refusal has a cause", &report);
    for (int32_t i = 0; i < archive.count; i++) {
        const char *name = archive.items[i].name;
        harness_require(name[0] && name[0] != '.' && paths_stays_inside(name) &&
                            !strpbrk(name, "\\:") && !strstr(name, "/."),
                        "a name stays inside", &report);
    }
    if (archive.count > 0) {
        text_clear(&bytes);
        Archive again = {0};
        harness_require(archive_format(&archive, ".", &bytes, (Place){.file = "a"}, &report) &&
                            archive_parse(&again, "b.zip", &bytes, &report) &&
                            again.count == archive.count,
                        "it can be packed again", &report);
        archive_free(&again);
    }
    archive_free(&archive);
    report_free(&report);
    text_free(&bytes);
    return 0;
}
