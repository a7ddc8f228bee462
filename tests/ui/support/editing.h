// For the tests of the editor: a level in the scratch folder, as a document or on the screen.
#pragma once

#include "ui/editor/model/document.h"
#include "ui/support/driver.h"

// Writes FOLDER/a.map and FOLDER/a.csv, and opens them.
Document *editing_open(const char *folder, const char *map, const char *waves);
// Opens the editor over the title screen. It takes the document.
void editing_show(Driver *driver, Document *document);
// Presses each of the keys, which have spaces between.
void editing_keys(Driver *driver, const char *names);
// Of a file in the scratch folder.
void editing_expect_file(const char *name, const char *expected);
