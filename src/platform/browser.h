// What only a web page offers. page/bridge.js has these, and the little of platform.h that differs.
#pragma once

#include <stdbool.h>

// From now on the page calls the functions of ui/web/guest.h, with this.
void browser_host(void *guest);
// The files that the player picks arrive as dropped ones do.
void browser_choose_files(void);
// Offers a file to the player, under its own name.
void browser_download(const char *path);
void browser_copy(const char *text);
void browser_set_fullscreen(bool fullscreen);
