// What every layer of the board needs in order to draw one frame.
#pragma once

#include "sim/game.h"
#include "ui/board/land/camera.h"
#include "ui/gfx/sprite.h"

#define INK ((Color)COLOR_HEX(0x2b1d14)) // the outline of every sprite
#define FLYING_HEIGHT 0.3f               // cells, from a flyer to its shadow
#define MUZZLE_HEIGHT 0.52f              // cells, from a tower's cell to where its shots leave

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
    PROP_PUFF,
    PROP_SPARK,
    PROP_SHARD,
    PROP_SMOKE,
    PROP_PEBBLE,
    PROP_FEATHER,
    PROP_CLOUD,
    PROP_MENACE,
    PROP_BLOCKED,
    PROP_FLYER,
    PROP_SPLAT,
    PROP_SCORCH,
    PROP_FROST,
    PROP_SNOWFLAKE,
    PROP_EMBER,
    PROP_BURNING,
    PROP_POISONED,
    PROP_SLOWED,
    PROP_BRITTLE,
    PROP_JAMMED,
    PROP_SILENCED,
    PROP_RAGING,
    PROP_GROUNDED,
    PROP_LURED,
    PROP_VEXED,
    PROP_VETERAN,
    PROP_CHAMPION,
    PROP_COIN,
    PROP_HEART,
    PROP_CROSS,
    PROP_SKULL,
    PROP_TARGET,
    PROP_UPGRADE,
    PROP_RAMPART,
    PROP_RAMPART_SHADOW,
    PROP_RAMPART_FILL,
    PROP_RAMPART_FALLING,
    PROP_RAMPART_RISING,
    PROP_BARRICADE,
    PROP_RUBBLE,
    PROP_COUNT,
} Prop;

// Those that have frames. The middle of each is the place where it happens.
typedef enum {
    ANIMATION_COIN,
    ANIMATION_CRATER,
    ANIMATION_DOWNDRAFT,
    ANIMATION_EXPLOSION,
    ANIMATION_FIRE,
    ANIMATION_FROST_BURST,
    ANIMATION_HEAL,
    ANIMATION_HIT,
    ANIMATION_LURE,
    ANIMATION_METEOR,
    ANIMATION_METEOR_BLAST,
    ANIMATION_MIRE,
    ANIMATION_POISON,
    ANIMATION_PRIZE,
    ANIMATION_RALLY,
    ANIMATION_RIPPLE,
    ANIMATION_STARS,
    ANIMATION_COUNT,
} Animation;

typedef struct {
    Gfx *gfx;
    const Theme *theme;
    const Camera *camera;
    Game *game;
    float between;    // from the tick before to the present one
    double now;       // seconds of real time
    float elapsed;    // since the last frame was drawn
    bool calm;        // reduced motion
    bool is_thronged; // with so many enemies that ornaments are left out
    Vec purse;        // as in the overlay
    Picture props[PROP_COUNT];
    Picture animations[ANIMATION_COUNT];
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
// One that stands on a cell. The style's size is 1 for its natural size.
void board_frame_stand(const BoardFrame *frame, Picture picture, Vec place, SpriteStyle style);
// Once through, as `time` runs from 0 to 1.
void board_frame_play(const BoardFrame *frame, Animation animation, Vec place, float time,
                      SpriteStyle style);
// Round and round, `phase` frames ahead of the others.
void board_frame_loop(const BoardFrame *frame, Animation animation, Vec place, int32_t phase,
                      SpriteStyle style);
void board_frame_ring(const BoardFrame *frame, Vec place, float radius, float width, Color color);
// Bold and outlined, so that it reads on anything, and never too small to read.
void board_frame_text(const BoardFrame *frame, const char *string, Vec place, float size,
                      Color color);
