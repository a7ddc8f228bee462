// The colours of each landscape.
#pragma once

#include "sim/level/map.h"
#include "ui/gfx/theme.h"

typedef struct {
    const char *folder; // of its sprites
    const char *bridge;
    float wildness; // the share of the land round the map that has something on it
    Color light;    // open ground is patches of these two
    Color dark;
    Color shade;  // toward the map's edges, and under peaks
    Color margin; // of the ground round water
    Color shore;
    Color foam;
    Color shallows;
    Color deeps;
    float veins; // how strongly lines of the shallows' colour run through the deeps
    Color mud;
    Color paving;
    Color verge; // of the road; translucent, as is the next, so that paving shows through
    Color trail;
    Color worn; // down its middle
    Color chevron;
    Color flight;
} Scenery;

const Scenery *scenery_get(Landscape landscape);
