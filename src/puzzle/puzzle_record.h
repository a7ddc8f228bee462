// What the progress keeps of a puzzle, as deeds: `puzzle/ID` is the longest route,
// `puzzle-medal/ID` the medal, and `puzzle-maze/ID/X.Y/X.Y...` the length that those walls made.
#pragma once

#include "profile/progress.h"
#include "puzzle/daily.h"

typedef struct {
    char text[DEED_SIZE];
} DeedName;

DeedName puzzle_record_length_deed(const char *id);
DeedName puzzle_record_medal_deed(const char *id);
// Empty if the walls are too many for a name.
DeedName puzzle_record_maze_deed(const char *id, const CellList *walls);

int32_t puzzle_record_length(const Progress *progress, const char *id);
Medal puzzle_record_medal(const Progress *progress, const char *id);
// The best that is kept, or none. The caller frees the items.
CellList puzzle_record_maze(const Progress *progress, const char *id);
// Days in a row with a medal, up to today or, while today's has none, up to yesterday.
int32_t puzzle_record_streak(const Progress *progress, Day today);
