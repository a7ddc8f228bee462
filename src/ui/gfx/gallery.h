// Which file each picture comes from: the level's own folder, the game's sprites, or failing both
// the placeholder.
#pragma once

#include <SDL.h>
#include <stdbool.h>

#include "base/mem.h"
#include "ui/gfx/theme.h"

enum {
    MAX_FRAMES = 16,     // as many as an enemy has
    WALKING_FRAMES = 12, // the first of those, and all that the warden has
    TOWER_FRAMES = 4,
    NO_PICTURE = -1,
};

typedef struct {
    uint64_t key;
    char *name;
    const char *origin;
    bool second_frame;
    bool is_backdrop;
    char *folder; // the level's, if it may come from there

    char *path;      // NULL for the placeholder
    bool is_levels;  // the file is in the folder
    uint64_t file;   // a hash of the file's path, size and date
    uint64_t place;  // the same for the folders where a file may turn up
    int32_t version; // goes up when the picture is edited
    Color color;     // clear until it is first asked for

    int32_t frames[2][MAX_FRAMES]; // plain and mirrored: 1 + an exhibit, or 0 until asked for
    int32_t whole;                 // 1 + the exhibit that this is a frame of, or 0
    int32_t mirrors;               // 1 + the exhibit that is turned round to make this one, or 0
} Exhibit;

// All zeros is an empty one.
typedef struct {
    LIST(Exhibit) exhibits;
    char *folder;  // the level's, or NULL
    float wait;    // seconds to the next look at the disk
    int32_t next;  // the exhibit that it has come to
    int32_t edits; // of all its pictures
} Gallery;

// The origin is a literal, and a folder of assets/sprites such as "towers/". The name of a level's
// picture may come from a stranger.
typedef struct {
    const char *origin;
    const char *name;
    bool from_level;
    bool second_frame; // NAME_b if there is one, else NAME
    bool is_mirrored;
} PictureQuery;

void gallery_free(Gallery *gallery);
void gallery_set_folder(Gallery *gallery, const char *folder);

// The index of an exhibit. Only the first call for each looks at the disk.
int32_t gallery_find(Gallery *gallery, PictureQuery query);
// A frame of a picture, from 0, or NO_PICTURE. The frames of NAME are the files NAME/1, NAME/2 and
// so on, so that each is a small piece of work to rasterise. They come from where NAME does.
int32_t gallery_find_frame(Gallery *gallery, int32_t exhibit, int32_t frame, bool is_mirrored);
// Notices which of the level's pictures have been saved, added or removed. Call with the time that
// has passed; it returns the seconds until it should be called again.
float gallery_watch(Gallery *gallery, float seconds);
// As image_load. NULL only if even the placeholder is missing. Any thread may call it.
SDL_Surface *gallery_read(const Exhibit *exhibit, int32_t size);
