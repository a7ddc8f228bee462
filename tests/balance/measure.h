// All that is found out about one level by playing it.
#pragma once

#include "balance/trial.h"
#include "balance/usage.h"

typedef struct {
    Level *level;
    Outcome normal;
    Outcome hard;
    Outcome casual_easy;
    Outcome casual_normal;
    Outcome sensible; // the casual player on normal, with powers and the warden
    Outcome no_maze;
    Usage usage; // of the best game on normal

    // The rest is for levels of the campaign.
    double margin;
    double margin_before_last; // of the waves but the last; it is not sought far above `margin`
    Outcome normal_on_hard;    // the best game's commands, unchanged
    Outcome hard_without_powers;
    Outcome list_normal;
    Outcome list_hard;
    bool wins_alone[MAX_KINDS];
} Measures;

typedef LIST(Measures) MeasuresList;

// Fills in all but the shopping list's games, which are tuned on every level together.
void measure_level(Measures *measures);
// At 1x, of the casual player's game on easy.
double measure_minutes(const Measures *measures);
