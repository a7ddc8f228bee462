// Every spawn's routes on a game's board, kept from frame to frame, and how they look when they
// change or are about to.
#pragma once

#include "ui/board/fight/board_frame.h"
#include "ui/board/overlay.h"

typedef struct {
    Route walks[MAX_SPAWNS];
    PointList flights[MAX_SPAWNS];
} RouteSet;

// All zeros is ready to use.
typedef struct {
    bool is_known;
    uint32_t version; // of the board
    bool has_flyers;
    RouteSet present;
    RouteSet past;           // before the last build or sale
    Route trips[MAX_SPAWNS]; // the present walks, and on a raid the way back too
    double changed_at;
    Route errand; // the warden's
} RouteLayer;

void draw_routes_free(RouteLayer *layer);

// Call first in each frame. It searches only if the board has changed.
void draw_routes_update(RouteLayer *layer, const BoardFrame *frame);
// On the ground: the part that stands still, and the part that moves.
void draw_routes_bands(const RouteLayer *layer, const BoardFrame *frame);
void draw_routes_flow(const RouteLayer *layer, const BoardFrame *frame);
void draw_routes_flights(const RouteLayer *layer, const BoardFrame *frame, const Overlay *overlay);
// Over the towers: notes on the flights, the preview, the order of the checkpoints and the warden's
// way.
void draw_routes_above(RouteLayer *layer, const BoardFrame *frame, const Overlay *overlay);
