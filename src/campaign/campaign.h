// The numbered levels of one folder, in their order. The game's own campaign is read like any
// other.
#pragma once

#include "level/campaign_file.h"
#include "level/level_list.h"

enum {
    NO_LEVEL = -1
};

// All zeros has no levels.
typedef struct {
    char *folder;
    LevelList levels;
    // With a campaign.txt it has a world map and a workshop, and its levels open in turn. Without,
    // each only leads to the next.
    bool has_world;
    CampaignTitle title;
    Report report; // on that file
} Campaign;

Campaign campaign_load(const char *folder);
Campaign campaign_load_own(void);
// The one that the level with that id is in, if it is listed.
Campaign campaign_load_around(const char *id);
void campaign_free(Campaign *campaign);

// A level's place in it, from 0, or NO_LEVEL.
int32_t campaign_find(const Campaign *campaign, const char *id);
// Whether the level has a boss, and is the last of its landscape.
bool campaign_ends_region(const Campaign *campaign, int32_t index);
