// A made-up language with no Latin letters, which knows just the texts that `make pot` lists. Any
// Latin word that is drawn in it has missed translation, or is missing from that list.
#pragma once

#include "ui/app/app.h"

typedef struct PseudoLanguage PseudoLanguage;

// Makes the app speak it, and watches all that the app draws.
PseudoLanguage *pseudo_language_start(App *app);
// Call once the app has stopped. Prints the untranslated texts, and returns how many there were.
// Names of keys, single letters and paths of files do not count.
int32_t pseudo_language_finish(PseudoLanguage *pseudo);
