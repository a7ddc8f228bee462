#include "parse/paths.h"

#include <string.h>

#include "parse/text_file.h"
#include "platform/platform.h"

static bool is_separator(char character)
{
    return character != '\0' && strchr(platform_separators(), character);
}

const char *paths_name(const char *path)
{
    const char *root_end = path + platform_root_size(path);
    const char *name = path + strlen(path);
    while (name > root_end && !is_separator(name[-1])) {
        name--;
    }
    return name;
}

Span paths_stem(const char *path)
{
    const char *name = paths_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? span_between(name, dot) : span_of(name);
}

bool paths_has_extension(const char *path, const char *extension)
{
    return text_same(span_end(paths_stem(path)), extension);
}

char *paths_folder(const char *path)
{
    size_t length = (size_t)(paths_name(path) - path);
    length -= length > platform_root_size(path);
    return length > 0 ? text_printf("%.*s", (int)length, path) : text_duplicate(".");
}

char *paths_beside(const char *path, const char *name)
{
    return text_printf("%.*s%s", (int)(paths_name(path) - path), path, name);
}

char *paths_join(const char *folder, const char *name)
{
    return text_printf("%s%c%s", folder, platform_separators()[0], name);
}

void paths_make_portable(char *path)
{
    for (; *path; path++) {
        if (is_separator(*path)) {
            *path = '/';
        }
    }
}

// A level travels between systems, so a name in it is read the same way on all of them.
static Span take_step(Span *rest)
{
    Span step = span_between(rest->start, span_find(*rest, "/\\"));
    *rest = span_between(span_end(step) + (step.length < rest->length), span_end(*rest));
    return step;
}

bool paths_stays_inside(const char *name)
{
    bool has_drive = name[0] != '\0' && name[1] == ':';
    bool inside = platform_root_size(name) == 0 && strspn(name, "/\\") == 0 && !has_drive;
    for (Span rest = span_of(name); inside && rest.length > 0;) {
        inside = !span_is(take_step(&rest), "..");
    }
    return inside;
}

// Adds a name to a folder's path, spelled as the folder has it. Levels made on Windows rely on it.
static bool add_step(Text *path, Span step)
{
    char *exact = text_printf("%s%.*s", text_string(path), step.length, step.start);
    bool found = platform_file_facts(exact).exists;
    free(exact);
    if (found) {
        text_add_bytes(path, step.start, (size_t)step.length);
        return true;
    }
    NameList names = platform_list(path->length > 0 ? text_string(path) : ".");
    for (int32_t i = 0; i < names.count && !found; i++) {
        found = span_is(step, names.items[i]);
        text_add(path, found ? names.items[i] : "");
    }
    platform_free_names(&names);
    return found;
}

char *paths_find_beside(const char *path, const char *name)
{
    Text found = {0};
    text_add_bytes(&found, path, (size_t)(paths_name(path) - path));
    for (Span rest = span_of(name); rest.length > 0;) {
        if (!add_step(&found, take_step(&rest))) {
            text_free(&found);
            return NULL;
        }
        text_add_bytes(&found, platform_separators(), rest.length > 0 ? 1 : 0);
    }
    return found.chars;
}

char *paths_within(const char *folder, const char *path)
{
    char *top = platform_real_path(folder);
    char *real = platform_real_path(path);
    char *rest = NULL;
    if (top && real) {
        // Only a root ends in a separator.
        size_t length = strlen(top) - is_separator(top[strlen(top) - 1]);
        bool inside = strncmp(real, top, length) == 0 && is_separator(real[length]);
        rest = inside ? text_duplicate(real + length + 1) : NULL;
    }
    free(real);
    free(top);
    return rest;
}

bool paths_is_inside(const char *path, const char *found)
{
    char *folder = paths_beside(path, ".");
    char *rest = paths_within(folder, found);
    bool inside = rest && platform_file_facts(found).is_file;
    free(rest);
    free(folder);
    return inside;
}

static char *find_in(const char *folder, const char *name)
{
    char *inside = paths_join(folder, "");
    char *path = paths_stays_inside(name) ? paths_find_beside(inside, name) : NULL;
    if (path && !paths_is_inside(inside, path)) {
        free(path);
        path = NULL;
    }
    free(inside);
    return path;
}

char *paths_find_picture(const char *folder, const char *name, const char *suffix)
{
    static const char *const endings[] = {".svg", ".png"};
    const char *dot = span_end(paths_stem(name));
    int32_t own = text_find(dot, endings, COUNT_OF(endings));
    int stem = own >= 0 ? (int)(dot - name) : (int)strlen(name);
    char *path = NULL;
    for (int32_t i = 0; !path && i < COUNT_OF(endings); i++) {
        char *file = text_printf("%.*s%s%s", stem, name, suffix, endings[own >= 0 ? own : i]);
        path = find_in(folder, file);
        free(file);
    }
    return path;
}
