// A game's place in its campaign, and what there is to tell of it before and after.
#pragma once

#include "campaign/achievements.h"
#include "campaign/novelties.h"
#include "ui/app/app.h"
#include "ui/widgets/widget.h"

// All zeros is a game with none.
typedef struct {
    Campaign campaign;
    Novelties novelties;
    int32_t next;       // the level that a win leads to, or 0
    Novelties upcoming; // in that level
    bool is_briefing;
    Slide briefing_slide;
    AchievementList earned; // by the game that has just ended
    bool is_first_win;
} Story;

Story story_load(const Session *session);
void story_free(Story *story);
// Makes the game unranked if it has perks that the player has no stars for.
void story_check_perks(const Story *story, App *app, Session *session);
// Opens the briefing, unless the level has nothing to tell or the player has seen it.
void story_brief(Story *story, App *app, const Session *session);
// Records a game that has just ended.
void story_record(Story *story, App *app, const Session *session);
