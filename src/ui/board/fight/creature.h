// One enemy or the warden. It has frames: four steps facing right, the viewer and away, and four of
// dying. A level's own may instead be one picture from above, which is turned.
#pragma once

#include "ui/board/fight/board_frame.h"

enum {
    CREATURE_STEPS = 4
};

typedef enum {
    FACING_SIDE,
    FACING_VIEWER,
    FACING_AWAY,
} Facing;

Facing creature_facing(float angle);
bool creature_has_frames(Gfx *gfx, Picture picture);
// In cells. Those with frames are drawn larger than their tables say, bosses most of all, and the
// others more alike, so that there is no mistaking a boss.
float creature_size(const BoardFrame *frame, Picture picture, const EnemyKind *kind);
// The style's size is as above, and its angle the way that it faces.
void creature_draw(const BoardFrame *frame, Picture picture, Vec place, int32_t step,
                   SpriteStyle style);
// Of one that has frames; `time` runs from 0 to 1.
void creature_draw_dying(const BoardFrame *frame, Picture picture, Vec place, float size,
                         float time);
