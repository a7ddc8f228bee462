// The PO files that are in use, as one Language. Each is FOLDER/languages/CODE.po, and they are
// asked in this order: that of the folder being played, the player's own, the game's, and those of
// the other folders in the menus.
#pragma once

#include "language/po_file.h"

#define ENGLISH_CODE "en"

typedef struct Translations Translations;

typedef struct {
    char code[ID_SIZE]; // as es or zh_CN
    char name[LANGUAGE_NAME_SIZE];
    bool is_by_model;
} LanguageFacts;

typedef LIST(LanguageFacts) LanguageList;

// English, at first.
Translations *translations_create(void);
void translations_free(Translations *translations);
// It and all that it returns last as long as `translations`.
const Language *translations_language(const Translations *translations);

// Reads the files that are new or have changed. One with errors is left out, and they go into the
// report just once.
void translations_refresh(Translations *translations);
// Holds those errors until the caller frees it.
Report *translations_report(Translations *translations);

// With "", the first of the system's languages that the game has, or failing that the first.
void translations_choose(Translations *translations, const char *code);
LanguageFacts translations_chosen(const Translations *translations);
// Adds English, and those that the game or the player has a file for.
void translations_list(Translations *translations, LanguageList *list);

// For a folder whose levels a menu shows.
void translations_add_folder(Translations *translations, const char *folder);
// The one being played; NULL for none.
void translations_set_folder(Translations *translations, const char *folder);
