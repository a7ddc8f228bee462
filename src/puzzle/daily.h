// The puzzle of the day, made from the date alone. They grow from Monday to Sunday.
#pragma once

#include "puzzle/puzzle.h"

// Days since 1970 began, in UTC, so that it is one day all over the world.
typedef int32_t Day;

// Such as "daily-2031-12-24".
typedef struct {
    char text[ID_SIZE];
} DailyId;

Day daily_today(void);
DailyId daily_id(Day day);
// The same text on every machine, as an author would write it.
void daily_map(Day day, Text *text);
// Its name is its date.
Puzzle daily_puzzle(Day day);
