// What the player can read on the screen, for tests that use the driver.
#pragma once

#include "ui/support/driver.h"

void screen_text_point_at(Driver *driver, SDL_Point at);
// Whether some text of the next frame contains that.
bool screen_text_has(Driver *driver, const char *wanted);
// Fails the test, and prints all that there is to read, unless it does.
void screen_text_expect(Driver *driver, const char *wanted);
