// Chooses the tower, upgrade or reinforcement that lowers the forecast risk most for its price.
#pragma once

#include "bot/maze/blueprint.h"
#include "bot/player/forecast.h"

// A kind to have on a cell, which may be several commands away.
typedef struct {
    int32_t kind; // NO_KIND if nothing is worth buying
    Cell cell;
    int64_t price;
} Purchase;

typedef struct PurchasePlanner PurchasePlanner;

// All three must outlive it.
PurchasePlanner *purchase_planner_create(Game *game, const Blueprint *blueprint,
                                         const Style *style);
void purchase_planner_free(PurchasePlanner *planner);

// It may choose something dearer than the purse, to save up for.
Purchase purchase_planner_choose(PurchasePlanner *planner, int64_t purse);
// The next command toward a purchase; false once it is there.
bool purchase_planner_step(const PurchasePlanner *planner, const Purchase *purchase,
                           Command *command);
// A tower whose refund would do far more good elsewhere, as things were at the last choice. NULL if
// there is none.
const Tower *purchase_planner_spare_tower(PurchasePlanner *planner);
// The forecast that the last choice was made by.
const Forecast *purchase_planner_forecast(const PurchasePlanner *planner);
