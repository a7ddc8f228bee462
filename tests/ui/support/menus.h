// For tests that start at the title screen, and look at the user's folder.
#pragma once

#include "ui/support/driver.h"

#define MENUS_SMALL_MAP "[grid]\n.....\nS...B\n.....\n"

Driver menus_start(void);
// Quits, and starts again with the same folder.
void menus_restart(Driver *driver);
void menus_expect_screen(Driver *driver, const char *name);

// Both take a name in the user's folder. The size of a missing file is -1.
void menus_write_file(const char *name, const char *text);
int64_t menus_file_size(const char *name);
// Of the save that Continue would open, or NULL if there is none. The caller frees it.
char *menus_latest_save_path(void);
