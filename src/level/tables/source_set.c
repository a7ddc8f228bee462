#include "level/tables/source_set.h"

#include <string.h>

const char *const source_role_names[SOURCE_COUNT] = {
    "map",       "waves",      "towers",      "enemies",     "terrain",    "powers",
    "modifiers", "mod-towers", "mod-enemies", "mod-terrain", "mod-powers", "mod-modifiers",
};

bool sources_have_mod(const Sources *sources)
{
    for (SourceRole role = SOURCE_MOD_TOWERS; role < SOURCE_COUNT; role++) {
        if (sources->of[role].text) {
            return true;
        }
    }
    return false;
}

static char *copy_or_null(const char *string)
{
    return string ? text_duplicate(string) : NULL;
}

void sources_set(Sources *sources, SourceRole role, const char *path, const char *text)
{
    Source old = sources->of[role];
    sources->of[role] = (Source){copy_or_null(path), copy_or_null(text)};
    free(old.path);
    free(old.text);
}

Sources sources_copy(const Sources *sources)
{
    Sources copy = {.rules_version = sources->rules_version};
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        sources_set(&copy, role, sources->of[role].path, sources->of[role].text);
    }
    return copy;
}

bool sources_equal(const Sources *a, const Sources *b)
{
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        const char *first = a->of[role].text;
        const char *second = b->of[role].text;
        if (first && second ? strcmp(first, second) != 0 : first != second) {
            return false;
        }
    }
    return true;
}

void sources_free(Sources *sources)
{
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        sources_set(sources, role, NULL, NULL);
    }
}
