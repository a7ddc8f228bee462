#include "campaign/campaign.h"

Campaign campaign_load(const char *folder)
{
    Campaign campaign = {text_duplicate(folder), .levels = level_list_load_folder(folder)};
    LevelList *levels = &campaign.levels;
    while (levels->count > 0 && levels->items[levels->count - 1].order == 0) {
        level_list_free_entry(&levels->items[--levels->count]);
    }
    campaign.has_world = campaign_file_load(&campaign.title, folder, &campaign.report);
    return campaign;
}

// Takes over the folder, which may be NULL.
static Campaign load_and_free(char *folder)
{
    Campaign campaign = folder ? campaign_load(folder) : (Campaign){0};
    free(folder);
    return campaign;
}

Campaign campaign_load_own(void)
{
    return load_and_free(level_list_origin_folder(ORIGIN_GAME));
}

Campaign campaign_load_around(const char *id)
{
    return load_and_free(level_list_folder_of(id));
}

void campaign_free(Campaign *campaign)
{
    free(campaign->folder);
    level_list_free(&campaign->levels);
    report_free(&campaign->report);
    *campaign = (Campaign){0};
}

int32_t campaign_find(const Campaign *campaign, const char *id)
{
    const ListedLevel *entry = level_list_find(&campaign->levels, id);
    return entry ? (int32_t)(entry - campaign->levels.items) : NO_LEVEL;
}

bool campaign_ends_region(const Campaign *campaign, int32_t index)
{
    const Level *level = campaign->levels.items[index].level;
    const Level *next =
        index + 1 < campaign->levels.count ? campaign->levels.items[index + 1].level : NULL;
    if (!level || (next && next->map.landscape == level->map.landscape)) {
        return false;
    }
    for (int32_t i = 0; i < level->groups.count; i++) {
        if (level->catalog.enemies.items[level->groups.items[i].enemy].boss) {
            return true;
        }
    }
    return false;
}
