#include "ui/gfx/gallery.h"

#include <math.h>
#include <string.h>

#include "base/hash.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/gfx/image.h"
#include "ui/gfx/picture_file.h"

enum {
    SEARCHES_A_FRAME = 12 // each lists a folder
};

static const float watch_seconds = 0.5f;

void gallery_free(Gallery *gallery)
{
    for (int32_t i = 0; i < gallery->exhibits.count; i++) {
        free(gallery->exhibits.items[i].name);
        free(gallery->exhibits.items[i].folder);
        free(gallery->exhibits.items[i].path);
    }
    free(gallery->exhibits.items);
    free(gallery->folder);
}

void gallery_set_folder(Gallery *gallery, const char *folder)
{
    free(gallery->folder);
    gallery->folder = folder != NULL ? platform_real_path(*folder != '\0' ? folder : ".") : NULL;
    gallery->wait = 0;
    gallery->next = 0;
}

static char *search_frames(const char *folder, const char *name, bool second_frame)
{
    char *first = folder != NULL ? paths_find_picture(folder, name, "") : NULL;
    char *second = first != NULL && second_frame ? paths_find_picture(folder, name, "_b") : NULL;
    if (second == NULL) {
        return first;
    }
    free(first);
    return second;
}

static char *search_built_in(const Exhibit *exhibit)
{
    char *sprites = platform_resource_path("assets/sprites");
    char *name = text_printf("%s%s", exhibit->origin, exhibit->name);
    char *path = search_frames(sprites, name, exhibit->second_frame);
    free(name);
    free(sprites);
    return path;
}

static uint64_t hash_string(uint64_t hash, const char *string)
{
    return hash_bytes(hash, string, strlen(string) + 1);
}

static uint64_t hash_facts(uint64_t hash, const char *path)
{
    FileFacts facts = platform_file_facts(path);
    return hash_number(hash_number(hash_string(hash, path), facts.size), facts.changed);
}

static uint64_t file_stamp(const Exhibit *exhibit)
{
    return exhibit->is_levels ? hash_facts(HASH_START, exhibit->path) : 0;
}

// A folder's date tells of a file that has come or gone.
static uint64_t place_stamp(const Exhibit *exhibit)
{
    uint64_t stamp = hash_facts(HASH_START, exhibit->folder);
    if (paths_name(exhibit->name) != exhibit->name && paths_stays_inside(exhibit->name)) {
        char *path = paths_join(exhibit->folder, exhibit->name);
        char *inner = paths_beside(path, ".");
        stamp = hash_facts(stamp, inner);
        free(inner);
        free(path);
    }
    return stamp;
}

static void search(Exhibit *exhibit)
{
    exhibit->place = exhibit->folder != NULL ? place_stamp(exhibit) : 0;
    char *own = search_frames(exhibit->folder, exhibit->name, exhibit->second_frame);
    if (own != NULL || exhibit->is_levels || exhibit->path == NULL) {
        free(exhibit->path);
        exhibit->path = own != NULL ? own : search_built_in(exhibit);
    }
    if (exhibit->is_levels != (own != NULL)) {
        memset(exhibit->frames, 0, sizeof exhibit->frames);
    }
    exhibit->is_levels = own != NULL;
    exhibit->file = file_stamp(exhibit);
}

int32_t gallery_find(Gallery *gallery, PictureQuery query)
{
    const char *folder = query.from_level ? gallery->folder : NULL;
    uint64_t key = hash_number(HASH_START, 2 * query.is_mirrored + query.second_frame);
    key = hash_string(key, folder != NULL ? folder : "");
    key = hash_string(hash_string(key, query.origin), query.name);
    for (int32_t i = 0; i < gallery->exhibits.count; i++) {
        if (gallery->exhibits.items[i].key == key) {
            return i;
        }
    }
    Exhibit exhibit = {
        .key = key,
        .name = text_duplicate(query.name),
        .origin = query.origin,
        .second_frame = query.second_frame,
        .folder = folder != NULL ? text_duplicate(folder) : NULL,
    };
    search(&exhibit);
    LIST_PUSH(&gallery->exhibits, exhibit);
    return gallery->exhibits.count - 1;
}

int32_t gallery_find_frame(Gallery *gallery, int32_t exhibit, int32_t frame, bool is_mirrored)
{
    const Exhibit *whole = &gallery->exhibits.items[exhibit];
    bool is_levels = whole->is_levels;
    int32_t found = whole->frames[is_mirrored][frame] - 1;
    if (found < 0) {
        char *name = picture_file_frame_name(whole->name, frame);
        found = gallery_find(
            gallery, (PictureQuery){whole->origin, name, is_levels, .is_mirrored = is_mirrored});
        gallery->exhibits.items[exhibit].frames[is_mirrored][frame] = found + 1;
        gallery->exhibits.items[found].whole = exhibit + 1;
        int32_t original =
            is_mirrored ? gallery_find_frame(gallery, exhibit, frame, false) : NO_PICTURE;
        gallery->exhibits.items[found].mirrors = original + 1;
        free(name);
    }
    const Exhibit *part = &gallery->exhibits.items[found];
    return part->path != NULL && part->is_levels == is_levels ? found : NO_PICTURE;
}

// True if it had to search.
static bool refresh(Gallery *gallery, Exhibit *exhibit)
{
    uint64_t file = exhibit->file;
    bool is_stale = file_stamp(exhibit) != file || place_stamp(exhibit) != exhibit->place;
    if (is_stale) {
        search(exhibit);
    }
    if (exhibit->file != file) {
        exhibit->color = (Color){0};
        exhibit->version++;
        gallery->edits++;
    }
    return is_stale;
}

float gallery_watch(Gallery *gallery, float seconds)
{
    if (gallery->folder == NULL) {
        return INFINITY;
    }
    gallery->wait -= seconds;
    if (gallery->wait > 0) {
        return gallery->wait;
    }
    for (int32_t searches = 0; gallery->next < gallery->exhibits.count; gallery->next++) {
        Exhibit *exhibit = &gallery->exhibits.items[gallery->next];
        if (searches == SEARCHES_A_FRAME) {
            return 0;
        }
        if (exhibit->folder != NULL && strcmp(exhibit->folder, gallery->folder) == 0) {
            searches += refresh(gallery, exhibit);
        }
    }
    gallery->next = 0;
    gallery->wait = watch_seconds;
    return gallery->wait;
}

static SDL_Surface *load(const Exhibit *exhibit, int32_t size)
{
    if (!exhibit->is_levels) {
        return image_load(exhibit->path, size);
    }
    // These are told when the level is checked, and not for each size.
    Report unheard = {0};
    SDL_Surface *image = exhibit->is_backdrop
                             ? picture_file_load_backdrop(exhibit->path, size, &unheard)
                             : picture_file_load(exhibit->path, size, &unheard);
    report_free(&unheard);
    return image;
}

SDL_Surface *gallery_read(const Exhibit *exhibit, int32_t size)
{
    SDL_Surface *image = exhibit->path != NULL ? load(exhibit, size) : NULL;
    if (image == NULL) {
        char *placeholder = platform_resource_path("assets/sprites/placeholder.svg");
        image = image_load(placeholder, size);
        free(placeholder);
    }
    return image;
}
