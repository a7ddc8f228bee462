// What every layer of the board needs in order to draw one frame.
#pragma once

#include "sim/game.h"
#include "ui/board/camera.h"
#include "ui/gfx/sprite.h"

#define INK ((Color)COLOR_HEX(0x1b1a2b)) // the outline of every sprite
#define FLYING_HEIGHT 0.3f               // cells, from a flyer to its shadow

// The sprites that do not depend on a kind. The first few are in the order of ShotLook.
typedef enum {
    PROP_BULLET,
    PROP_SHELL,
    PROP_ICE,
    PROP_FLAME,
    PROP_VENOM,
    PROP_ROCKET,
    PROP_BOLT,
    PROP_GLOW,
    PROP_FIREBALL,
    PROP_SHADOW,
    PROP_BUBBLE,
    PROP_PUFF,
    PROP_SPARK,
    PROP_SHARD,
    PROP_SPLAT,
    PROP_HATCH,
    PROP_BURNING,
    PROP_POISONED,
    PROP_SLOWED,
    PROP_BRITTLE,
    PROP_STUNNED,
    PROP_JAMMED,
    PROP_COIN,
    PROP_HEART,
    PROP_PLUS,
    PROP_CROSS,
    PROP_SKULL,
    PROP_TARGET,
    PROP_UPGRADE,
    PROP_WALL_LINK,
    PROP_WALL_BRACE,
    PROP_WALL_SHADOW,
    PROP_RUBBLE,
    PROP_COUNT,
} Prop;

typedef struct {
    Gfx *gfx;
    const Theme *theme;
    const Camera *camera;
    Game *game;
    float between; // from the tick before to the present one
    double now;    // seconds of real time
    float elapsed; // since the last frame was drawn
    bool calm;     // reduced motion
    Picture props[PROP_COUNT];
} BoardFrame;

void board_frame_find_props(BoardFrame *frame);

// A clock for things that go round and round. It stands still when motion is reduced.
float board_frame_beat(const BoardFrame *frame);
// Where something that moves is in this frame.
Vec board_frame_between(const BoardFrame *frame, Point was_at, Point at);
// Whether anything within `reach` cells of a map place is in view.
bool board_frame_shows(const BoardFrame *frame, Vec place, float reach);
// Turns an angle toward another as time passes, the short way round. `haste` is per second.
float board_frame_turn(const BoardFrame *frame, float angle, float toward, float haste);

// Places and sizes below are in cells.
void board_frame_sprite(const BoardFrame *frame, Picture picture, Vec place, SpriteStyle style);
void board_frame_prop(const BoardFrame *frame, Prop prop, Vec place, SpriteStyle style);
void board_frame_ring(const BoardFrame *frame, Vec place, float radius, float width, Color color);
// Bold and outlined, so that it reads on anything, and never too small to read.
void board_frame_text(const BoardFrame *frame, const char *string, Vec place, float size,
                      Color color);
