#include "session/ranking.h"

#include <string.h>

#include "level/endless.h"
#include "level/level_list.h"
#include "parse/paths.h"
#include "platform/platform.h"

char *ranking_whole_path(const char *map_path)
{
    char *folder = paths_beside(map_path, ".");
    char *real = platform_real_path(folder);
    char *whole = real ? paths_join(real, paths_name(map_path)) : text_duplicate(map_path);
    free(real);
    free(folder);
    return whole;
}

void ranking_id_of(const char *map_path, char id[NAME_SIZE])
{
    char *whole = ranking_whole_path(map_path);
    char *real = platform_real_path(map_path);
    bool is_itself = real && strcmp(real, whole) == 0 && paths_has_extension(real, ".map");
    if (!is_itself || !level_list_id_of(map_path, id)) {
        id[0] = '\0';
    }
    free(real);
    free(whole);
}

bool ranking_trusts_path(const Session *session)
{
    const char *path = session->sources.of[SOURCE_MAP].path;
    if (!session->id[0] || platform_root_size(path) > 0) {
        return true;
    }
    char id[NAME_SIZE];
    ranking_id_of(path, id);
    return strcmp(id, session->id) == 0;
}

// A save ends its copy of a file with a newline, whether or not the file has one.
static bool same_text(const Source *a, const Source *b)
{
    if (!a->text || !b->text) {
        return a->text == b->text;
    }
    size_t at = 0;
    while (a->text[at] && a->text[at] == b->text[at]) {
        at++;
    }
    return !a->text[at + strspn(a->text + at, "\n")] && !b->text[at + strspn(b->text + at, "\n")];
}

// The game's own tables are left out, since a release may tune them.
static bool same_level(const Sources *a, const Sources *b)
{
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        bool is_tuned = role >= SOURCE_TOWERS && role < SOURCE_MOD_TOWERS;
        if (!is_tuned && !same_text(&a->of[role], &b->of[role])) {
            return false;
        }
    }
    return true;
}

// A release may tune its levels too. Such a save still has the map's own waves, and no other mod.
static bool is_earlier_edition(const Sources *saved, const Sources *listed)
{
    char *own_waves =
        paths_beside(saved->of[SOURCE_MAP].path, paths_name(listed->of[SOURCE_WAVES].path));
    bool earlier = strcmp(own_waves, saved->of[SOURCE_WAVES].path) == 0 &&
                   sources_have_mod(saved) == sources_have_mod(listed);
    free(own_waves);
    return earlier;
}

// Before there were boons, an endless map had only the lines from its name on.
static bool same_endless_map(const Source *saved, const Source *listed)
{
    return same_text(saved, listed) ||
           same_text(saved, &(Source){.text = strstr(listed->text, "name =")});
}

bool ranking_matches_level(const Session *session)
{
    Sources listed = {0};
    Report ignored = {0};
    int64_t seed = 0;
    bool matches = false;
    if (ranking_endless_seed(session->id, &seed)) {
        matches = endless_sources(&listed, (uint64_t)seed, &ignored) &&
                  same_endless_map(&session->sources.of[SOURCE_MAP], &listed.of[SOURCE_MAP]);
    } else {
        LevelList list = level_list_load();
        const ListedLevel *entry = level_list_find(&list, session->id);
        matches = entry && sources_read(&listed, entry->path, NULL, &ignored) &&
                  (same_level(&session->sources, &listed) ||
                   (entry->origin < ORIGIN_USER && is_earlier_edition(&session->sources, &listed)));
        level_list_free(&list);
    }
    report_free(&ignored);
    sources_free(&listed);
    return matches;
}

bool ranking_endless_seed(const char *id, int64_t *seed)
{
    static const char prefix[] = "endless/";
    return strncmp(id, prefix, strlen(prefix)) == 0 && text_to_integer(id + strlen(prefix), seed);
}
