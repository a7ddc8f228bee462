// The rows of data/achievements.csv. Each is earned when all of its conditions on facts.h hold.
#pragma once

#include "campaign/facts.h"
#include "parse/table.h"

typedef struct {
    Fact fact;
    int64_t low;
    int64_t high;
} Condition;

enum {
    MAX_CONDITIONS = 6
};

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE]; // under assets/sprites
    Condition conditions[MAX_CONDITIONS];
    int32_t condition_count;
} Achievement;

// Free its items when done.
typedef LIST(Achievement) AchievementList;

extern const TableShape achievements_shape;

// Rows with errors are left out.
AchievementList achievements_parse(const Source *source, Report *report);
AchievementList achievements_load(Report *report);

bool achievements_hold(const Achievement *achievement, const Facts *facts);
bool achievements_is_earned(const Achievement *achievement, const Progress *progress);
// The count that it is working toward, if it asks only for one of the progress; else NULL.
const Condition *achievements_goal(const Achievement *achievement);
// Adds to the progress those that have now been earned, and returns them. The session is a game
// that has just ended, or NULL.
AchievementList achievements_award(Progress *progress, const Session *session);
