// A made-up language, 40% longer than English and with no plain Latin letters, which knows just the
// texts that `make pot` lists. Any Latin word that is drawn in it has missed translation, or is
// missing from that list.
#pragma once

#include "ui/app/app.h"

typedef struct PseudoLanguage PseudoLanguage;

// Watches all that the app draws. Unless the app is made to speak it, only clipping is looked for.
PseudoLanguage *pseudo_language_start(App *app, bool speaks_it);
// Call once the app has stopped. Prints the texts that were untranslated or clipped, and returns
// how many there were. Names of keys, single letters, paths and quoted words of files need no
// translation.
int32_t pseudo_language_finish(PseudoLanguage *pseudo);
