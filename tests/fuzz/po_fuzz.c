#include "fuzz/harness.h"
#include "language/po_file.h"

static const char *find(const void *file, const char *english, int64_t count)
{
    return po_file_find(file, english, count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char path[] = "xx.po";
    Source source = {path, harness_text(data, size)};
    PoFile file;
    Report report = {0};
    if (source.text && po_file_parse(&file, &source, &report)) {
        Text text = {0};
        for (int32_t count = -1; count < 12; count++) {
            translate_add_plural(&text, &(Language){find, &file}, count, "%d life of %s",
                                 "%d lives of %s", count, "a cat");
        }
        text_free(&text);
        po_file_free(&file);
    }
    report_free(&report);
    free(source.text);
    return 0;
}
