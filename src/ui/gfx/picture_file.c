#include "ui/gfx/picture_file.h"

#include <string.h>

#include "parse/paths.h"
#include "parse/svg/svg.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "ui/gfx/gallery.h"
#include "ui/gfx/image.h"

enum {
    PNG_WIDTH_AT = 16,
    PNG_HEIGHT_AT = 20,
    PNG_HEADER_SIZE = 24,
    CHECKED_SIZE = 48,
};

static uint32_t big_endian_at(const char *bytes)
{
    uint32_t number;
    memcpy(&number, bytes, sizeof number);
    return SDL_SwapBE32(number);
}

static bool starts_with(const Text *bytes, const char *start)
{
    return strncmp(text_string(bytes), start, strlen(start)) == 0;
}

static bool check_png(const Text *bytes, Place place, Report *report)
{
    if (bytes->length < PNG_HEADER_SIZE ||
        memcmp(bytes->chars + PNG_WIDTH_AT - 4, "IHDR", 4) != 0) {
        report_warning(report, place, "this PNG is damaged, so it is drawn as a placeholder");
        return false;
    }
    if (big_endian_at(bytes->chars + PNG_WIDTH_AT) > MAX_IMAGE_SIDE ||
        big_endian_at(bytes->chars + PNG_HEIGHT_AT) > MAX_IMAGE_SIDE) {
        report_warning(
            report, place,
            "this is drawn as a placeholder: a PNG may be %d pixels wide and high at most",
            MAX_IMAGE_SIDE);
        return false;
    }
    return true;
}

// Leaves the bytes ready for SDL_image.
static bool prepare_svg(Text *bytes, int32_t limit, Place place, Report *report)
{
    if (bytes->length > limit) {
        report_warning(report, place,
                       "this is drawn as a placeholder: an SVG may be %d KiB at most", limit >> 10);
        return false;
    }
    Text simple = {0};
    if (svg_simplify(place.file, bytes, &simple, report)) {
        text_free(bytes);
        *bytes = simple;
        return true;
    }
    // SDL_image forgives bad XML, so it is drawn as it is. But that never finishes a long line of
    // tiny dashes, so the attribute is hidden from it.
    for (char *at = bytes->chars; (at = strstr(at, "dasharray")) != NULL;) {
        *at = '_';
    }
    return true;
}

static bool prepare(Text *bytes, int32_t svg_limit, Place place, Report *report)
{
    if (starts_with(bytes, "\x89PNG")) {
        return check_png(bytes, place, report);
    }
    if (strstr(text_string(bytes), "<svg") != NULL) {
        return prepare_svg(bytes, svg_limit, place, report);
    }
    if (bytes->length == 0) {
        report_warning(report, place, "this file is empty, so it is drawn as a placeholder");
    } else if (starts_with(bytes, "\xff\xd8\xff")) {
        report_warning(report, place,
                       "this is a JPEG, so it is drawn as a placeholder; export it as a PNG");
    } else {
        report_warning(report, place,
                       "this is neither a PNG nor a plain SVG, so it is drawn as a placeholder");
    }
    return false;
}

static bool read_bytes(Text *bytes, Place place, Report *report)
{
    if (platform_file_facts(place.file).size > MAX_FILE_SIZE) {
        report_warning(report, place,
                       "this is drawn as a placeholder: a file may be %d MiB at most",
                       MAX_FILE_SIZE / MEBIBYTE);
        return false;
    }
    Report failure = {0};
    bool is_read = text_file_read_raw(place.file, MAX_FILE_SIZE, bytes, &failure);
    report_free(&failure);
    if (!is_read) {
        report_warning(report, place, "this file cannot be read, so it is drawn as a placeholder");
    }
    return is_read;
}

static SDL_Surface *load(const char *path, int32_t size, int32_t svg_limit, Report *report)
{
    Place place = {.file = path};
    Text bytes = {0};
    SDL_Surface *image = NULL;
    if (read_bytes(&bytes, place, report) && prepare(&bytes, svg_limit, place, report)) {
        image = image_decode(bytes.chars, (size_t)bytes.length, size);
        if (image == NULL) {
            report_warning(report, place,
                           "this picture is damaged, so it is drawn as a placeholder");
        }
    }
    text_free(&bytes);
    return image;
}

SDL_Surface *picture_file_load(const char *path, int32_t size, Report *report)
{
    return load(path, size, MAX_SVG_BYTES, report);
}

SDL_Surface *picture_file_load_backdrop(const char *path, int32_t size, Report *report)
{
    return load(path, size, MAX_BACKDROP_SVG_BYTES, report);
}

