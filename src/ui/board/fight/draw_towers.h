// The towers and the warden: how they turn, recoil and pop in.
#pragma once

#include "ui/board/fight/board_frame.h"

// Times are on the board's clock, and 0 is long ago.
typedef struct {
    float angle;
    float aim;
    double fired_at;
    double built_at;
} Pose;

// All zeros is ready to use.
typedef struct {
    LIST(Pose *) pages; // of poses, by map_index; each is made when first needed
    Pose warden;
    LIST(Tower) shown; // those in view, from the back to the front
    double built_at;   // the latest of any
} TowerLayer;

void draw_towers_free(TowerLayer *layer);
void draw_towers_observe(TowerLayer *layer, const Game *game, const Event *event, double now);

// Ramparts and the bodies of towers, which stand still unless one is popping in.
void draw_towers_masonry(TowerLayer *layer, const BoardFrame *frame);
bool draw_towers_are_popping(const TowerLayer *layer, const BoardFrame *frame);
void draw_towers_rubble(const BoardFrame *frame);
// Finds the towers that have a top, which is the part that moves.
void draw_towers_prepare(TowerLayer *layer, const BoardFrame *frame);
void draw_towers_top(TowerLayer *layer, const BoardFrame *frame, const Tower *tower);
void draw_towers_warden(TowerLayer *layer, const BoardFrame *frame);
// One that is not there yet.
void draw_towers_ghost(const BoardFrame *frame, int32_t kind, Cell cell, float opacity);
