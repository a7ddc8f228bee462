// The picture of a game: terrain, routes, towers, enemies, shots and effects. It has a clock and
// random numbers of its own, and never changes the game.
#pragma once

#include "sim/game.h"
#include "ui/board/land/camera.h"
#include "ui/board/overlay.h"
#include "ui/gfx/gfx.h"

typedef struct BoardView BoardView;

BoardView *board_view_create(void);
void board_view_free(BoardView *view);
// Forgets all it has seen. Call whenever the Game is replaced: a restart, rewind, seek or reload.
void board_view_reset(BoardView *view);
void board_view_set_reduced_motion(BoardView *view, bool reduced);

// Takes the game's events. Call after every game_apply and every game_step.
void board_view_observe(BoardView *view, const Game *game);
// Moves effects on by that much real time. Call once a frame, paused or not.
void board_view_advance(BoardView *view, float seconds);

// `between` is how far the picture is from the tick before (0) to the present one (1); pass 1 while
// paused. `overlay` may be NULL. It clips to the camera's view, or the overlay's surroundings.
void board_view_draw(BoardView *view, Gfx *gfx, const Camera *camera, Game *game, float between,
                     const Overlay *overlay);
// The overlay's selection, cursor and label, which go over anything else that covers the board.
void board_view_draw_pointers(const BoardView *view, Gfx *gfx, const Camera *camera, Game *game,
                              float between, const Overlay *overlay);
