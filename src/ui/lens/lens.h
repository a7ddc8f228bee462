// The search lens: shows how a spawn's route is found, by running the real search on a copy of the
// board. It never changes the game.
#pragma once

#include "base/translate.h"
#include "sim/game.h"
#include "ui/board/land/camera.h"
#include "ui/gfx/gfx.h"

typedef struct Lens Lens;

typedef enum {
    LENS_STEP,      // expands one cell; at the end, starts again
    LENS_PLAY,      // starts or stops the animation; at the end, starts again
    LENS_FINISH,    // jumps to the end
    LENS_ALGORITHM, // A*, Dijkstra and greedy in turn
    LENS_SPAWN,     // each spawn in turn
    LENS_LAYER,     // the walkers' grid or the flyers' mesh
} LensAction;

// The height that lens_draw_panel needs.
enum {
    LENS_PANEL_HEIGHT = 270
};

// It starts by animating A* from the first spawn. Make a new one whenever the Game is replaced.
Lens *lens_create(const Game *game);
void lens_free(Lens *lens);

void lens_act(Lens *lens, LensAction action);
// Call once a frame, with the real time that has passed. It follows builds and sales.
void lens_update(Lens *lens, const Game *game, float seconds);
bool lens_is_playing(const Lens *lens);

// Over the board, clipped to the camera's view.
void lens_draw(const Lens *lens, Gfx *gfx, const Camera *camera);
// The three algorithms side by side, and a key, for a box at least 180 wide. It has no background
// and no buttons.
void lens_draw_panel(const Lens *lens, Gfx *gfx, const Language *language, Rect box);
