#include "ui/support/editing.h"

#include "support/reading.h"
#include "support/unit.h"
#include "ui/editor/editor.h"
#include "ui/menus/menus.h"

Document *editing_open(const char *folder, const char *map, const char *waves)
{
    char *name = text_printf("%s/a.csv", folder);
    reading_write(name, waves);
    free(name);
    name = text_printf("%s/a.map", folder);
    reading_write(name, map);
    char *path = reading_scratch_path(name);
    Report report = {0};
    Document *document = document_open(path, &report);
    assert_non_null(document);
    free(path);
    free(name);
    return document;
}

void editing_show(Driver *driver, Document *document)
{
    title_open(driver->app);
    editor_open(driver->app, document);
    driver_run(driver, 0);
}

void editing_keys(Driver *driver, const char *names)
{
    for (Span rest = span_of(names); rest.length > 0;) {
        char name[ID_SIZE];
        span_copy(span_take_word(&rest), name, sizeof name);
        driver_key(driver, name);
    }
}

void editing_expect_file(const char *name, const char *expected)
{
    Report report = {0};
    char *path = reading_scratch_path(name);
    char *text = text_file_read(path, NULL, &report);
    assert_non_null(text);
    assert_string_equal(text, expected);
    free(text);
    free(path);
}
