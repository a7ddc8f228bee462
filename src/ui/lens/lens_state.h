// The inside of a Lens, for the files of ui/lens and their tests.
#pragma once

#include "path/probe.h"
#include "ui/lens/lens.h"

#define OPEN_COLOR ((Color)COLOR_HEX(0xf0bf4f))   // brass
#define CLOSED_COLOR ((Color)COLOR_HEX(0xf3e3bd)) // parchment
#define ROUTE_COLOR COLOR_RIBBON

struct Lens {
    const Map *map;
    uint32_t version; // of the board that these two are copies of
    Grid ground;
    Grid air;
    int32_t spawn;
    Algorithm algorithm;
    bool shows_air;

    Probe *probe; // NULL if the search is too large to show
    ProbeStatus status;
    Route found; // once it is done
    Route route; // the same, or the equally cheap one that walkers take
    ProbeStatus results[ALGORITHM_COUNT];
    bool is_playing;
    float steps_owed;

    // Made only while the mesh is shown.
    Sky *sky;
    const BoxList *polygons;
    PointList flight;
    Milli flight_length;
};
