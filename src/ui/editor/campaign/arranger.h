// What the campaign's screen remembers, and its two halves. Private to this folder.
#pragma once

#include "level/edit/campaign_edit.h"
#include "ui/editor/common/editor_state.h"

typedef struct {
    App *app;
    CampaignDraft draft;
    char *picture; // of its world, or NULL
    int32_t chosen;
    Scroll list;
    bool is_fresh; // the list has yet to scroll to the chosen level

    // The chosen level's pin is on its way to `site`, and is not written until it is put down.
    bool is_placing;
    bool by_pointer;
    Point site;
    Vec grip; // from the pointer to the pin

    void (*leave)(void *owner, const char *map_path);
    void *owner;
} Arranger;

// Call after any change to the draft, with the path of the level that is to stay chosen, which it
// frees. It shows and empties the report.
void arranger_settle(Arranger *arranger, char *chosen_path, Report *report);
// A copy of the chosen level's path, for that.
char *arranger_chosen_path(const Arranger *arranger);

void level_order_frame(Arranger *arranger, Rect area);

// The world map, whose pins can be dragged.
void site_plan_frame(Arranger *arranger, Rect area);
// Lifts the chosen level's pin, for the arrows to move.
void site_plan_lift(Arranger *arranger);
