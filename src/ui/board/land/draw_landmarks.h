// The portals, castles, checkpoints and the warden's post. The caller clips to the camera's view.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/gfx/gfx.h"

// All zeros is whole and at rest.
typedef struct {
    float seconds;    // turns the portals and waves the flags
    float lives_lost; // as a share
    bool is_stirring; // a wave is about to come, or coming
} LandmarkState;

void draw_landmarks(Gfx *gfx, const Camera *camera, const Map *map, LandmarkState state);
// Those on one row, for a caller that draws other things between the rows.
void draw_landmarks_row(Gfx *gfx, const Camera *camera, const Map *map, LandmarkState state,
                        int32_t row);
