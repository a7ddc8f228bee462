// The player's hand over the board: what it holds, where it points, and the commands that its
// presses and drags become. Mouse, keys and controller all move this one hand.
#pragma once

#include "ui/play/model/build_queue.h"
#include "ui/play/model/loadout.h"

typedef enum {
    GRIP_EMPTY,
    GRIP_BUILD,  // holds `kind`
    GRIP_TOWER,  // has selected the tower on `selected`
    GRIP_TREES,  // or the trees there
    GRIP_POWER,  // holds `power`, and the next press casts it
    GRIP_WARDEN, // the next press sends it
} Grip;

typedef struct {
    bool active;
    bool
        selects; // it began on a tower or trees and has not moved, so it may yet be a click on that
    Cell head;   // the last cell of the row
    Cell heading; // its last step
    int32_t row;  // counts the drags
} Drag;

typedef struct {
    const Match *match;
    Grip grip;
    int32_t kind;
    int32_t power;
    Loadout loadout;
    Cell selected;
    Cell cursor;
    bool on_board; // false while the mouse is elsewhere
    Drag drag;
    BuildQueue queue;
    Undo undo;
} Hand;

static inline Game *hand_game(const Hand *hand)
{
    return hand->match->session->game;
}

// Empties the hand and forgets its history. Call it first, and whenever the match's game is
// replaced: nothing that was selected in one game means anything in another. The loadout stays.
void hand_reset(Hand *hand, const Match *match);
void hand_free(Hand *hand);

// Taking what is already held puts it down.
void hand_take(Hand *hand, int32_t kind);
// Takes the next or previous kind that can be built; past either end, the hand is empty.
void hand_take_next(Hand *hand, int32_t direction);
// The same along the whole foot of the screen, where the powers lie before the first tower.
void hand_take_neighbour(Hand *hand, int32_t direction);
// From a slot of the loadout, which need not be filled.
void hand_take_power(Hand *hand, int32_t slot);
// Puts a spare power in a slot whose own has not been cast.
void hand_swap_power(Hand *hand, int32_t slot, int32_t power);
void hand_take_warden(Hand *hand);
// Stops a row that is still being built, or else empties the hand. False if there was neither.
bool hand_cancel(Hand *hand);

// Points at a cell, on the map or off it. A drag queues towers up to it without gaps, and stays
// straight until the cell is more than `slack` off its line.
void hand_point(Hand *hand, Cell cell, int32_t slack);
// Queues a tower, selects, casts or sends the warden, by what is held.
void hand_press(Hand *hand);
void hand_release(Hand *hand);
// Whether a press would try to build or to cast.
bool hand_would_spend(const Hand *hand);
// Ends a drag where it stands. Unlike a release, it is never a click.
void hand_end_drag(Hand *hand);
// Builds the next queued tower. False if there is none.
bool hand_work(Hand *hand);
// Whether a row is being dragged or built, so that the board is about to change again.
bool hand_is_busy(const Hand *hand);
// Drops what is queued. What is built stays, and can be undone.
void hand_stop_work(Hand *hand);
// Stops any work first, which is all it does to work not yet begun. False if nothing was undone.
bool hand_undo(Hand *hand);
// Queues the work of the last undo.
void hand_redo(Hand *hand);
// The command that pressing with a tower in hand would give on that cell.
Command hand_build_command(const Hand *hand, Cell cell);
// The same with a power in hand, at the cursor.
Command hand_cast_command(const Hand *hand);

// The selected tower, or NULL.
const Tower *hand_selection(const Hand *hand);
// These act on the selection.
void hand_upgrade(Hand *hand, int32_t kind);
void hand_target(Hand *hand, Targeting targeting);
void hand_sell(Hand *hand);
// Selects the tower under the cursor, if the hand points at one.
void hand_select_pointed(Hand *hand);

// "Trees" are any ground that can be cleared. These say whether a press would select some, and
// whether some are selected.
bool hand_points_at_trees(const Hand *hand);
bool hand_has_trees(const Hand *hand);
void hand_clear_trees(Hand *hand);

// The kinds on offer, in the order of the panel; NO_KIND past the last.
int32_t hand_buildable(const Catalog *catalog, int32_t index);
int32_t hand_upgradable(const Catalog *catalog, int32_t from, int32_t index);
