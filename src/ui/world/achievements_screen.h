// Every achievement, earned or not, with how near the player is to those that only count.
#pragma once

#include "campaign/campaign.h"
#include "ui/app/app.h"

// Of the game's own campaign.
void achievements_screen_open(App *app, const Campaign *campaign);