typedef struct {
    const char *path;
    char *folder;
    NameList checked; // many kinds may share a file
    Report *report;
} PictureCheck;

// Takes over the path.
static void check_file(PictureCheck *check, char *path)
{
    for (int32_t i = 0; i < check->checked.count; i++) {
        if (strcmp(check->checked.items[i], path) == 0) {
            free(path);
            return;
        }
    }
    LIST_PUSH(&check->checked, path);
    int32_t before = check->report->problems.count;
    SDL_Surface *image = picture_file_load(path, CHECKED_SIZE, check->report);
    if (image != NULL && check->report->problems.count == before && image_is_blank(image)) {
        report_warning(check->report, (Place){.file = path},
                       "nothing shows in this picture; draw on the page, in a colour that is not "
                       "clear");
    }
    SDL_FreeSurface(image);
}

static void check_twin(const PictureCheck *check, const char *picture, const char *found)
{
    char *name = text_printf("%s.png", picture);
    char *twin =
        paths_has_extension(found, ".svg") ? paths_find_picture(check->folder, name, "") : NULL;
    if (twin != NULL) {
        report_warning(check->report, (Place){.file = twin},
                       "this is not drawn, since '%s' comes first; remove one of the two",
                       paths_name(found));
    }
    free(twin);
    free(name);
}

char *picture_file_frame_name(const char *picture, int32_t frame)
{
    bool has_ending = paths_has_extension(picture, ".svg") || paths_has_extension(picture, ".png");
    size_t length =
        has_ending ? (size_t)(span_end(paths_stem(picture)) - picture) : strlen(picture);
    return text_printf("%.*s/%d", (int)length, picture, frame + 1);
}

// It has all of them or none.
static void check_frames(PictureCheck *check, const char *id, const char *picture, int32_t count)
{
    int32_t found = 0;
    int32_t missing = -1;
    for (int32_t i = count - 1; i >= 0; i--) {
        char *name = picture_file_frame_name(picture, i);
        char *path = paths_find_picture(check->folder, name, "");
        if (path != NULL) {
            check_file(check, path);
            found++;
        } else {
            missing = i;
        }
        free(name);
    }
    if (found > 0 && missing >= 0) {
        char *name = picture_file_frame_name(picture, missing);
        report_warning(check->report, (Place){.file = check->path},
                       "'%s' has %d of its %d frames; the first that is missing is '%s'", id, found,
                       count, name);
        free(name);
    }
}

// Returns whether the level has a file of its own for it.
static bool check_kind(PictureCheck *check, const char *origin, const char *id, const char *picture)
{
    char *path = paths_find_picture(check->folder, picture, "");
    if (path != NULL) {
        check_twin(check, picture, path);
        check_file(check, path);
        return true;
    }
    char *sprites = platform_resource_path(origin);
    char *built_in = paths_find_picture(sprites, picture, "");
    if (built_in == NULL) {
        report_warning(check->report, (Place){.file = check->path},
                       "'%s' will be drawn as a placeholder: its picture '%s' is not built in, "
                       "nor a .png or .svg in this folder",
                       id, picture);
    }
    free(built_in);
    free(sprites);
    return false;
}

void picture_file_check(const Catalog *catalog, const char *path, Report *report)
{
    char *folder = paths_beside(path, ".");
    PictureCheck check = {.path = path, .folder = folder, .report = report};
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *kind = &catalog->towers.items[i];
        if (check_kind(&check, "assets/sprites/towers", kind->id, kind->picture) &&
            i != catalog->wall) {
            check_frames(&check, kind->id, kind->picture,
                         kind->tier > 0 ? TOWER_FRAMES : WALKING_FRAMES);
        }
    }
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (kind->rank_modifier != NO_KIND || kind->trait_modifier != NO_KIND) {
            continue; // a copy, with its original's picture
        }
        if (!check_kind(&check, "assets/sprites/enemies", kind->id, kind->picture)) {
            continue;
        }
        check_frames(&check, kind->id, kind->picture, MAX_FRAMES);
        char *stride = paths_find_picture(folder, kind->picture, "_b");
        if (stride != NULL) {
            check_file(&check, stride);
        }
    }
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        const PowerKind *kind = &catalog->powers.items[i];
        check_kind(&check, "assets/sprites/powers", kind->id, kind->picture);
    }
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *modifier = &catalog->modifiers.items[i];
        if (modifier->picture[0] != '\0') {
            check_kind(&check, "assets/sprites/traits", modifier->id, modifier->picture);
        }
    }
    platform_free_names(&check.checked);
    free(folder);
}
