// What effects are made of. `time` runs from 0 to 1, and places and sizes are in cells. With
// reduced motion nothing flies, and what spreads only fades.
#pragma once

#include "ui/board/fight/effects.h"
#include "ui/gfx/shape.h"

#define FIRE ((Color)COLOR_HEX(0xffb040))
#define DUST ((Color)COLOR_HEX(0xf0e8d8))
#define SORCERY ((Color)COLOR_HEX(0xd088ff))

// Particles that fly out from an effect's centre, slow down and fade.
typedef struct {
    Prop prop;
    int32_t count;
    float size;
    float from; // cells from the centre
    float to;
    float fall; // cells by the end; negative to rise
    Color color;
} Spray;

// Particles that are thrown up, and land round the centre.
typedef struct {
    Prop prop;
    int32_t count;
    float size;
    float reach;
    float height;
    Color color;
} Debris;

// The part of an effect between two of its times, as a time of its own: below 0 before, and above
// 1 after. The four that follow draw nothing then.
float particles_stage(float time, float start, float end);
void particles_spray(const BoardFrame *frame, const Effect *effect, float time, Spray what);
void particles_throw(const BoardFrame *frame, const Effect *effect, float time, Debris what);
void particles_shockwave(const BoardFrame *frame, Vec at, float radius, float time, Color color);
void particles_rays(const BoardFrame *frame, Vec at, float radius, float time, Color color);

// A white core in a coloured sheath.
void particles_beam(const BoardFrame *frame, Stroke line, float width, Color color, float time);
// Likewise, but jagged and forked.
void particles_lightning(const BoardFrame *frame, Stroke line, float width, uint64_t seed,
                         float time);

// How far something that spreads has got.
float particles_spread(const BoardFrame *frame, float time);
// A fade in quarters, since each shade of a picture is rasterised and kept.
float particles_slow_fade(float time);
