// Arranging a folder as a campaign: its title, and the order and places of its levels. Each change
// is written at once, as one line of one file or a few, and the folder is then read again.
#pragma once

#include "level/campaign_file.h"
#include "level/level_list.h"

typedef struct {
    char *folder;
    CampaignTitle title;
    // Their paths, names, orders and sites alone. The first `on_road` have an order.
    LevelList levels;
    int32_t on_road;
} CampaignDraft;

// That of the folder that a map is in.
CampaignDraft campaign_edit_open(const char *map_path);
void campaign_edit_free(CampaignDraft *draft);
// The index of the level whose file has that path's name, or -1.
int32_t campaign_edit_find(const CampaignDraft *draft, const char *map_path);

// Where a new campaign of that name goes among the user's levels; NULL if it cannot have the name.
// The caller frees it.
char *campaign_edit_folder_for(const char *name, Report *report);
// Makes a campaign of the folder that has just that map.
bool campaign_edit_found(const char *map_path, const char *name, Report *report);

// Each of these also gives the folder a campaign.txt if it has none.
// `key` is a setting of that file, and an empty value takes it away.
bool campaign_edit_set(CampaignDraft *draft, const char *key, const char *value, Report *report);
// Gives a level that place on the road, from 0, or with -1 takes it off. The rest close up.
bool campaign_edit_move(CampaignDraft *draft, int32_t index, int32_t place, Report *report);
// In thousandths of the picture. Zeros put it back along the road.
bool campaign_edit_place(CampaignDraft *draft, int32_t index, Point site, Report *report);
// The path of a new level of that name; NULL if it cannot have it. The caller frees it.
char *campaign_edit_path_for(const CampaignDraft *draft, const char *name, Report *report);
// Adds the starter level at the end of the road.
bool campaign_edit_add(CampaignDraft *draft, const char *name, Report *report);
