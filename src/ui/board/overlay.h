// What the player's hand adds to the board. All zeros adds nothing.
#pragma once

#include "ui/describe/power_effect.h"
#include "ui/describe/shortcuts.h"
#include "ui/gfx/rect.h"

typedef struct {
    bool shown;
    Cell cell;
} Spot;

typedef enum {
    TONE_PLAIN,
    TONE_GOOD,
    TONE_BAD, // with a warning sign
} Tone;

typedef enum {
    FLYERS_SOON,
    FLYERS_LATER,   // their line is faint
    FLYERS_NO_MORE, // and gone
} FlyersDue;

// A power in hand.
typedef struct {
    const PowerEffect *effect; // NULL if there is none
    int32_t power;
    Cell cell;
    bool is_refused;
} Aim;

typedef struct {
    Spot hover;     // a faint highlight
    Spot cursor;    // of the keyboard or controller
    Spot selection; // a tower, or trees
    bool warden_selected;

    Spot ghost; // the tower in hand
    int32_t ghost_kind;
    bool ghost_refused;
    Aim aim;

    Point range_centre;
    Milli range; // 0 for no ring
    Milli min_range;
    Milli next_range;  // a second ring, for an upgrade
    Milli plain_range; // a faint one: what it would reach with no boost

    // The routes that a press would lead to, one for each spawn, dotted where they differ. Either
    // may be NULL.
    const Route *walks;
    const PointList *flights;
    // The way that a press would send the warden; may be NULL. Its present way always shows.
    const Route *errand;
    // The routes of swimmers, climbers and breakers, and what a press would make of them. Either
    // may be NULL.
    const ShortcutList *shortcuts;
    const ShortcutList *next_shortcuts;

    FlyersDue flyers_due;
    const char *flight_note; // says whose the dashed line is; may be NULL

    const char *label; // in a bubble beside label_cell, kept inside the view; may be NULL
    Cell label_cell;
    Tone label_tone;
    Rect label_avoids; // a panel that will be drawn over the board

    const CellList *blocking; // where a tower would leave no way; may be NULL
    const CellList *hints;    // walls to build, numbered in order; may be NULL

    Rect surroundings; // the landscape runs on over this, beyond the camera's view; may be zeros
    Vec purse; // where on the screen the gold is counted, for coins to fly to; zeros for nowhere

    bool heat_map;    // of where enemies died, in place of the living
    bool hide_routes; // while the lens is open
} Overlay;
