// From a level or a file to the game screen. What goes wrong is shown in a dialog, and if the
// level has a game in progress, the player is asked first.
#pragma once

#include "campaign/campaign.h"
#include "session/replay.h"
#include "ui/app/app.h"

void launch_map(App *app, const char *path, GameOptions options);
void launch_listed(App *app, const ListedLevel *entry, GameOptions options);
// A level that has no files.
void launch_sources(App *app, const Sources *sources, const char *id, GameOptions options);

// A map, a zip, a save or a replay that has been found sound. With neither pointer, its path tells
// which of the first two it is.
typedef struct {
    const char *path;
    GameOptions options; // for a map
    Session *session;
    Replay *replay;
} Opening;

// Tells them apart by what the file holds. It needs no window.
bool launch_read(Opening *opening, const char *path, Report *report);
// Either of these uses an opening up.
void launch_open(App *app, Opening *opening);
void launch_discard(Opening *opening);
// A sound file takes the place of whatever was being played.
void launch_dropped(App *app, const char *path);

// A level of a campaign, with the perks that its stars pay for. `challenge` counts from 0 among the
// level's own, or is NO_KIND.
void launch_campaign_level(App *app, const Campaign *campaign, int32_t index, Difficulty difficulty,
                           int32_t challenge);
