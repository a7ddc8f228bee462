#include "ui/board/fight/draw_shots.h"

#include "ui/board/land/motion.h"
#include "ui/gfx/shape.h"

#define MUZZLE 0.35f // cells from a tower's centre, within which its shot is still in the barrel
#define SHOT_SIZE 0.75f
#define TRAIL_STEP 0.24f // cells

enum {
    MAX_SHOTS_DRAWN = 400,
    MAX_TRAILS = 40,
    TRACER_SPEED = 30 * MILLI, // from which a shot is a streak of light
    LONGEST_TRAIL = 10,
};

typedef struct {
    float lob;     // the height of its arc, to the length
    int32_t trail; // steps
    float streak;  // the width of a line along it, or 0
    Prop mote;     // at each step, if it has a size
    float mote_size;
} Flight;

static const Flight flights[LOOK_COUNT] = {
    [LOOK_BULLET] = {.lob = 0.04f, .trail = 3, .streak = 0.035f},
    [LOOK_SHELL] = {0.36f, LONGEST_TRAIL, 0.045f, PROP_SMOKE, 0.16f},
    [LOOK_ICE] = {0, 4, 0, PROP_SNOWFLAKE, 0.2f},
    [LOOK_FLAME] = {0.2f, 5, 0, PROP_EMBER, 0.36f},
    [LOOK_VENOM] = {0.24f, 3, 0, PROP_POISONED, 0.14f},
    [LOOK_ROCKET] = {0.1f, 7, 0, PROP_SMOKE, 0.3f},
    [LOOK_BOLT] = {.trail = 5, .streak = 0.06f},
};

static const Flight tracer = {.trail = LONGEST_TRAIL, .streak = 0.07f};

// A shot's way so far, as if it had flown straight to where it is.
typedef struct {
    const Flight *flight;
    Vec from;
    Vec ground; // under it now
    float gone;
    float whole;
} Arc;

static Vec arc_place(const Arc *arc, float gone)
{
    float share = gone / arc->whole;
    Vec place = vec_mix(arc->from, arc->ground, gone / arc->gone);
    place.y -= motion_arc(share) * arc->whole * arc->flight->lob + (1 - share) * MUZZLE_HEIGHT;
    return place;
}

static void draw_trail(const BoardFrame *frame, const Arc *arc)
{
    const Flight *flight = arc->flight;
    int32_t steps = min32(flight->trail, (int32_t)((arc->gone - MUZZLE / 2) / TRAIL_STEP));
    Vec joints[LONGEST_TRAIL + 1];
    for (int32_t i = 0; i <= steps; i++) {
        Vec place = arc_place(arc, arc->gone - (float)i * TRAIL_STEP);
        joints[i] = camera_place(frame->camera, place);
        if (i > 0 && flight->mote_size > 0) {
            float fade = 2 * i > flight->trail ? 0.5f : 0;
            board_frame_prop(frame, flight->mote, place,
                             (SpriteStyle){.size = flight->mote_size, .fade = fade});
        }
    }
    if (flight->streak > 0) {
        shape_path(frame->gfx, joints, steps + 1, flight->streak * frame->camera->cell,
                   (Color){255, 250, 228, 165});
    }
}

static void draw_shot(const BoardFrame *frame, const Shot *shot, Vec place, bool has_trail)
{
    const TowerKind *kind = &frame->game->level->catalog.towers.items[shot->kind];
    Arc arc = {kind->shot_speed >= TRACER_SPEED ? &tracer : &flights[kind->look],
               place_of_point(shot->from), .ground = place};
    arc.gone = vec_length(vec_sub(place, arc.from));
    arc.whole = arc.gone + vec_length(vec_sub(place_of_point(shot->aim), place));
    if (arc.gone < MUZZLE) {
        return;
    }
    if (arc.flight->lob >= 0.2f) {
        board_frame_prop(frame, PROP_SHADOW, place, (SpriteStyle){.size = 0.38f});
    }
    if (has_trail) {
        draw_trail(frame, &arc);
    }
    Vec at = arc_place(&arc, arc.gone);
    float heading = vec_angle(vec_sub(at, arc_place(&arc, arc.gone - TRAIL_STEP)));
    // Lightning and beams have no sprite, but a table may still give them a speed.
    board_frame_prop(frame, kind->look < LOOK_LIGHTNING ? (Prop)kind->look : PROP_SPARK, at,
                     (SpriteStyle){SHOT_SIZE, .angle = kind->look == LOOK_SHELL ? 0 : heading});
}

void draw_shots(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    bool has_trails = !frame->calm && !frame->is_thronged;
    int32_t drawn = 0;
    for (int32_t i = 0; i < state->shots.count && drawn < MAX_SHOTS_DRAWN; i++) {
        const Shot *shot = &state->shots.items[i];
        Vec place = board_frame_between(frame, shot->was_at, shot->at);
        if (board_frame_shows(frame, place, 2)) {
            draw_shot(frame, shot, place, has_trails && drawn < MAX_TRAILS);
            drawn++;
        }
    }
}
