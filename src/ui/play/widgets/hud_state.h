// What the plaques and cards of the game screen remember from frame to frame.
#pragma once

#include "ui/play/model/subject.h"
#include "ui/widgets/scroll.h"
#include "ui/widgets/widget.h"

typedef struct {
    int32_t enemy; // the id of the boss that was announced last, and its kind then
    int32_t kind;
    bool is_low; // at the foot of the field, since the boss is near its top
    float left;  // seconds
    Slide slide;
} BossHerald;

// All zeros has everything shut. It may outlive a game, so whatever it names is checked before use.
typedef struct {
    bool is_hidden; // behind the end screen
    Vec purse;      // where the gold is shown
    Slide boss_slide;
    BossHerald herald;

    Scroll briefing_scroll;

    bool tools_open;
    Slide tools_slide;

    bool picker_open;
    int32_t picker_slot; // whose power is being swapped
    Slide picker_slide;

    int32_t tray_first; // of the towers on offer, where they do not all fit
    int32_t tray_held;  // the kind that it last moved to show
    Scroll tray_scroll; // in place of those two, in a compact layout

    Rect orders; // where they lie; zeros while nothing is selected
    Cell orders_cell;
    Slide orders_slide;

    Rect details;    // in a compact layout, where they lie while they are asked for; else zeros
    Subject subject; // of the details, or the last while they move out
    Slide details_slide;
    Scroll details_scroll;
} HudState;
