// The picture of a campaign: its land, its road, and a marker for each level.
#pragma once

#include "campaign/campaign.h"
#include "ui/app/app.h"
#include "ui/app/saved_games.h"

// In a compact layout the picture is larger than the window, and is dragged about. All zeros starts
// at the selected level.
typedef struct {
    bool is_placed;
    Vec corner;       // the picture's top left
    int32_t selected; // as last seen
    bool grabbed;
} WorldView;

typedef struct {
    const Campaign *campaign;
    const char *picture; // the path of the campaign's own, or NULL
    const SavedGames *saved;
    int32_t open_count;
    int32_t selected;
    float bounce; // of the selected level's pin, from 0 to 1
} WorldMap;

typedef struct {
    int32_t index; // or NO_LEVEL
    bool clicked;  // else it only has the focus
} SiteTouch;

// As large as it can be with no level under any of the covered places. Its widgets are named
// level-ID.
SiteTouch world_map_offer(App *app, const WorldMap *world, const Rect *covered, int32_t count);
// With markers that a finger can press. Any part of it can be brought into the `clear` place.
SiteTouch world_map_offer_compact(App *app, const WorldMap *world, WorldView *view, Rect clear);

// For a campaign's maker: the land and every level's pin, in a box of 16 by 9.
void world_map_draw_plan(Gfx *gfx, const WorldMap *world, Rect box);
// Where a level stands in such a box.
Vec world_map_site(const LevelList *levels, int32_t index, Rect box);
