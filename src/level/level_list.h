// Every level that the menu offers: the campaign in its order, the game's other levels, the
// example mods, and then the user's own.
#pragma once

#include "base/report.h"
#include "sim/level/level.h"

typedef enum {
    ORIGIN_GAME, // data/levels
    ORIGIN_MODS, // data/mods
    ORIGIN_USER, // the user's `levels` folder, and the folders in it
} LevelOrigin;

typedef struct {
    char id[NAME_SIZE];   // the key for progress: "millpond", "mods/a/b" or "user/a/b"
    char name[NAME_SIZE]; // the map's, or its file's if it cannot be read
    char *path;
    LevelOrigin origin;
    Level *level;  // NULL if it has errors
    Report report; // those errors, and any warnings
} ListedLevel;

typedef LIST(ListedLevel) LevelList;

LevelList level_list_load(void);
void level_list_free(LevelList *list);

// NULL if there is none.
const ListedLevel *level_list_find(const LevelList *list, const char *id);
// The id that the map at a path has in the list; false if it is in none of the listed folders.
bool level_list_id_of(const char *map_path, char id[NAME_SIZE]);
// Where the user's levels go; it need not exist yet. The caller frees it.
char *level_list_user_folder(void);
