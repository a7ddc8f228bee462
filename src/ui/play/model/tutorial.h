// The first level's lessons. Each asks for one thing and ends when the player has done it. Nothing
// is locked meanwhile, and a player who runs ahead skips them.
#pragma once

#include "base/translate.h"
#include "ui/play/model/hand.h"

typedef enum {
    LESSON_NONE,
    LESSON_TAKE_WALL,
    LESSON_BLOCK,
    LESSON_LENGTHEN,
    LESSON_ARM,
    LESSON_CALL,
    LESSON_WATCH,
    LESSON_UPGRADE,
    LESSON_ALONE, // stays to the end, so that the board does not shift under the hand
    LESSON_COUNT,
} Lesson;

// All zeros teaches nothing.
typedef struct {
    Lesson lesson;
    int32_t first_steps; // the route's length on the bare map
    int32_t shooter;     // the cheapest tower that shoots
} Tutorial;

// It teaches only in a new game on a map that asks for it.
Tutorial tutorial_start(const Game *game, int32_t steps);
// `steps` is the route's length now.
void tutorial_update(Tutorial *tutorial, const Hand *hand, int32_t steps);

const char *tutorial_title(const Tutorial *tutorial, const Language *language);
void tutorial_describe(const Tutorial *tutorial, const Game *game, int32_t steps,
                       const Language *language, Text *text);
// The tower that the player should pick up, or NO_KIND.
int32_t tutorial_wanted_kind(const Tutorial *tutorial, const Hand *hand);
