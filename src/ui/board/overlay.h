// What the player's hand adds to the board. All zeros adds nothing.
#pragma once

#include "path/router.h"

typedef struct {
    bool shown;
    Cell cell;
} Spot;

typedef enum {
    TONE_PLAIN,
    TONE_GOLD,
    TONE_BAD, // with a warning sign
} Tone;

typedef struct {
    Spot hover;     // a faint highlight
    Spot cursor;    // of the keyboard or controller
    Spot selection; // a tower
    bool warden_selected;

    Spot ghost; // the tower in hand
    int32_t ghost_kind;
    bool ghost_refused;

    Point range_centre;
    Milli range; // 0 for no ring
    Milli min_range;
    Milli next_range; // a second ring, for an upgrade

    // The routes that a press would lead to, one for each spawn, dotted where they differ. Either
    // may be NULL.
    const Route *walks;
    const PointList *flights;
    // The way that a press would send the warden; may be NULL. Its present way always shows.
    const Route *errand;

    const char *label; // a pill beside label_cell, kept inside the view; may be NULL
    Cell label_cell;
    Tone label_tone;

    const CellList *blocking; // hatched; may be NULL
    const CellList *hints;    // walls to build, numbered in order; may be NULL

    bool heat_map;    // of where enemies died, in place of the living
    bool hide_routes; // while the lens is open
} Overlay;
