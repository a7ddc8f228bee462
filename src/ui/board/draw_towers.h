// The towers and the warden: how they turn, recoil and pop in.
#pragma once

#include "ui/board/board_frame.h"

// Times are on the board's clock, and 0 is long ago.
typedef struct {
    float angle;
    float aim;
    double fired_at;
    double built_at;
} Pose;

// All zeros is ready to use.
typedef struct {
    Pose *poses; // by map_index; made when first needed
    size_t pose_count;
    Pose warden;
    double built_at; // the latest of any
} TowerLayer;

void draw_towers_free(TowerLayer *layer);
void draw_towers_observe(TowerLayer *layer, const Game *game, const Event *event, double now);

// Walls and plinths, which stand still unless one is popping in.
void draw_towers_masonry(TowerLayer *layer, const BoardFrame *frame);
bool draw_towers_are_popping(const TowerLayer *layer, const BoardFrame *frame);
// With the rubble.
void draw_towers_heads(TowerLayer *layer, const BoardFrame *frame);
void draw_towers_warden(TowerLayer *layer, const BoardFrame *frame);
