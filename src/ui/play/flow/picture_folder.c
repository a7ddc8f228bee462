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
    return level_list_folder_of(session->id);
}
