// Every level that the menu offers: the game's own, the example mods, and then the user's. Those of
// one folder stay together, in their order.
#pragma once

#include "base/report.h"
#include "sim/level/level.h"

typedef enum {
    ORIGIN_GAME, // data/levels
    ORIGIN_MODS, // data/mods
    ORIGIN_USER, // the user's `levels` folder, and the folders in it
    ORIGIN_ZIP,  // the zips in there, as they are unpacked
} LevelOrigin;

typedef struct {
    char id[NAME_SIZE];   // the key for progress: "millpond", "mods/a/b", "user/a/b" or "zip/a/b"
    char name[NAME_SIZE]; // the map's, or its file's if it cannot be read
    char *path;           // of its map, or of a zip that cannot be unpacked
    LevelOrigin origin;
    Level *level;  // NULL if it has errors
    Report report; // those errors, and any warnings

    // These are known even if it has errors.
    int32_t order;
    Point site;           // on the world map, as world_x and world_y
    uint64_t fingerprint; // of the map's text
} ListedLevel;

typedef LIST(ListedLevel) LevelList;

LevelList level_list_load(void);
// Only those that are directly in that folder.
LevelList level_list_load_folder(const char *folder);
// The folder of the level with that id, or NULL. It reads no level. The caller frees it.
char *level_list_folder_of(const char *id);
// Into the order that those two give.
void level_list_sort(LevelList *list);
// Frees what an entry holds.
void level_list_free_entry(ListedLevel *entry);
void level_list_free(LevelList *list);

// NULL if there is none.
const ListedLevel *level_list_find(const LevelList *list, const char *id);
// The id that the map at a path has in the list; false if it is in none of the listed folders.
bool level_list_id_of(const char *map_path, char id[NAME_SIZE]);
// Whether an id is one that a level in the user's folder or in a zip would have.
bool level_list_is_users(const char *id);
// The same for the same map, wherever it lies.
uint64_t level_list_fingerprint(const char *map_text);
// The folder that an origin's levels are in. The caller frees it.
char *level_list_origin_folder(LevelOrigin origin);
// Where the user's levels go; it need not exist yet. The caller frees it.
char *level_list_user_folder(void);
