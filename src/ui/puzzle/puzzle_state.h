// The puzzle screen's state, shared by its board and its panel.
#pragma once

#include "puzzle/attempt.h"
#include "puzzle/puzzle_planner.h"
#include "puzzle/puzzle_record.h"
#include "ui/app/app.h"
#include "ui/board/board_view.h"
#include "ui/play/model/job.h"

typedef struct {
    App *app;
    Puzzle *puzzle;
    Puzzle *next;           // NULL if there is none to go on to
    Puzzle *end;            // of the run that both are in
    PuzzlePlanner *planner; // until the puzzle's best is known
    Job *planning;          // which has the planner to itself
    Attempt attempt;

    int32_t best_length; // the player's, ever
    CellList best_walls; // that made it; none if they were not kept
    Medal medal;
    float since_medal; // seconds

    BoardView *view;
    Camera camera;
    Cell cursor;
    bool on_board; // the cursor is
    bool steering; // the arrows have it, and not the mouse
    bool in_panel; // the arrows move the focus
    bool dragging;
    bool lifting; // the drag takes walls away
    float idle;   // seconds
} PuzzleScreen;
