// How much danger the next few waves hold for a board, and for that board with one tower changed.
//
// A wave's load is the damage that it can take over the damage that the towers can deal to it. The
// risk adds up the loads, weighing the nearest waves and the heaviest loads most.
#pragma once

#include "bot/player/lanes.h"
#include "bot/player/style.h"
#include "bot/player/threats.h"

typedef struct Forecast Forecast;

// Both must outlive it.
Forecast *forecast_create(Game *game, const Style *style);
void forecast_free(Forecast *forecast);

// Looks at the game as it is now, or as it is being supposed; the other questions are about that
// moment.
void forecast_update(Forecast *forecast);

const Threats *forecast_threats(const Forecast *forecast);
const Lanes *forecast_lanes(const Forecast *forecast);
double forecast_risk(const Forecast *forecast);
// With a tower of that kind on the cell, in place of any that is there. The lanes stay as they are.
double forecast_risk_with(Forecast *forecast, int32_t kind, Cell cell);
// A much quicker guess at how well a cell suits a kind, good only for comparing cells.
double forecast_promise(const Forecast *forecast, int32_t kind, Cell cell);
