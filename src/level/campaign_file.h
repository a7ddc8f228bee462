// A folder's campaign.txt, which makes its numbered levels a campaign with a world map.
#pragma once

#include "parse/field.h"
#include "parse/text_file.h"
#include "sim/level/units.h"

#define CAMPAIGN_FILE_NAME "campaign.txt"
#define CAMPAIGN_WORLD_NAME "world" // its picture, as an SVG or a PNG

typedef struct {
    char name[NAME_SIZE];
    char author[NAME_SIZE];
    char about[ABOUT_SIZE];
} CampaignTitle;

// What can be read is read even if there are errors. With no name, it has the folder's.
bool campaign_file_parse(CampaignTitle *title, const Source *source, Report *report);
// False if the folder has no such file; one with errors still counts.
bool campaign_file_load(CampaignTitle *title, const char *folder, Report *report);
