// A Moving AI scenario: a `version` line, then one query a line, as
// `bucket map width height start-x start-y goal-x goal-y length`.
#pragma once

#include "level/sources.h"
#include "sim/level/map.h"

// Either end may be a blocked cell.
typedef struct {
    Cell from;
    Cell to;
} ScenarioQuery;

typedef LIST(ScenarioQuery) Scenario;

// False if there are errors, such as an end that is off the map. Free the items either way.
bool scenario_load(Scenario *scenario, const char *path, const Map *map, Report *report);
