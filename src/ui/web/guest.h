// The game as the guest of a web page, which owns the loop and calls these.
#pragma once

#include <stdbool.h>

typedef struct Guest Guest;

// At each refresh of the display.
void guest_tick(Guest *guest);
// The page is out of sight, and may never run again. All is saved before this returns.
void guest_hide(Guest *guest);
// False if there is unsaved work, which the game is then asking about.
bool guest_may_leave(Guest *guest);
void guest_open_file(Guest *guest, const char *path);
void guest_take_font(Guest *guest);
// The browser will not keep the user's folder: it is full, or else has refused.
void guest_tell_storage(Guest *guest, bool is_full);
// The player is about to paste this.
void guest_take_clipboard(Guest *guest, const char *text);
