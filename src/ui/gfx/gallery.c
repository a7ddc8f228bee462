#include "ui/gfx/gallery.h"

#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/gfx/image.h"

void gallery_free(Gallery *gallery)
{
    for (int32_t i = 0; i < gallery->exhibits.count; i++) {
        free(gallery->exhibits.items[i].path);
    }
    free(gallery->exhibits.items);
    free(gallery->folder);
}

void gallery_set_folder(Gallery *gallery, const char *folder)
{
    free(gallery->folder);
    gallery->folder = folder != NULL ? platform_real_path(*folder != '\0' ? folder : ".") : NULL;
}

// The name is quoted, so that control characters in it never reach the terminal.
static void warn(const char *name, const char *cause)
{
    Text quoted = {0};
    text_add_json(&quoted, name);
    fprintf(stderr, "warning: picture %s: %s; showing a placeholder\n", text_string(&quoted),
            cause);
    text_free(&quoted);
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

static char *search_built_in(PictureQuery query)
{
    char *sprites = platform_resource_path("assets/sprites");
    char *name = text_printf("%s%s", query.origin, query.name);
    char *path = search_frames(sprites, name, query.second_frame);
    free(name);
    free(sprites);
    return path;
}

static uint64_t hash_string(uint64_t hash, const char *string)
{
    return hash_bytes(hash, string, strlen(string) + 1);
}

int32_t gallery_find(Gallery *gallery, PictureQuery query)
{
    const char *folder = query.from_level ? gallery->folder : NULL;
    uint64_t key = hash_string(HASH_START + query.second_frame, folder != NULL ? folder : "");
    key = hash_string(hash_string(key, query.origin), query.name);
    for (int32_t i = 0; i < gallery->exhibits.count; i++) {
        if (gallery->exhibits.items[i].key == key) {
            return i;
        }
    }
    char *path = search_frames(folder, query.name, query.second_frame);
    path = path != NULL ? path : search_built_in(query);
    if (path == NULL && !query.second_frame) {
        warn(query.name, "there is no such PNG or SVG in the level's folder or the game's");
    }
    LIST_PUSH(&gallery->exhibits, (Exhibit){.key = key, .path = path});
    return gallery->exhibits.count - 1;
}

// Warns once, however many names lead to the file.
static void give_up_on(Gallery *gallery, const char *file, const char *cause)
{
    char *path = text_duplicate(file);
    warn(path, cause);
    for (int32_t i = 0; i < gallery->exhibits.count; i++) {
        Exhibit *exhibit = &gallery->exhibits.items[i];
        if (exhibit->path != NULL && strcmp(exhibit->path, path) == 0) {
            free(exhibit->path);
            exhibit->path = NULL;
        }
    }
    free(path);
}

SDL_Surface *gallery_load(Gallery *gallery, int32_t exhibit, int32_t size)
{
    const char *path = gallery->exhibits.items[exhibit].path;
    if (path != NULL) {
        SDL_Surface *image = image_load(path, size);
        if (image != NULL) {
            return image;
        }
        give_up_on(gallery, path, SDL_GetError());
    }
    char *placeholder = platform_resource_path("assets/sprites/placeholder.svg");
    SDL_Surface *image = image_load(placeholder, size);
    free(placeholder);
    return image;
}
