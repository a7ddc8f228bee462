#include "ui/play/flow/picture_folder.h"

#include "level/level_list.h"
#include "parse/paths.h"
#include "platform/platform.h"

char *picture_folder_find(const Session *session, bool is_replay)
{
    const char *map_path = session->sources.of[SOURCE_MAP].path;
    if (!is_replay && platform_file_facts(map_path).is_file) {
        return paths_beside(map_path, ".");
    }
    // Reading the list takes a while, and the game's own levels have no pictures to find.
    if (paths_name(session->id) == session->id) {
        return NULL;
    }
    LevelList list = level_list_load();
    const ListedLevel *listed = level_list_find(&list, session->id);
    char *folder = listed ? paths_beside(listed->path, ".") : NULL;
    level_list_free(&list);
    return folder;
}
