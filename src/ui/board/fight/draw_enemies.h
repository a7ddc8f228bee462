// The enemies: how they walk, fly, swim and flinch.
#pragma once

#include "ui/board/fight/board_frame.h"

enum {
    REMEMBERED_ENEMIES = 4096
};

// What is remembered of an enemy between frames.
typedef struct {
    int32_t id;
    float angle;
    Vec shove; // from its true place, by its neighbours
    double hit_at;
} Bearing;

// An enemy in view, as it stands in this frame.
typedef struct {
    const Enemy *enemy;
    const EnemyKind *kind;
    Bearing *bearing;
    Picture picture;
    Vec place;    // on the ground
    float height; // over it; less than 0 in water
    float size;
    int32_t step;
    bool is_annotated; // with its bar
    bool is_badged;    // with its rank and its trait
    Prop ailment;      // the badge of one, or PROP_COUNT
} ShownEnemy;

// All zeros is ready to use.
typedef struct {
    Bearing bearings[REMEMBERED_ENEMIES]; // by id, wrapping round; one that is pushed out turns
                                          // abruptly
    LIST(ShownEnemy) shown;               // from the back to the front
} EnemyLayer;

void draw_enemies_free(EnemyLayer *layer);
void draw_enemies_observe(EnemyLayer *layer, const Event *event, double now);

// Call first in each frame; the layers below draw what it found.
void draw_enemies_prepare(EnemyLayer *layer, const BoardFrame *frame);
void draw_enemies_shadows(const EnemyLayer *layer, const BoardFrame *frame);
// The walkers from index `first` that are further back than `y`. Returns the index to go on from.
int32_t draw_enemies_walking(const EnemyLayer *layer, const BoardFrame *frame, int32_t first,
                             float y);
// Flyers and bosses, which nothing hides.
void draw_enemies_on_top(const EnemyLayer *layer, const BoardFrame *frame);
