// Where a campaign's stars are put into perks, and taken out again at no cost.
#pragma once

#include "campaign/campaign.h"
#include "ui/app/app.h"

// The campaign must outlive the screen.
void workshop_open(App *app, const Campaign *campaign);
// The stars that are not in a perk, if they would pay for one; else 0.
int32_t workshop_stars_to_use(const App *app, const Campaign *campaign);
