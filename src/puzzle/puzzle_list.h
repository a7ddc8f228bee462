// Every puzzle that has a file: the game's in their order, and then the user's own.
#pragma once

#include "puzzle/puzzle.h"

typedef struct {
    Puzzle *items;
    int32_t count;
    int32_t capacity;
    int32_t built_in; // the first so many are the game's
} PuzzleList;

PuzzleList puzzle_list_load(void);
void puzzle_list_free(PuzzleList *list);
// Where the user's puzzles go; it need not exist yet. The caller frees it.
char *puzzle_list_user_folder(void);
