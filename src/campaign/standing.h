// How far a player has come: what the progress says of levels and campaigns, and what a finished
// game adds to it.
#pragma once

#include "campaign/campaign.h"
#include "profile/progress.h"
#include "session/session.h"

// The most that a level has earned at any difficulty.
int32_t standing_level_stars(const Progress *progress, const char *id);
int32_t standing_stars(const Progress *progress, const Campaign *campaign);
// What a game of the level with that id can spend: nothing, unless it is on that world map.
int32_t standing_stars_for_perks(const Progress *progress, const Campaign *campaign,
                                 const char *id);
// The first level that has not been won, or NO_LEVEL.
int32_t standing_next(const Progress *progress, const Campaign *campaign);
// How many levels are open, from the first: up to the second that has not been won, so that no one
// level stops a player, and at least as far as any game has been played.
int32_t standing_open_count(const Progress *progress, const Campaign *campaign);

// `challenge` counts from 0 among the level's own.
bool standing_has_challenge(const Progress *progress, const ListedLevel *entry, int32_t challenge);
// Notes that a level's story has been told. True the first time.
bool standing_note_briefing(Progress *progress, const char *id);

// Adds the result of a game that is over, unless it is unranked.
void standing_note_game(Progress *progress, const Session *session);
// Gives a level that has been moved what it had earned where it was. True if anything changed.
bool standing_follow_moves(Progress *progress, const LevelList *list);
